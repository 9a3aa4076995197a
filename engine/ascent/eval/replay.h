#pragma once

#include "engine/ascent/eval/database.h"
#include "engine/ascent/eval/joiner.h"

namespace assay::ascent {

/// Runs bodies again on the relations of a finished run. Each call throws `OutOfBudget`.
class Replay {
public:
    using Given = std::map<VariableId, Cell>;

    /// How far a body gets, as it is written.
    struct Reach {
        /// The items that the binding which gets furthest passes.
        std::size_t passed = 0;
        /// How many bindings get to the item that stops it, and what the first of them has bound by then.
        std::uint64_t arrivals = 0;
        Given first;
    };

    Replay(const Database& database, const Allowance& allowance)
        : database_(database), cells_(*database.cells), budget_(allowance), joiner_(database.tables, cells_, budget_)
    {
    }

    [[nodiscard]] auto database() const -> const Database& { return database_; }

    /// With the values that the replay made.
    [[nodiscard]] auto cells() -> Cells& { return cells_; }
    [[nodiscard]] auto budget() const -> const Budget& { return budget_; }
    [[nodiscard]] auto joiner() -> Joiner& { return joiner_; }

    auto reach(const Rule& rule, const Given& given = {}) -> Reach;

    /// Gives the value of `variable` in each binding that passes the whole body, or else just the item that binds it.
    void trace(const Rule& rule, VariableId variable, bool throughWholeBody, FunctionRef<void(Cell)> receiver);

    /// "no tuple of `edge` matches for the 3 bindings that get here"
    [[nodiscard]] auto whyItStops(const Rule& rule, const Reach& reach) const -> std::string;

    /// "x = 1, y = 2", for those that an item names. Empty if it names none.
    [[nodiscard]] auto valuesIn(const Rule& rule, const Item& item, const Given& values) const -> std::string;

private:
    const Database& database_;
    Cells cells_;
    Budget budget_;
    Joiner joiner_;
};

} // namespace assay::ascent
