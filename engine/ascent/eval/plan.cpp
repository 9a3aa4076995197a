#include "engine/ascent/eval/plan.h"

#include <numeric>

namespace assay::ascent {
namespace {

class Planner {
public:
    explicit Planner(const Rule& rule) : rule_(rule), plan_{.rule = &rule}, isBound_(rule.variables.size()) {}

    void add(std::size_t index, Rows rows)
    {
        const Item& item = rule_.body[index];
        Step step{.item = &item, .rows = rows};
        for (std::size_t position = 0; position < item.atom.arguments.size(); ++position) {
            const Term& argument = item.atom.arguments[position];
            const auto isOutput = [&](Step::Column column) {
                return column.variable == argument.variable;
            };
            if (argument.namesVariable() && !isBound_[argument.variable]) {
                const bool isRepeat = argument.is(Term::Kind::Variable) && std::ranges::any_of(step.outputs, isOutput);
                (isRepeat ? step.repeats : step.outputs).push_back({position, argument.variable});
            } else if (!argument.is(Term::Kind::Wildcard)) {
                step.keyColumns.push_back(position);
            }
        }
        for (const Step::Column output : step.outputs) {
            isBound_[output.variable] = true;
        }
        markBound(item.pattern);
        plan_.steps.push_back(std::move(step));
    }

    /// Any clause can give a variable its value, unless a pattern is to.
    [[nodiscard]] auto isReady(std::size_t index) const -> bool
    {
        const Item& item = rule_.body[index];
        const auto isSettled = [&](const Term& argument) {
            const bool canBeOutput =
                item.is(Item::Kind::Clause) && argument.namesVariable() && isBoundByClause(argument.variable);
            return canBeOutput || hasValue(argument);
        };
        return std::ranges::all_of(item.atom.arguments, isSettled) && hasValue(item.value);
    }

    /// Whether it narrows the bindings so far, instead of multiplying them.
    [[nodiscard]] auto isConnected(std::size_t index) const -> bool
    {
        const Item& item = rule_.body[index];
        const auto isKey = [&](const Term& argument) {
            return !argument.is(Term::Kind::Wildcard) && (!argument.namesVariable() || isBound_[argument.variable]) &&
                   !argument.is(Term::Kind::Literal);
        };
        return item.is(Item::Kind::Clause) ? std::ranges::any_of(item.atom.arguments, isKey)
                                           : !item.is(Item::Kind::Generate);
    }

    auto finish() && -> Plan { return std::move(plan_); }

private:
    [[nodiscard]] auto isBoundByClause(VariableId variable) const -> bool
    {
        const Item& binder = rule_.body[rule_.variables[variable].item];
        const auto bindsIt = [&](const Term& argument) {
            return argument.is(Term::Kind::Bind) && argument.variable == variable;
        };
        return binder.is(Item::Kind::Clause) && std::ranges::any_of(binder.atom.arguments, bindsIt);
    }

    [[nodiscard]] auto hasValue(const Term& term) const -> bool
    {
        return (!term.is(Term::Kind::Variable) || isBound_[term.variable]) &&
               std::ranges::all_of(term.parts, [this](const Term& part) { return hasValue(part); });
    }

    void markBound(const Term& pattern)
    {
        if (pattern.is(Term::Kind::Bind)) {
            isBound_[pattern.variable] = true;
        }
        for (const Term& part : pattern.parts) {
            markBound(part);
        }
    }

    const Rule& rule_;
    Plan plan_;
    std::vector<bool> isBound_;
};

} // namespace

auto planInOrder(const Rule& rule) -> Plan
{
    Planner planner(rule);
    for (std::size_t index = 0; index < rule.body.size(); ++index) {
        planner.add(index, Rows::All);
    }
    return std::move(planner).finish();
}

auto planFromNewRows(const Ruleset& ruleset, const Rule& rule, std::size_t driver) -> Plan
{
    const auto stratumOf = [&](std::size_t index) {
        return ruleset.relations[rule.body[index].atom.relation].stratum;
    };
    std::vector<std::size_t> waiting(rule.body.size());
    std::iota(waiting.begin(), waiting.end(), 0);
    Planner planner(rule);
    while (!waiting.empty()) {
        const bool awaitsDriver = std::ranges::binary_search(waiting, driver);
        auto next = std::ranges::find_if(waiting, [&](std::size_t index) {
            return (awaitsDriver ? index == driver : planner.isConnected(index)) && planner.isReady(index);
        });
        // All that is written before the first has had its turn, so that one is always ready.
        next = next != waiting.end() ? next : waiting.begin();
        const bool isEarlierPeer =
            *next < driver && rule.body[*next].is(Item::Kind::Clause) && stratumOf(*next) == stratumOf(driver);
        const Rows others = isEarlierPeer ? Rows::Old : Rows::All;
        planner.add(*next, *next == driver ? Rows::New : others);
        waiting.erase(next);
    }
    return std::move(planner).finish();
}

} // namespace assay::ascent
