#include "engine/text/display.h"
#include "engine/text/limits.h"
#include "lsp/features/features.h"

namespace assay::lsp {
namespace {

auto kindOf(const Section& section, const KnownKinds& known) -> SymbolKind
{
    if (section.kind == Section::Kind::Data) {
        return known.choose(SymbolKind::Struct, SymbolKind::Class);
    }
    return section.kind == Section::Kind::Variable ? known.choose(SymbolKind::Variable, SymbolKind::Function)
                                                   : known.choose(SymbolKind::Function, SymbolKind::Variable);
}

} // namespace

auto documentSymbols(const DocumentParams& params, Request& request) -> std::vector<Symbol>
{
    std::vector<Symbol> symbols;
    const std::vector<Section> sections = request.program().sections();
    for (const Section& section : std::span(sections).first(std::min(sections.size(), limits::analysedSections))) {
        symbols.push_back({.name = printable(section.name),
                           .kind = kindOf(section, request.client().symbolKinds),
                           .detail = printable(section.detail),
                           .range = request.positions().rangeOf(section.span),
                           .selectionRange = request.positions().rangeOf(section.code),
                           .uri = request.client().hierarchicalSymbols ? std::nullopt : std::optional(params.uri)});
    }
    return symbols;
}

auto foldingRanges(const DocumentParams& /*params*/, Request& request) -> std::vector<FoldingRange>
{
    // Editors show one fold a line: the longest.
    std::map<std::uint32_t, FoldingRange> byLine;
    for (const Fold& fold : request.program().folds()) {
        const Range range = request.positions().rangeOf(fold.span);
        if (range.end.line > range.start.line && range.end.line > byLine[range.start.line].endLine) {
            byLine[range.start.line] = {range.start.line, range.end.line, fold.isComment};
        }
    }
    std::vector<FoldingRange> ranges;
    std::ranges::transform(byLine, std::back_inserter(ranges), [](const auto& entry) { return entry.second; });
    return ranges;
}

auto selectionRanges(const SelectionRangeParams& params, Request& request) -> std::vector<SelectionRange>
{
    std::vector<SelectionRange> selections;
    for (const Position position : params.positions) {
        std::vector<Range>& ranges = selections.emplace_back().ranges;
        for (const Span span : request.program().enclosingSpans(request.positions().offsetOf(position))) {
            ranges.push_back(request.positions().rangeOf(span));
        }
        if (ranges.empty()) {
            ranges.push_back({position, position});
        }
    }
    return selections;
}

} // namespace assay::lsp
