#pragma once

#include <cmath>
#include <numbers>

namespace assay::molang {

inline auto radians(double angle) -> double
{
    return angle * (std::numbers::pi / 180);
}
inline auto degrees(double angle) -> double
{
    return angle * (180 / std::numbers::pi);
}

/// The same direction, from -180 up to 180.
inline auto smallestAngle(double angle) -> double
{
    return angle - 360 * std::floor((angle + 180) / 360);
}

} // namespace assay::molang
