#pragma once

#include "engine/ascent/data/table.h"

namespace assay::ascent {

/// The tuples of a table in ascending order. The table must be compact, and outlive this.
class SortedTuples {
public:
    SortedTuples(const Table& table, const Cells& cells);

    [[nodiscard]] auto size() const -> std::size_t { return table_.size(); }
    [[nodiscard]] auto operator[](std::size_t position) const -> std::vector<Cell>;

    /// The table's rows in that order.
    [[nodiscard]] auto rows() const -> const std::vector<RowId>& { return rows_; }

private:
    const Table& table_;
    std::vector<RowId> rows_;
    // For an equivalence, by the position among `rows_`: where a member's pairs end, and its class among `classes_`.
    std::vector<std::size_t> ends_;
    std::vector<RowId> classStarts_;
    /// The members, class by class and each in order.
    std::vector<RowId> classes_;
};

} // namespace assay::ascent
