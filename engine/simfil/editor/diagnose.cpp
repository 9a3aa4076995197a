#include "engine/simfil/analysis/checks.h"
#include "engine/simfil/analysis/migration.h"
#include "engine/simfil/editor/editor.h"
#include "engine/simfil/editor/host-offer.h"
#include "engine/simfil/editor/unindented-lines.h"
#include "engine/simfil/editor/verdicts.h"
#include "engine/text/display.h"
#include "engine/text/format.h"
#include "engine/text/limits.h"

namespace assay::simfil::editor {
namespace {

/// About a millisecond, for all queries of a file together.
constexpr std::uint64_t quickSteps = 20'000;

/// Moves every place in `diagnostic`, so that what was at `from` is at `to`.
auto moved(Diagnostic diagnostic, Offset from, Offset to) -> Diagnostic
{
    const auto move = [&](Span& span) {
        span = {span.begin - from + to, span.end - from + to};
    };
    move(diagnostic.span);
    for (Related& related : diagnostic.related) {
        move(related.span);
    }
    for (Fix& fix : diagnostic.fixes) {
        std::ranges::for_each(fix.edits, move, &Edit::span);
    }
    return diagnostic;
}

auto checkSyntaxOnly(std::span<const Entry> entries, const std::string& reason) -> std::vector<Diagnostic>
{
    std::vector<Diagnostic> found;
    const SyntaxTree& first = *entries.front().tree;
    if (entries.size() > 1 || first.diagnostics.empty()) { // One broken query has an error to show for it.
        found.push_back({codes::cutShort, first.tokens.front().span, reason + ", only syntax is checked"});
    }
    for (const Entry& entry : entries) {
        append(found, entry.tree->diagnostics);
    }
    return found;
}

class Diagnoser {
public:
    Diagnoser(const QueryFile& file, const Inputs& inputs, Effort effort)
        : file_(file), inputs_(inputs), effort_(effort), verdicts_(file, inputs)
    {
    }

    auto run() && -> Diagnosis
    {
        result_.diagnostics = file_.diagnostics;
        if (auto offer = offerOfHost(file_, inputs_)) {
            result_.diagnostics.push_back(std::move(*offer));
        }
        for (const Entry& roots : file_.rootsQueries) {
            append(result_.diagnostics, diagnoseEntry(roots));
        }
        const std::size_t analysed = std::min(file_.queries.size(), limits::analysedSections);
        std::size_t index = 0;
        while (index < analysed && !inputs_.allowance.stop.stop_requested()) {
            index += diagnoseQuery(index);
        }
        if (index >= analysed && index < file_.queries.size()) {
            const std::string reason = format("past the limit of {} queries", grouped(limits::analysedSections));
            append(result_.diagnostics, checkSyntaxOnly(std::span(file_.queries).subspan(index), reason));
        }
        if (inputs_.memo && !inputs_.allowance.stop.stop_requested()) {
            std::move(verdicts_).keepIn(*inputs_.memo, usedKeys_);
        }
        sortByPosition(result_.diagnostics);
        return std::move(result_);
    }

private:
    /// Returns how many queries that has dealt with.
    auto diagnoseQuery(std::size_t index) -> std::size_t
    {
        if (const Verdict* known = verdicts_.at(index)) {
            return report(*known, index);
        }
        const Verdict verdict = verdictOn(index);
        if (std::ranges::count(verdict.runs, nullptr) == 0) {
            verdicts_.add(index, verdict);
        }
        return report(verdict, index);
    }

    auto report(const Verdict& verdict, std::size_t index) -> std::size_t
    {
        for (const Diagnostic& diagnostic : verdict.diagnostics) {
            result_.diagnostics.push_back(moved(diagnostic, 0, file_.queries[index].lines.begin));
        }
        return verdict.queriesCovered;
    }

    auto verdictOn(std::size_t index) -> Verdict
    {
        const Entry& entry = file_.queries[index];
        Verdict verdict{.queriesRead = queriesReadForSplit(entry)};
        if (auto split = findSplitQuery(file_, index, inputs_)) {
            verdict.diagnostics.push_back(std::move(split->diagnostic));
            verdict.queriesCovered = split->queryCount;
        } else {
            verdict.diagnostics = diagnoseEntry(entry);
            verdict.runs = std::move(runsOfEntry_);
        }
        for (Diagnostic& diagnostic : verdict.diagnostics) {
            diagnostic = moved(std::move(diagnostic), entry.lines.begin, 0);
        }
        return verdict;
    }

    auto diagnoseEntry(const Entry& entry) -> std::vector<Diagnostic>
    {
        runsOfEntry_.clear();
        if (entry.tree->size() > limits::analysedNodes) {
            return checkSyntaxOnly({&entry, 1},
                                   format("in a query past the limit of {} parts", grouped(limits::analysedNodes)));
        }
        const Query query(entry.tree, {.environment = entry.settings->environment, .watched = true});
        if (!query.errors().empty()) {
            const Analysis analysis(entry, inputs_, nullptr);
            Trials trials = trialsOf(entry, analysis);
            return checkBrokenQuery(analysis, query.errors(), trials);
        }
        const Analysis analysis = entry.settings->areInDoubt ? Analysis(entry, Inputs(), nullptr)
                                                             : Analysis(entry, inputs_, runOf(entry, stepsLeft_));
        Trials trials = trialsOf(entry, analysis);
        std::vector<Diagnostic> found = checkQuery(analysis, trials);
        // A mistake comes first, and mending it may change what there is to say.
        const bool isSound = std::ranges::none_of(
            found, [](const Diagnostic& other) { return other.code.severity <= Severity::Warning; });
        if (auto difference = isSound && !entry.settings->areInDoubt ? differenceInNext(entry) : std::nullopt) {
            found.push_back(std::move(*difference));
        }
        return found;
    }

    /// Null if a quick look has no time for it.
    auto runOf(const Entry& entry, std::uint64_t& stepsLeft) -> WatchedRunPtr
    {
        usedKeys_.insert(memoKeyOf(entry, inputs_));
        WatchedRunPtr run =
            effort_ == Effort::Full ? watchedRun(entry, inputs_) : quickWatchedRun(entry, inputs_, stepsLeft);
        result_.complete = result_.complete && run;
        runsOfEntry_.push_back(run);
        return run;
    }

    /// A query that is slow as it stands is not run again for each of its fixes.
    auto trialsOf(const Entry& entry, const Analysis& analysis) -> Trials
    {
        const WatchedRun* run = analysis.run();
        if (!analysis.hasData() || entry.settings->areInDoubt || (run != nullptr && run->watchingCutShort)) {
            return Trials(entry);
        }
        return Trials(entry, [this](const Entry& fixed) { return runOf(fixed, trialStepsLeft_); });
    }

    const QueryFile& file_;
    const Inputs& inputs_;
    Effort effort_;
    Verdicts verdicts_;
    std::uint64_t stepsLeft_ = quickSteps;
    std::uint64_t trialStepsLeft_ = quickSteps;
    std::unordered_set<std::string> usedKeys_;
    /// Null for each that there was no time for.
    std::vector<WatchedRunPtr> runsOfEntry_;
    Diagnosis result_;
};

} // namespace

auto diagnose(const QueryFile& file, const Inputs& inputs, Effort effort) -> Diagnosis
{
    return Diagnoser(file, inputs, effort).run();
}

} // namespace assay::simfil::editor
