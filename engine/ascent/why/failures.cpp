#include "engine/ascent/why/why.h"
#include "engine/text/display.h"
#include "engine/text/format.h"

namespace assay::ascent {
namespace {

using Columns = std::vector<std::optional<Cell>>;

/// The values of the variables that are whole arguments. Nothing if the head cannot have these columns.
auto givenByHead(Replay& replay, const Rule& rule, const Atom& head, const Columns& columns)
    -> std::optional<Replay::Given>
{
    Replay::Given given;
    replay.joiner().bindings().makeRoomFor(rule);
    for (std::size_t position = 0; position < columns.size(); ++position) {
        const Term& argument = head.arguments[position];
        std::optional<Cell> value = columns[position];
        if (value && argument.namesVariable()) {
            value = given.emplace(argument.variable, *value).first->second;
        } else if (value && usesOf(rule, {.value = argument}).inputs.empty()) {
            value = replay.joiner().bindings().evaluate(argument);
        }
        if (value != columns[position]) {
            return std::nullopt;
        }
    }
    return given;
}

auto whereItStops(Replay& replay, const Rule& rule, const Atom& head, const Columns& columns) -> Explanation::Line
{
    const SyntaxTree& tree = replay.database().ruleset->tree;
    Explanation::Line line{.depth = 2, .claim = sourceOf(tree, head.node), .place = tree[head.node].span};
    const std::optional<Replay::Given> given = givenByHead(replay, rule, head, columns);
    if (!given) {
        line.reason = "this head cannot be the tuple";
        return line;
    }
    const Replay::Reach reach = replay.reach(rule, *given);
    if (reach.passed < rule.body.size()) {
        const Item& item = rule.body[reach.passed];
        const std::string values = replay.valuesIn(rule, item, reach.first);
        const std::string_view lead = reach.arrivals > 1 ? ", such as " : ", with ";
        return {2, sourceOf(tree, item.node),
                format("{}{}{}", replay.whyItStops(rule, reach), values.empty() ? "" : lead, values),
                tree[item.node].span};
    }
    Bindings& bindings = replay.joiner().bindings();
    for (const auto& [variable, value] : reach.first) {
        bindings[variable] = value;
    }
    std::vector<Cell> tuple;
    for (const Term& argument : head.arguments) {
        const std::optional<Cell> value = bindings.evaluate(argument);
        if (!value) {
            line.reason = "the body passes, but an operation in the head fails";
            return line;
        }
        tuple.push_back(*value);
    }
    line.reason = format("the body passes, and gives {}{}", reach.arrivals > 1 ? "tuples such as " : "",
                         ticked(replay.database().textOf(head.relation, tuple, replay.cells())));
    return line;
}

} // namespace

auto failuresOf(Replay& replay, RelationId relation, const Columns& columns) -> std::vector<Explanation::Line>
{
    const Ruleset& ruleset = *replay.database().ruleset;
    std::vector<Explanation::Line> lines;
    NodeId last = noNode;
    for (const Rule& rule : ruleset.rules) {
        for (const Atom& head : rule.body.empty() || !rule.canRun() ? std::span<const Atom>() : std::span(rule.heads)) {
            if (head.relation != relation) {
                continue;
            }
            if (std::exchange(last, rule.node) != rule.node) {
                lines.push_back({1, sourceOf(ruleset.tree, rule.node), "fails", ruleset.tree[rule.node].span});
            }
            // The copies of a rule often stop at the same item.
            if (Explanation::Line line = whereItStops(replay, rule, head, columns);
                line.place != lines.back().place || line.reason != lines.back().reason) {
                lines.push_back(std::move(line));
            }
        }
    }
    return lines;
}

} // namespace assay::ascent
