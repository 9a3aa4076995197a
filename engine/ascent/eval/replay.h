#pragma once

#include "engine/ascent/eval/database.h"
#include "engine/ascent/eval/joiner.h"

namespace assay::ascent::editor {

/// Runs bodies again, as they are written, on the relations of a finished run. Each call throws `OutOfBudget`.
class Replay {
public:
    Replay(const Database& database, const Allowance& allowance)
        : cells_(*database.cells), budget_(allowance), joiner_(database.tables, cells_, budget_)
    {
    }

    /// With the values that the replay made.
    [[nodiscard]] auto cells() const -> const Cells& { return cells_; }
    [[nodiscard]] auto budget() const -> const Budget& { return budget_; }

    /// How many items the binding that gets furthest passes, and how many bindings get that far.
    auto reach(const Rule& rule) -> std::pair<std::size_t, std::uint64_t>;

    /// Gives the value of `variable` in each binding that passes the whole body, or else just the item that binds it.
    void trace(const Rule& rule, VariableId variable, bool throughWholeBody, FunctionRef<void(Cell)> receiver);

private:
    Cells cells_;
    Budget budget_;
    Joiner joiner_;
};

} // namespace assay::ascent::editor
