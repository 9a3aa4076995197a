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

auto locateEach(const std::vector<SamplePtr>& samples, std::span<const Value> values, Request& request)
    -> std::vector<std::optional<Location>>
{
    std::vector<std::optional<Location>> locations(values.size());
    for (const SamplePtr& sample : samples) {
        const bool holdsAny = std::ranges::any_of(values, [&](const Value& value) { return sample->holds(value); });
        const TextPtr text = holdsAny ? textOf(*sample, request) : nullptr;
        if (!text) {
            continue;
        }
        const std::vector<std::optional<Span>> spans = locateInSample(*text, *sample, values);
        Offset end = 0;
        for (const std::optional<Span>& span : spans) {
            end = std::max(end, span.value_or(Span()).end);
        }
        // Indexing the lines of a large file is the slow part, and most matches come early.
        const PositionMap positions(std::string_view(*text).substr(0, end), encodingOf(request.client()));
        for (std::size_t index = 0; index < spans.size(); ++index) {
            if (spans[index]) {
                locations[index] = {uriOf(sample->path()), positions.rangeOf(*spans[index])};
            }
        }
    }
    return locations;
}

auto locateInSamples(const std::vector<SamplePtr>& samples, std::span<const Value> values, Request& request)
    -> std::vector<Location>
{
    std::vector<Location> found;
    for (std::optional<Location>& location : locateEach(samples, values, request)) {
        if (location) {
            found.push_back(std::move(*location));
        }
    }
    return found;
}

} // namespace assay::lsp
