#include "engine/simfil/file/run.h"

#include "engine/simfil/eval/foreign-habits.h"
#include "engine/simfil/eval/name-errors.h"
#include "engine/simfil/file/query-runner.h"
#include "engine/text/display.h"
#include "engine/text/format.h"

namespace assay::simfil {
namespace {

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
        for (auto entry = file_.queries.begin(); entry != file_.queries.end() && !ended_; ++entry) {
            if (file_.queries.size() > 1) {
                listener_.onSection(entry->section());
            }
            runQuery(*entry);
        }
        return !failed_;
    }

private:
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

    void runQuery(const Entry& entry)
    {
        const Settings& settings = *entry.settings;
        const Query query(entry.tree, settings.compileOptions());
        if (!query.errors().empty()) {
            return reportWithCauses(query.errors(), *entry.tree);
        }
        const auto print = [&](const Value& value) {
            ended_ = listener_.onValue(value) == Flow::Stop;
            return ended_ ? Flow::Stop : Flow::Continue;
        };
        QueryRunner runner(query, settings, budget_, inputs_.jobs, print);
        const Flow flow = inputs_.feed != nullptr ? runner.runOn(*inputs_.feed)
                                                  : runner.runOn(inputs_.samples.resolve(settings.samples));
        const Remarks remarks = runner.remarks();
        for (const TraceReport& trace : reportsOf(remarks.traces)) {
            listener_.onTrace(trace);
        }
        for (Diagnostic& warning : remarks.warningDiagnostics()) {
            report(std::move(warning), *entry.tree);
        }
        if (std::optional<RunFailure> failure = runner.failure(); failure && failure->inRoots) {
            reportOnRoots(failure->error, settings);
        } else if (failure) {
            failure->error.message +=
                runner.rootCount() > 1 ? format(" (at root {})", grouped(runner.rootCount())) : "";
            reportWithCauses({std::move(failure->error)}, *entry.tree);
        } else if (flow == Flow::Continue && runner.rootCount() == 0 && settings.roots) {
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

auto runFile(const QueryFile& file, const Inputs& inputs, RunListener& listener) -> bool
{
    return FileRunner(file, inputs, listener).run();
}

} // namespace assay::simfil
