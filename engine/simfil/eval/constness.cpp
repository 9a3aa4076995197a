#include "engine/simfil/eval/constness.h"

namespace assay::simfil {
namespace {

auto variesByItself(const Node& node, const Environment& environment) -> bool
{
    if (node.is(NodeKind::Call)) {
        const Function* function = environment.function(node.name());
        return function == nullptr || !function->pure;
    }
    if (node.is(NodeKind::Name)) {
        return !environment.valueOfName(node);
    }
    return node.is(NodeKind::Self) || node.is(NodeKind::Children) || node.is(NodeKind::Descendants) ||
           node.is(NodeKind::Missing) || node.is(NodeKind::Junk) || node.is(NodeKind::Rewritten);
}

} // namespace

auto constantNodes(const SyntaxTree& tree, const Environment& environment) -> std::vector<bool>
{
    std::vector<bool> isConstant;
    isConstant.reserve(tree.size());
    for (const Node& node : tree.nodes) {
        isConstant.push_back(!variesByItself(node, environment) &&
                             std::ranges::all_of(node.children, [&](NodeId child) { return isConstant[child]; }));
    }
    return isConstant;
}

} // namespace assay::simfil
