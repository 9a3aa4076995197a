#include "engine/simfil/plan/pipeline-planner.h"

#include "engine/simfil/batch/search.h"
#include "engine/simfil/eval/expressions.h"
#include "engine/simfil/plan/precompute.h"
#include "engine/simfil/plan/reach.h"

#include <numeric>

namespace assay::simfil {

auto PipelinePlanner::pipelineAt(NodeId id) -> std::optional<batch::Pipeline>
{
    const Node& node = tree_[id];
    if (node.is(NodeKind::Children) || node.is(NodeKind::Descendants)) {
        batch::Pipeline pipeline;
        const bool isDeep = node.is(NodeKind::Descendants);
        pipeline.stages.push_back(
            {.kind = isDeep ? Stage::Kind::Descendants : Stage::Kind::Children,
             .place = node.head,
             .plain = isDeep ? expressions::descendants(node.head) : expressions::children(node.head)});
        return pipeline;
    }
    if (!node.is(NodeKind::Path) && !node.is(NodeKind::Filter) && !node.is(NodeKind::Subscript)) {
        return std::nullopt;
    }
    std::optional<batch::Pipeline>& left = planned_[tree_.left(id)].pipeline;
    Planned& right = planned_[tree_.right(id)];
    const bool canGrow = left && left->stages.size() < batch::Pipeline::mostStages;
    if (node.is(NodeKind::Path) && right.pipeline && !right.pipeline->start && right.pipeline->stages.size() == 1) {
        batch::Pipeline pipeline =
            canGrow ? std::move(*left) : batch::Pipeline{.start = planned_[tree_.left(id)].take()};
        pipeline.stages.push_back(std::move(right.pipeline->stages.front()));
        return pipeline;
    }
    if (!canGrow || !right.mayRunOnTrial || (node.is(NodeKind::Subscript) && !right.value)) {
        return std::nullopt;
    }
    left->stages.push_back(stageOf(id, left->stages.back()));
    return std::move(left);
}

auto PipelinePlanner::stageOf(NodeId id, const Stage& before) -> Stage
{
    const Node& node = tree_[id];
    Stage stage{.kind = Stage::Kind::Subscript, .place = node.head, .plain = planned_[tree_.right(id)].take()};
    stage.kernel = planned_[tree_.right(id)].kernel;
    if (!node.is(NodeKind::Subscript)) {
        stage.kind = node.is(NodeKind::Path) ? Stage::Kind::Step : Stage::Kind::Filter;
        stage.neededKeys = before.kind == Stage::Kind::Descendants ? keysNeededBy(stage, id) : std::nullopt;
    }
    return stage;
}

/// A value without the fields that a stage reads is to it as a null is.
auto PipelinePlanner::keysNeededBy(const Stage& stage, NodeId id) -> std::optional<std::vector<std::size_t>>
{
    const auto fields = onlyFieldsRead(tree_, tree_.right(id), environment_);
    const auto onNull =
        fields ? precompute(*stage.plain, contextKeys_).value_or(std::vector<Value>()) : std::vector<Value>();
    const auto getsThrough = [&](const Value& value) {
        return stage.kind == Stage::Kind::Filter ? isTrue(value) : !value.isNull();
    };
    if (onNull.empty() || std::ranges::any_of(onNull, getsThrough)) {
        return std::nullopt;
    }
    std::vector<std::size_t> keys(fields->size());
    std::iota(keys.begin(), keys.end(), contextKeys_.size());
    for (const std::string_view field : *fields) {
        contextKeys_.emplace_back(field);
    }
    return keys;
}

auto PipelinePlanner::searchAt(NodeId id) -> ExpressionPtr
{
    const Node& node = tree_[id];
    if (!isComparison(node.op) || node.op == Operator::NotEqual || !planned_[tree_.right(id)].value) {
        return nullptr;
    }
    std::optional<batch::Pipeline>& searched = planned_[tree_.left(id)].pipeline;
    batch::ConstantComparison comparison(node.op, *planned_[tree_.right(id)].value);
    if (!searched || searched->stages.back().kind != Stage::Kind::Descendants || comparison.holdsFor(Value())) {
        return nullptr;
    }
    searched->stages.pop_back();
    ExpressionPtr start =
        searched->stages.empty() ? std::move(searched->start) : batch::expressionOf(std::move(*searched));
    return batch::searching(node.head, std::move(start), std::move(comparison));
}

} // namespace assay::simfil
