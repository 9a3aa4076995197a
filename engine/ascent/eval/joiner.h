#pragma once

#include "engine/ascent/eval/bindings.h"
#include "engine/ascent/eval/cursor.h"

namespace assay::ascent {

/// Finds the bindings of bodies. It only reads the tables, and keeps indexes of its own.
class Joiner final : public Meter {
public:
    /// At first, the windows show all rows.
    Joiner(const std::vector<Table>& tables, Cells& cells, Budget& budget);

    [[nodiscard]] auto bindings() -> Bindings& { return bindings_; }
    [[nodiscard]] auto window(RelationId relation) -> Window& { return windows_[relation]; }

    /// Calls `onBinding` for each. That may add rows to tables, past their windows.
    /// For a plan in order, it returns how many steps the binding that got furthest has passed.
    auto run(const Plan& plan, FunctionRef<void()> onBinding) -> std::size_t;

    /// Drops what it has kept for the plans so far, which must be done before any of them goes.
    void forgetPlans();

    /// One that has taken in the rows up to `end`, or more.
    auto indexOn(RelationId relation, std::span<const std::size_t> columns, RowId end) -> const Index&;

    /// For a table whose rows have new numbers.
    void dropIndexes(RelationId relation) { indexes_[relation].clear(); }

    /// Accounts for work, and now and then for the memory of the tables, the indexes and the cells.
    void charge(std::size_t steps) override
    {
        stepsSinceWeighing_ += steps;
        if (!budget_.steps(steps) || stepsSinceWeighing_ > stepsBetweenWeighings_) [[unlikely]] {
            weighOrStop();
        }
    }

    void checkRoom(std::size_t count, std::size_t bytesEach) override;

    /// What its user holds besides, to be weighed with the rest.
    std::size_t otherBytes = 0;

private:
    using Indexes = std::map<std::vector<std::size_t>, Index>;

    /// The groups that an aggregation has met, and their results. Its relation is complete, so they stay true.
    struct Groups {
        RowSet keys;
        std::vector<std::optional<Cell>> results;
    };

    struct InverseRows {
        Table table;
        Indexes indexes;
        /// For each of its updates, the version of the table that it has taken in.
        std::vector<RowId> seen;
    };

    /// A relation's rows as groups, in the order of the rounds that added them.
    struct GroupedRows {
        Table table;
        Indexes indexes;
        /// For each version of the relation that it has taken in, its own version then.
        std::map<RowId, RowId> versions{{0, 0}};
    };

    void weighOrStop();
    auto groupedRowsOf(RelationId relation) -> GroupedRows&;
    auto catchUp(GroupedRows& grouped, const Table& source, RowId version) -> RowId;
    void openOn(std::size_t position, const Table& table, Indexes& indexes, Window window);
    auto extended(Indexes& indexes, const Table& table, std::span<const std::size_t> columns, RowId end)
        -> const Index&;
    void refresh(const Inverse& inverse);
    void open(std::size_t position);
    void advance(std::size_t position);

    void deliver()
    {
        charge(1 + bindings_.takeWork());
        furthest_ = steps_.size();
        (*onBinding_)();
    }

    /// Opened, and with its key. Null if an operation in that fails.
    auto cursorAt(std::size_t position) -> Cursor*;

    /// The step with the fewest rows, of this one and its rivals.
    auto leastAmong(std::size_t first) -> std::size_t;
    auto countAt(std::size_t position) -> std::size_t;

    void join(std::size_t position);
    void generate(const Step& step);
    auto matches(const Step& step, Cell value) -> bool;
    auto aggregate(std::size_t position) -> std::optional<Cell>;
    auto aggregateGroup(const Step& step, Cursor& cursor, Cell parameter) -> std::optional<Cell>;

    const std::vector<Table>& tables_;
    Cells& cells_;
    Budget& budget_;
    Bindings bindings_;
    std::vector<Window> windows_;
    std::vector<Indexes> indexes_;
    std::map<const Inverse*, InverseRows> inverses_;
    std::map<RelationId, GroupedRows> groupedRows_;
    std::map<const Item*, Groups> groups_;
    std::span<const Step> steps_;
    std::vector<Cursor> cursors_;
    std::uint64_t serial_ = 0;
    std::size_t furthest_ = 0;
    const FunctionRef<void()>* onBinding_ = nullptr;
    MemoryLease memory_;
    std::size_t stepsSinceWeighing_ = 0;
    std::size_t stepsBetweenWeighings_;
};

} // namespace assay::ascent
