#include "engine/ascent/data/order.h"

#include <boost/sort/pdqsort/pdqsort.hpp>

#include <utility>

namespace assay::ascent {
namespace {

struct KeyedRow {
    std::uint64_t key;
    RowId row;
};

/// By one column at a time, with its values beside the rows, since comparing whole rows would mostly wait for memory.
void sortByColumn(std::span<KeyedRow> rows, const Table& table, std::size_t column, const Cells& cells)
{
    const TypeId type = table.columns()[column];
    bool hasSortKeys = true;
    for (KeyedRow& entry : rows) {
        const Cell cell = table.rows()[entry.row][column];
        const std::optional<std::uint64_t> key = cells.sortKey(cell, type);
        entry.key = key.value_or(cell);
        hasSortKeys = key.has_value();
    }
    if (hasSortKeys) {
        boost::sort::pdqsort_branchless(rows.begin(), rows.end(), [](KeyedRow a, KeyedRow b) { return a.key < b.key; });
    } else {
        boost::sort::pdqsort(rows.begin(), rows.end(),
                             [&](KeyedRow a, KeyedRow b) { return std::is_lt(cells.compare(a.key, b.key, type)); });
    }
}

void sortByColumns(std::span<KeyedRow> entries, const Table& table, const Cells& cells)
{
    // Runs of rows that are equal in all columns before this one.
    std::vector<std::pair<std::span<KeyedRow>, std::size_t>> unsorted{{entries, 0}};
    while (!unsorted.empty()) {
        auto [run, column] = unsorted.back();
        unsorted.pop_back();
        if (column == std::min(table.keyWidth(), table.rows().width())) {
            continue;
        }
        sortByColumn(run, table, column, cells);
        while (!run.empty()) {
            const auto differs =
                std::ranges::find_if(run, [first = run.front().key](KeyedRow entry) { return entry.key != first; });
            const auto length = static_cast<std::size_t>(differs - run.begin());
            if (length > 1) {
                unsorted.emplace_back(run.first(length), column + 1);
            }
            run = run.subspan(length);
        }
    }
}

auto sortedOneByOne(const Table& table, const Cells& cells) -> std::vector<RowId>
{
    std::vector<KeyedRow> entries(table.rows().size());
    for (RowId row = 0; row < entries.size(); ++row) {
        entries[row].row = row;
    }
    sortByColumns(entries, table, cells);
    std::vector<RowId> order(entries.size());
    std::ranges::transform(entries, order.begin(), &KeyedRow::row);
    return order;
}

/// Where the members of a group are in order among themselves, one row stands for them all, and the others are counted
/// in.
auto sortedByGroups(const Table& table, const Cells& cells, bool descends) -> std::vector<RowId>
{
    std::vector<KeyedRow> standIns(table.groupCount());
    std::vector<RowId> groups(table.size());
    std::vector<Cell> key(table.keyWidth());
    for (RowId row = 0; row < table.size(); ++row) {
        groups[row] = table.groupOf(table.rows()[row].data(), key.data());
        standIns[groups[row]].row = row;
    }
    sortByColumns(standIns, table, cells);
    std::vector<RowId> starts(standIns.size());
    RowId start = 0;
    for (const KeyedRow standIn : standIns) {
        starts[groups[standIn.row]] = start;
        start += static_cast<RowId>(std::popcount(table.membersOf(groups[standIn.row])));
    }
    std::vector<RowId> order(table.size());
    for (RowId row = 0; row < table.size(); ++row) {
        const Cell bit = Table::bitOf(table.rows()[row]);
        const Cell earlier = descends ? ~(bit | (bit - 1)) : bit - 1;
        order[starts[groups[row]] + static_cast<RowId>(std::popcount(table.membersOf(groups[row]) & earlier))] = row;
    }
    return order;
}

auto sortedRows(const Table& table, const Cells& cells) -> std::vector<RowId>
{
    const bool hasLastInKey =
        table.keyWidth() == table.columns().size() && table.keyWidth() > 0 && table.partition() == nullptr;
    const std::optional<Cell> flip = hasLastInKey ? cells.orderMask(table.columns().back()) : std::nullopt;
    return flip ? sortedByGroups(table, cells, (*flip & 1U) != 0) : sortedOneByOne(table, cells);
}

} // namespace

SortedTuples::SortedTuples(const Table& table, const Cells& cells) : table_(table), rows_(sortedRows(table, cells))
{
    const Partition* partition = table.partition();
    if (partition == nullptr) {
        return;
    }
    // By the first member of a class: where it starts, and how much of it is filled.
    std::vector<std::pair<RowId, RowId>> places(rows_.size());
    classes_.resize(rows_.size());
    RowId used = 0;
    for (const RowId member : rows_) {
        const Partition::Run whole = partition->classOf(member);
        auto& [start, filled] = places[whole.first];
        if (filled == 0) {
            start = std::exchange(used, used + whole.count);
        }
        classes_[start + filled++] = member;
        classStarts_.push_back(start);
        ends_.push_back((ends_.empty() ? 0 : ends_.back()) + whole.count);
    }
}

auto SortedTuples::operator[](std::size_t position) const -> std::vector<Cell>
{
    if (table_.partition() == nullptr) {
        const std::span<const Cell> row = table_.rows()[rows_[position]];
        return {row.begin(), row.end()};
    }
    const auto left = static_cast<std::size_t>(std::ranges::upper_bound(ends_, position) - ends_.begin());
    const RowId right = classes_[classStarts_[left] + position - (left > 0 ? ends_[left - 1] : 0)];
    std::vector<Cell> tuple(table_.columns().size());
    table_.partition()->writePair(rows_[left], right, tuple.data());
    return tuple;
}

} // namespace assay::ascent
