#include "engine/ascent/syntax/term-parser.h"

#include <array>

// Blocks, and the expressions that have one.
namespace assay::ascent {

auto TermParser::isAtBlockLike() const -> bool
{
    constexpr auto keywords =
        std::to_array<std::string_view>({"if", "match", "loop", "while", "for", "unsafe", "async", "const"});
    const bool isLabel = isAt(TokenKind::Word) && spelling().starts_with('\'') && peek(1).kind == TokenKind::Colon;
    const bool standsAsName = peek(1).isCloser() || peek(1).kind == TokenKind::Comma;
    return isAt(TokenKind::OpenBrace) || isLabel || (std::ranges::count(keywords, spelling()) > 0 && !standsAsName);
}

auto TermParser::takeBlockLike() -> NodeId
{
    return nested([this] {
        if (isAt(TokenKind::OpenBrace)) {
            return takeBlock();
        }
        if (isAt("if")) {
            return takeIf();
        }
        return isAt("match") ? takeMatch() : takeForeignBlock();
    });
}

auto TermParser::takeBlock() -> NodeId
{
    if (!isAt(TokenKind::OpenBrace)) {
        return missing("`{`");
    }
    const Offset begin = peek().span.begin;
    const bool outer = std::exchange(allowsRecords_, true);
    Node block = takeEnclosed([this] { return takeStatements(); });
    allowsRecords_ = outer;
    block.kind = block.children.size() == 1 ? Kind::Group : Kind::Block;
    return add(begin, std::move(block));
}

auto TermParser::takeStatements() -> Node
{
    constexpr auto itemWords =
        std::to_array<std::string_view>({"use", "fn", "struct", "enum", "const", "static", "type", "impl", "trait",
                                         "mod", "pub", "extern", "macro_rules"});
    Node block;
    bool hasValue = false;
    while (isAt(TokenKind::Semicolon) || (!isAtEndOfList() && !peek().isCloser())) {
        skipAttributes();
        hasValue = !accept(";");
        if (!hasValue) {
            continue;
        }
        const bool isItem = std::ranges::count(itemWords, spelling()) > 0;
        const bool endsItself = isItem || isAtBlockLike();
        if (isItem) {
            block.children.push_back(takeForeignBlock());
        } else {
            hasValue = !isAt("let");
            block.children.push_back(hasValue ? takeStatement(false) : takeLetStatement());
        }
        if (!endsItself && !isAt(TokenKind::Semicolon) && tree.text(previous()) != "}") {
            break;
        }
        if (tree[block.children.back()].is(Kind::Missing)) {
            break;
        }
    }
    if (!hasValue) {
        block.children.push_back(addEmpty(Kind::Tuple));
    }
    return block;
}

/// One that starts with a block ends with it, unless what follows can only continue it.
auto TermParser::takeStatement(bool isArm) -> NodeId
{
    NodeId value = noNode;
    if (isAtBlockLike()) {
        value = takeBlockLike();
        const bool hasPostfix = isAt(".") || isAt("?");
        value = takeCastsAfter(hasPostfix ? takePostfixAfter(value) : value);
        const bool mayStartPattern = isAt("-") || spelling().starts_with('&') || isAt("|") || isAt("..") || isAt("..=");
        const bool startsAnother = (isArm && mayStartPattern) || spelling(1) == "mut";
        value = startsAnother && !hasPostfix ? value : takeOperatorsAfter(value, 0);
    } else {
        value = takeExpression(allowsRecords_);
    }
    if (!isAtAssignment()) {
        return value;
    }
    Span symbol = peek().span;
    if (!isAt(TokenKind::Equals)) {
        take().hugsNext = true;
    }
    symbol = symbol.joined(take().span);
    return add(tree[value].span.begin, {.kind = Kind::Foreign, .head = symbol, .children = {value, takeExpression()}});
}

auto TermParser::takeLetStatement() -> NodeId
{
    const Span keyword = take().span;
    Node let{.kind = Kind::Let, .head = keyword, .children = {withAnyType(takePattern())}};
    NodeId value = acceptEquals() ? takeExpression() : add(previousEnd(), {.kind = Kind::Foreign, .head = keyword});
    if (isAt("else")) {
        const Span otherwise = take().span;
        value =
            add(tree[value].span.begin, {.kind = Kind::Foreign, .head = otherwise, .children = {value, takeBlock()}});
    }
    let.children.push_back(value);
    return add(keyword.begin, std::move(let));
}

auto TermParser::takeIf() -> NodeId
{
    const Span keyword = take().span;
    Node node{.kind = Kind::If, .head = keyword, .children = {takeExpression(false), takeBlock()}};
    if (!accept("else")) {
        node.children.push_back(addEmpty(Kind::Tuple));
    } else {
        node.children.push_back(isAt("if") ? takeBlockLike() : takeBlock());
    }
    return add(keyword.begin, std::move(node));
}

auto TermParser::takeGuardedPattern() -> Node
{
    Node arm{.kind = Kind::Arm, .children = {takePattern()}};
    if (isAt("if")) {
        const Span keyword = take().span;
        arm.children.push_back(
            add(keyword.begin, {.kind = Kind::Condition, .head = keyword, .children = {takeExpression()}}));
    }
    return arm;
}

auto TermParser::takeMatch() -> NodeId
{
    const Span keyword = take().span;
    Node match{.kind = Kind::Match, .head = keyword, .children = {takeExpression(false)}};
    if (!isAt(TokenKind::OpenBrace)) {
        match.children.push_back(missing("`{`"));
        return add(keyword.begin, std::move(match));
    }
    const bool outer = std::exchange(allowsRecords_, true);
    takeEnclosed([&] {
        bool hasArrow = true;
        while (hasArrow && !isAtEndOfList()) {
            skipAttributes();
            const Offset begin = peek().span.begin;
            Node arm = takeGuardedPattern();
            hasArrow = expect("=>");
            arm.children.push_back(hasArrow ? takeStatement(true) : hole());
            match.children.push_back(add(begin, std::move(arm)));
            if (!accept(",") && tree.text(previous()) != "}") {
                break;
            }
        }
        return hasArrow;
    });
    allowsRecords_ = outer;
    return add(keyword.begin, std::move(match));
}

auto TermParser::takeClosure() -> NodeId
{
    const Offset begin = peek().span.begin;
    accept("move");
    Node closure{.kind = Kind::Closure, .head = peek().span};
    if (!accept("||")) {
        take().hugsNext = true;
        while (!isAt("|") && !isAt("||")) {
            closure.children.push_back(withAnyType(takeSimplePattern()));
            if (!accept(",")) {
                break;
            }
        }
        hugPrevious();
        expect("|");
    }
    if (accept("->")) {
        const NodeId type = takeType();
        closure.children.push_back(typed(takeBlock(), type));
    } else {
        closure.children.push_back(takeStatement(false));
    }
    return add(begin, std::move(closure));
}

} // namespace assay::ascent
