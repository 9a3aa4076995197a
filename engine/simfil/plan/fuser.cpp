#include "engine/simfil/plan/fuser.h"

#include "engine/simfil/eval/expressions.h"

namespace assay::simfil {

auto Fuser::fuse(NodeId id, OpenExpression& left, OpenExpression& right, HandleTest::ConstantOf constantOf)
    -> std::optional<OpenExpression>
{
    const Node& node = tree_[id];
    const Node& last = tree_[tree_.right(id)];
    if (node.is(NodeKind::Path) && right.scan && !right.start) {
        right.start = close(std::move(left));
        return std::move(right);
    }
    if (node.is(NodeKind::Path) && left.scan && last.is(NodeKind::Name) && left.scan->keys.size() < KeyIds().size()) {
        left.scan->stages.push_back({.key = left.scan->keys.size()});
        left.scan->keys.push_back(last.name());
        left.plain = expressions::path(node.head, std::move(left.plain), close(std::move(right)));
        return std::move(left);
    }
    if (node.is(NodeKind::Filter) && left.scan) {
        if (auto test = HandleTest::compile(tree_, tree_.right(id), environment_, constantOf, left.scan->keys)) {
            left.scan->stages.push_back({.test = std::move(test)});
            left.plain = expressions::filter(node.head, std::move(left.plain), close(std::move(right)));
            return std::move(left);
        }
    }
    if (const Value* constant = isComparison(node.op) ? constantOf(tree_.right(id)) : nullptr) {
        return OpenExpression{.plain = compare(node.head, std::move(left), {node.op, *constant})};
    }
    return std::nullopt;
}

auto Fuser::compare(Span place, OpenExpression operand, ConstantComparison comparison) -> ExpressionPtr
{
    if (operand.scan && operand.scan->isDeep && operand.scan->stages.empty() && !comparison.holdsFor(Value()) &&
        comparison.op() != Operator::NotEqual) {
        return expressions::searching(place, std::move(operand.start), std::move(comparison));
    }
    return expressions::comparing(place, close(std::move(operand)), std::move(comparison));
}

auto Fuser::close(OpenExpression open) -> ExpressionPtr
{
    ExpressionPtr closed = std::move(open.plain);
    if (open.scan && !open.scan->stages.empty()) {
        open.scan->firstContextKey = contextKeys_.size();
        for (const std::string_view key : open.scan->keys) {
            contextKeys_.emplace_back(key);
        }
        closed = expressions::scanning(std::move(*open.scan), std::move(closed));
    }
    const Span place = closed->place();
    return open.start ? expressions::path(place, std::move(open.start), std::move(closed)) : std::move(closed);
}

} // namespace assay::simfil
