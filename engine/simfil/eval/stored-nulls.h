#pragma once

#include "engine/simfil/eval/query.h"

namespace assay::simfil {

/// Whether `id` is `*.name`, `**.name` or `_.**.name`, in a place where it could make a difference that an edition
/// keeps the nulls which the data stores under that name.
[[nodiscard]] auto storedNullsWouldShow(const SyntaxTree& tree, NodeId id, const Environment& environment, Mode mode)
    -> bool;

} // namespace assay::simfil
