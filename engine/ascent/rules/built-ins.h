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
    {"sum", Aggregator::Sum, "x", "The total of `x`, in its type. With no matching tuple there is no result."},
    {"min", Aggregator::Min, "x", "The least `x`. With no matching tuple there is no result."},
    {"max", Aggregator::Max, "x", "The greatest `x`. With no matching tuple there is no result."},
    {"mean", Aggregator::Mean, "x", "The average of `x`, as an `f64`. With no matching tuple there is no result."},
    {"not", Aggregator::Not, "", "`()` if no tuple matches, and else no result."},
});

struct MethodInfo {
    std::string_view name;
    Operator op;
    /// Empty if it takes no argument.
    std::string_view parameter;
    std::string_view help;
};

inline constexpr auto methods = std::to_array<MethodInfo>({
    {"abs", Operator::Abs, "", "A signed integer or a float without its sign."},
    {"clone", Operator::Same, "", "The same value."},
    {"eq", Operator::Equal, "other", "Whether it equals `other`."},
    {"is_none", Operator::IsNone, "", "Whether an option is `None`."},
    {"is_some", Operator::IsSome, "", "Whether an option holds a value."},
    {"len", Operator::Length, "", "The length of a string in bytes, as a `usize`."},
    {"max", Operator::Max, "other", "The greater of it and `other`."},
    {"min", Operator::Min, "other", "The lesser of it and `other`."},
    {"pow", Operator::Pow, "exponent", "An integer to the power of a `u32`. It wraps around."},
    {"to_string", Operator::ToString, "", "The same string."},
});

/// Null if there is none.
template <class Info, std::size_t Count>
[[nodiscard]] auto named(const std::array<Info, Count>& table, std::string_view name) -> const Info*
{
    const auto* found = std::ranges::find(table, name, &Info::name);
    return found != table.end() ? found : nullptr;
}

} // namespace assay::ascent
