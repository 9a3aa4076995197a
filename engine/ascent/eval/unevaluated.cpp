#include "engine/ascent/eval/unevaluated.h"

#include "engine/text/display.h"
#include "engine/text/format.h"

namespace assay::ascent {
namespace {

/// "`a` is", "`a`, `b` and 3 more are"
auto relationsAsSubject(const Ruleset& ruleset, const std::vector<RelationId>& relations, std::string_view one,
                        std::string_view many) -> std::string
{
    constexpr std::size_t mostNamed = 8;
    std::vector<std::string> names;
    for (const RelationId relation : std::span(relations).first(std::min(relations.size(), mostNamed))) {
        names.push_back(ticked(ruleset.relations[relation].name));
    }
    if (relations.size() > mostNamed) {
        names.push_back(format("{} more", relations.size() - mostNamed));
    }
    return format("{} {}", listed(std::move(names), "and"), relations.size() == 1 ? one : many);
}

auto readsRelations(const Rule& rule) -> bool
{
    return std::ranges::any_of(rule.body, [](const Item& item) { return item.atom.node != noNode; });
}

} // namespace

void markUnevaluated(Database& database)
{
    const Ruleset& ruleset = *database.ruleset;
    std::vector<const Opacity*>& obstacles = database.obstacles;
    for (const RelationId relation : ruleset.allRelations()) {
        const std::optional<Opacity>& own = ruleset.opacity ? ruleset.opacity : ruleset.relations[relation].opacity;
        obstacles[relation] = own ? &*own : nullptr;
    }
    for (const Rule& rule : ruleset.rules) {
        for (const Atom& head : rule.isSound&& rule.opacity ? std::span(rule.heads) : std::span<const Atom>()) {
            // A sample stands in for a rule that only brings in Rust's data.
            if (head.relation != noRelation && obstacles[head.relation] == nullptr &&
                (readsRelations(rule) || !database.isGiven[head.relation])) {
                obstacles[head.relation] = &*rule.opacity;
            }
        }
    }
    for (const Stratum& stratum : ruleset.strata) {
        const Opacity* first = nullptr;
        const auto consider = [&](RelationId relation) {
            first = first == nullptr && relation != noRelation ? obstacles[relation] : first;
        };
        std::ranges::for_each(stratum.relations, consider);
        for (const std::size_t rule : stratum.rules) {
            std::ranges::for_each(ruleset.rules[rule].body, consider,
                                  [](const Item& item) { return item.atom.relation; });
        }
        for (const RelationId relation : stratum.relations) {
            obstacles[relation] = obstacles[relation] != nullptr ? obstacles[relation] : first;
        }
    }
}

auto relationsWithoutFacts(const Database& database) -> std::vector<RelationId>
{
    const Ruleset& ruleset = *database.ruleset;
    std::vector<RelationId> empty = ruleset.tree.setting.isRust ? ruleset.inputRelations() : std::vector<RelationId>();
    std::erase_if(empty,
                  [&](RelationId relation) { return database.isGiven[relation] || !database.isEvaluated(relation); });
    std::ranges::sort(empty, {}, [&](RelationId relation) { return ruleset.relations[relation].declaration; });
    return empty;
}

auto notesOn(const Database& database) -> std::vector<Diagnostic>
{
    const Ruleset& ruleset = *database.ruleset;
    const SyntaxTree& tree = ruleset.tree;
    // Another program may include the same piece, and not get the same note.
    const auto inProgram = [&](Span place) {
        return place.begin >= tree.setting.start ? place : tree.firstPlace();
    };
    std::map<const Opacity*, std::vector<RelationId>> hindered;
    for (const RelationId relation : ruleset.allRelations()) {
        hindered[database.obstacles[relation]].push_back(relation);
    }
    hindered.erase(nullptr);
    std::vector<Diagnostic> notes = database.sampleNotes;
    for (const auto& [obstacle, relations] : hindered) {
        notes.push_back(
            {codes::notEvaluated, inProgram(obstacle->place),
             format("{} not evaluated: {}", relationsAsSubject(ruleset, relations, "is", "are"), obstacle->reason)});
    }
    if (const std::vector<RelationId> empty =
            database.isComplete() ? relationsWithoutFacts(database) : std::vector<RelationId>();
        !empty.empty()) {
        notes.push_back(
            {codes::noFacts, inProgram(tree[ruleset.relations[empty.front()].declaration].head),
             format("{} no facts; a sample can stand in for those that Rust gives, as in `// @sample facts.json`",
                    relationsAsSubject(ruleset, empty, "has", "have"))});
    }
    sortByPosition(notes);
    return notes;
}

} // namespace assay::ascent
