#include "engine/ascent/editor/editor.h"
#include "engine/ascent/eval/replay.h"
#include "engine/ascent/eval/unevaluated.h"
#include "engine/text/diagnostic.h"

namespace assay::ascent::editor {
namespace {

constexpr std::size_t mostWarnings = 200;

/// With no sample, a relation that is read and that no rule derives only waits for one. Rust code can fill any.
auto waitsForSample(const Database& database) -> bool
{
    const Ruleset& ruleset = *database.ruleset;
    if (ruleset.tree.setting.isRust) {
        return std::find(database.isGiven.begin(), database.isGiven.end(), true) == database.isGiven.end() ||
               !relationsWithoutFacts(database).empty();
    }
    const auto isUnderived = [&](const Item& item) {
        return item.atom.relation != noRelation &&
               ruleset.strata[ruleset.relations[item.atom.relation].stratum].rules.empty();
    };
    return database.samples.empty() && std::ranges::any_of(ruleset.rules, [&](const Rule& rule) {
               return std::ranges::any_of(rule.body, isUnderived);
           });
}

/// At the item that stops the copy that gets furthest.
auto neverFires(const Database& database, NodeId item, Replay& replay) -> Diagnostic
{
    const SyntaxTree& tree = database.ruleset->tree;
    const std::string start = tree[item].head.empty() ? "this fact adds nothing: " : "this rule never fires: ";
    Diagnostic warning{codes::neverFires};
    for (const Rule& rule : database.ruleset->rulesOf(item)) {
        const Replay::Reach reach = replay.reach(rule);
        if (reach.passed == rule.body.size()) {
            return {codes::neverFires, tree[tree[item].children.front()].span,
                    start + "an operation in its head fails, as a division by zero does"};
        }
        const Item& stopper = rule.body[reach.passed];
        if (warning.message.empty() || tree[stopper.node].span.begin > warning.span.begin) {
            warning.span = tree[stopper.node].span;
            warning.message = start + replay.whyItStops(rule, reach);
        }
    }
    return warning;
}

/// False if the budget ran out first.
auto addIdleRules(const Database& database, const Allowance& allowance, std::vector<Diagnostic>& found) -> bool
{
    const SyntaxTree& tree = database.ruleset->tree;
    std::optional<Replay> replay;
    const std::size_t most = found.size() + mostWarnings;
    for (const NodeId item : tree.items) {
        const auto isRun = [&](const Rule& rule) {
            return database.canReplay(rule) && !rule.heads.empty() && database.isEvaluated(rule.heads.front().relation);
        };
        const bool isIdle = tree[item].is(Node::Kind::Rule) && !database.effects[item].hasFired &&
                            tree.nameOf(item) != "=" && tree[item].span.begin >= tree.setting.start &&
                            std::ranges::all_of(database.ruleset->rulesOf(item), isRun);
        if (!isIdle || found.size() == most) {
            continue;
        }
        try {
            found.push_back(neverFires(database, item, replay ? *replay : replay.emplace(database, allowance)));
        } catch (const OutOfBudget&) {
            return false;
        }
    }
    return true;
}

} // namespace

auto plainRun(const RulesetPtr& ruleset, const Inputs& inputs, Effort effort) -> DatabasePtr
{
    const std::vector<SamplePtr> samples = inputs.samples.resolve(ruleset->directives.samples);
    const auto run = [&](const Allowance& allowance) {
        return runRules(ruleset, samples, allowance, {.skipsUndeclared = !ruleset->canRun()});
    };
    return std::static_pointer_cast<const Database>(rememberedRun(ruleset->tree.source, samples, inputs, effort, run));
}

auto diagnose(const RulesetPtr& ruleset, const Inputs& inputs, Effort effort) -> Diagnosis
{
    Diagnosis diagnosis{ruleset->directives.diagnostics};
    std::vector<Diagnostic>& found = diagnosis.diagnostics;
    append(found, ruleset->errors);
    append(found, unknownStorages(ruleset->tree));
    append(found, unusedVariables(*ruleset));
    const DatabasePtr database = ruleset->canRun() ? plainRun(ruleset, inputs, effort) : nullptr;
    diagnosis.complete = !ruleset->canRun() || database;
    if (database) {
        append(found, database->sampleErrors);
        append(found, notesOn(*database));
        if (database->failure) {
            found.push_back(*database->failure);
        }
        if (database->isComplete() && !waitsForSample(*database)) {
            diagnosis.complete =
                addIdleRules(*database, allowanceFor(effort, inputs.allowance), found) || effort == Effort::Full;
        }
    }
    sortByPosition(found);
    return diagnosis;
}

} // namespace assay::ascent::editor
