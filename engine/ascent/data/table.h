#pragma once

#include "engine/ascent/data/cells.h"

namespace assay::ascent {

/// The tuples of a relation or a lattice. Rows only ever come at the end, so what is new since some moment is a range.
class Table {
public:
    Table(std::vector<TypeId> columns, bool isLattice)
        : columns_(std::move(columns)), isLattice_(isLattice), rows_(columns_.size(), keyWidth())
    {
    }

    [[nodiscard]] auto columns() const -> const std::vector<TypeId>& { return columns_; }
    [[nodiscard]] auto keyWidth() const -> std::size_t { return columns_.size() - (isLattice_ ? 1 : 0); }
    [[nodiscard]] auto rows() const -> const RowSet& { return rows_; }
    [[nodiscard]] auto size() const -> std::size_t { return rows_.size() - supersededCount_; }

    /// Whether a later row has a greater value for its key.
    [[nodiscard]] auto isSuperseded(RowId row) const -> bool { return row < superseded_.size() && superseded_[row]; }

    /// Returns whether that changed anything.
    auto add(const Cell* tuple, const Cells& cells) -> bool
    {
        const auto [row, isNew] = rows_.insert(tuple);
        return isNew || (isLattice_ && merge(row, tuple, cells));
    }

    /// From now on, the rows so far may be in an index, so they stay as they are.
    void freeze() { frozen_ = rows_.size(); }

    /// Drops superseded rows, and returns whether there were any. The others then have new numbers.
    auto compact() -> bool;

    /// In ascending order of their tuples.
    [[nodiscard]] auto sortedRows(const Cells& cells) const -> std::vector<RowId>;

private:
    auto merge(RowId row, const Cell* tuple, const Cells& cells) -> bool;

    std::vector<TypeId> columns_;
    bool isLattice_;
    RowSet rows_;
    RowId frozen_ = 0;
    std::vector<bool> superseded_;
    std::size_t supersededCount_ = 0;
};

/// Finds the rows of a table by some of its columns.
class Index {
public:
    explicit Index(std::vector<std::size_t> columns) : columns_(std::move(columns)), keys_(columns_.size()) {}

    /// Takes in the rows up to `end`.
    void extend(const RowSet& rows, RowId end);

    /// The latest row with this key, and the one before a row. `noRow` if there is none.
    [[nodiscard]] auto latest(const Cell* key) const -> RowId
    {
        const RowId entry = keys_.find(key);
        return entry == noRow ? noRow : latest_[entry];
    }
    [[nodiscard]] auto before(RowId row) const -> RowId { return before_[row]; }

    [[nodiscard]] auto size() const -> std::size_t { return before_.size(); }
    [[nodiscard]] auto bytes() const -> std::size_t
    {
        return keys_.bytes() + (latest_.capacity() + before_.capacity()) * sizeof(RowId);
    }

private:
    std::vector<std::size_t> columns_;
    RowSet keys_;
    std::vector<RowId> latest_;
    std::vector<RowId> before_;
};

} // namespace assay::ascent
