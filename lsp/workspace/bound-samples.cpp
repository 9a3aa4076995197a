#include "lsp/workspace/bound-samples.h"
#include "engine/text/paths.h"

namespace assay::lsp {
namespace {

namespace fs = std::filesystem;

auto configuredPath(const Snapshot& snapshot, const std::string& setting) -> fs::path
{
    const fs::path& root = snapshot.fields().workspaceRoot;
    return resolvedPath((root.empty() ? snapshot.folder() : root) / setting);
}

auto fallbackPath(const Snapshot& snapshot) -> std::optional<fs::path>
{
    const Snapshot::Fields& fields = snapshot.fields();
    if (!fields.selectedSample.empty()) {
        return fields.selectedSample;
    }
    SampleSearch search{.program = fields.place, .workspaceRoot = fields.workspaceRoot};
    if (!fields.configuration.sample.empty()) {
        search.configured = configuredPath(snapshot, fields.configuration.sample);
    }
    return findDefaultSample(search);
}

auto allowanceOf(const Configuration& configuration, const std::stop_token& stop) -> Allowance
{
    return {.stop = stop,
            .time = Seconds(configuration.timeoutSeconds),
            .memory = static_cast<std::size_t>(configuration.memoryMegabytes * 1024 * 1024)};
}

auto projectIndexOf(const Snapshot& snapshot) -> std::shared_ptr<ProjectIndex>
{
    return snapshot.fields().cache->projectIndex(snapshot.program().host(), snapshot.fields().place);
}

/// Adds the files that the schemas turn out to need to `slots`.
void bindSchemas(const Snapshot& snapshot, SampleStore& store, FunctionRef<SampleState(const SlotPtr&)> await,
                 BoundSamples& bound, std::vector<SlotPtr>& slots)
{
    const auto load = [&](const fs::path& path) -> tl::expected<SamplePtr, ReadError> {
        auto use = std::ranges::find(bound.uses, path, &BoundSamples::Use::path);
        if (use == bound.uses.end()) {
            slots.push_back(store.acquire(path));
            use = bound.uses.insert(use, {.path = path, .state = await(slots.back()), .isSchema = true});
        }
        if (use->state.error) {
            return tl::unexpected(*use->state.error);
        }
        return use->state.sample;
    };
    const Snapshot::Fields& fields = snapshot.fields();
    SchemaStore& schemas = fields.cache->schemas();
    for (const SampleReference& reference : snapshot.program().schemaReferences()) {
        bound.inputs.schemas.named[reference.path] =
            schemas.get(resolveSamplePath(snapshot, store, reference.path), reference, load, bound.schemaProblems);
    }
    if (const std::string& setting = fields.configuration.schema;
        !setting.empty() && snapshot.program().host().takesSchema()) {
        const SampleReference reference{setting, snapshot.positions().lines().span(0)};
        bound.inputs.schemas.fallback =
            schemas.get(configuredPath(snapshot, setting), reference, load, bound.schemaProblems);
    }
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
    if (inputs.project) {
        generations.push_back(inputs.project->all->serial);
    }
    return generations;
}

void rescanProject(const Snapshot& snapshot, Seconds patience)
{
    if (const std::shared_ptr<ProjectIndex> index = snapshot.isOurs() ? projectIndexOf(snapshot) : nullptr) {
        index->rescan(patience);
    }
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
    if (!snapshot.isOurs()) {
        fields.cache->hold(fields.serial, {});
        return bound;
    }
    if (const std::shared_ptr<ProjectIndex> index = projectIndexOf(snapshot)) {
        bound.inputs.project = index->seenFrom(fields.place, store.bufferTexts());
    }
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
    const auto await = [&](const SlotPtr& slot) {
        return slot->state(patience, stop);
    };
    for (std::size_t index = 0; index < slots.size(); ++index) {
        BoundSamples::Use& use = bound.uses[index];
        use.state = await(slots[index]);
        if (use.isFallback) {
            bound.inputs.samples.fallback = {use.state.sample};
        } else {
            bound.inputs.samples.named[use.reference.path] = use.state.sample;
        }
    }
    bindSchemas(snapshot, store, await, bound, slots);
    fields.cache->hold(fields.serial, slots);
    return bound;
}

} // namespace assay::lsp
