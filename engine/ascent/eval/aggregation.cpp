#include "engine/ascent/data/arithmetic.h"
#include "engine/ascent/eval/joiner.h"

namespace assay::ascent {
namespace {

auto combinedValues(Cells& cells, Aggregator aggregator, const std::vector<Cell>& values, TypeId stored)
    -> std::optional<Cell>
{
    const Operator extreme = aggregator == Aggregator::Min ? Operator::Min : Operator::Max;
    const Operator combine = aggregator == Aggregator::Min || aggregator == Aggregator::Max ? extreme : Operator::Add;
    const TypeId type = aggregator == Aggregator::Mean ? TypeId::F64 : stored;
    std::optional<Cell> result;
    for (const Cell value : values) {
        const Cell cell = type == stored ? value : cast(cells, value, stored, type);
        result = result ? operate(cells, combine, *result, type, cell, type) : cell;
    }
    if (aggregator == Aggregator::Mean && result) {
        return Cells::ofFloat(Cells::floating(*result) / static_cast<double>(values.size()), TypeId::F64);
    }
    return aggregator == Aggregator::Total && !result ? cast(cells, 0, TypeId::U8, type) : result;
}

} // namespace

auto Joiner::aggregate(std::size_t position) -> std::optional<Cell>
{
    const Step& step = steps_[position];
    Cursor* cursor = cursorAt(position);
    const std::optional<Cell> parameter = bindings_.evaluate(step.item->value);
    if (cursor == nullptr || !parameter) {
        return std::nullopt;
    }
    if (step.item->aggregator == Aggregator::Not) {
        bool isEmpty = true;
        cursor->forEach([&](std::span<const Cell>) { return isEmpty = false; }, [this] { charge(1); });
        return isEmpty ? std::optional(cells_.ofTuple({})) : std::nullopt;
    }
    auto found = groups_.find(step.item);
    if (found == groups_.end()) {
        found = groups_.emplace(step.item, Groups{RowSet(cursor->key.size() + 1)}).first;
    }
    Groups& groups = found->second;
    cursor->key.push_back(*parameter);
    const RowId group = groups.keys.insert(cursor->key.data()).first;
    cursor->key.pop_back();
    if (group == groups.results.size()) {
        groups.results.push_back(aggregateGroup(step, *cursor, *parameter));
    }
    return groups.results[group];
}

auto Joiner::aggregateGroup(const Step& step, Cursor& cursor, Cell parameter) -> std::optional<Cell>
{
    const Aggregator aggregator = step.item->aggregator;
    const Table& table = tables_[step.item->atom.relation];
    const bool isCount = aggregator == Aggregator::Count;
    if (isCount && table.partition() != nullptr && cursor.index == nullptr &&
        cursor.key.size() < table.columns().size()) {
        return cursor.count();
    }
    Cell count = 0;
    std::vector<Cell> values;
    const auto visit = [&](std::span<const Cell> row) {
        charge(1);
        ++count;
        if (!isCount) {
            values.push_back(row[step.outputs.front().position]);
            checkRoom(std::has_single_bit(count) ? count : 0, sizeof(Cell));
        }
        return true;
    };
    cursor.forEach(visit, [this] { charge(1); });
    if (isCount) {
        return count;
    }
    const TypeId stored = table.columns()[step.outputs.front().position];
    // Rounding must not depend on the order of the facts.
    if (aggregator == Aggregator::Percentile || aggregator == Aggregator::Mean ||
        cells_.types[stored].is(TypeInfo::Kind::Float)) {
        std::ranges::sort(values, [&](Cell a, Cell b) { return std::is_lt(cells_.compare(a, b, stored)); });
    }
    if (aggregator != Aggregator::Percentile) {
        return combinedValues(cells_, aggregator, values, stored);
    }
    const double place = static_cast<double>(count) * Cells::floating(parameter) / 100;
    const Cell position = cast(cells_, Cells::ofFloat(place, TypeId::F64), TypeId::F64, TypeId::Usize);
    return position < count ? std::optional(values[position]) : std::nullopt;
}

} // namespace assay::ascent
