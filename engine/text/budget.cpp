#include "engine/text/budget.h"

#include "engine/text/display.h"
#include "engine/text/format.h"

#include <algorithm>
#include <utility>

namespace assay {
namespace {

/// Reading the clock costs as much as several steps.
constexpr std::uint64_t mostStepsBetweenChecks = 512;

/// Where steps take longer than this together, as those of a host's slow function can, each is checked.
constexpr std::chrono::milliseconds longBetweenChecks{1};

} // namespace

Budget::Budget(Allowance allowance) : allowance_(std::move(allowance)) {}

auto Budget::stepsUsed() const -> std::uint64_t
{
    return stepsGranted_ - static_cast<std::uint64_t>(stepsUntilCheck_);
}

auto Budget::limitedTo(std::uint64_t steps) const -> Budget
{
    Budget limited = *this;
    limited.allowance_.steps = std::min(allowance_.steps, stepsGranted_ + steps);
    return limited;
}

auto Budget::check() -> bool
{
    stepsGranted_ = stepsUsed();
    stepsUntilCheck_ = 0;
    if (exhausted_ != Exhausted::Nothing) {
        return false;
    }
    const Clock::time_point now = Clock::now();
    const bool wasSlow = now - std::exchange(lastCheck_, now) > longBetweenChecks;
    stepsBetweenChecks_ = wasSlow ? 1 : std::min(stepsBetweenChecks_ * 2, mostStepsBetweenChecks);
    if (allowance_.stop.stop_requested()) {
        exhausted_ = Exhausted::Cancelled;
    } else if (stepsGranted_ > allowance_.steps) {
        exhausted_ = Exhausted::Steps;
    } else if (allowance_.time && now - start_ > *allowance_.time) {
        exhausted_ = Exhausted::Time;
    } else {
        const std::uint64_t granted = std::min(stepsBetweenChecks_, allowance_.steps - stepsGranted_);
        stepsGranted_ += granted;
        stepsUntilCheck_ = static_cast<std::int64_t>(granted);
    }
    return exhausted_ == Exhausted::Nothing;
}

auto Budget::lease(std::size_t bytes) -> MemoryLease
{
    const std::size_t total = leasedBytes_->fetch_add(bytes) + bytes;
    MemoryLease lease(leasedBytes_.get(), [account = leasedBytes_, bytes](const void*) { account->fetch_sub(bytes); });
    if (total <= allowance_.memory) {
        return lease;
    }
    exhausted_ = Exhausted::Memory;
    check();
    return nullptr;
}

auto Budget::explain() const -> std::string
{
    switch (exhausted_) {
    case Exhausted::Nothing:
        break;
    case Exhausted::Cancelled:
        return "stopped on request";
    case Exhausted::Time:
        return format("stopped at the time limit of {:g} s", allowance_.time.value_or(Seconds{}).count());
    case Exhausted::Memory:
        return "stopped at the memory limit of " + byteSize(allowance_.memory);
    case Exhausted::Steps:
        return "stopped at the limit of " + counted(allowance_.steps, "step");
    }
    return "";
}

} // namespace assay
