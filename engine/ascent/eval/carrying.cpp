#include "engine/ascent/eval/carrying.h"

#include "engine/ascent/eval/bindings.h"

namespace assay::ascent {
namespace {

auto lastVariableOf(const Atom& atom) -> std::optional<VariableId>
{
    if (atom.arguments.empty() || !atom.arguments.back().namesVariable()) {
        return std::nullopt;
    }
    return atom.arguments.back().variable;
}

auto mentionCount(const Rule& rule, VariableId variable) -> std::size_t
{
    std::size_t count = 0;
    forEachTerm(rule, [&](const Term& term) { count += term.namesVariable() && term.variable == variable ? 1 : 0; });
    return count;
}

auto keepsGroups(const Relation& relation) -> bool
{
    return !relation.isLattice && !relation.closure.isSymmetric;
}

/// Null if there is none.
auto carriedClauseOf(const Ruleset& ruleset, const Rule& rule) -> const Item*
{
    if (rule.heads.size() != 1) {
        return nullptr;
    }
    const Relation& target = ruleset.relations[rule.heads.front().relation];
    const std::optional<VariableId> variable = lastVariableOf(rule.heads.front());
    if (!keepsGroups(target) || target.closure.isTransitive || !variable || mentionCount(rule, *variable) != 2) {
        return nullptr;
    }
    const auto found = std::ranges::find_if(rule.body, [&](const Item& item) {
        return item.is(Item::Kind::Clause) && lastVariableOf(item.atom) == variable &&
               keepsGroups(ruleset.relations[item.atom.relation]);
    });
    return found != rule.body.end() ? &*found : nullptr;
}

/// The columns of a carried clause, but the last, that are no wildcards.
auto leadingColumnsOf(const Item& clause) -> std::vector<std::size_t>
{
    std::vector<std::size_t> columns;
    for (std::size_t column = 0; column + 1 < clause.atom.arguments.size(); ++column) {
        if (!clause.atom.arguments[column].is(Term::Kind::Wildcard)) {
            columns.push_back(column);
        }
    }
    return columns;
}

/// Where more steps follow the clause, it first gives only its leading columns, each combination once, and its groups
/// are read in a new last step. So the steps between run once for all groups that those columns have.
void readGroupsLast(Plan& plan, const Item& clause)
{
    const std::size_t last = plan.steps.size();
    Step reading = *std::ranges::find(plan.steps, &clause, &Step::item);
    reading.keyColumns = leadingColumnsOf(clause);
    if (reading.keyColumns.empty()) {
        return;
    }
    const auto isLeading = [&](Step::Column output) {
        return output.position <= reading.keyColumns.back();
    };
    for (Step& step : plan.steps) {
        if (step.item != &clause) {
            step.next = std::min(step.next, last);
        } else if (step.next < last) {
            std::erase_if(step.outputs, std::not_fn(isLeading));
            step.stopsAtFirst = step.outputs.empty();
            step.distinctColumns = step.stopsAtFirst ? std::vector<std::size_t>() : reading.keyColumns;
        }
    }
    std::erase_if(reading.outputs, isLeading);
    reading.repeats.clear();
    reading.rivalCount = 0;
    reading.next = SIZE_MAX;
    plan.steps.push_back(std::move(reading));
}

} // namespace

auto carryingOf(const Ruleset& ruleset, const Plan& plan) -> std::optional<Carrying>
{
    // An inverse may stand in for the clause.
    const Item* clause = plan.inverses.empty() ? carriedClauseOf(ruleset, *plan.rule) : nullptr;
    if (clause == nullptr) {
        return std::nullopt;
    }
    Carrying carrying{plan, Bindings::spareOf(*plan.rule), clause->atom.relation};
    for (Step& step : carrying.plan.steps) {
        if (step.item == clause) {
            step.readsGroups = true;
            step.outputs.push_back({clause->atom.arguments.size(), carrying.members});
        }
    }
    readGroupsLast(carrying.plan, *clause);
    return carrying;
}

} // namespace assay::ascent
