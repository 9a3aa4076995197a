#include "engine/ascent/syntax/term-parser.h"

namespace assay::ascent {

auto TermParser::takePattern() -> NodeId
{
    accept("|");
    Node either{.kind = Kind::Either, .children = {takeSimplePattern()}};
    while (accept("|")) {
        either.children.push_back(takeSimplePattern());
    }
    const NodeId first = either.children.front();
    return either.children.size() == 1 ? first : add(tree[first].span.begin, std::move(either));
}

auto TermParser::takeSimplePattern() -> NodeId
{
    return nested([this] {
        const Offset begin = peek().span.begin;
        if (isAt("&") || isAt("&&")) {
            Token& symbol = take();
            symbol.hugsNext = true;
            accept("mut");
            return add(begin, {.kind = Kind::Unary, .head = symbol.span, .children = {takeSimplePattern()}});
        }
        if (isAt(TokenKind::OpenParen)) {
            return takeParenthesized(Kind::Tuple, [this] { return takePattern(); });
        }
        if (isAt(TokenKind::OpenBracket)) {
            Node array{.kind = Kind::Array};
            array.delimiters = takeDelimited(true, [&] { array.children.push_back(takePattern()); });
            return add(begin, std::move(array));
        }
        if (isAt("..") && peek(1).kind != TokenKind::Number && peek(1).kind != TokenKind::String) {
            return takeLeaf(Kind::Rest);
        }
        const bool isBinding = isAt("ref") || isAt("mut") || isAtPath();
        return takeRangeAfter(isBinding ? takeNamedPattern() : takeRangeEnd());
    });
}

auto TermParser::takeRangeEnd() -> NodeId
{
    const Span first = peek().span;
    if (isAt("..") || isAt("..=")) {
        return add(first.begin, {.kind = Kind::Rest});
    }
    if (isAt("-") && peek(1).kind == TokenKind::Number) {
        take().hugsNext = true;
        return add(first.begin,
                   {.kind = Kind::Unary, .op = Operator::Negate, .head = first, .children = {takeLeaf(Kind::Number)}});
    }
    if (isAtPath() || isAt("<")) {
        return addAnnotated(first.begin, takePath(Kind::Path));
    }
    const std::optional<NodeId> literal = takeLiteral();
    return literal ? *literal : missing("a pattern");
}

auto TermParser::takeRangeAfter(NodeId start) -> NodeId
{
    if (!isAt("..") && !isAt("..=")) {
        return start;
    }
    if (tree[start].is(Kind::Binding)) {
        tree.nodes[start].kind = Kind::Path;
    }
    const Operator op = isAt("..") ? Operator::Range : Operator::RangeInclusive;
    Token& symbol = take();
    const bool hasEnd = isAt(TokenKind::Number) || isAt(TokenKind::String) || isAt("-") || isAtPath();
    symbol.hugsPrevious = !tree[start].is(Kind::Rest);
    symbol.hugsNext = hasEnd;
    const NodeId end = hasEnd || op == Operator::RangeInclusive ? takeRangeEnd() : addEmpty(Kind::Rest);
    return add(tree[start].span.begin, {.kind = Kind::Binary, .op = op, .head = symbol.span, .children = {start, end}});
}

auto TermParser::takeNamedPattern() -> NodeId
{
    const Offset begin = peek().span.begin;
    accept("ref");
    accept("mut");
    if (!isAtPath()) {
        return missing("a name");
    }
    Node node = takePath(Kind::Path);
    if (isAtMacroCall()) {
        node.kind = Kind::Foreign;
        takeTight();
        skipBalanced(&node);
    } else if (isAt(TokenKind::OpenParen)) {
        node.kind = Kind::Call;
        node = withArguments(std::move(node), [this] { return takePattern(); });
    } else if (isAt(TokenKind::OpenBrace)) {
        node.kind = Kind::Record;
        node.delimiters = takeDelimited(true, [&] { node.children.push_back(takeMemberPattern()); });
    } else if (node.names.empty() && isName(tree.text(node.head))) {
        node.kind = Kind::Binding;
        if (accept("@")) {
            node.children.push_back(takeSimplePattern());
        }
    }
    return addAnnotated(begin, std::move(node));
}

auto TermParser::takeMemberPattern() -> NodeId
{
    const Span first = peek().span;
    if (isAt("..")) {
        return takeLeaf(Kind::Rest);
    }
    if (peek(1).kind != TokenKind::Colon) {
        const NodeId binding = takeNamedPattern();
        return add(first.begin, {.kind = Kind::Member, .head = tree[binding].head, .children = {binding}});
    }
    take();
    take().hugsPrevious = true;
    return add(first.begin, {.kind = Kind::Member, .head = first, .children = {takePattern()}});
}

} // namespace assay::ascent
