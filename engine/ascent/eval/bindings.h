#pragma once

#include "engine/ascent/data/cells.h"
#include "engine/ascent/rules/rule.h"

#include <utility>

namespace assay::ascent {

/// The values of a rule's variables, with which its terms are evaluated and matched.
class Bindings {
public:
    explicit Bindings(Cells& cells) : cells_(cells) {}

    void makeRoomFor(const Rule& rule) { values_.resize(std::max(values_.size(), rule.variables.size())); }
    [[nodiscard]] auto operator[](VariableId variable) -> Cell& { return values_[variable]; }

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
    auto tuple(const Term& term) -> std::optional<Cell>;

    Cells& cells_;
    std::vector<Cell> values_;
    /// The fields of the tuples that are being made.
    std::vector<Cell> fields_;
    std::size_t work_ = 0;
};

} // namespace assay::ascent
