#include "engine/simfil/file/run.h"

#include "engine/simfil/eval/foreign-habits.h"
#include "engine/simfil/eval/name-errors.h"
#include "engine/simfil/file/query-runner.h"
#include "engine/text/display.h"
#include "engine/text/format.h"

namespace assay::simfil {
namespace {

/// One query of a file, and how far it has got.
struct QueryRun {
    QueryRun(const Entry& own, const Budget& budget, std::size_t jobs)
        : entry(own), query(own.tree, own.settings->compileOptions()), runner(query, *own.settings, budget, jobs)
    {
    }

    const Entry& entry;
    Query query;
    QueryRunner runner;
    QueryRunner::Progress progress;
};

class FileRunner {
public:
    FileRunner(const QueryFile& file, const Inputs& inputs, RunListener& listener)
        : file_(file), inputs_(inputs), listener_(listener), budget_(inputs.allowance)
    {
    }

    auto run() -> bool
    {
        for (const Diagnostic& diagnostic : file_.diagnostics) {
            listener_.onMessage(diagnostic, std::nullopt);
        }
        // Under a wrong directive, results would look right and not be.
        if (hasErrors(file_.diagnostics)) {
            return false;
        }
        if (inputs_.feed == nullptr) {
            runEach([&](const Settings& settings) { return inputs_.samples.resolve(settings.samples); });
            return !failed_;
        }
        FeedRun feedRun(*inputs_.feed, listener_, inputs_.jobs, file_.queries.size());
        const auto samples = file_.queries.size() > 1 ? feedRun.readIfSmall() : std::nullopt;
        if (!samples) {
            runAllAtOnce(feedRun);
        } else if (!samples->empty()) {
            runEach([&](const Settings& /*settings*/) { return *samples; });
        }
        return !failed_;
    }

private:
    void runEach(FunctionRef<std::vector<SamplePtr>(const Settings&)> samplesFor)
    {
        const auto print = [&](const Value& value) {
            ended_ = listener_.onValue(value) == Flow::Stop;
            return ended_ ? Flow::Stop : Flow::Continue;
        };
        for (auto entry = file_.queries.begin(); entry != file_.queries.end() && !ended_; ++entry) {
            announce(*entry);
            QueryRun run(*entry, budget_, inputs_.jobs);
            if (run.query.errors().empty()) {
                run.progress = run.runner.runOn(samplesFor(*entry->settings), {.count = inputs_.jobs}, print);
            }
            conclude(run);
        }
    }

    /// In one pass over the data.
    void runAllAtOnce(FeedRun& feedRun)
    {
        std::deque<QueryRun> runs;
        for (const Entry& entry : file_.queries) {
            if (!runs.emplace_back(entry, budget_, inputs_.jobs).query.errors().empty()) {
                feedRun.close(runs.size() - 1);
            }
        }
        announce(file_.queries.front());
        const auto job = [&](const SamplePtr& chunk, Workers workers, FeedRun::Emit emit) {
            return runOnChunk(runs, feedRun, chunk, workers, emit);
        };
        const Flow flow = feedRun.areAllClosed() ? Flow::Stop : feedRun.run(job);
        for (std::size_t section = 0; section < runs.size() && !ended_; ++section) {
            if (section > 0) {
                announce(runs[section].entry);
                feedRun.printKept(section);
            }
            ended_ = feedRun.isUnheard();
            runs[section].progress.flow = flow == Flow::Stop ? flow : runs[section].progress.flow;
            conclude(runs[section]);
        }
    }

