#pragma once

#include "engine/text/budget.h"

#include <algorithm>
#include <vector>

namespace assay::bench {

template <class Work>
auto millisecondsOf(const Work& work) -> double
{
    const Clock::time_point start = Clock::now();
    work();
    return Seconds(Clock::now() - start).count() * 1000;
}

inline auto median(std::vector<double> times) -> double
{
    std::ranges::sort(times);
    return times[times.size() / 2];
}

} // namespace assay::bench
