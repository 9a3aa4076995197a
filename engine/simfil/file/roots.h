#pragma once

#include "engine/model/projection.h"
#include "engine/simfil/file/settings.h"

namespace assay::simfil {

/// Streams what a query runs on: the samples' roots as `@host` shows them, or what `@roots` makes of those, under the
/// host's `$` fields. With no sample that is one empty object.
/// An error lies in the text of `settings.roots`.
auto forEachRoot(const Settings& settings, const std::vector<SamplePtr>& samples, Budget& budget, Receiver receiver)
    -> RunResult;

/// The part of a sample's roots that a run of `query` on those can look at.
[[nodiscard]] auto projectionOf(const SyntaxTree& query, const Settings& settings) -> Projection;

struct RunFailure {
    Diagnostic error;
    /// The `@roots` query failed, not the one that was run.
    bool inRoots = false;
};

/// Runs `evaluator` on each root, up to the first error.
auto runOnRoots(Evaluator& evaluator, const Settings& settings, const std::vector<SamplePtr>& samples, Budget& budget,
                Receiver receiver) -> std::optional<RunFailure>;

[[nodiscard]] auto reportsOf(const Traces& traces) -> std::vector<TraceReport>;

} // namespace assay::simfil
