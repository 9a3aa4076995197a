#pragma once

#include "engine/ascent/data/table.h"
#include "engine/ascent/eval/bindings.h"
#include "engine/ascent/eval/plan.h"

namespace assay::ascent {

/// Thrown when the budget has run out.
struct OutOfBudget {};

/// The rows of a table that joins may read: those before `end`, of which those from `firstNew` are new.
struct Window {
    RowId firstNew = 0;
    RowId end = 0;
};

/// Finds the bindings of bodies. It only reads the tables, and keeps indexes of its own.
class Joiner {
public:
    /// At first, the windows show all rows.
    Joiner(const std::vector<Table>& tables, Cells& cells, Budget& budget);

    [[nodiscard]] auto bindings() -> Bindings& { return bindings_; }
    [[nodiscard]] auto window(RelationId relation) -> Window& { return windows_[relation]; }

    /// Calls `onBinding` for each. That may add rows to tables, past their windows.
    /// Returns how many steps the binding that got furthest has passed.
    auto run(const Plan& plan, FunctionRef<void()> onBinding) -> std::size_t;

    /// One that has taken in the rows up to `end`, or more.
    auto indexOn(RelationId relation, const std::vector<std::size_t>& columns, RowId end) -> const Index&;

    /// For a table whose rows have new numbers.
    void dropIndexes(RelationId relation) { indexes_[relation].clear(); }

    /// Accounts for work, and now and then for the memory of the tables, the indexes and the cells.
    void spend(std::size_t steps)
    {
        stepsSinceWeighing_ += steps;
        if (!budget_.steps(steps) || stepsSinceWeighing_ > stepsBetweenWeighings_) [[unlikely]] {
            weighOrStop();
        }
    }

private:
    /// What a step needs during a run.
    struct Cursor {
        const Step* step = nullptr;
        const Table* table = nullptr;
        /// Null if no column is bound, or the table's own key is.
        const Index* index = nullptr;
        RowId begin = 0;
        RowId end = 0;
        std::vector<Cell> key;
        std::vector<Cell> scratch;
        /// The groups that an aggregation has met, and their results.
        std::optional<RowSet> groups;
        std::vector<std::optional<Cell>> results;
    };

    void weighOrStop();
    void open(Cursor& cursor, const Step& step);
    void advance(std::size_t position);

    void deliver()
    {
        spend(1 + bindings_.takeWork());
        furthest_ = stepCount_;
        (*onBinding_)();
    }

    auto evaluateKey(Cursor& cursor) -> bool;

    /// Until `visit` answers false.
    template <class Visit>
    void forEachRow(Cursor& cursor, const Visit& visit);

    void join(std::size_t position);
    void generate(const Item& item, std::size_t position);
    auto aggregate(Cursor& cursor) -> std::optional<Cell>;
    auto aggregateGroup(Cursor& cursor) -> std::optional<Cell>;

    const std::vector<Table>& tables_;
    Cells& cells_;
    Budget& budget_;
    Bindings bindings_;
    std::vector<Window> windows_;
    std::vector<std::map<std::vector<std::size_t>, Index>> indexes_;
    std::vector<Cursor> cursors_;
    std::size_t stepCount_ = 0;
    std::size_t furthest_ = 0;
    const FunctionRef<void()>* onBinding_ = nullptr;
    MemoryLease memory_;
    std::size_t stepsSinceWeighing_ = 0;
    std::size_t stepsBetweenWeighings_;
};

} // namespace assay::ascent
