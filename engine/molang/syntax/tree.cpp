#include "engine/molang/syntax/tree.h"

namespace assay::molang {

auto SyntaxTree::ungrouped(NodeId id) const -> NodeId
{
    while (nodes[id].is(Node::Kind::Group)) {
        id = nodes[id].children.front();
    }
    return id;
}

auto SyntaxTree::baseOf(NodeId id) const -> NodeId
{
    while (nodes[id].is(Node::Kind::Member)) {
        id = nodes[id].children.front();
    }
    return id;
}

auto SyntaxTree::isInOtherEntity(NodeId id) const -> bool
{
    const NodeId parent = nodes[id].parent;
    return parent != noNode && nodes[parent].is(Node::Kind::Arrow) && nodes[parent].children.back() == id;
}

auto SyntaxTree::isTarget(NodeId id) const -> bool
{
    const Node& base = nodes[baseOf(id)];
    if (base.is(Node::Kind::Arrow)) {
        return nodes[base.children.back()].isNameIn(Space::Variable);
    }
    return base.is(Node::Kind::Name) && isWritable(base.space);
}

auto SyntaxTree::isWritten(NodeId id) const -> bool
{
    for (; nodes[id].parent != noNode; id = nodes[id].parent) {
        const Node& parent = nodes[nodes[id].parent];
        if (!parent.is(Node::Kind::Member) && !isInOtherEntity(id)) {
            return (parent.is(Node::Kind::Assign) || parent.is(Node::Kind::ForEach)) && parent.children.front() == id;
        }
    }
    return false;
}

auto SyntaxTree::nodeAt(Offset cursor) const -> std::optional<NodeId>
{
    // Just after a word, the cursor still means that word, unless another starts there.
    const Token* near = tokenNear(cursor);
    const bool isAfterWord = near != nullptr && near->span.end == cursor &&
                             (near->kind == TokenKind::Word || near->kind == TokenKind::Number) &&
                             !(near + 1)->span.contains(cursor);
    const bool isBeforePunctuation =
        near != nullptr && near->span.end == cursor &&
        ((near + 1)->isCloser() || (near + 1)->kind == TokenKind::Semicolon || (near + 1)->kind == TokenKind::Comma);
    const Offset place = isAfterWord || isBeforePunctuation ? cursor - 1 : cursor;
    for (NodeId id = 0; id < root(); ++id) {
        if (nodes[id].span.contains(place) && !nodes[id].is(Node::Kind::Missing)) {
            return id;
        }
    }
    return std::nullopt;
}

} // namespace assay::molang
