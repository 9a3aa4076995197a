#pragma once

#include "engine/ascent/eval/plan.h"

namespace assay::ascent {

/// The versions of a table that joins may read: up to `end`, of which those from `firstNew` are new.
struct Window {
    RowId firstNew = 0;
    RowId end = 0;
};

/// Reads the tuples of a table that have the key of a step.
class Cursor {
public:
    /// Returns the columns of the table's rows on which it needs an index. None if it needs none.
    auto open(const Step& step, const Table& table, Window window) -> std::span<const std::size_t>;

    /// How far the index must reach.
    [[nodiscard]] auto rowsToIndex() const -> RowId
    {
        return table_->partition() != nullptr ? table_->rows().size() : end_;
    }

    /// About how many it would give.
    [[nodiscard]] auto count() -> std::size_t;

    /// Until `visit` answers false. `skip` is called for each row that is passed over.
    template <class Visit, class Skip>
    void forEach(const Visit& visit, const Skip& skip)
    {
        const Table& table = *table_;
        const auto goesOnAfter = [&](RowId row) {
            if (row < end_ && !table.isSuperseded(row) && (distinct == nullptr || isFirstOfItsKind(row))) {
                return visit(table.rows()[row]);
            }
            skip();
            return true;
        };
        if (table.partition() != nullptr) {
            forEachPair(visit, skip);
        } else if (key.empty()) {
            for (RowId row = begin_; row < end_ && goesOnAfter(row); ++row) {
            }
        } else if (index != nullptr) {
            for (RowId row = index->chainOf(key.data()).latest; row != noRow && row >= begin_ && goesOnAfter(row);) {
                row = index->before(row);
            }
        } else if (const Cell* tuple = table.find(key.data(), scratch_.data())) {
            // It may lie outside the window, which at worst derives something early or twice.
            visit(std::span(tuple, table.columns().size()));
        }
    }

    /// For the step's key columns.
    std::vector<Cell> key;
    const Index* index = nullptr;
    /// On the step's distinct columns, if it has any.
    const Index* distinct = nullptr;
    /// The run of a plan for which it is open.
    std::uint64_t serial = 0;

private:
    using PairVisitor = FunctionRef<bool(std::span<const Cell>)>;

    [[nodiscard]] auto isFirstOfItsKind(RowId row) const -> bool
    {
        const RowId before = distinct->before(row);
        return before == noRow || before < begin_;
    }

    // For an equivalence. It may give pairs from outside the window too.
    void forEachPair(PairVisitor visit, FunctionRef<void()> skip);
    auto forEachPairOf(RowId member, PairVisitor visit) -> bool;
    auto forEachPairBetween(Partition::Run left, Partition::Run right, bool isSwapped, PairVisitor visit) -> bool;
    [[nodiscard]] auto isKnown(std::size_t column) const -> bool
    {
        return std::ranges::binary_search(step_->keyColumns, column);
    }
    [[nodiscard]] auto knownValueCount() const -> std::size_t;

    const Step* step_ = nullptr;
    const Table* table_ = nullptr;
    RowId begin_ = 0;
    RowId end_ = 0;
    std::vector<Cell> scratch_;
    /// Those of a member that the key gives.
    std::vector<std::size_t> memberColumns_;
};

} // namespace assay::ascent
