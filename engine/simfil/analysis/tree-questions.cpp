#include "engine/simfil/analysis/tree-questions.h"

#include "engine/text/ascii.h"

namespace assay::simfil {

auto nodeCovering(const SyntaxTree& tree, Span span) -> NodeId
{
    const auto found = std::ranges::find_if(tree.nodes, [&](const Node& node) { return node.span.covers(span); });
    return std::min(static_cast<NodeId>(found - tree.nodes.begin()), tree.root());
}

auto isCallOf(const Node& node, std::string_view name) -> bool
{
    return node.is(NodeKind::Call) && ascii::equalIgnoringCase(node.name(), name);
}

auto canYieldSeveral(const SyntaxTree& tree, NodeId id) -> bool
{
    const Node& node = tree[id];
    if (node.is(NodeKind::Call)) {
        return node.children.size() > 1 && isCallOf(node, "arr");
    }
    return node.is(NodeKind::Children) || node.is(NodeKind::Descendants) || node.is(NodeKind::Unpack) ||
           std::ranges::any_of(node.children, [&](NodeId child) { return canYieldSeveral(tree, child); });
}

auto passesToResult(const SyntaxTree& tree, NodeId id) -> bool
{
    if (tree[id].parent == noNode) {
        return true;
    }
    const Node& parent = tree[tree[id].parent];
    const bool passes = parent.is(NodeKind::Group) || parent.op == Operator::Or || isCallOf(parent, "arr") ||
                        (parent.op == Operator::And && parent.children.back() == id) ||
                        (isCallOf(parent, "select") && parent.children.front() == id);
    return passes && passesToResult(tree, tree[id].parent);
}

auto otherSideOf(const SyntaxTree& tree, NodeId id) -> NodeId
{
    const NodeId parent = tree[id].parent;
    return tree.left(parent) == id ? tree.right(parent) : tree.left(parent);
}

auto regexSourceOf(const SyntaxTree& tree, NodeId id) -> std::optional<std::string_view>
{
    if (tree[id].is(NodeKind::Regex)) {
        return tree[id].name();
    }
    if (!isCallOf(tree[id], "re") || tree[id].children.size() != 1) {
        return std::nullopt;
    }
    const Node& argument = tree[tree.left(id)];
    return argument.is(NodeKind::Literal) && argument.value.is(Type::String) ? std::optional(argument.name())
                                                                             : std::nullopt;
}

} // namespace assay::simfil
