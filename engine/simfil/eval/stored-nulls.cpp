#include "engine/simfil/eval/stored-nulls.h"

#include "engine/text/ascii.h"

namespace assay::simfil {
namespace {

auto isWildcardField(const SyntaxTree& tree, NodeId id) -> bool
{
    if (!tree[id].is(NodeKind::Path) || !tree[tree.right(id)].is(NodeKind::Name)) {
        return false;
    }
    const NodeId left = tree.left(id);
    return tree[left].is(NodeKind::Children) || tree[left].is(NodeKind::Descendants) ||
           (tree[left].is(NodeKind::Path) && tree[tree.left(left)].is(NodeKind::Self) &&
            tree[tree.right(left)].is(NodeKind::Descendants));
}

/// Whether a null on the side `id` of a comparison makes it false.
auto isFalseForNull(const SyntaxTree& tree, NodeId id, const Environment& environment) -> bool
{
    const NodeId comparison = tree[id].parent;
    const Node& other = tree[tree.left(comparison) == id ? tree.right(comparison) : tree.left(comparison)];
    const Value constant = other.is(NodeKind::Name) ? environment.valueOfName(other).value_or(Value()) : other.value;
    return (other.is(NodeKind::Name) || other.is(NodeKind::Literal)) && !constant.isNull() &&
           !constant.is(Type::Opaque) && tree[comparison].op != Operator::NotEqual;
}

/// Whether more values of `id` that are not true would change nothing.
auto onlyTruthMatters(const SyntaxTree& tree, NodeId id, const Environment& environment, Mode mode) -> bool
{
    for (; tree[id].parent != noNode; id = tree[id].parent) {
        const Node& user = tree[tree[id].parent];
        const bool counts = user.is(NodeKind::Call) && (ascii::equalIgnoringCase(user.name(), "any") ||
                                                        ascii::equalIgnoringCase(user.name(), "count"));
        if (counts || tree.isRightOf(id, NodeKind::Filter)) {
            return true;
        }
        const bool passesOn = user.is(NodeKind::Group) || user.op == Operator::And ||
                              tree.isRightOf(id, NodeKind::Logical) ||
                              (isComparison(user.op) && isFalseForNull(tree, id, environment));
        if (!passesOn) {
            return false;
        }
    }
    return mode != Mode::Values;
}

} // namespace

auto storedNullsWouldShow(const SyntaxTree& tree, NodeId id, const Environment& environment, Mode mode) -> bool
{
    if (!isWildcardField(tree, id)) {
        return false;
    }
    const bool isInLongerPath = tree[id].parent != noNode && tree[tree[id].parent].is(NodeKind::Path);
    return !isInLongerPath && !onlyTruthMatters(tree, id, environment, mode);
}

} // namespace assay::simfil
