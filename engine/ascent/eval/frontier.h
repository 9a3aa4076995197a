#pragma once

#include "engine/ascent/data/table.h"
#include "engine/ascent/rules/ruleset.h"

namespace assay::ascent {

/// Holds back the values that a recursion derives for its lattices, and lets in the greatest first, as Dijkstra's
/// algorithm does. Then each key changes once, where round after round it could change in every round. That holds while
/// no value leads to a greater one. Once one does, holding back could take exponential time, so it ends.
class Frontier {
public:
    struct Entry {
        Cell value;
        RelationId relation;
        /// Its row among those that wait.
        RowId row;
        const Rule* rule;
        std::uint64_t round;
    };

    /// It holds nothing unless the lattices of the stratum all have one type of value, which is totally ordered.
    Frontier(const Ruleset& ruleset, const Stratum& stratum, Cells& cells);

    [[nodiscard]] auto holdsBack(RelationId relation) const -> bool
    {
        return !hasEnded_ && waiting_.contains(relation);
    }
    [[nodiscard]] auto hasEnded() const -> bool { return hasEnded_; }
    [[nodiscard]] auto bytes() const -> std::size_t;

    /// Unless `table` has as much already.
    void offer(RelationId relation, const Table& table, const Cell* tuple, const Rule& rule, std::uint64_t round);

    /// Gives the greatest that wait, or all once it has ended. False if there are none.
    auto release(FunctionRef<void(const Entry&, const Cell* tuple)> admit) -> bool;

private:
    [[nodiscard]] auto isLess(Cell left, Cell right) const -> bool
    {
        return std::is_lt(cells_.compare(left, right, type_));
    }

    Cells& cells_;
    TypeId type_ = TypeId::Unknown;
    /// The greatest value that has been offered for each key.
    std::map<RelationId, RowSet> waiting_;
    std::vector<Entry> heap_;
    std::optional<Cell> lastReleased_;
    std::vector<Cell> scratch_;
    bool hasEnded_ = false;
};

} // namespace assay::ascent
