#include "engine/ascent/eval/cursor.h"

#include <array>

namespace assay::ascent {

auto Cursor::open(const Step& step, const Table& table, Window window) -> std::span<const std::size_t>
{
    step_ = &step;
    table_ = &table;
    index = nullptr;
    distinct = nullptr;
    begin_ = step.rows == Rows::New ? window.firstNew : 0;
    end_ = step.rows == Rows::Old ? window.firstNew : window.end;
    key.resize(step.keyColumns.size());
    scratch_.resize(step.keyColumns.size());
    if (table.partition() == nullptr) {
        const std::size_t width = table.keyWidth();
        const bool isOwnKey = key.size() == width && (key.empty() || step.keyColumns.back() == width - 1);
        return isOwnKey ? std::span<const std::size_t>() : step.keyColumns;
    }
    const std::size_t width = table.rows().width();
    memberColumns_.assign(width == 2 && isKnown(0) ? 1 : 0, 0);
    if (knownValueCount() > 0) {
        memberColumns_.push_back(width - 1);
    }
    return std::span(memberColumns_).first(memberColumns_.size() < width ? memberColumns_.size() : 0);
}

auto Cursor::knownValueCount() const -> std::size_t
{
    return key.size() - (table_->columns().size() == 3 && isKnown(0) ? 1 : 0);
}

auto Cursor::count() -> std::size_t
{
    const Partition* partition = table_->partition();
    if (key.empty()) {
        return partition != nullptr ? partition->pairCount() : end_ - begin_;
    }
    if (index != nullptr) {
        return index->chainOf(key.data()).length;
    }
    if (partition == nullptr || knownValueCount() == 2) {
        return 1;
    }
    const RowId member = partition->members().find(key.data());
    return member != noRow ? partition->classOf(member).count : 0;
}

auto Cursor::forEachPairBetween(Partition::Run left, Partition::Run right, bool isSwapped, PairVisitor visit) -> bool
{
    const Partition& partition = *table_->partition();
    std::array<Cell, 3> tuple{};
    for (; left.count > 0; left = {partition.next(left.first), left.count - 1}) {
        for (Partition::Run rest = right; rest.count > 0; rest = {partition.next(rest.first), rest.count - 1}) {
            partition.writePair(isSwapped ? rest.first : left.first, isSwapped ? left.first : rest.first, tuple.data());
            if (!visit(std::span(tuple).first(table_->columns().size()))) {
                return false;
            }
        }
    }
    return true;
}

/// The member has the first value that the key gives, if it gives any.
auto Cursor::forEachPairOf(RowId member, PairVisitor visit) -> bool
{
    const Partition& partition = *table_->partition();
    const std::size_t width = table_->columns().size();
    const Partition::Run whole = partition.classOf(member);
    if (knownValueCount() < 2) {
        return forEachPairBetween({member, 1}, whole, isKnown(width - 1), visit);
    }
    const std::array other{partition.members()[member].front(), key.back()};
    const RowId partner = partition.members().find(other.data() + 3 - width);
    return partner == noRow || partition.classOf(partner).first != whole.first ||
           forEachPairBetween({member, 1}, {partner, 1}, false, visit);
}

void Cursor::forEachPair(PairVisitor visit, FunctionRef<void()> skip)
{
    const Partition& partition = *table_->partition();
    bool goesOn = true;
    if (step_->rows == Rows::New && knownValueCount() == 0) {
        for (RowId position = begin_; goesOn && position < end_; ++position) {
            const auto [left, right] = partition.changes()[position];
            skip();
            if (key.empty() || partition.members()[left.first].front() == key.front()) {
                goesOn = forEachPairBetween(left, right, false, visit) &&
                         (left.first == right.first || forEachPairBetween(left, right, true, visit));
            }
        }
    } else if (key.empty()) {
        const RowId end = partition.members().size();
        for (RowId member = 0; member < end && forEachPairOf(member, visit); ++member) {
        }
    } else if (index != nullptr) {
        for (RowId member = index->chainOf(key.data()).latest; member != noRow && forEachPairOf(member, visit);) {
            skip();
            member = index->before(member);
        }
    } else if (const RowId member = partition.members().find(key.data()); member != noRow) {
        forEachPairOf(member, visit);
    }
}

} // namespace assay::ascent
