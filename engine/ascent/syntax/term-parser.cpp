#include "engine/ascent/syntax/term-parser.h"

#include "engine/text/diagnostic.h"
#include "engine/text/display.h"

// What expressions, patterns and types share.
namespace assay::ascent {
namespace {

auto isSegment(std::string_view word) -> bool
{
    return isName(word) || word == "self" || word == "Self" || word == "super" || word == "crate";
}

} // namespace

auto TermParser::missing(std::string_view wanted) -> NodeId
{
    if (isKeyword(spelling()) && (peek(1).isCloser() || peek(1).kind == TokenKind::Comma)) {
        report({codes::unexpectedToken, peek().span,
                ticked(spelling()) + " is a keyword of Rust, so it cannot be a name"});
    } else {
        expected(wanted);
    }
    return isAt(TokenKind::Invalid) ? add(take().span.begin, {}) : hole();
}

auto TermParser::takeLeaf(Kind kind) -> NodeId
{
    const Token& token = take();
    return add(token.span.begin, {.kind = kind, .head = token.span, .expansion = token.expansion});
}

auto TermParser::takeLiteral() -> std::optional<NodeId>
{
    if (isAt(TokenKind::Number)) {
        return takeLeaf(Kind::Number);
    }
    if (isAt(TokenKind::String)) {
        return takeLeaf(spelling().ends_with('\'') ? Kind::Char : Kind::String);
    }
    if (isAt("true") || isAt("false")) {
        return takeLeaf(Kind::Bool);
    }
    return isAt("_") ? std::optional(takeLeaf(Kind::Wildcard)) : std::nullopt;
}

auto TermParser::withArguments(Node node, FunctionRef<NodeId()> takeItem) -> Node
{
    if (isAt(TokenKind::OpenParen)) {
        hugPrevious();
        node.delimiters = takeDelimited(true, [&] { node.children.push_back(takeItem()); });
    } else {
        expected("`(`");
    }
    return node;
}

auto TermParser::takeParenthesized(Kind tupleKind, FunctionRef<NodeId()> takePart) -> NodeId
{
    Node node{.kind = tupleKind};
    node.delimiters = takeDelimited(true, [&] { node.children.push_back(takePart()); });
    const bool isAlone = node.children.size() == 1 && node.delimiters.size() == 2;
    node.kind = isAlone && !tree[node.children.front()].is(Kind::Rest) ? Kind::Group : tupleKind;
    const Offset begin = node.delimiters.front();
    return add(begin, std::move(node));
}

auto TermParser::isAtPath() const -> bool
{
    return (isSegment(spelling()) && !peek().isBarrier) || (isAt("::") && isSegment(spelling(1)));
}

auto TermParser::takePath(Kind kind) -> Node
{
    if (isAt("::")) {
        take().hugsNext = true;
    }
    Node node{.kind = kind, .head = peek().span, .expansion = peek().expansion};
    if (isAt("<") || isAt("<<")) {
        skipTypeTokens(false); // As in `<T as Trait>::name`.
    } else {
        take();
    }
    while (isAt("::") && (isSegment(spelling(1)) || spelling(1).starts_with('<'))) {
        takeTight();
        if (isSegment(spelling())) {
            node.names.push_back(std::exchange(node.head, take().span));
        } else if (const std::vector<NodeId> types = takeTypeArguments(); !types.empty()) {
            node.annotation = types.front();
        }
    }
    return node;
}

auto TermParser::addAnnotated(Offset begin, Node node) -> NodeId
{
    const NodeId id = add(begin, std::move(node));
    if (const NodeId annotation = tree[id].annotation; annotation != noNode) {
        tree.nodes[annotation].parent = id;
    }
    return id;
}

auto TermParser::typed(NodeId part, NodeId type) -> NodeId
{
    return add(tree[part].span.begin, {.kind = Kind::Typed, .children = {part, type}});
}

auto TermParser::withAnyType(NodeId pattern) -> NodeId
{
    if (!isAt(TokenKind::Colon)) {
        return pattern;
    }
    take().hugsPrevious = true;
    return typed(pattern, takeType());
}

auto TermParser::takeAsWritten() -> Token&
{
    if (peek().span.begin == previousEnd()) {
        hugPrevious();
    }
    return take();
}

} // namespace assay::ascent
