#include "lsp/features/features.h"
#include "lsp/features/occurrences.h"
#include "lsp/features/sample-locations.h"
#include "lsp/protocol/uri.h"

namespace assay::lsp {
namespace {

constexpr std::size_t maxReferences = 200;

auto findLocations(const PositionParams& params, std::size_t limit, bool includesDeclaration, Request& request)
    -> std::vector<Location>
{
    const Offset cursor = request.positions().offsetOf(params.position);
    std::vector<Occurrence> shared = request.program().occurrences(cursor, request.inputs());
    const auto definition = std::ranges::find_if(shared, &Occurrence::declares);
    if (limit == 1 && definition != shared.end()) {
        return locationsOf({*definition}, request);
    }
    if (limit > 1 && !shared.empty()) {
        if (!includesDeclaration && definition != shared.end()) {
            shared.erase(definition);
        }
        return locationsOf(shared, request);
    }
    const Matches matches = request.program().findMatches(cursor, limit, request.inputs());
    // What the program only reads is defined in the sample, but its references are still the program's.
    if (matches.declaration || (limit > 1 && !matches.uses.empty())) {
        std::vector<Location> locations;
        if (includesDeclaration && matches.declaration) {
            locations.push_back({params.uri, request.positions().rangeOf(*matches.declaration)});
        }
        for (const Span use : std::span(matches.uses).first(std::min(matches.uses.size(), limit - locations.size()))) {
            locations.push_back({params.uri, request.positions().rangeOf(use)});
        }
        return locations;
    }
    // The first value in the sample is what "go to definition" leads to.
    const std::size_t skipped = includesDeclaration || matches.values.empty() ? 0 : 1;
    return locateInSamples(matches.samples, std::span(matches.values).subspan(skipped), request);
}

} // namespace

auto documentLinks(const DocumentParams& /*params*/, Request& request) -> std::vector<DocumentLink>
{
    std::vector<DocumentLink> links;
    std::vector<SampleReference> references = request.program().sampleReferences();
    std::ranges::copy(request.program().schemaReferences(), std::back_inserter(references));
    for (const SampleReference& reference : references) {
        const std::filesystem::path path = resolveSamplePath(request.snapshot(), request.store(), reference.path);
        if (path.is_absolute() || request.store().buffer(path)) {
            links.push_back({request.positions().rangeOf(reference.span), uriOf(path)});
        }
    }
    return links;
}

auto definition(const PositionParams& params, Request& request) -> std::vector<Location>
{
    // For editors that follow no links.
    const PositionMap& positions = request.positions();
    for (const DocumentLink& link : documentLinks({params.uri}, request)) {
        if (positions.spanOf(link.range).touches(positions.offsetOf(params.position))) {
            return {{link.target, {}}};
        }
    }
    return findLocations(params, 1, true, request);
}

auto references(const ReferenceParams& params, Request& request) -> std::vector<Location>
{
    return findLocations({params.uri, params.position}, maxReferences, params.includeDeclaration, request);
}

} // namespace assay::lsp
