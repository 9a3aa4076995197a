#include "engine/ascent/eval/frontier.h"

namespace assay::ascent {

Frontier::Frontier(const Ruleset& ruleset, const Stratum& stratum, Cells& cells) : cells_(cells)
{
    for (const RelationId id : stratum.relations) {
        if (const Relation& relation = ruleset.relations[id]; relation.isLattice) {
            const TypeId type = relation.columns.back();
            hasEnded_ = hasEnded_ || !cells.types.isOrdered(type) || (!waiting_.empty() && type != type_);
            type_ = type;
            waiting_.try_emplace(id, relation.columns.size(), relation.columns.size() - 1);
            scratch_.resize(std::max(scratch_.size(), relation.columns.size()));
        }
    }
}

auto Frontier::bytes() const -> std::size_t
{
    std::size_t total = heap_.capacity() * sizeof(Entry);
    for (const auto& [relation, rows] : waiting_) {
        total += rows.bytes();
    }
    return total;
}

void Frontier::offer(RelationId relation, const Table& table, const Cell* tuple, const Rule& rule, std::uint64_t round)
{
    const Cell value = tuple[table.keyWidth()];
    if (const Cell* present = table.find(tuple, scratch_.data());
        present != nullptr && !isLess(present[table.keyWidth()], value)) {
        return;
    }
    RowSet& rows = waiting_.at(relation);
    const auto [row, isNew] = rows.insert(tuple);
    if (!isNew && !isLess(rows.lastOf(row), value)) {
        return;
    }
    rows.lastOf(row) = value;
    hasEnded_ = hasEnded_ || (lastReleased_ && isLess(*lastReleased_, value));
    heap_.push_back({value, relation, row, &rule, round});
    std::ranges::push_heap(
        heap_, [this](Cell left, Cell right) { return isLess(left, right); }, &Entry::value);
}

auto Frontier::release(FunctionRef<void(const Entry&, const Cell* tuple)> admit) -> bool
{
    if (heap_.empty()) {
        return false;
    }
    lastReleased_ = heap_.front().value;
    while (!heap_.empty() && (hasEnded_ || heap_.front().value == lastReleased_)) {
        std::ranges::pop_heap(
            heap_, [this](Cell left, Cell right) { return isLess(left, right); }, &Entry::value);
        const Entry entry = heap_.back();
        heap_.pop_back();
        if (const std::span<const Cell> tuple = waiting_.at(entry.relation)[entry.row]; tuple.back() == entry.value) {
            admit(entry, tuple.data());
        }
    }
    return true;
}

} // namespace assay::ascent
