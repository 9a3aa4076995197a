#include "engine/ascent/eval/insertion.h"

#include <array>

namespace assay::ascent {
namespace {

/// Keeps a transitive relation closed: a new pair joins all that leads to its start with all that its end leads to.
class Closer {
public:
    Closer(Database& database, Cells& cells, Joiner& joiner, RelationId relation)
        : table_(database.tables[relation]), cells_(cells), joiner_(joiner), relation_(relation),
          closure_(database.ruleset->relations[relation].closure), hasKey_(table_.columns().size() == 3)
    {
    }

    void add(std::span<const Cell> tuple)
    {
        key_ = tuple.front();
        const Cell from = tuple[tuple.size() - 2];
        const Cell to = tuple.back();
        if (closure_.isReflexive || from == to) {
            put(from, from);
            put(to, to);
        }
        if (leads(from, to)) {
            return;
        }
        std::vector<Cell> starts = linkedTo(from, Way::Back);
        std::vector<Cell> ends = linkedTo(to, Way::Forth);
        std::erase_if(starts, [&](Cell start) { return leads(start, to); });
        std::erase_if(ends, [&](Cell end) { return leads(from, end); });
        for (const Cell start : starts) {
            for (const Cell end : ends) {
                link(start, end);
            }
        }
    }

private:
    enum class Way { Forth, Back };

    /// Without a key, a tuple starts at the second cell.
    [[nodiscard]] auto tupleIn(const std::array<Cell, 3>& cells) const -> const Cell*
    {
        return cells.data() + (hasKey_ ? 0 : 1);
    }

    [[nodiscard]] auto leads(Cell from, Cell to) const -> bool
    {
        const std::array cells{key_, from, to};
        std::array<Cell, 3> scratch{};
        return from == to || table_.find(tupleIn(cells), scratch.data()) != nullptr;
    }

    /// With `value` itself.
    auto linkedTo(Cell value, Way way) -> std::vector<Cell>
    {
        const bool goesForth = way == Way::Forth;
        const std::size_t last = table_.columns().size() - 1;
        const std::size_t known = goesForth ? last - 1 : last;
        const auto columns = hasKey_ ? std::vector<std::size_t>{0, known} : std::vector{known};
        const Index& index = joiner_.indexOn(relation_, columns, table_.rows().size());
        const std::array<Cell, 3> key{key_, value};
        std::vector<Cell> linked{value};
        for (RowId row = index.chainOf(tupleIn(key)).latest; row != noRow; row = index.before(row)) {
            if (const Cell other = table_.rows()[row][goesForth ? last : last - 1]; other != value) {
                linked.push_back(other);
            }
        }
        joiner_.charge(linked.size());
        return linked;
    }

    void link(Cell from, Cell to)
    {
        // In the macro, a cycle alone does not relate a value to itself.
        if (from != to) {
            put(from, to);
        }
    }

    void put(Cell from, Cell to)
    {
        const std::array cells{key_, from, to};
        table_.add(tupleIn(cells), 1, cells_);
        joiner_.charge(cells.size());
    }

    Table& table_;
    Cells& cells_;
    Joiner& joiner_;
    RelationId relation_;
    Closure closure_;
    bool hasKey_;
    Cell key_ = 0;
};

} // namespace

auto insertTuples(Database& database, Cells& cells, Joiner& joiner, RelationId relation, const Cell* tuples,
                  std::size_t count) -> std::size_t
{
    Table& table = database.tables[relation];
    if (!database.ruleset->relations[relation].closure.isTransitive || table.partition() != nullptr) {
        return table.add(tuples, count, cells);
    }
    const std::size_t width = table.columns().size();
    const std::size_t sizeBefore = table.size();
    Closer closer(database, cells, joiner, relation);
    for (std::size_t index = 0; index < count; ++index) {
        closer.add({tuples + index * width, width});
    }
    return table.size() - sizeBefore;
}

} // namespace assay::ascent
