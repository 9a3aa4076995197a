#include "engine/simfil/analysis/checks.h"

#include "engine/simfil/analysis/tree-questions.h"
#include "engine/simfil/eval/foreign-habits.h"
#include "engine/simfil/eval/name-errors.h"

namespace assay::simfil {
namespace {

auto anyWithin(const std::vector<Diagnostic>& diagnostics, Span span) -> bool
{
    return std::ranges::any_of(diagnostics, [&](const Diagnostic& other) { return other.span.overlaps(span); });
}

/// Whether the host would have data for the query that the samples lack, so that their run proves nothing.
auto readsBeyondSamples(const Analysis& analysis) -> bool
{
    return std::ranges::any_of(analysis.samples(), [&](const SamplePtr& sample) {
        const Selected* selected = sample->selected();
        const auto isPartial = [&](const Node& node) {
            return node.is(NodeKind::Name) && std::ranges::count(selected->partialFields, node.name()) > 0;
        };
        return selected != nullptr && (selected->lacksRoots || std::ranges::any_of(analysis.tree().nodes, isPartial));
    });
}

/// The run's error, unless it only shows that there is no data or repeats a mistake that is already reported.
auto runError(const Analysis& analysis, const std::vector<Diagnostic>& reported) -> std::optional<Diagnostic>
{
    const SyntaxTree& tree = analysis.tree();
    std::optional<Diagnostic> error = analysis.run() != nullptr ? analysis.run()->errorIn(tree) : std::nullopt;
    if (!error) {
        return std::nullopt;
    }
    if (error->code == codes::cutShort) {
        error->message += ", so its results are partial";
        return error;
    }
    const NodeId node = nodeCovering(tree, error->span);
    const bool isAboutData = !analysis.ignoresData(node);
    if (isAboutData && (!analysis.hasData() || readsBeyondSamples(analysis))) {
        return std::nullopt;
    }
    const bool isCertain = error->code == codes::divisionByZero;
    return !isCertain && anyWithin(reported, tree[node].span) ? std::nullopt : error;
}

void explainByCauses(std::vector<Diagnostic>& found, const Analysis& analysis)
{
    if (found.empty()) {
        return;
    }
    const auto typesAt = [&](Span span) {
        const NodeId node = nodeCovering(analysis.tree(), span);
        return analysis.tree()[node].span == span ? analysis.output(node).types() : TypeSet();
    };
    std::vector<Cause> causes = unquotedData(analysis, found);
    std::ranges::move(foreignHabits(analysis.tree(), typesAt), std::back_inserter(causes));
    std::ranges::move(summedContainers(analysis), std::back_inserter(causes));
    blameCauses(found, std::move(causes));
}

} // namespace

auto checkQuery(const Analysis& analysis, Trials& trials) -> std::vector<Diagnostic>
{
    std::vector<Diagnostic> found = nameErrors(analysis.tree(), analysis.environment());
    append(found, checkTraps(analysis));
    for (Diagnostic& field : checkFields(analysis)) {
        const auto explains = [&](const Diagnostic& other) {
            return (other.code == codes::wrongBrackets || other.code == codes::unknownField) &&
                   other.span.covers(field.span);
        };
        if (std::ranges::none_of(found, explains)) {
            found.push_back(std::move(field));
        }
    }
    const auto addUnlessExplained = [&](std::vector<Diagnostic> more) {
        for (Diagnostic& diagnostic : more) {
            if (!anyWithin(found, diagnostic.span)) {
                found.push_back(std::move(diagnostic));
            }
        }
    };
    addUnlessExplained(checkOldHabits(analysis));
    addUnlessExplained(checkDeclaredValues(analysis));
    if (auto error = runError(analysis, found)) {
        found.push_back(std::move(*error));
    }
    addUnlessExplained(checkComparisons(analysis));
    addUnlessExplained(checkExpectation(analysis));
    explainByCauses(found, analysis);
    if (analysis.run() != nullptr) {
        append(found, analysis.run()->warningsIn(analysis.tree()));
    }
    // Any of those can be why a result is empty.
    if (found.empty() && !readsBeyondSamples(analysis)) {
        found = checkEmptyResults(analysis);
    }
    append(found, checkAggregates(analysis));
    std::vector<Diagnostic> places = checkPlaces(analysis, trials);
    trials.dropFailingFixes(found);
    append(found, std::move(places));
    append(found, checkRegexes(analysis));
    append(found, checkPortability(analysis));
    sortByPosition(found);
    return found;
}

auto checkBrokenQuery(const Analysis& analysis, std::vector<Diagnostic> errors, Trials& trials)
    -> std::vector<Diagnostic>
{
    // Only what stands well before the first error is sure to be read as it was meant.
    const Offset firstError = errors.front().span.begin;
    const bool hasBadRegex = std::ranges::find(errors, codes::badRegex, &Diagnostic::code) != errors.end();
    std::vector<Diagnostic> found = std::move(errors);
    for (Diagnostic& field : checkFields(analysis)) {
        if (field.span.end < firstError) {
            found.push_back(std::move(field));
        }
    }
    for (Diagnostic& mistake : nameErrors(analysis.tree(), analysis.environment())) {
        if (mistake.code == codes::unknownFunction) {
            found.push_back(std::move(mistake));
        }
    }
    explainByCauses(found, analysis);
    trials.dropFailingFixes(found);
    append(found, hasBadRegex ? checkRegexes(analysis) : std::vector<Diagnostic>());
    return found;
}

} // namespace assay::simfil
