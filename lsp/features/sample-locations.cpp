#include "lsp/features/sample-locations.h"

#include "engine/model/locator.h"
#include "engine/text/limits.h"
#include "lsp/protocol/uri.h"

namespace assay::lsp {
namespace {

/// The text that `sample` was read from. Null if the file has moved on since.
auto textOf(const Sample& sample, Request& request) -> TextPtr
{
    const auto isCurrent = [&](const BoundSamples::Use& use) {
        return use.state.sample.get() == &sample && !use.state.error && !use.state.loading;
    };
    if (std::ranges::none_of(request.samples().uses, isCurrent)) {
        return nullptr;
    }
    if (TextPtr buffer = request.store().buffer(sample.path())) {
        return buffer;
    }
    auto decoded = readFile(sample.path(), {.maxBytes = limits::sampleBytes}).and_then([](std::string bytes) {
        return decodeText(std::move(bytes));
    });
    // An editor cannot show a place inside a gzip file.
    return decoded && !decoded->form.gzipped ? std::make_shared<const std::string>(std::move(decoded->text)) : nullptr;
}

} // namespace

auto locateInSamples(const std::vector<SamplePtr>& samples, std::span<const Value> values, Request& request)
    -> std::vector<Location>
{
    std::vector<Location> locations;
    for (const SamplePtr& sample : samples) {
        const bool holdsAny = std::ranges::any_of(values, [&](const Value& value) { return sample->holds(value); });
        const TextPtr text = holdsAny ? textOf(*sample, request) : nullptr;
        if (!text) {
            continue;
        }
        std::vector<std::optional<Span>> spans = locateInSample(*text, *sample, values);
        std::erase(spans, std::nullopt);
        Offset end = 0;
        for (const std::optional<Span>& span : spans) {
            end = std::max(end, span->end);
        }
        // Indexing the lines of a large file is the slow part, and most matches come early.
        const PositionMap positions(std::string_view(*text).substr(0, end), encodingOf(request.client()));
        for (const std::optional<Span>& span : spans) {
            locations.push_back({uriOf(sample->path()), positions.rangeOf(*span)});
        }
    }
    return locations;
}

} // namespace assay::lsp
