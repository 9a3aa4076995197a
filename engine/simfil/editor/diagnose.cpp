#include "engine/language/memo.h"
#include "engine/simfil/analysis/checks.h"
#include "engine/simfil/analysis/migration.h"
#include "engine/simfil/editor/editor.h"
#include "engine/simfil/editor/host-offer.h"
#include "engine/simfil/editor/unindented-lines.h"
#include "engine/text/display.h"
#include "engine/text/format.h"
#include "engine/text/limits.h"

namespace assay::simfil::editor {
namespace {

/// About a millisecond, for all queries of a file together.
constexpr std::uint64_t quickSteps = 20'000;

class Diagnoser {
public:
    Diagnoser(const QueryFile& file, const Inputs& inputs, Effort effort)
        : file_(file), inputs_(inputs), effort_(effort)
    {
    }

    auto run() && -> Diagnosis
    {
        result_.diagnostics = file_.diagnostics;
        if (auto offer = offerOfHost(file_, inputs_)) {
            result_.diagnostics.push_back(std::move(*offer));
        }
        for (const Entry& roots : file_.rootsQueries) {
            diagnoseEntry(roots);
        }
        const std::size_t analysed = std::min(file_.queries.size(), limits::analysedSections);
        std::size_t index = 0;
        while (index < analysed && !inputs_.allowance.stop.stop_requested()) {
            if (auto split = findSplitQuery(file_, index, inputs_)) {
                result_.diagnostics.push_back(std::move(split->diagnostic));
                index += split->queryCount;
            } else {
                diagnoseEntry(file_.queries[index++]);
            }
        }
        if (index >= analysed && index < file_.queries.size()) {
            checkSyntaxOnly(std::span(file_.queries).subspan(index),
                            format("past the limit of {} queries", grouped(limits::analysedSections)));
        }
        if (inputs_.memo && !inputs_.allowance.stop.stop_requested()) {
            inputs_.memo->keepOnly(usedKeys_);
        }
        sortByPosition(result_.diagnostics);
        return std::move(result_);
    }

private:
    void checkSyntaxOnly(std::span<const Entry> entries, const std::string& reason)
    {
        const SyntaxTree& first = *entries.front().tree;
        if (entries.size() > 1 || first.diagnostics.empty()) { // One broken query has an error to show for it.
            result_.diagnostics.push_back(
                {codes::cutShort, first.tokens.front().span, reason + ", only syntax is checked"});
        }
        for (const Entry& entry : entries) {
            append(result_.diagnostics, entry.tree->diagnostics);
        }
    }

    void diagnoseEntry(const Entry& entry)
    {
        if (entry.tree->size() > limits::analysedNodes) {
            return checkSyntaxOnly({&entry, 1},
                                   format("in a query past the limit of {} parts", grouped(limits::analysedNodes)));
        }
        const Query query(entry.tree, {.environment = entry.settings->environment, .watched = true});
        if (!query.errors().empty()) {
            const Analysis analysis(entry, inputs_, nullptr);
            Trials trials = trialsOf(entry, analysis);
            return append(result_.diagnostics, checkBrokenQuery(analysis, query.errors(), trials));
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
        append(result_.diagnostics, std::move(found));
    }

    /// Null if a quick look has no time for it.
    auto runOf(const Entry& entry, std::uint64_t& stepsLeft) -> WatchedRunPtr
    {
        usedKeys_.insert(memoKeyOf(entry, inputs_));
        WatchedRunPtr run =
            effort_ == Effort::Full ? watchedRun(entry, inputs_) : quickWatchedRun(entry, inputs_, stepsLeft);
        result_.complete = result_.complete && run;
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
    std::uint64_t stepsLeft_ = quickSteps;
    std::uint64_t trialStepsLeft_ = quickSteps;
    std::unordered_set<std::string> usedKeys_;
    Diagnosis result_;
};

} // namespace

auto diagnose(const QueryFile& file, const Inputs& inputs, Effort effort) -> Diagnosis
{
    return Diagnoser(file, inputs, effort).run();
}

} // namespace assay::simfil::editor
