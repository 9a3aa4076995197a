#pragma once

#include "engine/ascent/rules/rule.h"

#include <array>

namespace assay::ascent {

struct AggregatorInfo {
    std::string_view name;
    Aggregator aggregator;
    /// Empty if it takes no variable.
    std::string_view parameter;
    std::string_view help;
};

inline constexpr auto aggregators = std::to_array<AggregatorInfo>({
    {"count", Aggregator::Count, "", "The number of matching tuples, as a `usize`."},
    {"sum", Aggregator::Sum, "x",
     "The total of `x`, in its type. With no matching tuple it is 0 in Rust, and else there is no result."},
    {"min", Aggregator::Min, "x", "The least `x`. With no matching tuple there is no result."},
    {"max", Aggregator::Max, "x", "The greatest `x`. With no matching tuple there is no result."},
    {"mean", Aggregator::Mean, "x", "The average of `x`, as an `f64`. With no matching tuple there is no result."},
    {"percentile", Aggregator::Percentile, "x",
     "As `(percentile(p))(x)`: the `x` that `p` per cent of all come before."},
    {"not", Aggregator::Not, "", "`()` if no tuple matches, and else no result."},
});

/// Null if there is none.
[[nodiscard]] inline auto aggregatorNamed(std::string_view name) -> const AggregatorInfo*
{
    const auto found = std::ranges::find(aggregators, name, &AggregatorInfo::name);
    return found != aggregators.end() ? &*found : nullptr;
}

} // namespace assay::ascent
