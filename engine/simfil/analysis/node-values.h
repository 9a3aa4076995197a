#pragma once

#include "engine/simfil/file/query-file.h"
#include "engine/simfil/file/roots.h"

namespace assay::simfil {

struct NodeRun {
    std::optional<RunFailure> failure;
    Traces traces;
};

/// Runs the whole of `entry` on its samples, and streams the values that one of its nodes yields there.
auto streamNode(const Entry& entry, const Inputs& inputs, NodeId node, Budget& budget, Receiver receiver) -> NodeRun;

} // namespace assay::simfil
