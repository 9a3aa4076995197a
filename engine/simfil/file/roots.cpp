#include "engine/simfil/file/roots.h"

#include "engine/simfil/library/bitmask.h"
#include "engine/simfil/plan/reach.h"
#include "engine/simfil/schema/view.h"

namespace assay::simfil {
namespace {

auto emptySample() -> const std::vector<SamplePtr>&
{
    static const std::vector<SamplePtr> samples{parseSample({}, "{}").value()};
    return samples;
}

/// Streams what a host makes of the root of a sample.
template <class Receive>
auto forEachHosted(const Settings& settings, const Value& root, View view, const Receive& receive) -> RunResult
{
    if (settings.host == Host::None && !settings.usesDeclaredTypes()) {
        return receive(view.findsBitmasks ? viewed(root, view) : root);
    }
    const Value features = root.get("features").value_or(Value());
    view.isMapgetFeature = settings.host == Host::Mapget;
    if (settings.usesDeclaredTypes()) {
        view.type = settings.schema->startFor(features.is(Type::Array) && !view.isMapgetFeature);
    }
    if (!view.isMapgetFeature || !features.is(Type::Array)) {
        return receive(viewed(root, view));
    }
    for (const Value feature : features) {
        if (RunResult result = receive(viewed(feature, view)); result != Flow::Continue) {
            return result;
        }
    }
    return Flow::Continue;
}

/// What mapget's view needs of a tile, or of a feature by itself, to show `wanted` of each feature.
auto beneathMapgetView(const Projection& wanted) -> Projection
{
    Projection feature = wanted;
    if (const Projection* attributes = wanted.below(attributesAlias)) {
        feature = feature.with(Projection::ofField("properties", *attributes));
    }
    if (wanted.below("geometry") != nullptr) {
        feature = feature.with(Projection::ofField("geometry", Projection::whole()));
    }
    return feature.with(Projection::ofField("features", Projection::ofEachMember(feature)));
}

} // namespace

auto projectionOf(const SyntaxTree& query, const Settings& settings) -> Projection
{
    // A schema rewrites queries, and tells types by fields that they do not name.
    if (settings.schema || settings.searchesForConstants()) {
        return Projection::whole();
    }
    const Environment& environment = *settings.environment;
    Projection wanted =
        projectionOf(query, environment, settings.mode == Mode::Values ? Projection::whole() : Projection());
    if (settings.roots) {
        wanted = projectionOf(*settings.roots, environment, wanted);
    }
    return settings.host == Host::Mapget ? beneathMapgetView(wanted) : wanted;
}

auto forEachRoot(const Settings& settings, const std::vector<SamplePtr>& samples, Budget& budget, Receiver receiver)
    -> RunResult
{
    std::optional<Evaluator> selector;
    if (settings.roots) {
        const Query query(settings.roots, {.environment = settings.environment});
        if (!query.errors().empty()) {
            return tl::unexpected(query.errors().front());
        }
        selector.emplace(query, budget);
    }
    const std::vector<OverlayField> fields = settings.hostFields();
    const auto offer = [&](const Value& root) {
        return fields.empty() ? receiver(root) : receiver(withOverlay(root, fields));
    };
    View view;
    const bool typesSelected = settings.usesDeclaredTypes() && settings.schema->start == nullptr;
    const auto offerSelected = [&](const Value& root) {
        // A null among the selected roots stands for "nothing", not for a feature.
        if (root.isNull()) {
            return Flow::Continue;
        }
        return offer(typesSelected ? viewed(root, {&settings.schema->schema->root(), view.findsBitmasks}) : root);
    };
    const auto select = [&](const Value& root) -> RunResult {
        return selector ? selector->run(root, offerSelected) : offer(root);
    };
    for (const SamplePtr& sample : samples.empty() ? emptySample() : samples) {
        view.findsBitmasks = settings.findsBitmasks() && sample->pool() && sample->mayHaveKey(bitmaskTag);
        for (std::size_t index = 0; index < sample->rootCount(); ++index) {
            const Value root = sample->root(index);
            RunResult result =
                sample->selected() != nullptr ? select(root) : forEachHosted(settings, root, view, select);
            if (result != Flow::Continue) {
                return result;
            }
        }
    }
    return Flow::Continue;
}

auto runOnRoots(Evaluator& evaluator, const Settings& settings, const std::vector<SamplePtr>& samples, Budget& budget,
                Receiver receiver) -> std::optional<RunFailure>
{
    RunResult last = Flow::Continue;
    const RunResult selection = forEachRoot(settings, samples, budget, [&](const Value& root) {
        last = evaluator.run(root, receiver);
        return last.value_or(Flow::Stop);
    });
    if (!last) {
        return RunFailure{.error = last.error()};
    }
    if (!selection) {
        return RunFailure{.error = selection.error(), .inRoots = true};
    }
    return std::nullopt;
}

auto reportsOf(const Traces& traces) -> std::vector<TraceReport>
{
    std::vector<TraceReport> reports;
    for (const auto& [name, trace] : traces) {
        reports.push_back({name, trace.calls, trace.time, trace.valueCount, trace.values});
    }
    return reports;
}

} // namespace assay::simfil
