#pragma once

#include "engine/syntax/node-id.h"
#include "engine/syntax/token-parser.h"

namespace assay::syntax {

/// A parser that appends to a list of nodes. One has a `span`, `children` and a `parent`, and by default is a hole.
template <class Node>
class NodeParser : protected TokenParser {
protected:
    NodeParser(ParsedText& parsed, std::vector<Node>& nodes) : TokenParser(parsed), nodes_(nodes) {}

    /// The node reaches from `begin` to the last token taken.
    auto add(Offset begin, Node node) -> NodeId
    {
        const auto id = static_cast<NodeId>(nodes_.size());
        node.span = {begin, std::max(begin, previousEnd())};
        std::size_t height = 0;
        for (const NodeId child : node.children) {
            nodes_[child].parent = id;
            node.span = node.span.joined(nodes_[child].span);
            height = std::max<std::size_t>(height, heights_[child] + 1U);
        }
        checkDepth(height);
        heights_.push_back(static_cast<std::uint16_t>(height));
        nodes_.push_back(std::move(node));
        return id;
    }

    /// In the gap before the next token.
    auto hole() -> NodeId
    {
        const NodeId id = add(previousEnd(), {});
        nodes_[id].span = gap();
        return id;
    }

private:
    std::vector<Node>& nodes_;
    /// How far each node is above its lowest leaf. A chain of operators nests, though parsing it takes no recursion.
    std::vector<std::uint16_t> heights_;
};

} // namespace assay::syntax
