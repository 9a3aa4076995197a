#include "lsp/features/occurrences.h"

#include "lsp/protocol/uri.h"

namespace assay::lsp {

auto locationsOf(const std::vector<Occurrence>& occurrences, const Request& request) -> std::vector<Location>
{
    std::map<const std::string*, PositionMap> positions;
    std::vector<Location> locations;
    locations.reserve(occurrences.size());
    for (const auto& [file, text, span, declares] : occurrences) {
        if (file.empty()) {
            locations.push_back({request.snapshot().fields().uri, request.positions().rangeOf(span)});
        } else {
            const PositionMap& map =
                positions.try_emplace(text.get(), *text, encodingOf(request.client())).first->second;
            locations.push_back({uriOf(file), map.rangeOf(span)});
        }
    }
    return locations;
}

} // namespace assay::lsp
