#pragma once

#include "engine/ascent/eval/plan.h"

namespace assay::ascent {

/// An item of a body, and the earlier ones that give it its inputs.
struct Slice {
    /// In the order of the body.
    std::vector<std::size_t> items;
    /// The clauses and generators among them that depend on no other.
    std::size_t sourceCount = 0;
    /// Whether its bindings are no product of large, unrelated tables.
    bool isAffordable = true;
};

[[nodiscard]] auto sliceOf(const Rule& rule, std::span<const Uses> uses, std::size_t item,
                           const std::vector<Table>& tables) -> Slice;

/// With no plans yet.
[[nodiscard]] auto inverseOf(const Rule& rule, std::span<const Uses> uses, const Slice& slice)
    -> std::shared_ptr<Inverse>;

} // namespace assay::ascent
