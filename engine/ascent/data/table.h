#pragma once

#include "engine/ascent/data/cells.h"

namespace assay::ascent {

/// The tuples of a relation or a lattice. Rows only ever come at the end, so what is new since some moment is a range.
class Table {
public:
    Table(std::vector<TypeId> columns, bool isLattice)
        : columns_(std::move(columns)), isLattice_(isLattice), rows_(columns_.size()),
          known_(keyWidth() + 1, keyWidth())
    {
    }

    [[nodiscard]] auto columns() const -> const std::vector<TypeId>& { return columns_; }
    [[nodiscard]] auto keyWidth() const -> std::size_t { return columns_.size() - (isLattice_ ? 1 : 0); }
    [[nodiscard]] auto rows() const -> const RowList& { return rows_; }
    [[nodiscard]] auto bytes() const -> std::size_t { return rows_.bytes() + known_.bytes(); }
    [[nodiscard]] auto size() const -> std::size_t { return rows_.size() - supersededCount_; }

    /// Whether a later row has a greater value for its key.
    [[nodiscard]] auto isSuperseded(RowId row) const -> bool { return row < superseded_.size() && superseded_[row]; }

    /// The tuple that has this key now, or null. `scratch` has room for a key.
    [[nodiscard]] auto find(const Cell* key, Cell* scratch) const -> const Cell*;

    /// A group is the tuples of a relation that differ only in the low six bits of their last column; it has a bit for
    /// each. Ids and interned strings lie close together, so the groups often fit in the processor's cache.
    [[nodiscard]] auto groupCount() const -> RowId { return known_.size(); }
    [[nodiscard]] auto membersOf(RowId group) const -> Cell { return known_[group].back(); }
    [[nodiscard]] static auto bitOf(std::span<const Cell> tuple) -> Cell
    {
        return Cell{1} << (tuple.empty() ? 0 : tuple.back() % groupSize);
    }

    /// `noRow` if there is none.
    [[nodiscard]] auto groupOf(const Cell* key, Cell* scratch) const -> RowId
    {
        writeEntry({key, keyWidth()}, !isLattice_, scratch);
        return known_.find(scratch);
    }

    /// Adds tuples that stand side by side, and returns how many of them changed anything.
    auto add(const Cell* tuples, std::size_t count, const Cells& cells) -> std::size_t;

    /// From now on, the rows so far may be in an index, so they stay as they are.
    void freeze() { frozen_ = rows_.size(); }

    /// Drops superseded rows, and returns whether there were any. The others then have new numbers.
    auto compact() -> bool;

private:
    static constexpr Cell groupSize = 64;

    /// The key in `known_` for a tuple.
    static void writeEntry(std::span<const Cell> key, bool isGrouped, Cell* entry)
    {
        for (std::size_t column = 0; column < key.size(); ++column) {
            entry[column] = isGrouped && column + 1 == key.size() ? key[column] / groupSize : key[column];
        }
    }

    template <std::size_t Width>
    auto insert(const Cell* tuples, std::size_t count) -> std::size_t;
    auto merge(const Cell* tuple, const Cells& cells) -> bool;

    std::vector<TypeId> columns_;
    bool isLattice_;
    RowList rows_;
    /// Each group and its members; for a lattice, each key and its row.
    RowSet known_;
    /// Room for one row of `known_`.
    std::vector<Cell> entry_ = std::vector<Cell>(keyWidth() + 1);
    RowId frozen_ = 0;
    std::vector<bool> superseded_;
    std::size_t supersededCount_ = 0;
};

/// In ascending order of their tuples. The table must be compact.
[[nodiscard]] auto sortedRows(const Table& table, const Cells& cells) -> std::vector<RowId>;

/// Finds the rows of a table by some of its columns.
class Index {
public:
    explicit Index(std::vector<std::size_t> columns) : columns_(std::move(columns)), keys_(columns_.size()) {}

    /// Takes in the rows up to `end`.
    void extend(const RowList& rows, RowId end);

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
