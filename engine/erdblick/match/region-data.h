#pragma once

#include "engine/erdblick/match/matcher.h"
#include "engine/host/host.h"

namespace assay::erdblick {

/// The roots that get to an expression, in each rule that uses it.
[[nodiscard]] auto dataOf(const Expression& expression, Matcher& matcher) -> RegionData;

} // namespace assay::erdblick
