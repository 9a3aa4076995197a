#include "engine/ascent/data/table.h"

#include <bit>
#include <utility>

namespace assay::ascent {

auto Table::find(const Cell* key, Cell* scratch) const -> const Cell*
{
    const RowId entry = groupOf(key, scratch);
    if (entry == noRow) {
        return nullptr;
    }
    if (isLattice_) {
        return rows_[static_cast<RowId>(known_[entry].back())].data();
    }
    return (membersOf(entry) & bitOf({key, columns_.size()})) != 0 ? key : nullptr;
}

template <std::size_t Width>
auto Table::insert(const Cell* tuples, std::size_t count) -> std::size_t
{
    const std::size_t width = Width == std::dynamic_extent ? columns_.size() : Width;
    const RowId sizeBefore = rows_.size();
    Cell* entry = entry_.data();
    for (std::size_t index = 0; index < count; ++index) {
        const std::span tuple(tuples + index * width, width);
        writeEntry(tuple, true, entry);
        Cell& members = known_.lastOf(known_.insert(std::span<const Cell, Width>(entry, width)).first);
        if ((members & bitOf(tuple)) == 0) {
            members |= bitOf(tuple);
            rows_.append(tuple.data());
        }
    }
    return rows_.size() - sizeBefore;
}

auto Table::add(const Cell* tuples, std::size_t count, Cells& cells) -> std::size_t
{
    const std::size_t width = columns_.size();
    for (std::size_t index = 0; index < count && known_.outgrowsCache(); ++index) {
        writeEntry({tuples + index * width, keyWidth()}, !isLattice_, entry_.data());
        known_.prefetch(entry_.data());
    }
    if (!isLattice_ && !partition_) {
        switch (width) {
        case 2:
            return insert<2>(tuples, count);
        case 3:
            return insert<3>(tuples, count);
        default:
            return insert<std::dynamic_extent>(tuples, count);
        }
    }
    std::size_t changes = 0;
    for (std::size_t index = 0; index < count; ++index) {
        const Cell* tuple = tuples + index * width;
        changes += partition_ ? partition_->add(tuple) : static_cast<std::size_t>(merge(tuple, cells));
    }
    return changes;
}

auto Table::groupsBetween(RowId begin, RowId end) const -> RowSet
{
    RowSet groups(columns_.size() + 1, columns_.size());
    std::vector<Cell> entry(columns_.size() + 1);
    for (RowId row = begin; row < end; ++row) {
        writeEntry(rows_[row], true, entry.data());
        groups.lastOf(groups.insert(entry.data()).first) |= bitOf(rows_[row]);
    }
    return groups;
}

auto Table::addGroups(const Cell* groups, std::size_t count) -> std::size_t
{
    const std::size_t width = columns_.size();
    for (std::size_t index = 0; index < count && known_.outgrowsCache(); ++index) {
        known_.prefetch(groups + index * (width + 1));
    }
    const RowId sizeBefore = rows_.size();
    for (std::size_t index = 0; index < count; ++index) {
        const Cell* group = groups + index * (width + 1);
        const auto [entry, isNew] = known_.insert(group);
        Cell& members = known_.lastOf(entry);
        Cell added = isNew ? members : group[width] & ~members;
        members |= added;
        for (; added != 0; added &= added - 1) {
            const auto lowBits = static_cast<Cell>(std::countr_zero(added));
            rows_.lastOf(rows_.append(group)) = group[width - 1] * groupSize + lowBits;
        }
    }
    return rows_.size() - sizeBefore;
}

auto Table::merge(const Cell* tuple, Cells& cells) -> bool
{
    // Its value stands in for the number of its row, until that is known.
    const auto [found, isNew] = known_.insert(tuple);
    Cell value = tuple[keyWidth()];
    if (!isNew) {
        const auto row = static_cast<RowId>(known_[found].back());
        value = cells.join(rows_[row].back(), value, columns_.back());
        if (value == rows_[row].back()) {
            return false;
        }
        if (row >= frozen_) {
            rows_.lastOf(row) = value;
            return true;
        }
        superseded_.resize(frozen_);
        superseded_[row] = true;
        ++supersededCount_;
    }
    const RowId row = rows_.append(tuple);
    rows_.lastOf(row) = value;
    known_.lastOf(found) = row;
    return true;
}

auto Table::compact() -> bool
{
    if (supersededCount_ == 0) {
        return false;
    }
    RowList kept(columns_.size());
    for (RowId entry = 0; entry < known_.size(); ++entry) {
        Cell& row = known_.lastOf(entry);
        row = kept.append(rows_[static_cast<RowId>(row)].data());
    }
    rows_ = std::move(kept);
    superseded_ = {};
    supersededCount_ = 0;
    freeze();
    return true;
}

void Index::extend(const RowList& rows, RowId end)
{
    std::vector<Cell> key(size() < end ? columns_.size() : 0);
    for (auto row = static_cast<RowId>(size()); row < end; ++row) {
        std::ranges::transform(columns_, key.begin(), [&](std::size_t column) { return rows[row][column]; });
        const auto [entry, isNew] = keys_.insert(key.data());
        if (isNew) {
            chains_.emplace_back();
        }
        ++chains_[entry].length;
        before_.push_back(std::exchange(chains_[entry].latest, row));
    }
}

} // namespace assay::ascent
