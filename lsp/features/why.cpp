#include "lsp/features/why.h"

#include "engine/language/explanation.h"
#include "engine/text/format.h"
#include "lsp/features/sample-locations.h"
#include "lsp/protocol/uri.h"

namespace assay::lsp {

auto why(const WhyArguments& arguments, Request& request) -> WhyResult
{
    const Offset cursor = request.positions().spanOf({arguments.position, arguments.position}).begin;
    const auto explanation = request.program().whyAt(cursor, arguments.tuple, request.inputs());
    if (!explanation) {
        throw Refusal(explanation.error());
    }
    std::vector<Value> data;
    std::ranges::transform(explanation->lines, std::back_inserter(data),
                           [](const Explanation::Line& line) { return line.datum.value_or(Value()); });
    std::vector<std::optional<Location>> inSamples = locateEach(explanation->samples, data, request);
    WhyResult result;
    for (const Explanation::Line& line : explanation->lines) {
        std::optional<Location> location = line.place
                                               ? Location{arguments.uri, request.positions().rangeOf(*line.place)}
                                               : inSamples[result.lines.size()];
        result.lines.push_back({line.depth, line.claim, line.reason, std::move(location)});
    }
    return result;
}

auto asMarkdown(const WhyResult& result) -> std::string
{
    std::string text;
    for (const WhyResult::Line& line : result.lines) {
        std::string indent = indentOf({.depth = line.depth});
        indent.insert(std::min(indent.find('['), indent.size()), "- ");
        text += indent + Markup().code(line.claim).text(" ").prose(line.reason).markdown();
        if (line.location) {
            const std::filesystem::path path = pathOf(line.location->uri);
            // In a terminal editor, the text of the link serves to go to the file.
            const std::uint32_t number = line.location->range.start.line + 1;
            text += format(" [{}](<{}#L{}>)", Markup().code(format("{}:{}", path.string(), number)).markdown(),
                           path.is_absolute() ? uriOf(path) : "", number);
        }
        text += '\n';
    }
    return text;
}

} // namespace assay::lsp
