#include "engine/ascent/editor/replay.h"

namespace assay::ascent::editor {

auto Replay::reach(const Rule& rule) -> std::pair<std::size_t, std::uint64_t>
{
    Plan plan = planInOrder(rule);
    const std::size_t passed = joiner_.run(plan, [] {});
    // Items that desugaring has added count as part of their clause.
    while (plan.steps.size() > passed || (passed < rule.body.size() && !plan.steps.empty() &&
                                          plan.steps.back().item->node == rule.body[passed].node)) {
        plan.steps.pop_back();
    }
    std::uint64_t arrivals = 0;
    joiner_.run(plan, [&] { ++arrivals; });
    return {passed, arrivals};
}

void Replay::trace(const Rule& rule, VariableId variable, bool throughWholeBody, FunctionRef<void(Cell)> receiver)
{
    Plan plan = planInOrder(rule);
    const std::size_t binder = rule.variables[variable].item;
    const std::vector<Step::Column>& outputs = plan.steps[binder].outputs;
    const bool isAggregated =
        rule.body[binder].is(Item::Kind::Aggregate) && !outputs.empty() && outputs.front().variable == variable;
    Item clause;
    if (isAggregated) {
        clause = {.kind = Item::Kind::Clause, .atom = rule.body[binder].atom};
        plan.steps[binder].item = &clause;
    }
    if (isAggregated || !throughWholeBody) {
        std::size_t end = binder + 1;
        while (end < rule.body.size() && rule.body[end].node == rule.body[binder].node) {
            ++end;
        }
        plan.steps.resize(end);
    }
    joiner_.run(plan, [&] { receiver(joiner_.bindings()[variable]); });
}

} // namespace assay::ascent::editor
