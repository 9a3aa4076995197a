#include "engine/ascent/data/table.h"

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

} // namespace

auto Table::merge(RowId row, const Cell* tuple, const Cells& cells) -> bool
{
    const Cell value = tuple[keyWidth()];
    if (std::is_lteq(cells.compare(value, rows_[row].back(), columns_.back()))) {
        return false;
    }
    if (row >= frozen_) {
        rows_.setLast(row, value);
    } else {
        superseded_.resize(frozen_);
        superseded_[row] = true;
        ++supersededCount_;
        rows_.supersede(tuple);
    }
    return true;
}

auto Table::compact() -> bool
{
    if (supersededCount_ == 0) {
        return false;
    }
    RowSet kept(columns_.size(), keyWidth());
    for (RowId row = 0; row < rows_.size(); ++row) {
        if (!isSuperseded(row)) {
            kept.insert(rows_[row].data());
        }
    }
    rows_ = std::move(kept);
    superseded_ = {};
    supersededCount_ = 0;
    freeze();
    return true;
}

auto Table::sortedRows(const Cells& cells) const -> std::vector<RowId>
{
    std::vector<KeyedRow> entries;
    entries.reserve(size());
    for (RowId row = 0; row < rows_.size(); ++row) {
        if (!isSuperseded(row)) {
            entries.push_back({0, row});
        }
    }
    // Runs of rows that are equal in all columns before this one.
    std::vector<std::pair<std::span<KeyedRow>, std::size_t>> unsorted{{entries, 0}};
    while (!unsorted.empty()) {
        auto [run, column] = unsorted.back();
        unsorted.pop_back();
        if (column == keyWidth()) {
            continue;
        }
        sortByColumn(run, *this, column, cells);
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
    std::vector<RowId> rows(entries.size());
    std::ranges::transform(entries, rows.begin(), &KeyedRow::row);
    return rows;
}

void Index::extend(const RowSet& rows, RowId end)
{
    std::vector<Cell> key(size() < end ? columns_.size() : 0);
    for (auto row = static_cast<RowId>(size()); row < end; ++row) {
        std::ranges::transform(columns_, key.begin(), [&](std::size_t column) { return rows[row][column]; });
        const auto [entry, isNew] = keys_.insert(key.data());
        if (isNew) {
            latest_.push_back(noRow);
        }
        before_.push_back(std::exchange(latest_[entry], row));
    }
}

} // namespace assay::ascent
