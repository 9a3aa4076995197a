#pragma once

#include "engine/ascent/data/cells.h"
#include "engine/ascent/data/partition.h"

namespace assay::ascent {

/// The tuples of a relation or a lattice. Rows only ever come at the end, so what is new since some moment is a range.
class Table {
public:
    enum class Kind { Relation, Lattice, Equivalence };

    explicit Table(std::vector<TypeId> columns, Kind kind = Kind::Relation)
        : columns_(std::move(columns)), isLattice_(kind == Kind::Lattice), rows_(columns_.size()),
          known_(keyWidth() + 1, keyWidth())
    {
        if (kind == Kind::Equivalence) {
            partition_.emplace(columns_.size() == 3);
        }
    }

    [[nodiscard]] auto columns() const -> const std::vector<TypeId>& { return columns_; }
    [[nodiscard]] auto keyWidth() const -> std::size_t { return columns_.size() - (isLattice_ ? 1 : 0); }
    [[nodiscard]] auto size() const -> std::size_t
    {
        return partition_ ? partition_->pairCount() : rows_.size() - supersededCount_;
    }
    [[nodiscard]] auto bytes() const -> std::size_t
    {
        return partition_ ? partition_->bytes() : rows_.bytes() + known_.bytes();
    }

    /// Null unless it is an equivalence. Its rows are then the members, and it cannot `find`.
    [[nodiscard]] auto partition() const -> const Partition* { return partition_ ? &*partition_ : nullptr; }
    [[nodiscard]] auto rows() const -> const RowList& { return partition_ ? partition_->members().rows() : rows_; }

    /// How far it has got: the number of its rows, or of the changes to its partition.
    [[nodiscard]] auto version() const -> RowId
    {
        return partition_ ? static_cast<RowId>(partition_->changes().size()) : rows_.size();
    }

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
    auto add(const Cell* tuples, std::size_t count, Cells& cells) -> std::size_t;

    /// The rows from `begin` up to `end` as groups: each is its key, and then its members among those rows.
    [[nodiscard]] auto groupsBetween(RowId begin, RowId end) const -> RowSet;

    /// Adds groups of that form, which stand side by side, and returns how many of their members were new.
    auto addGroups(const Cell* groups, std::size_t count) -> std::size_t;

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
    auto merge(const Cell* tuple, Cells& cells) -> bool;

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
    std::optional<Partition> partition_;
};

/// Finds the rows of a table by some of its columns.
class Index {
public:
    explicit Index(std::vector<std::size_t> columns) : columns_(std::move(columns)), keys_(columns_.size()) {}

    /// Takes in the rows up to `end`.
    void extend(const RowList& rows, RowId end);

    /// The rows with one key: the latest, from which `before` leads to the others until it gives `noRow`.
    struct Chain {
        RowId latest = noRow;
        RowId length = 0;
    };

    [[nodiscard]] auto chainOf(const Cell* key) const -> Chain
    {
        const RowId entry = keys_.find(key);
        return entry == noRow ? Chain() : chains_[entry];
    }
    [[nodiscard]] auto before(RowId row) const -> RowId { return before_[row]; }

    [[nodiscard]] auto size() const -> std::size_t { return before_.size(); }
    [[nodiscard]] auto bytes() const -> std::size_t
    {
        return keys_.bytes() + chains_.capacity() * sizeof(Chain) + before_.capacity() * sizeof(RowId);
    }

private:
    std::vector<std::size_t> columns_;
    RowSet keys_;
    std::vector<Chain> chains_;
    std::vector<RowId> before_;
};

} // namespace assay::ascent
