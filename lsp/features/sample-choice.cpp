#include "lsp/features/sample-choice.h"

#include "engine/text/display.h"
#include "engine/text/paths.h"
#include "lsp/protocol/uri.h"

namespace assay::lsp {

namespace fs = std::filesystem;

namespace {

/// By the names alone, unless a `..` would then leave a linked folder by another way.
auto pathFrom(const fs::path& folder, const fs::path& file) -> fs::path
{
    const fs::path byName = file.lexically_proximate(folder);
    return realPath(resolvedPath(folder / byName)) == realPath(file)
               ? byName
               : realPath(file).lexically_proximate(realPath(folder));
}

} // namespace

auto sampleStatus(const SamplesArguments& arguments, const Request& request) -> std::vector<SampleStatus>
{
    const std::vector<SampleReference> named =
        request.program().sampleReferencesAt(request.positions().offsetOf(arguments.position));
    std::vector<SampleStatus> statuses;
    for (const BoundSamples::Use& use : bindSamples(request.snapshot(), request.store(), Seconds(0), {}).uses) {
        const bool isNamed =
            !use.isFallback && std::ranges::find(named, use.reference.span, &SampleReference::span) != named.end();
        if (!isNamed && !(use.isFallback && named.empty())) {
            continue;
        }
        const std::string name = printable(use.path.filename().string());
        const SampleState& state = use.state;
        statuses.push_back({.uri = uriOf(use.path), .name = name, .loading = state.loading});
        if (state.sample) {
            statuses.back().bytes = state.sample->bytes();
            statuses.back().size = byteSize(state.sample->bytes());
        }
        if (state.error) {
            statuses.back().error = state.error->describe(name);
        }
    }
    return statuses;
}

auto chosenPath(const std::string& sample, const Snapshot& snapshot) -> fs::path
{
    const std::size_t colon = sample.find(':');
    const bool isUri = colon != std::string::npos && colon > 1 && colon < sample.find('/');
    return isUri || sample.empty() ? pathOf(sample) : resolvedPath(snapshot.folder() / sample);
}

auto redirection(const SelectSampleArguments& arguments, const Request& request) -> SelectSampleResult
{
    const Program& program = request.program();
    std::vector<SampleReference> named;
    if (arguments.position) {
        named = program.sampleReferencesAt(request.positions().offsetOf(*arguments.position));
    } else if (!program.needsFallbackSample()) {
        named = {program.sampleReferences().front()};
    }
    if (arguments.sample.empty() || named.empty()) {
        return {};
    }
    const Snapshot& snapshot = request.snapshot();
    const fs::path sample = chosenPath(arguments.sample, snapshot);
    const bool canBeRelative = sample.is_absolute() && !snapshot.fields().place.empty();
    const fs::path written = canBeRelative ? pathFrom(snapshot.folder(), sample) : sample;
    const Range directives = request.positions().rangeOf(named.front().span.joined(named.back().span));
    return {WorkspaceEdit{snapshot.fields().uri, {{directives, printable(written.generic_string())}}}};
}

} // namespace assay::lsp
