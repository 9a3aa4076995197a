#include "lsp/features/features.h"

namespace assay::lsp {

auto inlayHints(const RangeParams& params, Request& request) -> std::vector<InlayHint>
{
    if (!request.snapshot().fields().configuration.inlayHints) {
        return {};
    }
    const Span asked = request.positions().spanOf(params.range);
    std::vector<InlayHint> hints;
    for (const ResultSummary& summary : request.program().results(asked, request.inputs())) {
        if (!summary.result.empty() && asked.touches(summary.span.end)) {
            hints.push_back({request.positions().positionOf(summary.span.end), "→ " + summary.result});
        }
    }
    return hints;
}

auto codeLenses(const DocumentParams& params, Request& request) -> std::vector<CodeLens>
{
    if (!request.snapshot().fields().configuration.codeLens) {
        return {};
    }
    std::vector<CodeLens> lenses;
    for (const ResultSummary& summary :
         request.program().results({0, request.program().text().size()}, request.inputs())) {
        if (summary.effort.empty() && summary.heading.empty()) {
            continue;
        }
        const bool waitsForData = request.samples().loading() && summary.result.empty();
        const std::string title = summary.heading.empty() ? "Evaluate · " + summary.effort : summary.heading;
        lenses.push_back({.range = request.positions().rangeOf(summary.span),
                          .title = waitsForData ? "Evaluate · loading the sample" : title,
                          .uri = params.uri});
    }
    return lenses;
}

} // namespace assay::lsp
