#include "engine/molang/library/random.h"

#include <algorithm>
#include <cmath>

namespace assay::molang {
namespace {

/// How many values the 53 bits of a float's fraction can take.
constexpr double fractionCount = 0x1p53;

} // namespace

auto Random::real(double low, double high) -> double
{
    return std::lerp(low, high, static_cast<double>(bits_() >> 11U) / (fractionCount - 1));
}

auto Random::integer(double low, double high) -> double
{
    const double share = static_cast<double>(bits_() >> 11U) / fractionCount;
    const double first = std::ceil(std::min(low, high));
    const double last = std::floor(std::max(low, high));
    return first <= last ? std::min(first + std::floor(share * (last - first + 1)), last) : std::round(low);
}

} // namespace assay::molang
