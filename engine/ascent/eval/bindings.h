#pragma once

#include "engine/ascent/data/cells.h"
#include "engine/ascent/rules/rule.h"

#include <utility>

namespace assay::ascent {

/// The values of a rule's variables, with which its terms are evaluated and matched.
class Bindings {
public:
    Bindings(Cells& cells, Meter& meter) : cells_(cells), meter_(meter) {}

    /// One more variable than the rule has, for a plan's own use.
    [[nodiscard]] static auto spareOf(const Rule& rule) -> VariableId
    {
        return static_cast<VariableId>(rule.variables.size());
    }

    void makeRoomFor(const Rule& rule) { values_.resize(std::max<std::size_t>(values_.size(), spareOf(rule) + 1)); }
    [[nodiscard]] auto operator[](VariableId variable) -> Cell& { return values_[variable]; }

    [[nodiscard]] auto values() const -> std::span<const Cell> { return values_; }

    /// Nothing if an operation fails. A `Bind` counts as its variable.
    auto evaluate(const Term& term) -> std::optional<Cell>
    {
        return term.namesVariable() ? values_[term.variable] : compute(term);
    }

    /// Likewise, for the inner loops of joins, in which an `optional` would stall on its way through memory.
    auto evaluateInto(const Term& term, Cell& result) -> bool
    {
        if (term.namesVariable()) {
            result = values_[term.variable];
            return true;
        }
        const std::optional<Cell> computed = compute(term);
        result = computed.value_or(0);
        return computed.has_value();
    }

    auto match(const Term& pattern, Cell value) -> bool;

    /// How many terms it has worked on since this was last asked.
    auto takeWork() -> std::size_t { return std::exchange(work_, 0); }

private:
    auto compute(const Term& term) -> std::optional<Cell>;
    auto computeFromOperand(const Term& term) -> std::optional<Cell>;
    auto compound(const Term& term) -> std::optional<Cell>;
    auto logic(const Term& term) -> std::optional<Cell>;
    auto choice(const Term& term) -> std::optional<Cell>;
    auto constant(const Term& term) -> std::optional<Cell>;
    auto call(const Term& term) -> std::optional<Cell>;
    auto apply(const Term& closure, std::initializer_list<Cell> arguments) -> Cell;
    auto matchList(const Term& pattern, Cell list) -> bool;
    auto isBetween(const Term& pattern, Cell value) -> bool;

    Cells& cells_;
    Meter& meter_;
    std::vector<Cell> values_;
    /// The parts of the values that are being made.
    std::vector<Cell> fields_;
    /// By the place that names one.
    std::map<NodeId, std::optional<Cell>> constants_;
    std::size_t work_ = 0;
};

} // namespace assay::ascent