    static auto runOnChunk(std::deque<QueryRun>& runs, FeedRun& feedRun, const SamplePtr& chunk, Workers workers,
                           FeedRun::Emit emit) -> FeedRun::InTurn
    {
        std::vector<QueryRunner::Progress> made(runs.size());
        for (std::size_t section = 0; section < runs.size(); ++section) {
            if (!feedRun.isClosed(section) && !feedRun.isUnheard()) {
                QueryRunner& runner = runs[section].runner;
                made[section] =
                    runner.runOn({chunk}, workers, [&](const Value& value) { return emit(section, value); });
                runner.settleTraces(chunk, workers);
            }
        }
        return [&runs, &feedRun, made = std::move(made)] {
            for (std::size_t section = 0; section < runs.size(); ++section) {
                if (feedRun.isClosed(section)) {
                    continue;
                }
                QueryRunner::Progress& total = runs[section].progress;
                total = {total.rootCount + made[section].rootCount, made[section].failure, made[section].flow};
                if (total.flow == Flow::Stop) {
                    feedRun.close(section);
                }
            }
            return feedRun.areAllClosed() ? Flow::Stop : Flow::Continue;
        };
    }

    void announce(const Entry& entry)
    {
        if (file_.queries.size() > 1) {
            listener_.onSection(entry.section());
        }
    }

    void report(Diagnostic message, const SyntaxTree& tree)
    {
        if (message.code == codes::cutShort) {
            message.code.severity = Severity::Error;
            ended_ = true;
        }
        failed_ = failed_ || message.code.severity == Severity::Error;
        const bool isFromFlag = tree.source != file_.source;
        listener_.onMessage(message, isFromFlag ? std::optional(OtherSource{"--roots", *tree.source}) : std::nullopt);
    }

    void reportWithCauses(std::vector<Diagnostic> errors, const SyntaxTree& tree)
    {
        blameCauses(errors, foreignHabits(tree, [](Span) { return TypeSet(); }));
        for (Diagnostic& error : errors) {
            report(std::move(error), tree);
        }
    }

    /// Says all but the results.
    void conclude(QueryRun& run)
    {
        const Entry& entry = run.entry;
        const Settings& settings = *entry.settings;
        if (!run.query.errors().empty()) {
            return reportWithCauses(run.query.errors(), *entry.tree);
        }
        auto& [rootCount, failure, flow] = run.progress;
        const Remarks remarks = run.runner.remarks();
        for (const TraceReport& trace : reportsOf(remarks.traces)) {
            listener_.onTrace(trace);
        }
        for (Diagnostic& warning : remarks.warningDiagnostics()) {
            report(std::move(warning), *entry.tree);
        }
        if (failure && failure->inRoots) {
            reportOnRoots(failure->error, settings);
        } else if (failure) {
            failure->error.message += rootCount > 1 ? format(" (at root {})", grouped(rootCount)) : "";
            reportWithCauses({std::move(failure->error)}, *entry.tree);
        } else if (flow == Flow::Continue && rootCount == 0 && settings.roots) {
            reportOnRoots({codes::emptyFilter, settings.roots->span, "this yields no roots, so no query runs"},
                          settings);
        } else if (flow == Flow::Continue) {
            warnOfUnreachedErrors(entry);
        }
    }

    /// Once, however many queries share the roots.
    void reportOnRoots(const Diagnostic& message, const Settings& settings)
    {
        if (std::exchange(reportedRoots_, settings.roots) != settings.roots || message.code == codes::cutShort) {
            report(message, *settings.roots);
        }
        failed_ = failed_ || message.code.severity == Severity::Error;
    }

    void warnOfUnreachedErrors(const Entry& entry)
    {
        for (Diagnostic& error : nameErrors(*entry.tree, *entry.settings->environment)) {
            error.code.severity = Severity::Warning;
            error.message += " (this data never reached it)";
            report(std::move(error), *entry.tree);
        }
    }

    const QueryFile& file_;
    const Inputs& inputs_;
    RunListener& listener_;
    Budget budget_;
    TreePtr reportedRoots_;
    bool failed_ = false;
    /// Nobody listens any more, or the budget is spent.
    bool ended_ = false;
};

} // namespace

auto projectionOf(const QueryFile& file) -> Projection
{
    Projection all;
    for (const Entry& entry : file.queries) {
        all = all.with(projectionOf(*entry.tree, *entry.settings));
    }
    return all;
}

auto runFile(const QueryFile& file, const Inputs& inputs, RunListener& listener) -> bool
{
    return FileRunner(file, inputs, listener).run();
}

} // namespace assay::simfil
