#include "engine/ascent/eval/joiner.h"

#include "engine/ascent/eval/arithmetic.h"

namespace assay::ascent {

Joiner::Joiner(const std::vector<Table>& tables, Cells& cells, Budget& budget)
    : tables_(tables), cells_(cells), budget_(budget), bindings_(cells), indexes_(tables.size()),
      stepsBetweenWeighings_(4096 + 8 * tables.size())
{
    windows_.reserve(tables.size());
    for (const Table& table : tables) {
        windows_.push_back({0, table.rows().size()});
    }
}

void Joiner::weighOrStop()
{
    std::size_t bytes = cells_.bytes();
    for (RelationId relation = 0; relation < tables_.size(); ++relation) {
        bytes += tables_[relation].bytes();
        for (const auto& [columns, index] : indexes_[relation]) {
            bytes += index.bytes();
        }
    }
    for (const Cursor& cursor : cursors_) {
        bytes += cursor.groups ? cursor.groups->bytes() + cursor.results.capacity() * sizeof(std::optional<Cell>) : 0;
    }
    stepsSinceWeighing_ = 0;
    memory_ = nullptr;
    memory_ = budget_.lease(bytes);
    if (budget_.exhausted() != Exhausted::Nothing) {
        throw OutOfBudget();
    }
}

void Joiner::open(Cursor& cursor, const Step& step)
{
    cursor.step = &step;
    cursor.index = nullptr;
    cursor.groups.reset();
    cursor.results.clear();
    const RelationId relation = step.item->atom.relation;
    if (relation == noRelation) {
        return;
    }
    const Window window = windows_[relation];
    cursor.table = &tables_[relation];
    cursor.begin = step.rows == Rows::New ? window.firstNew : 0;
    cursor.end = step.rows == Rows::Old ? window.firstNew : window.end;
    cursor.key.resize(step.keyColumns.size());
    cursor.scratch.resize(step.keyColumns.size());
    const std::size_t width = cursor.table->keyWidth();
    if (step.keyColumns.empty() || (step.keyColumns.size() == width && step.keyColumns.back() == width - 1)) {
        return;
    }
    cursor.index = &indexOn(relation, step.keyColumns, cursor.end);
}

auto Joiner::indexOn(RelationId relation, const std::vector<std::size_t>& columns, RowId end) -> const Index&
{
    Index& index = indexes_[relation].try_emplace(columns, columns).first->second;
    constexpr RowId rowsAtOnce = 1024;
    while (index.size() < end) {
        const RowId count = std::min(rowsAtOnce, end - static_cast<RowId>(index.size()));
        index.extend(tables_[relation].rows(), static_cast<RowId>(index.size()) + count);
        spend(count);
    }
    return index;
}

auto Joiner::run(const Plan& plan, FunctionRef<void()> onBinding) -> std::size_t
{
    bindings_.makeRoomFor(*plan.rule);
    stepCount_ = plan.steps.size();
    cursors_.resize(std::max(cursors_.size(), stepCount_));
    spend(stepCount_);
    for (std::size_t position = 0; position < stepCount_; ++position) {
        open(cursors_[position], plan.steps[position]);
    }
    onBinding_ = &onBinding;
    furthest_ = 0;
    advance(0);
    return furthest_;
}

void Joiner::advance(std::size_t position)
{
    if (position == stepCount_) {
        return deliver();
    }
    spend(1 + bindings_.takeWork());
    furthest_ = std::max(furthest_, position);
    Cursor& cursor = cursors_[position];
    const Item& item = *cursor.step->item;
    if (item.is(Item::Kind::Clause)) {
        return join(position);
    }
    if (item.is(Item::Kind::Generate)) {
        return generate(item, position);
    }
    const bool readsTable = item.is(Item::Kind::Aggregate) || item.is(Item::Kind::Negation);
    const std::optional<Cell> value = readsTable ? aggregate(cursor) : bindings_.evaluate(item.value);
    if (value && (item.is(Item::Kind::Test) ? *value != 0 : bindings_.match(item.pattern, *value))) {
        advance(position + 1);
    }
}

auto Joiner::evaluateKey(Cursor& cursor) -> bool
{
    for (std::size_t part = 0; part < cursor.key.size(); ++part) {
        if (!bindings_.evaluateInto(cursor.step->item->atom.arguments[cursor.step->keyColumns[part]],
                                    cursor.key[part])) {
            return false;
        }
    }
    return true;
}

template <class Visit>
void Joiner::forEachRow(Cursor& cursor, const Visit& visit)
{
    const Table& table = *cursor.table;
    const auto goesOnAfter = [&](RowId row) {
        if (row < cursor.end && !table.isSuperseded(row)) {
            return visit(table.rows()[row]);
        }
        spend(1);
        return true;
    };
    if (cursor.key.empty()) {
        for (RowId row = cursor.begin; row < cursor.end && goesOnAfter(row); ++row) {
        }
    } else if (cursor.index != nullptr) {
        for (RowId row = cursor.index->latest(cursor.key.data());
             row != noRow && row >= cursor.begin && goesOnAfter(row);) {
            row = cursor.index->before(row);
        }
    } else if (const Cell* tuple = table.find(cursor.key.data(), cursor.scratch.data())) {
        // It may lie outside the window, which at worst derives something early or twice.
        visit(std::span(tuple, table.columns().size()));
    }
}

void Joiner::join(std::size_t position)
{
    Cursor& cursor = cursors_[position];
    if (!evaluateKey(cursor)) {
        return;
    }
    // Held here, as any write of a cell would otherwise make the compiler load them anew.
    const std::span outputs(cursor.step->outputs);
    const std::span repeats(cursor.step->repeats);
    const bool isLast = position + 1 == stepCount_;
    forEachRow(cursor, [=, this](std::span<const Cell> row) {
        for (const Step::Column output : outputs) {
            bindings_[output.variable] = row[output.position];
        }
        const auto holds = [&](Step::Column repeat) {
            return row[repeat.position] == bindings_[repeat.variable];
        };
        if (!repeats.empty() && !std::ranges::all_of(repeats, holds)) {
            spend(1);
        } else if (isLast) {
            deliver();
        } else {
            advance(position + 1);
        }
        return true;
    });
}

void Joiner::generate(const Item& item, std::size_t position)
{
    const auto offer = [&](Cell element) {
        spend(1 + bindings_.takeWork());
        if (bindings_.match(item.pattern, element)) {
            advance(position + 1);
        }
    };
    // An element that fails makes the whole array fail.
    std::vector<Cell> parts;
    for (const Term& part : item.value.parts) {
        const std::optional<Cell> cell = bindings_.evaluate(part);
        if (!cell) {
            return;
        }
        parts.push_back(*cell);
    }
    if (item.value.is(Term::Kind::Array)) {
        std::ranges::for_each(parts, offer);
        return;
    }
    const TypeId type = item.value.type;
    if (std::is_gt(cells_.compare(parts[0], parts[1], type))) {
        return;
    }
    const Wide last = cells_.integer(parts[1], type);
    for (Wide number = cells_.integer(parts[0], type); number != last; ++number) {
        offer(cells_.ofInteger(number, type));
    }
    if (item.value.op == Operator::RangeInclusive) {
        offer(parts[1]);
    }
}

auto Joiner::aggregate(Cursor& cursor) -> std::optional<Cell>
{
    if (!evaluateKey(cursor)) {
        return std::nullopt;
    }
    if (cursor.step->item->aggregator == Aggregator::Not) {
        bool isEmpty = true;
        forEachRow(cursor, [&](std::span<const Cell>) { return isEmpty = false; });
        return isEmpty ? std::optional(cells_.ofTuple({})) : std::nullopt;
    }
    if (!cursor.groups) {
        cursor.groups.emplace(cursor.key.size());
    }
    const auto [group, isNew] = cursor.groups->insert(cursor.key.data());
    if (isNew) {
        cursor.results.push_back(aggregateGroup(cursor));
    }
    return cursor.results[group];
}

auto Joiner::aggregateGroup(Cursor& cursor) -> std::optional<Cell>
{
    const Aggregator aggregator = cursor.step->item->aggregator;
    if (aggregator == Aggregator::Count) {
        Cell count = 0;
        forEachRow(cursor, [&](std::span<const Cell>) {
            spend(1);
            ++count;
            return true;
        });
        return count;
    }
    const std::size_t column = cursor.step->outputs.front().position;
    const Operator extreme = aggregator == Aggregator::Min ? Operator::Min : Operator::Max;
    const Operator combine = aggregator == Aggregator::Sum || aggregator == Aggregator::Mean ? Operator::Add : extreme;
    const TypeId stored = cursor.table->columns()[column];
    const TypeId type = aggregator == Aggregator::Mean ? TypeId::F64 : stored;
    std::vector<Cell> values;
    forEachRow(cursor, [&](std::span<const Cell> row) {
        spend(1);
        values.push_back(row[column]);
        return true;
    });
    if (combine == Operator::Add && cells_.types[type].is(TypeInfo::Kind::Float)) {
        // Rounding must not depend on the order of the facts.
        std::ranges::sort(values, [&](Cell a, Cell b) { return std::is_lt(cells_.compare(a, b, stored)); });
    }
    std::optional<Cell> result;
    for (const Cell value : values) {
        const Cell cell = type == stored ? value : cast(cells_, value, stored, type);
        result = result ? operate(cells_, combine, *result, type, cell, type) : cell;
    }
    if (aggregator == Aggregator::Mean && result) {
        return Cells::ofFloat(Cells::floating(*result) / static_cast<double>(values.size()), TypeId::F64);
    }
    return result;
}

} // namespace assay::ascent
