#pragma once

#include "engine/simfil/eval/environment.h"
#include "engine/simfil/plan/planned.h"

namespace assay::simfil {

/// The kernel for a node that has operands, from theirs. Null if it or an operand has none of its own.
[[nodiscard]] auto kernelFor(const Node& node, std::span<const Planned> planned, const Environment& environment)
    -> batch::KernelPtr;

} // namespace assay::simfil
