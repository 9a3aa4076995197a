#pragma once

#include "engine/simfil/file/query-file.h"

namespace assay::simfil::editor {

enum class Watch { CurrentValues, YieldedValues };

/// The first values that really get to a place in a query. Where a filter narrows the data, they know more than
/// the shape does.
struct Arrivals {
    std::vector<Value> values;
    /// There are no more.
    bool complete = false;
};

/// Runs `entry` within a budget of a few milliseconds, whatever the size of the data.
[[nodiscard]] auto collectArrivals(const Entry& entry, const Inputs& inputs, NodeId node, Watch watch,
                                   const std::function<bool(const Value&)>& isWanted = nullptr) -> Arrivals;

/// Whether the values at `node` can be fewer than the shape suggests.
[[nodiscard]] auto mayBeNarrowed(const Entry& entry, NodeId node) -> bool;

} // namespace assay::simfil::editor
