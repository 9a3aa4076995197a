#include "engine/ascent/eval/joiner.h"

#include "engine/ascent/library/call.h"

#include <boost/container/small_vector.hpp>

namespace assay::ascent {

Joiner::Joiner(const std::vector<Table>& tables, Cells& cells, Budget& budget)
    : tables_(tables), cells_(cells), budget_(budget), bindings_(cells, *this), indexes_(tables.size()),
      stepsBetweenWeighings_(4096 + 8 * tables.size())
{
    windows_.reserve(tables.size());
    for (const Table& table : tables) {
        windows_.push_back({0, table.version()});
    }
}

void Joiner::weighOrStop()
{
    std::size_t bytes = cells_.bytes() + otherBytes;
    const auto weigh = [&](const Table& table, const Indexes& indexes) {
        bytes += table.bytes();
        for (const auto& [columns, index] : indexes) {
            bytes += index.bytes();
        }
    };
    for (RelationId relation = 0; relation < tables_.size(); ++relation) {
        weigh(tables_[relation], indexes_[relation]);
    }
    for (const auto& [inverse, rows] : inverses_) {
        weigh(rows.table, rows.indexes);
    }
    for (const auto& [relation, rows] : groupedRows_) {
        constexpr std::size_t bytesPerVersion = 48;
        weigh(rows.table, rows.indexes);
        bytes += rows.versions.size() * bytesPerVersion;
    }
    for (const auto& [item, groups] : groups_) {
        bytes += groups.keys.bytes() + groups.results.capacity() * sizeof(std::optional<Cell>);
    }
    stepsSinceWeighing_ = 0;
    memory_ = nullptr;
    memory_ = budget_.lease(bytes);
    if (budget_.exhausted() != Exhausted::Nothing) {
        throw OutOfBudget();
    }
}

void Joiner::checkRoom(std::size_t count, std::size_t bytesEach)
{
    constexpr std::size_t negligible = 4096;
    constexpr std::size_t most = std::size_t{1} << 32U;
    if (count >= most || bytesEach >= most || count * bytesEach >= most) {
        throw OutOfBudget{"a value would be past the limit of 4 GB"};
    }
    if (count * bytesEach > negligible && !budget_.lease(count * bytesEach)) {
        throw OutOfBudget();
    }
}

void Joiner::forgetPlans()
{
    inverses_.clear();
    groups_.clear();
}

auto Joiner::extended(Indexes& indexes, const Table& table, std::span<const std::size_t> columns, RowId end)
    -> const Index&
{
    auto found =
        std::ranges::find_if(indexes, [&](const auto& entry) { return std::ranges::equal(entry.first, columns); });
    if (found == indexes.end()) {
        const std::vector key(columns.begin(), columns.end());
        found = indexes.try_emplace(key, key).first;
    }
    Index& index = found->second;
    constexpr RowId rowsAtOnce = 1024;
    while (index.size() < end) {
        const RowId count = std::min(rowsAtOnce, end - static_cast<RowId>(index.size()));
        index.extend(table.rows(), static_cast<RowId>(index.size()) + count);
        charge(count);
    }
    return index;
}

auto Joiner::indexOn(RelationId relation, std::span<const std::size_t> columns, RowId end) -> const Index&
{
    return extended(indexes_[relation], tables_[relation], columns, end);
}

void Joiner::refresh(const Inverse& inverse)
{
    const std::vector<Term>& variables = inverse.clause.atom.arguments;
    const bool isNew = !inverses_.contains(&inverse);
    if (isNew) {
        inverses_.emplace(&inverse, InverseRows{Table(std::vector(variables.size(), TypeId::U64)),
                                                {},
                                                std::vector<RowId>(inverse.updates.size())});
    }
    InverseRows& rows = inverses_.at(&inverse);
    boost::container::small_vector<Cell, 8> tuple(variables.size());
    const auto add = [&] {
        std::ranges::transform(variables, tuple.begin(), [this](const Term& term) { return bindings_[term.variable]; });
        rows.table.add(tuple.data(), 1, cells_);
    };
    if (isNew) {
        run(inverse.whole, add);
    }
    for (std::size_t index = 0; index < inverse.updates.size(); ++index) {
        Window& window = windows_[inverse.updates[index].first];
        const RowId seen = std::exchange(rows.seen[index], window.end);
        if (!isNew && seen < window.end) {
            const RowId firstNew = std::exchange(window.firstNew, seen);
            run(inverse.updates[index].second, add);
            window.firstNew = firstNew;
        }
    }
}

auto Joiner::groupedRowsOf(RelationId relation) -> GroupedRows&
{
    if (!groupedRows_.contains(relation)) {
        const std::size_t width = tables_[relation].columns().size() + 1;
        groupedRows_.emplace(relation, GroupedRows{Table(std::vector(width, TypeId::U64))});
    }
    return groupedRows_.at(relation);
}

/// Returns its own version for that of `source`. Windows only move on, so one that it has passed, it has also met.
auto Joiner::catchUp(GroupedRows& grouped, const Table& source, RowId version) -> RowId
{
    constexpr RowId rowsAtOnce = 1U << 16U;
    for (RowId seen = grouped.versions.rbegin()->first; seen < version;) {
        const RowId count = std::min(rowsAtOnce, version - seen);
        const RowSet groups = source.groupsBetween(seen, seen + count);
        grouped.table.add(groups[0].data(), groups.size(), cells_);
        seen += count;
        grouped.versions.emplace(seen, grouped.table.version());
        charge(count);
    }
    return grouped.versions.at(version);
}

void Joiner::openOn(std::size_t position, const Table& table, Indexes& indexes, Window window)
{
    Cursor& cursor = cursors_[position];
    const Step& step = steps_[position];
    if (const auto columns = cursor.open(step, table, window); !columns.empty()) {
        cursor.index = &extended(indexes, table, columns, cursor.rowsToIndex());
    }
    if (!step.distinctColumns.empty()) {
        cursor.distinct = &extended(indexes, table, step.distinctColumns, cursor.rowsToIndex());
    }
    cursor.serial = serial_;
}

void Joiner::open(std::size_t position)
{
    const Step& step = steps_[position];
    if (step.inverse != nullptr) {
        InverseRows& own = inverses_.at(step.inverse);
        return openOn(position, own.table, own.indexes, {0, own.table.version()});
    }
    const RelationId relation = step.item->atom.relation;
    const Window window = windows_[relation];
    if (!step.readsGroups) {
        return openOn(position, tables_[relation], indexes_[relation], window);
    }
    GroupedRows& grouped = groupedRowsOf(relation);
    const RowId firstNew = catchUp(grouped, tables_[relation], window.firstNew);
    const RowId end = catchUp(grouped, tables_[relation], window.end);
    openOn(position, grouped.table, grouped.indexes, {firstNew, end});
}

auto Joiner::run(const Plan& plan, FunctionRef<void()> onBinding) -> std::size_t
{
    bindings_.makeRoomFor(*plan.rule);
    if (!plan.inverses.empty()) {
        // The plan may start from values that are given.
        const std::span<const Cell> values = bindings_.values().first(plan.rule->variables.size());
        const boost::container::small_vector<Cell, 16> given(values.begin(), values.end());
        for (const auto& inverse : plan.inverses) {
            refresh(*inverse);
        }
        std::ranges::copy(given, &bindings_[0]);
    }
    steps_ = plan.steps;
    cursors_.resize(std::max(cursors_.size(), steps_.size()));
    ++serial_;
    onBinding_ = &onBinding;
    furthest_ = 0;
    advance(0);
    return furthest_;
}

void Joiner::advance(std::size_t position)
{
    if (position >= steps_.size()) {
        return deliver();
    }
    charge(1 + bindings_.takeWork());
    furthest_ = std::max(furthest_, position);
    position = steps_[position].rivalCount > 0 ? leastAmong(position) : position;
    const Step& step = steps_[position];
    const Item& item = *step.item;
    if (item.is(Item::Kind::Clause)) {
        return join(position);
    }
    if (item.is(Item::Kind::Generate)) {
        return generate(step);
    }
    const bool readsTable = item.is(Item::Kind::Aggregate) || item.is(Item::Kind::Negation);
    const std::optional<Cell> value = readsTable ? aggregate(position) : bindings_.evaluate(item.value);
    if (value && (item.is(Item::Kind::Test) ? *value != 0 : matches(step, *value))) {
        advance(step.next);
    }
}

auto Joiner::matches(const Step& step, Cell value) -> bool
{
    if (step.held.empty()) {
        return bindings_.match(step.item->pattern, value);
    }
    boost::container::small_vector<Cell, 4> before;
    std::ranges::transform(step.held, std::back_inserter(before),
                           [this](VariableId variable) { return bindings_[variable]; });
    bool agrees = bindings_.match(step.item->pattern, value);
    for (std::size_t index = 0; index < before.size(); ++index) {
        agrees = std::exchange(bindings_[step.held[index]], before[index]) == before[index] && agrees;
    }
    return agrees;
}

auto Joiner::cursorAt(std::size_t position) -> Cursor*
{
    Cursor& cursor = cursors_[position];
    if (cursor.serial != serial_) [[unlikely]] {
        open(position);
    }
    const Step& step = steps_[position];
    for (std::size_t part = 0; part < cursor.key.size(); ++part) {
        if (!bindings_.evaluateInto(step.item->atom.arguments[step.keyColumns[part]], cursor.key[part])) {
            return nullptr;
        }
    }
    return &cursor;
}

auto Joiner::countAt(std::size_t position) -> std::size_t
{
    const Item& item = *steps_[position].item;
    if (item.is(Item::Kind::Clause)) {
        Cursor* cursor = cursorAt(position);
        return cursor != nullptr ? cursor->count() : 0;
    }
    if (!item.value.isRange()) {
        const std::optional<Cell> sequence = bindings_.evaluate(item.value);
        return sequence ? elementCount(cells_, *sequence, item.value.type) : 0;
    }
    const std::optional<Cell> start = bindings_.evaluate(item.value.parts.front());
    const std::optional<Cell> end = bindings_.evaluate(item.value.parts.back());
    return start && end ? countBetween(cells_, *start, *end, item.value.parts.front().type, true) : 0;
}

auto Joiner::leastAmong(std::size_t first) -> std::size_t
{
    std::size_t best = first;
    std::size_t least = countAt(first);
    // With one row, no rival is worth a look-up, or the index for it.
    for (std::size_t rival = first + 1; least > 1 && rival <= first + steps_[first].rivalCount; ++rival) {
        if (const std::size_t count = countAt(rival); count < least) {
            best = rival;
            least = count;
        }
    }
    return best;
}

void Joiner::join(std::size_t position)
{
    Cursor* cursor = cursorAt(position);
    if (cursor == nullptr) {
        return;
    }
    // Held here, as any write of a cell would otherwise make the compiler load them anew.
    const Step& step = steps_[position];
    const std::span outputs(step.outputs);
    const std::span repeats(step.repeats);
    const std::size_t next = step.next;
    const bool isLast = next >= steps_.size();
    const bool goesOn = !step.stopsAtFirst;
    const auto visit = [=, this](std::span<const Cell> row) {
        for (const Step::Column output : outputs) {
            bindings_[output.variable] = row[output.position];
        }
        const auto holds = [&](Step::Column repeat) {
            return row[repeat.position] == bindings_[repeat.variable];
        };
        if (!repeats.empty() && !std::ranges::all_of(repeats, holds)) {
            charge(1);
        } else if (isLast) {
            deliver();
        } else {
            advance(next);
        }
        return goesOn;
    };
    cursor->forEach(visit, [this] { charge(1); });
}

void Joiner::generate(const Step& step)
{
    const Term& source = step.item->value;
    const auto offer = [&](Cell element) {
        charge(1 + bindings_.takeWork());
        if (matches(step, element)) {
            advance(step.next);
        }
    };
    if (!source.isRange()) {
        if (const std::optional<Cell> sequence = bindings_.evaluate(source)) {
            forEachElement(cells_, *sequence, source.type, offer);
        }
        return;
    }
    const std::optional<Cell> start = bindings_.evaluate(source.parts.front());
    const std::optional<Cell> end = bindings_.evaluate(source.parts.back());
    const TypeId type = source.parts.front().type;
    const bool includesEnd = source.definition == DefinitionId::RangeInclusive;
    if (!start || !end) {
        return;
    }
    if (step.held.empty() || !countsThroughRange(*step.item)) {
        return forEachBetween(cells_, *start, *end, type, includesEnd, offer);
    }
    const Cell value = bindings_[step.held.front()];
    if (std::is_lteq(cells_.compare(*start, value, type)) && countBetween(cells_, value, *end, type, includesEnd) > 0) {
        advance(step.next);
    }
}

} // namespace assay::ascent
