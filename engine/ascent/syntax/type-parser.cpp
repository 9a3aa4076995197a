#include "engine/ascent/syntax/term-parser.h"

#include <array>

namespace assay::ascent {

auto TermParser::takeType(bool isInCast) -> NodeId
{
    constexpr auto foreignStarts =
        std::to_array<std::string_view>({"dyn", "impl", "fn", "for", "unsafe", "extern", "<", "<<", "*", "!"});
    return nested([&] {
        const Offset begin = peek().span.begin;
        if (isAt(TokenKind::OpenParen)) {
            return takeParenthesized(Kind::TupleType, [this] { return takeType(); });
        }
        if (isAt("&") || isAt("&&")) {
            take().hugsNext = true;
            if (isAt(TokenKind::Word) && spelling().starts_with('\'')) {
                take();
            }
            accept("mut");
            return add(begin, {.kind = Kind::Group, .children = {takeType(isInCast)}});
        }
        if (isAt(TokenKind::OpenBracket)) {
            return add(begin, takeEnclosed([this] {
                           Node array{.kind = Kind::ArrayType, .children = {takeType()}};
                           if (accept(";")) {
                               array.children.push_back(takeExpression());
                           }
                           return array;
                       }));
        }
        if (std::ranges::count(foreignStarts, spelling()) > 0) {
            skipTypeTokens(true);
            return add(begin, {.kind = Kind::Foreign});
        }
        if (isAt("_")) {
            return takeLeaf(Kind::Wildcard);
        }
        return isAtPath() ? takeNamedType(isInCast) : missing("a type");
    });
}

auto TermParser::takeNamedType(bool isInCast) -> NodeId
{
    const Offset begin = peek().span.begin;
    Node type = takePath(Kind::NamedType);
    if (isAtMacroCall()) {
        takeTight();
        skipBalanced();
        type.kind = Kind::Foreign;
    } else if (isInCast ? isAt("<") && tree.source[type.head.begin] < 'a' : isAt("<") || isAt("<<")) {
        type.children = takeTypeArguments(); // In a cast, only a primitive type can be followed by a comparison.
    }
    const NodeId id = addAnnotated(begin, std::move(type));
    if (isHalfwayThroughShift_) {
        tree.nodes[id].span.end = std::max(tree[id].span.end, peek().span.begin + 1);
    }
    return id;
}

auto TermParser::takeTypeArguments() -> std::vector<NodeId>
{
    std::vector<NodeId> types;
    if (!isAt("<")) {
        skipTypeTokens(false);
        return types;
    }
    takeTight();
    while (!isAtClosingAngle()) {
        const Offset begin = peek().span.begin;
        if (isAt(TokenKind::Word) && spelling().starts_with('\'')) {
            take();
        } else if (isAt(TokenKind::OpenBrace)) {
            skipBalanced();
            types.push_back(add(begin, {.kind = Kind::Foreign}));
        } else if (isAt(TokenKind::Number) || isAt(TokenKind::String) || isAt("-") || isAt("true") || isAt("false")) {
            skipTypeTokens(true);
            types.push_back(add(begin, {.kind = Kind::Foreign}));
        } else {
            types.push_back(takeType());
        }
        if (!accept(",")) {
            break;
        }
    }
    if (isAtClosingAngle()) {
        takeClosingAngle();
    } else {
        expected("`>`");
    }
    return types;
}

void TermParser::takeClosingAngle()
{
    hugPrevious();
    isHalfwayThroughShift_ = isAt(">>") && !isHalfwayThroughShift_;
    owesEquals_ = isAt(">=");
    if (!isHalfwayThroughShift_) {
        take();
    }
}

void TermParser::skipTypeTokens(bool isWholeType)
{
    const auto endsType = [this] {
        return isAtClosingAngle() || isAt(TokenKind::Comma) || isAt(TokenKind::Equals) || isAt(TokenKind::OpenBrace) ||
               isAt("|") || isAt("where") || owesEquals_;
    };
    owesEquals_ = false;
    std::ptrdiff_t depth = 0;
    do {
        if (depth > 0 && isAtClosingAngle()) {
            --depth;
            takeClosingAngle();
        } else if (peek().isOpener()) {
            skipBalanced();
        } else {
            depth += isAt("<") || isAt("<<") ? std::ssize(spelling()) : 0;
            takeAsWritten();
        }
    } while (!isAtEndOfList() && !peek().isCloser() && (depth > 0 || (isWholeType && !endsType())));
}

} // namespace assay::ascent
