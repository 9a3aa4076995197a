#include "engine/simfil/analysis/checks.h"
#include "engine/simfil/analysis/summaries.h"
#include "engine/simfil/analysis/tree-questions.h"
#include "engine/text/display.h"
#include "engine/text/format.h"

namespace assay::simfil {
namespace {

/// No value, or only `false`, or the zero of a count.
auto cameUpEmpty(const Yielded& results) -> bool
{
    const ValueStats& stats = results.stats;
    const bool isOnlyZero =
        stats.count(Type::Int) == stats.count() && stats.smallest().asInt() == 0 && stats.largest().asInt() == 0;
    return results.trueCount == 0 || isOnlyZero;
}

/// What the varying side of a comparison held.
auto explainComparison(const Analysis& analysis, const WatchedRun& run, NodeId id) -> std::string
{
    const SyntaxTree& tree = analysis.tree();
    const NodeId subject = analysis.isConstant(tree.left(id)) ? tree.right(id) : tree.left(id);
    const ValueStats& stats = run.nodes[subject].yielded.stats;
    if (analysis.isConstant(subject) || stats.count() == 0) {
        return "";
    }
    if (const auto range = rangeInWords(stats); range && stats.count(Type::String) == 0) {
        return format("; {} ranges from {}", analysis.quote(subject), *range);
    }
    if (stats.count(Type::Null) == stats.count()) {
        return format("; {} is null or missing there", analysis.quote(subject));
    }
    const std::string values = commonValuesInWords(stats);
    const bool usesRegex =
        std::ranges::any_of(tree[id].children, [&](NodeId side) { return tree[side].is(NodeKind::Regex); });
    return values.empty() ? ""
                          : format("; {}{} holds {}", usesRegex ? "a regex must match the whole string, and " : "",
                                   analysis.quote(subject), values);
}

/// An example shows a geometry that lies elsewhere, or has x and y the other way round.
auto explainWord(const Analysis& analysis, const WatchedRun& run, NodeId id) -> std::string
{
    const SyntaxTree& tree = analysis.tree();
    const NodeId subject = analysis.isConstant(tree.left(id)) ? tree.right(id) : tree.left(id);
    const Value& example = run.nodes[subject].yielded.stats.example();
    if (example.isNull()) {
        return format("; {} is null there", analysis.quote(subject));
    }
    return format("; the first {} is {}", analysis.quote(subject), ticked(abbreviated(stringOf(example), 50)));
}

/// The part of a test at which the last candidates dropped out.
auto explainTest(const Analysis& analysis, const WatchedRun& run, NodeId test) -> std::string
{
    const SyntaxTree& tree = analysis.tree();
    NodeId culprit = tree.ungrouped(test);
    std::string explanation;
    while (tree[culprit].op == Operator::And) {
        const NodeId left = tree.left(culprit);
        const std::uint64_t survivors = run.nodes[left].runsWithTrue;
        if (survivors > 0) {
            explanation = format("{} {} {}, but not", grouped(survivors), survivors == 1 ? "passes" : "pass",
                                 analysis.quote(left));
        }
        culprit = tree.ungrouped(survivors > 0 ? tree.right(culprit) : left);
    }
    if (culprit != tree.ungrouped(test)) {
        explanation = format(": {} {}", explanation.empty() ? "none passes" : explanation, analysis.quote(culprit));
    }
    if (tree[culprit].is(NodeKind::WordOperator)) {
        return explanation + explainWord(analysis, run, culprit);
    }
    return explanation + (isComparison(tree[culprit].op) ? explainComparison(analysis, run, culprit) : "");
}

/// Whether `test` asks for a field or a value that the schema declares and this sample lacks.
auto asksBeyondSample(const Analysis& analysis, NodeId test) -> bool
{
    const SyntaxTree& tree = analysis.tree();
    for (NodeId id = 0; analysis.settings().schema && id <= test; ++id) {
        const Possible& values = analysis.output(id);
        if (!tree[test].span.covers(tree[id].span) || values.nodes.empty()) {
            continue;
        }
        const bool isCompared = isEquality(tree[tree[id].parent].op);
        const std::optional<Value> wanted = isCompared ? analysis.constantValue(otherSideOf(tree, id)) : std::nullopt;
        if (!values.isObserved() || (wanted && (wanted->is(Type::Opaque) || isListedBySchema(values, *wanted)))) {
            return true;
        }
    }
    return false;
}

auto emptyFilter(const Analysis& analysis, const WatchedRun& run, NodeId id) -> std::optional<Diagnostic>
{
    const SyntaxTree& tree = analysis.tree();
    if (!tree[id].is(NodeKind::Filter)) {
        return std::nullopt;
    }
    const NodeRecord& test = run.nodes[tree.right(id)];
    if (test.runsOnValue == 0 || test.runsWithTrue > 0 || !run.sawEverything(tree, id)) {
        return std::nullopt;
    }
    const std::string verdict = test.runsOnValue == 1
                                    ? "the one value here does not pass this filter"
                                    : format("none of {} passes this filter", counted(test.runsOnValue, "value"));
    Diagnostic result{codes::emptyFilter, tree[id].head, verdict + explainTest(analysis, run, tree.right(id))};
    if (asksBeyondSample(analysis, tree.right(id))) {
        result.code.severity = Severity::Note;
    }
    return result;
}

auto fieldNotReached(const Analysis& analysis, const WatchedRun& run, NodeId id) -> std::optional<Diagnostic>
{
    const SyntaxTree& tree = analysis.tree();
    const NodeRecord& record = run.nodes[id];
    if (!tree[id].is(NodeKind::Name) || analysis.isConstant(id) || record.runsOnValue == 0 ||
        record.runsWithField > 0 || !declaredAmong(analysis.output(id).nodes).empty()) {
        return std::nullopt;
    }
    // Inside a test, the absence of a field can be just what is asked for. If not, the filter is reported.
    for (NodeId outer = id; outer != noNode; outer = tree[outer].parent) {
        const bool asksForAbsence = tree[outer].op == Operator::Not || tree[outer].op == Operator::Truth;
        if (asksForAbsence || tree.isRightOf(outer, NodeKind::Filter)) {
            return std::nullopt;
        }
    }
    if (!cameUpEmpty(run.results) || !run.sawEverything(tree, id)) {
        return std::nullopt;
    }
    const std::string holders =
        record.runsOnValue == 1 ? "the one value that gets here has no"
                                : format("none of the {} that get here has a", counted(record.runsOnValue, "value"));
    return Diagnostic{codes::fieldNotReached, tree[id].span,
                      format("{} field {}, though the sample has it elsewhere", holders, ticked(tree[id].name()))};
}

auto emptySubscript(const Analysis& analysis, const WatchedRun& run, NodeId id) -> std::optional<Diagnostic>
{
    const SyntaxTree& tree = analysis.tree();
    const std::optional<Value> index =
        tree[id].is(NodeKind::Subscript) ? analysis.constantValue(tree.right(id)) : std::nullopt;
    if (!index || !index->is(Type::Int) || !cameUpEmpty(run.results) || !run.sawEverything(tree, id)) {
        return std::nullopt;
    }
    const Yielded& targets = run.nodes[tree.left(id)].yielded;
    const bool hasContainers = targets.stats.types().overlaps({Type::Array, Type::Object});
    if (!hasContainers || (index->asInt() >= 0 && static_cast<std::size_t>(index->asInt()) < targets.mostChildren)) {
        return std::nullopt;
    }
    const std::string reason =
        index->asInt() < 0
            ? "positions count from zero, and not from the end"
            : format("{} has {}{}, and positions count from zero", analysis.quote(tree.left(id)),
                     targets.stats.count() > 1 ? "at most " : "", counted(targets.mostChildren, "element"));
    return Diagnostic{codes::emptySubscript, tree[id].head,
                      format("nothing is at position {}: {}", index->asInt(), reason)};
}

} // namespace

auto checkEmptyResults(const Analysis& analysis) -> std::vector<Diagnostic>
{
    const WatchedRun* run = analysis.run();
    if (run == nullptr || !analysis.hasData()) {
        return {};
    }
    // Nodes are in the order in which values reach them, and only the first place that runs dry is the cause.
    for (NodeId id = 0; id < analysis.tree().size(); ++id) {
        for (const auto& finding : {emptyFilter(analysis, *run, id), fieldNotReached(analysis, *run, id),
                                    emptySubscript(analysis, *run, id)}) {
            if (finding) {
                return {*finding};
            }
        }
    }
    return {};
}

} // namespace assay::simfil
