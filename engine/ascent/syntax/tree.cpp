#include "engine/ascent/syntax/tree.h"

#include "engine/syntax/scanner.h"

namespace assay::ascent {

auto SyntaxTree::programSpan() const -> std::optional<Span>
{
    const Span first = firstPlace();
    return first.empty() ? std::nullopt : std::optional(first.joined(tokens[tokens.size() - 2].span));
}

auto SyntaxTree::firstPlace() const -> Span
{
    return std::ranges::lower_bound(tokens, setting.start, {}, [](const Token& token) { return token.span.begin; })
        ->span;
}

auto SyntaxTree::firstOf(NodeId item) const -> NodeId
{
    const auto place = std::ranges::lower_bound(items, item);
    return place == items.begin() ? 0 : *(place - 1) + 1;
}

auto SyntaxTree::above(NodeId id, Node::Kind kind) const -> NodeId
{
    do {
        id = nodes[id].parent;
    } while (id != noNode && !nodes[id].is(kind));
    return id;
}

auto SyntaxTree::headAt(Offset cursor) const -> std::optional<NodeId>
{
    std::optional<NodeId> found;
    for (NodeId id = 0; id < nodes.size(); ++id) {
        const Node& node = nodes[id];
        if (!node.head.empty() && node.head.touches(cursor)) {
            if (node.namesRelation() || node.namesVariable()) {
                return id;
            }
            found = found && !node.head.contains(cursor) ? found : id;
        }
    }
    return found;
}

auto SyntaxTree::isBroken(NodeId item) const -> bool
{
    const Span span = nodes[item].span;
    const bool isPastLastReport = errors.size() >= syntax::mostSyntaxErrors && errors.back().span.begin < span.end;
    const auto isWithin = [&](const Diagnostic& error) {
        return span.contains(error.span.begin);
    };
    return isPastLastReport || !text(span).ends_with(';') || std::ranges::any_of(errors, isWithin);
}

auto SyntaxTree::isInHeads(NodeId id) const -> bool
{
    const NodeId rule = above(id, Node::Kind::Rule);
    return rule != noNode && id <= nodes[rule].children.front();
}

auto SyntaxTree::isClauseArgument(NodeId id) const -> bool
{
    const NodeId atom = nodes[id].parent;
    const NodeId owner = atom != noNode && nodes[atom].is(Node::Kind::Atom) ? nodes[atom].parent : noNode;
    return owner != noNode && nodes[owner].is(Node::Kind::Sequence) && !isInHeads(id);
}

auto pastCloser(std::span<const Token> tokens, std::size_t position) -> std::size_t
{
    // Only brackets of its own kind count, so that a slip inside does not move the end.
    const Token& opener = tokens[position];
    std::size_t depth = 0;
    while (position < tokens.size() && tokens[position].kind != TokenKind::End) {
        const TokenKind kind = tokens[position++].kind;
        depth += kind == opener.kind ? 1 : 0;
        if (kind == opener.closer() && --depth == 0) {
            break;
        }
    }
    return position;
}

} // namespace assay::ascent
