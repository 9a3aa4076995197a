#pragma once

#include "engine/model/value.h"
#include "engine/text/budget.h"
#include "engine/text/pattern.h"

namespace assay::simfil {

/// Null unless `value` is a regex.
[[nodiscard]] auto patternOf(const Value& value) -> const Pattern*;

/// A match can take far longer than a step, so it is charged as several: the deadline is then checked in time.
[[nodiscard]] inline auto chargeForMatch(Budget& budget, std::string_view subject) -> bool
{
    constexpr std::size_t costInBytes = 2048;
    return budget.stepOver(costInBytes + subject.size());
}

} // namespace assay::simfil
