#include "lsp/features/features.h"

namespace assay::lsp {
namespace {

/// In order.
auto highlightsIn(Span range, const Request& request) -> std::vector<Highlight>
{
    const Snapshot& snapshot = request.snapshot();
    if (const Language* language = request.program().host().language()) {
        return snapshot.fields().cache->highlighter().highlights(language->grammarFor(snapshot.fileName()),
                                                                 *snapshot.fields().text, range, request.stop());
    }
    std::vector<Highlight> all;
    for (const Document::Part& part : std::span(request.program().parts()).subspan(1)) {
        const Region& region = part.region;
        if (!region.extent.overlaps(range)) {
            continue;
        }
        for (Highlight highlight : Highlighter().highlights(region.language->grammarFor(""), *region.text,
                                                            {0, region.text->size()}, request.stop())) {
            highlight.span = region.map.toFile(highlight.span);
            highlight.span.begin = std::max(highlight.span.begin, all.empty() ? 0 : all.back().span.end);
            if (highlight.span.begin < highlight.span.end && highlight.span.overlaps(region.extent)) {
                all.push_back(highlight);
            }
        }
    }
    return all;
}

auto tokensIn(Span range, const Request& request) -> SemanticTokens
{
    SemanticTokens tokens;
    Position previous;
    for (const Highlight& highlight : highlightsIn(range, request)) {
        // Not every client takes a token of several lines.
        const LineIndex& lines = request.positions().lines();
        for (std::size_t line = lines.lineOf(highlight.span.begin); line <= lines.lineOf(highlight.span.end); ++line) {
            const Span part{std::max(highlight.span.begin, lines.span(line).begin),
                            std::min(highlight.span.end, lines.span(line).end)};
            if (part.begin >= part.end) {
                continue;
            }
            const auto [start, end] = request.positions().rangeOf(part);
            const std::uint32_t columnBefore = start.line == previous.line ? previous.character : 0;
            tokens.data.insert(tokens.data.end(), {start.line - previous.line, start.character - columnBefore,
                                                   end.character - start.character, highlight.type, 0});
            previous = start;
        }
    }
    return tokens;
}

} // namespace

auto semanticTokens(const DocumentParams& /*params*/, Request& request) -> SemanticTokens
{
    return tokensIn({0, request.snapshot().fields().text->size()}, request);
}

auto semanticTokensInRange(const RangeParams& params, Request& request) -> SemanticTokens
{
    return tokensIn(request.positions().spanOf(params.range), request);
}

} // namespace assay::lsp
