#include "engine/ascent/editor/editor.h"
#include "engine/ascent/editor/replay.h"
#include "engine/text/diagnostic.h"
#include "engine/text/display.h"
#include "engine/text/format.h"

namespace assay::ascent::editor {
namespace {

constexpr std::size_t mostWarnings = 200;

/// With no sample, a relation that is read and that no rule derives only waits for one.
auto waitsForSample(const Database& database) -> bool
{
    const Ruleset& ruleset = *database.ruleset;
    const auto isUnderived = [&](const Item& item) {
        return item.atom.relation != noRelation &&
               ruleset.strata[ruleset.relations[item.atom.relation].stratum].rules.empty();
    };
    return database.samples.empty() && std::ranges::any_of(ruleset.rules, [&](const Rule& rule) {
               return std::ranges::any_of(rule.body, isUnderived);
           });
}

auto whyItStops(const Database& database, const Item& item, std::uint64_t arrivals, bool isFirst) -> std::string
{
    const Node& node = database.ruleset->tree[item.node];
    const std::string bindings =
        arrivals == 1 ? "the one binding that gets here" : format("the {} bindings that get here", grouped(arrivals));
    const std::string forAll = isFirst ? "" : " for " + bindings;
    if (node.is(Node::Kind::Condition)) {
        return "this condition is never true" + forAll;
    }
    if (node.is(Node::Kind::Let) || node.is(Node::Kind::Generator)) {
        return "this gives no value that matches" + forAll;
    }
    const NodeId atom = node.is(Node::Kind::Atom) ? item.node : item.atom.node;
    const std::string_view name = database.ruleset->tree.nameOf(atom);
    const std::size_t size = database.tables[database.ruleset->relationNamed(name)].size();
    if (node.is(Node::Kind::Negation)) {
        return size == 0 ? "an argument fails" + forAll
                         : format("{} always has a matching tuple{}", ticked(name), forAll);
    }
    if (size == 0) {
        return ticked(name) + " is empty";
    }
    return node.is(Node::Kind::Atom) ? format("no tuple of {} matches{}", ticked(name), forAll)
                                     : "this aggregation has no result that matches" + forAll;
}

/// At the item that stops the copy that gets furthest.
auto neverFires(const Database& database, NodeId item, Replay& replay) -> Diagnostic
{
    const SyntaxTree& tree = database.ruleset->tree;
    const std::string start = tree[item].head.empty() ? "this fact adds nothing: " : "this rule never fires: ";
    Diagnostic warning{codes::neverFires};
    for (const Rule& rule : database.ruleset->rulesOf(item)) {
        const auto [passed, arrivals] = replay.reach(rule);
        if (passed == rule.body.size()) {
            return {codes::neverFires, tree[tree[item].children.front()].span,
                    start + "an operation in its head fails, as a division by zero does"};
        }
        const Item& stopper = rule.body[passed];
        if (warning.message.empty() || tree[stopper.node].span.begin > warning.span.begin) {
            warning.span = tree[stopper.node].span;
            warning.message = start + whyItStops(database, stopper, arrivals, stopper.node == rule.body.front().node);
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
        const bool isIdle = tree[item].is(Node::Kind::Rule) && !database.effects[item].hasFired &&
                            !tree[tree[item].children.front()].children.empty();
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
    const DatabasePtr database = ruleset->canRun() ? plainRun(ruleset, inputs, effort) : nullptr;
    diagnosis.complete = !ruleset->canRun() || database;
    if (database) {
        append(found, database->sampleErrors);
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
