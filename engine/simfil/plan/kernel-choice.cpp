#include "engine/simfil/plan/kernel-choice.h"

#include "engine/simfil/plan/built-ins.h"

namespace assay::simfil {

auto kernelFor(const Node& node, std::span<const Planned> planned, const Environment& environment) -> batch::KernelPtr
{
    namespace k = batch::kernels;
    if (node.children.empty() ||
        !std::ranges::all_of(node.children, [&](NodeId id) { return planned[id].kernel != nullptr; })) {
        return nullptr;
    }
    const batch::KernelPtr& left = planned[node.children.front()].kernel;
    const batch::KernelPtr& right = planned[node.children.back()].kernel;
    const std::optional<Value>& constant = planned[node.children.back()].value;
    switch (node.kind) {
    case NodeKind::Group:
        return left;
    case NodeKind::Path:
        return k::path(left, right);
    case NodeKind::Filter:
        return k::filter(left, right);
    case NodeKind::Subscript:
        return k::subscript(left, right);
    case NodeKind::Unary:
        return k::unary(node.op, left);
    case NodeKind::Binary:
        return isComparison(node.op) && constant ? k::comparing(left, {node.op, *constant})
                                                 : k::binary(node.op, left, right);
    case NodeKind::Logical:
        return k::logical(node.op, left, right);
    case NodeKind::Cast:
        return k::cast(node.castTo, left);
    case NodeKind::WordOperator:
        return node.children.size() == 2 ? k::word(node.name(), left, right) : nullptr;
    case NodeKind::Call:
        // A plain argument may stop early, or count its values without making them.
        return node.children.size() == 1 && !left->is(batch::Kernel::Kind::Plain)
                   ? k::call(builtInCalledBy(node, environment), left)
                   : nullptr;
    default:
        return nullptr;
    }
}

} // namespace assay::simfil
