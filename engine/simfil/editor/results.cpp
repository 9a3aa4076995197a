#include "engine/language/describe-values.h"
#include "engine/simfil/analysis/analysis.h"
#include "engine/simfil/editor/editor.h"
#include "engine/text/display.h"
#include "engine/text/format.h"
#include "engine/text/limits.h"

namespace assay::simfil::editor {
namespace {

auto summarize(const Entry& entry, const Inputs& inputs) -> ResultSummary
{
    const Span span = entry.tree->span;
    if (!entry.tree->diagnostics.empty()) {
        return {.span = span, .effort = "syntax error"};
    }
    const bool hasData = !inputs.samples.resolve(entry.settings->samples).empty();
    const bool searchesData =
        entry.settings->searchesForConstants() || entry.settings->host != Host::None || entry.settings->roots;
    if (!hasData && (searchesData || !Analysis(entry, inputs, nullptr).ignoresData(entry.tree->root()))) {
        return {.span = span, .effort = "no sample"};
    }
    const WatchedRunPtr run = watchedRun(entry, inputs);
    if (!run) {
        return {.span = span};
    }
    const std::string count = counted(run->results.stats.count(), "result");
    if (run->wasCutShort()) {
        const std::string soFar = run->results.stats.count() > 0 ? valuesInBrief(run->results) + " so far, " : "";
        return {span, soFar + "cut short", format("{} so far · cut short after {}", count, duration(run->time))};
    }
    if (run->failure) {
        return {.span = span, .effort = format("fails after {}", count)};
    }
    return {span, valuesInBrief(run->results), format("{} · {}", count, duration(run->time))};
}

} // namespace

auto results(const QueryFile& file, Span range, const Inputs& inputs) -> std::vector<ResultSummary>
{
    std::vector<ResultSummary> summaries;
    for (const Entry& entry : file.queries) {
        if (entry.lines.touches(range) && summaries.size() < limits::analysedSections &&
            !inputs.allowance.stop.stop_requested()) {
            summaries.push_back(summarize(entry, inputs));
        }
    }
    return summaries;
}

} // namespace assay::simfil::editor
