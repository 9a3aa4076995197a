#include "engine/text/format.h"
#include "lsp/features/features.h"

namespace assay::lsp {

auto documentColours(const DocumentParams& /*params*/, Request& request) -> std::vector<ColourInformation>
{
    std::vector<ColourInformation> colours;
    for (const Swatch& swatch : request.program().swatches()) {
        colours.push_back({request.positions().rangeOf(swatch.span), swatch.colour});
    }
    return colours;
}

auto colourPresentations(const ColourParams& params, Request& request) -> std::vector<ColourPresentation>
{
    const Span asked = request.positions().spanOf(params.range);
    for (const Swatch& swatch : request.program().swatches()) {
        if (swatch.span.touches(asked)) {
            // A picker that is still open asks again for all that it wrote, and so for the quotes too.
            const bool coversQuotes = asked.begin < swatch.span.begin;
            const std::string_view quote =
                coversQuotes ? Span{asked.begin, swatch.span.begin}.in(request.program().text()) : swatch.quote;
            const std::string hex = hexOf(params.colour);
            return {{hex, {request.positions().rangeOf(asked.joined(swatch.span)), format("{0}{1}{0}", quote, hex)}}};
        }
    }
    return {};
}

} // namespace assay::lsp
