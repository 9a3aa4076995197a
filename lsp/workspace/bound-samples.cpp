#include "lsp/workspace/bound-samples.h"
#include "engine/text/paths.h"

namespace assay::lsp {
namespace {

namespace fs = std::filesystem;

auto fallbackPath(const Snapshot& snapshot) -> std::optional<fs::path>
{
    const Snapshot::Fields& fields = snapshot.fields();
    if (!fields.selectedSample.empty()) {
        return fields.selectedSample;
    }
    SampleSearch search{.program = fields.place, .workspaceRoot = fields.workspaceRoot};
    if (!fields.configuration.sample.empty()) {
        const fs::path base = fields.workspaceRoot.empty() ? snapshot.folder() : fields.workspaceRoot;
        search.configured = resolvedPath(base / fields.configuration.sample);
    }
    return findDefaultSample(search);
}

auto allowanceOf(const Configuration& configuration, const std::stop_token& stop) -> Allowance
{
    return {.stop = stop,
            .time = Seconds(configuration.timeoutSeconds),
            .memory = static_cast<std::size_t>(configuration.memoryMegabytes * 1024 * 1024)};
}

} // namespace

auto BoundSamples::loading() const -> bool
{
    return std::ranges::any_of(uses, [](const Use& use) { return use.state.loading; });
}

auto BoundSamples::generations() const -> std::vector<std::uint64_t>
{
    std::vector<std::uint64_t> generations;
    std::ranges::transform(uses, std::back_inserter(generations), [](const Use& use) { return use.state.generation; });
    return generations;
}

auto resolveSamplePath(const Snapshot& snapshot, const SampleStore& store, const std::string& written) -> fs::path
{
    return store.buffer(written) ? fs::path(written) : resolvedPath(snapshot.folder() / written);
}

auto bindSamples(const Snapshot& snapshot, SampleStore& store, Seconds patience, const std::stop_token& stop)
    -> BoundSamples
{
    const Snapshot::Fields& fields = snapshot.fields();
    BoundSamples bound{.inputs = {.allowance = allowanceOf(fields.configuration, stop),
                                  .folder = snapshot.folder(),
                                  .memo = fields.cache->memo()}};
    for (const SampleReference& reference : snapshot.program().sampleReferences()) {
        bound.uses.push_back({.reference = reference, .path = resolveSamplePath(snapshot, store, reference.path)});
    }
    if (const auto path = snapshot.program().needsFallbackSample() ? fallbackPath(snapshot) : std::nullopt) {
        const SampleReference reference{path->filename().string(), snapshot.positions().lines().span(0)};
        bound.uses.push_back({.reference = reference, .isFallback = true, .path = *path});
    }
    std::vector<SlotPtr> slots;
    slots.reserve(bound.uses.size());
    for (const BoundSamples::Use& use : bound.uses) {
        slots.push_back(store.acquire(use.path));
    }
    fields.cache->hold(fields.serial, slots);
    for (std::size_t index = 0; index < slots.size(); ++index) {
        BoundSamples::Use& use = bound.uses[index];
        use.state = slots[index]->state(patience, stop);
        if (use.isFallback) {
            bound.inputs.samples.fallback = {use.state.sample};
        } else {
            bound.inputs.samples.named[use.reference.path] = use.state.sample;
        }
    }
    return bound;
}

} // namespace assay::lsp
