#pragma once

#include "engine/language/describe-schema.h"
#include "engine/simfil/analysis/possible.h"
#include "engine/simfil/file/settings.h"

namespace assay::simfil {

/// What each node of a query could see and yield. Its cost depends on the shape, not on the size of the data,
/// and it covers the branches that a run never takes.
struct Inference {
    /// The current value.
    std::vector<PossiblePtr> input;
    std::vector<PossiblePtr> output;
};

/// With no samples and no schema, the data could be anything.
[[nodiscard]] auto infer(const SyntaxTree& tree, const Settings& settings, const std::vector<SamplePtr>& samples)
    -> Inference;

/// The nodes of a schema that `tree` can yield on a value of the type `start`.
[[nodiscard]] auto declaredYieldOf(const SyntaxTree& tree, const Settings& settings, const ShapeNode& start)
    -> ShapeNodes;

/// The names that `holder` answers to besides its keys, by the host's view or the schema.
[[nodiscard]] auto aliasesOf(const Possible& holder, const Settings& settings) -> std::vector<Possible::OverlaidField>;

/// For a name that reads a field, or a subscript with a string literal: the key, and the node that spells it.
struct KeyRead {
    std::string_view key;
    NodeId spelledAt = noNode;
};

[[nodiscard]] auto keyReadBy(const SyntaxTree& tree, NodeId id, const Environment& environment)
    -> std::optional<KeyRead>;

} // namespace assay::simfil
