#include "engine/ascent/editor/editor.h"
#include "engine/ascent/eval/unevaluated.h"
#include "engine/text/display.h"
#include "engine/text/format.h"
#include "engine/text/limits.h"

#include <set>

namespace assay::ascent::editor {
namespace {

auto hintOnRule(const Database& database, NodeId item) -> std::string
{
    const Ruleset& ruleset = *database.ruleset;
    const RuleEffect& effect = database.effects[item];
    if (effect.derived == 0) {
        return effect.hasFired ? "derives nothing new" : "derives nothing";
    }
    const auto isOfLattice = [&](const Atom& head) {
        return ruleset.relations[head.relation].isLattice;
    };
    const bool updates = std::ranges::any_of(ruleset.rulesOf(item).front().heads, isOfLattice);
    return updates ? "makes " + counted(effect.derived, "update") : "derives " + counted(effect.derived, "tuple");
}

/// Empty if there is nothing to say.
auto hintOn(const Database& database, NodeId item, const std::vector<RelationId>& withoutFacts) -> std::string
{
    const Ruleset& ruleset = *database.ruleset;
    const Node& node = ruleset.tree[item];
    const std::string soFar = database.failure ? " so far" : "";
    if (node.isDeclaration()) {
        const RelationId relation = ruleset.relationNamed(ruleset.tree.nameOf(item));
        if (!database.isEvaluated(relation)) {
            return "not evaluated";
        }
        return std::ranges::count(withoutFacts, relation) > 0
                   ? "no facts"
                   : counted(database.tables[relation].size(), "tuple") + soFar;
    }
    if (!node.is(Node::Kind::Rule) || node.head.empty() || ruleset.tree.nameOf(item) == "=") {
        return "";
    }
    const Rule& rule = ruleset.rulesOf(item).front();
    const bool hasRun = rule.canRun() && std::ranges::all_of(rule.heads, [&](const Atom& head) {
                            return database.isEvaluated(head.relation);
                        });
    return hasRun && (withoutFacts.empty() || database.effects[item].hasFired) ? hintOnRule(database, item) + soFar
                                                                               : "";
}

auto effortOf(const Database& database) -> std::string
{
    if (!database.isComplete()) {
        return database.failure ? database.failureInBrief() : "the sample does not fit";
    }
    std::uint64_t tuples = 0;
    const std::vector<RelationId> evaluated = database.evaluatedAmong(database.ruleset->allRelations());
    for (const RelationId relation : evaluated) {
        tuples += database.tables[relation].size();
    }
    return format("{}{} · {} · {}", evaluated.size() < database.tables.size() ? format("{} of ", evaluated.size()) : "",
                  counted(database.tables.size(), "relation"), counted(tuples, "tuple"), duration(database.time));
}

/// Those that the selection names, or else all.
auto relationsIn(const Ruleset& ruleset, Span selection) -> std::vector<RelationId>
{
    std::set<RelationId> named;
    for (const Node& node : ruleset.tree.nodes) {
        if (!selection.empty() && node.namesRelation() && node.head.touches(selection)) {
            named.insert(ruleset.relationNamed(ruleset.tree.text(node.head)));
        }
    }
    named.erase(noRelation);
    return named.empty() ? ruleset.allRelations() : std::vector(named.begin(), named.end());
}

} // namespace

auto results(const RulesetPtr& ruleset, Span range, const Inputs& inputs) -> std::vector<ResultSummary>
{
    const SyntaxTree& tree = ruleset->tree;
    const std::optional<Span> code = tree.programSpan();
    if (!code || !code->touches(range)) {
        return {};
    }
    const DatabasePtr database = ruleset->canRun() ? plainRun(ruleset, inputs, Effort::Full) : nullptr;
    if (!database) {
        return {{.span = *code, .effort = ruleset->canRun() ? "cut short" : "has errors"}};
    }
    std::vector<ResultSummary> summaries{{.span = *code, .effort = effortOf(*database)}};
    const std::vector<RelationId> withoutFacts = relationsWithoutFacts(*database);
    for (const NodeId item : tree.items) {
        const Node& node = tree[item];
        if (!node.span.touches(range) || !code->covers(node.span) || !database->sampleErrors.empty() ||
            summaries.size() > limits::analysedSections) {
            continue;
        }
        if (std::string hint = hintOn(*database, item, withoutFacts); !hint.empty()) {
            summaries.push_back({node.span, std::move(hint)});
        }
    }
    return summaries;
}

auto evaluate(const RulesetPtr& ruleset, Span range, const Inputs& inputs) -> std::optional<Evaluation>
{
    const std::optional<Span> code = ruleset->tree.programSpan();
    if (!code) {
        return std::nullopt;
    }
    const Span selected = trimmedSpan(ruleset->tree.source, range);
    Evaluation evaluation{.span = selected.empty() ? *code : selected};
    const DatabasePtr database = ruleset->canRun() ? plainRun(ruleset, inputs, Effort::Full) : nullptr;
    if (!database || !database->sampleErrors.empty()) {
        evaluation.error = database ? database->sampleErrors.front() : firstError(ruleset->errors, ruleset->directives);
        return evaluation;
    }
    const std::vector<RelationId> wanted = relationsIn(*ruleset, selected);
    const std::vector<RelationId> relations = database->evaluatedAmong(wanted);
    if (relations.empty() && !wanted.empty()) {
        evaluation.error = {codes::notEvaluated, evaluation.span,
                            "not evaluated: " + database->obstacles[wanted.front()]->reason};
        return evaluation;
    }
    for (const RelationId relation : relations) {
        evaluation.tables.push_back(
            {database->tables[relation].size(), ruleset->columnNamesOf(ruleset->relations[relation])});
    }
    evaluation.values = {relationsAsValue(database, relations)};
    evaluation.isDocument = true;
    evaluation.error = database->failure;
    evaluation.time = database->time;
    evaluation.samples = database->samples;
    return evaluation;
}

} // namespace assay::ascent::editor
