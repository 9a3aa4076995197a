#include "engine/ascent/eval/slice.h"

#include <set>

namespace assay::ascent {
namespace {

using Variables = std::set<VariableId>;

auto outputsOf(std::span<const Uses> uses, const std::vector<std::size_t>& items) -> Variables
{
    Variables all;
    for (const std::size_t index : items) {
        all.insert(uses[index].outputs.begin(), uses[index].outputs.end());
    }
    return all;
}

/// Judged by the sizes of the groups of clauses that share no variable.
auto isAffordable(const Rule& rule, std::span<const Uses> uses, const std::vector<std::size_t>& items,
                  const std::vector<Table>& tables) -> bool
{
    constexpr double smallProduct = 4e6;
    constexpr double smallFactor = 32;
    std::vector<std::pair<Variables, double>> groups;
    for (const std::size_t index : items) {
        if (!rule.body[index].is(Item::Kind::Clause)) {
            continue;
        }
        std::pair group(outputsOf(uses, {index}), static_cast<double>(tables[rule.body[index].atom.relation].size()));
        std::erase_if(groups, [&](const auto& other) {
            const bool isLinked = std::ranges::find_first_of(other.first, uses[index].outputs) != other.first.end();
            if (isLinked) {
                group.first.insert(other.first.begin(), other.first.end());
                group.second = std::max(group.second, other.second);
            }
            return isLinked;
        });
        groups.push_back(std::move(group));
    }
    double product = 1;
    double largest = 1;
    for (const auto& [variables, size] : groups) {
        product *= std::max(size, 1.0);
        largest = std::max(largest, size);
    }
    return product <= std::max(smallProduct, smallFactor * largest);
}

} // namespace

auto sliceOf(const Rule& rule, std::span<const Uses> uses, std::size_t item, const std::vector<Table>& tables) -> Slice
{
    std::set<std::size_t> taken{item};
    for (std::vector<std::size_t> unread{item}; !unread.empty();) {
        const std::size_t index = unread.back();
        unread.pop_back();
        for (const VariableId input : uses[index].inputs) {
            const auto binder = std::ranges::find_if(
                uses, [&](const Uses& other) { return std::ranges::binary_search(other.outputs, input); });
            if (const auto position = static_cast<std::size_t>(binder - uses.begin()); taken.insert(position).second) {
                unread.push_back(position);
            }
        }
    }
    Slice slice{.items = {taken.begin(), taken.end()}};
    for (const std::size_t index : slice.items) {
        const bool multiplies = rule.body[index].is(Item::Kind::Clause) || rule.body[index].is(Item::Kind::Generate);
        slice.sourceCount += multiplies && uses[index].inputs.empty() ? 1 : 0;
    }
    // Conditions on its variables make it smaller, and so do clauses that link its sources.
    Variables known = outputsOf(uses, slice.items);
    for (const VariableId output : uses[item].outputs) {
        known.erase(output);
    }
    for (std::size_t index = 0; index < uses.size(); ++index) {
        const bool narrows =
            rule.body[index].is(Item::Kind::Test) || (rule.body[index].is(Item::Kind::Clause) && slice.sourceCount > 1);
        if (narrows && std::ranges::includes(known, uses[index].inputs) &&
            std::ranges::includes(known, uses[index].outputs)) {
            taken.insert(index);
        }
    }
    slice.items.assign(taken.begin(), taken.end());
    slice.isAffordable = isAffordable(rule, uses, slice.items, tables);
    return slice;
}

auto inverseOf(const Rule& rule, std::span<const Uses> uses, const Slice& slice) -> std::shared_ptr<Inverse>
{
    auto inverse = std::make_shared<Inverse>();
    inverse->rule = {.node = rule.node, .variables = rule.variables};
    for (const std::size_t index : slice.items) {
        inverse->rule.body.push_back(rule.body[index]);
    }
    inverse->clause.kind = Item::Kind::Clause;
    for (const VariableId variable : outputsOf(uses, slice.items)) {
        inverse->clause.atom.arguments.push_back({.kind = Term::Kind::Variable, .variable = variable});
    }
    inverse->rule.heads = {inverse->clause.atom};
    return inverse;
}

} // namespace assay::ascent
