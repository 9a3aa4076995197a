#include "engine/ascent/eval/replay.h"

#include "engine/text/display.h"
#include "engine/text/format.h"

#include <set>

namespace assay::ascent {

auto Replay::reach(const Rule& rule, const Given& given) -> Reach
{
    Start start;
    Bindings& bindings = joiner_.bindings();
    bindings.makeRoomFor(rule);
    for (const auto& [variable, value] : given) {
        start.given.push_back(variable);
        bindings[variable] = value;
    }
    joiner_.forgetPlans();
    Plan plan = planInOrder(*database_.ruleset, rule, start);
    Reach reach{.passed = joiner_.run(plan, [] {}), .first = given};
    // Items that desugaring has added count as part of their clause.
    while (plan.steps.size() > reach.passed || (reach.passed < rule.body.size() && !plan.steps.empty() &&
                                                plan.steps.back().item->node == rule.body[reach.passed].node)) {
        plan.steps.pop_back();
    }
    joiner_.run(plan, [&] {
        for (const Step& step : ++reach.arrivals == 1 ? std::span(plan.steps) : std::span<Step>()) {
            for (const VariableId variable : usesOf(rule, *step.item).outputs) {
                reach.first[variable] = bindings[variable];
            }
        }
    });
    return reach;
}

auto Replay::whyItStops(const Rule& rule, const Reach& reach) const -> std::string
{
    const Item& item = rule.body[reach.passed];
    const Node& node = database_.ruleset->tree[item.node];
    const std::string bindings = reach.arrivals == 1 ? "the one binding that gets here"
                                                     : format("the {} bindings that get here", grouped(reach.arrivals));
    const std::string forAll = item.node == rule.body.front().node ? "" : " for " + bindings;
    if (node.is(Node::Kind::Condition)) {
        return "this condition is never true" + forAll;
    }
    if (node.is(Node::Kind::Let) || item.is(Item::Kind::Generate)) {
        return "this gives no value that matches" + forAll;
    }
    const NodeId atom = node.is(Node::Kind::Atom) ? item.node : item.atom.node;
    const std::string_view name = database_.ruleset->tree.nameOf(atom);
    const std::size_t size = database_.tables[database_.ruleset->relationNamed(name)].size();
    if (node.is(Node::Kind::Negation)) {
        return size == 0 ? "an argument fails" + forAll
                         : format("{} always has a matching tuple{}", ticked(name), forAll);
    }
    if (size == 0) {
        return ticked(name) + " is empty";
    }
    return node.is(Node::Kind::Atom) ? format("no tuple of {} matches{}", ticked(name), forAll)
                                     : "this aggregation has no result that matches" + forAll;
}

auto Replay::valuesIn(const Rule& rule, const Item& item, const Given& values) const -> std::string
{
    constexpr std::size_t valueWidth = 60;
    std::set<VariableId> named;
    for (const Item& part : rule.body) {
        forEachTerm(part, [&](const Term& term) {
            if (part.node == item.node && term.namesVariable() && values.contains(term.variable)) {
                named.insert(term.variable);
            }
        });
    }
    std::vector<std::string> texts;
    for (const VariableId id : named) {
        if (const Variable& variable = rule.variables[id]; !variable.name.empty()) {
            texts.push_back(format("{} = {}", variable.name, toText(cells_, values.at(id), variable.type, valueWidth)));
        }
    }
    return joined(texts, ", ");
}

void Replay::trace(const Rule& rule, VariableId variable, bool throughWholeBody, FunctionRef<void(Cell)> receiver)
{
    joiner_.forgetPlans();
    Plan plan = planInOrder(*database_.ruleset, rule);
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

} // namespace assay::ascent
