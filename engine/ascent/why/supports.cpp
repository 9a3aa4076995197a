#include "engine/ascent/why/supports.h"

#include "engine/ascent/eval/facts.h"

namespace assay::ascent {
namespace {

/// About what an entry of a map takes.
constexpr std::size_t entryBytes = 128;

} // namespace

Supports::Supports(Replay& replay) : replay_(replay), database_(replay.database())
{
    replay.joiner().forgetPlans();
    for (const Table& table : database_.tables) {
        given_.push_back({RowSet(table.keyWidth())});
    }
    Bindings& bindings = replay.joiner().bindings();
    for (const Rule& rule : database_.ruleset->rules) {
        bindings.makeRoomFor(rule);
        for (const Atom& head : rule.body.empty() && rule.canRun() ? std::span(rule.heads) : std::span<const Atom>()) {
            std::vector<Cell> tuple(head.arguments.size());
            if (std::ranges::equal(head.arguments, tuple, [&](const Term& argument, Cell& cell) {
                    return bindings.evaluateInto(argument, cell);
                })) {
                addGiven(head.relation, tuple, &rule, {});
            }
        }
    }
    forEachFact(database_, replay.cells(), replay.joiner(),
                [this](RelationId relation, std::span<const Cell> tuple, const Value& datum) {
                    addGiven(relation, tuple, nullptr, datum);
                });
}

void Supports::addGiven(RelationId relation, std::span<const Cell> tuple, const Rule* fact, const Value& datum)
{
    const auto [key, isNew] = given_[relation].keys.insert(tuple.data());
    if (isNew || database_.ruleset->relations[relation].isLattice) {
        given_[relation].byKey.emplace(key, Given{tuple.empty() ? 0 : tuple.back(), fact, datum});
        replay_.joiner().otherBytes += entryBytes;
    }
}

auto Supports::rulesFor(RelationId relation) -> const std::deque<Backwards>&
{
    const auto [entry, isNew] = rules_.try_emplace(relation);
    for (const Rule& written : isNew ? std::span(database_.ruleset->rules) : std::span<const Rule>()) {
        for (const Atom& head :
             written.body.empty() || !written.canRun() ? std::span<const Atom>() : std::span(written.heads)) {
            if (head.relation != relation) {
                continue;
            }
            Backwards& backwards = entry->second.emplace_back(Backwards{&written, written});
            for (const Term& argument : head.arguments) {
                // A variable that stands twice needs a comparison.
                const bool isPlain =
                    argument.namesVariable() && std::ranges::count(backwards.columns, argument.variable) == 0;
                backwards.columns.push_back(isPlain ? argument.variable
                                                    : backwards.rule.addVariable(argument.type).variable);
                if (!isPlain) {
                    backwards.rule.body.push_back(assignment(backwards.columns.back(), argument, head.node));
                }
            }
            backwards.rule = loosened(withAllColumnsNamed(std::move(backwards.rule)));
            Start start{.given = backwards.columns};
            start.given.resize(database_.tables[relation].keyWidth());
            backwards.fromKey = planFreely(*database_.ruleset, database_.tables, backwards.rule, start);
        }
    }
    return entry->second;
}

auto Supports::supportOf(const Backwards& backwards) -> Support
{
    Bindings& bindings = replay_.joiner().bindings();
    const std::span<const Cell> values = bindings.values().first(backwards.written->variables.size());
    Support support{.rule = backwards.written, .values = {values.begin(), values.end()}};
    for (const Item& item : backwards.rule.body) {
        if (item.is(Item::Kind::Clause)) {
            Goal& premise = support.premises.emplace_back(Goal{item.atom.relation});
            std::ranges::transform(item.atom.arguments, std::back_inserter(premise.tuple),
                                   [&](const Term& argument) { return bindings.evaluate(argument).value_or(0); });
        }
    }
    return support;
}

void Supports::forEachWithKey(const Goal& goal, Receiver receiver)
{
    std::vector<Cell> tuple = goal.tuple;
    const GivenTuples& given = given_[goal.relation];
    const auto [first, last] = given.byKey.equal_range(given.keys.find(tuple.data()));
    for (auto entry = first; entry != last; ++entry) {
        const Given& origin = entry->second;
        if (!tuple.empty()) {
            tuple.back() = origin.last;
        }
        receiver(tuple, {.kind = origin.fact != nullptr ? Support::Kind::Rule : Support::Kind::Sample,
                         .rule = origin.fact,
                         .datum = origin.datum});
        if (tuple == goal.tuple) {
            return; // Nothing is shorter than a fact.
        }
    }
    Bindings& bindings = replay_.joiner().bindings();
    for (const Backwards& backwards : rulesFor(goal.relation)) {
        bindings.makeRoomFor(backwards.rule);
        for (std::size_t column = 0; column < tuple.size(); ++column) {
            bindings[backwards.columns[column]] = goal.tuple[column];
        }
        replay_.joiner().run(backwards.fromKey, [&] {
            std::ranges::transform(backwards.columns, tuple.begin(),
                                   [&](VariableId column) { return bindings[column]; });
            replay_.joiner().otherBytes += entryBytes * (1 + backwards.rule.body.size());
            receiver(tuple, supportOf(backwards));
        });
    }
}

auto Supports::of(const Goal& goal) -> std::vector<Support>
{
    const Relation& relation = database_.ruleset->relations[goal.relation];
    std::vector<Support> found;
    Support join{.kind = Support::Kind::Join};
    std::optional<Cell> total;
    forEachWithKey(goal, [&](std::span<const Cell> tuple, Support support) {
        if (std::ranges::equal(tuple, goal.tuple)) {
            found.push_back(std::move(support));
            return;
        }
        const Cell more = total ? replay_.cells().join(*total, tuple.back(), relation.columns.back()) : tuple.back();
        if (std::exchange(total, more) != more) {
            join.premises.push_back({goal.relation, {tuple.begin(), tuple.end()}, true});
        }
    });
    if (!goal.isDirect && total && total == goal.tuple.back()) {
        found.push_back(std::move(join));
    }
    if (!goal.isDirect && relation.closure.isTransitive) {
        addClosures(goal, found);
    }
    return found;
}

auto Supports::linksOf(RelationId relation) -> const Links&
{
    const auto [entry, isNew] = links_.try_emplace(relation);
    Links& links = entry->second;
    RowSet known(database_.tables[relation].columns().size());
    const auto add = [&](std::vector<Cell> tuple) {
        if (known.insert(tuple.data()).second) {
            const Cell to = tuple.back();
            tuple.pop_back();
            links.forth.emplace(tuple, to);
            const Cell from = std::exchange(tuple.back(), to);
            links.back.emplace(std::move(tuple), from);
            replay_.joiner().otherBytes += 2 * entryBytes;
        }
    };
    for (RowId row = 0; isNew && row < given_[relation].keys.size(); ++row) {
        add({given_[relation].keys[row].begin(), given_[relation].keys[row].end()});
    }
    for (std::size_t index = 0; isNew && index < rulesFor(relation).size(); ++index) {
        const Backwards& backwards = rulesFor(relation)[index];
        const Plan& plan = links.plans.emplace_back(planFreely(*database_.ruleset, database_.tables, backwards.rule));
        replay_.joiner().run(plan, [&] {
            std::vector<Cell> tuple;
            std::ranges::transform(backwards.columns, std::back_inserter(tuple),
                                   [this](VariableId column) { return replay_.joiner().bindings()[column]; });
            add(std::move(tuple));
        });
    }
    return links;
}

/// A pair follows from a link at its start, and from the pair that is left after that.
void Supports::addClosures(const Goal& goal, std::vector<Support>& found)
{
    const Closure& closure = database_.ruleset->relations[goal.relation].closure;
    const Links& links = linksOf(goal.relation);
    const std::vector<Cell> start(goal.tuple.begin(), goal.tuple.end() - 1);
    const Cell from = start.back();
    const Cell to = goal.tuple.back();
    const auto pair = [&](Cell left, Cell right, bool isDirect) {
        Goal made{goal.relation, start, isDirect};
        made.tuple.back() = left;
        made.tuple.push_back(right);
        return made;
    };
    for (const bool goesForth : {true, false}) {
        const bool isAllowed = from == to ? closure.isReflexive : goesForth || closure.isSymmetric;
        const auto [first, last] = (goesForth ? links.forth : links.back).equal_range(start);
        for (auto link = first; isAllowed && link != last; ++link) {
            const Cell next = link->second;
            Support& support = found.emplace_back(Support{.kind = Support::Kind::Closure});
            support.premises.push_back(goesForth ? pair(from, next, true) : pair(next, from, true));
            if (from != to && next != to) {
                support.premises.push_back(pair(next, to, false));
            }
            replay_.joiner().otherBytes += 2 * entryBytes;
            replay_.joiner().charge(1);
        }
    }
}

} // namespace assay::ascent
