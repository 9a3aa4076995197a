#pragma once

#include "engine/model/projection.h"
#include "engine/simfil/eval/environment.h"

// How far into the data a query can look.
namespace assay::simfil {

/// The part of a root that the query needs, if `wanted` is needed of each of its values. It gives the same values,
/// errors and warnings on that part as on the whole.
[[nodiscard]] auto projectionOf(const SyntaxTree& tree, const Environment& environment, const Projection& wanted)
    -> Projection;

/// The fields by which alone node `id` depends on the current value. Nothing if it may see more of that.
[[nodiscard]] auto onlyFieldsRead(const SyntaxTree& tree, NodeId id, const Environment& environment)
    -> std::optional<std::vector<std::string_view>>;

} // namespace assay::simfil
