#pragma once

#include <atomic>
#include <chrono>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <memory>
#include <optional>
#include <stop_token>
#include <string>

namespace assay {

using Clock = std::chrono::steady_clock;
using Seconds = std::chrono::duration<double>;

/// How much one evaluation may use.
struct Allowance {
    std::stop_token stop;
    std::optional<Seconds> time;
    /// Bytes of computed values that are alive at once.
    std::size_t memory = std::numeric_limits<std::size_t>::max();
    /// A bound on work that, unlike time, is the same on every machine. A step is about one value.
    std::uint64_t steps = std::numeric_limits<std::uint64_t>::max();
};

enum class Exhausted { Nothing, Cancelled, Time, Memory, Steps };

/// Bytes that count against a budget until the last copy of the lease is gone. It may outlive the budget.
using MemoryLease = std::shared_ptr<const void>;

/// What is left of an allowance. The clock starts at construction. One thread uses a budget at a time;
/// a copy serves another thread, with the same deadline and the same memory account.
class Budget {
public:
    explicit Budget(Allowance allowance = {});

    /// Accounts for one step. False once anything has run out.
    [[nodiscard]] auto step() -> bool { return --stepsUntilCheck_ >= 0 || check(); }

    [[nodiscard]] auto steps(std::size_t count) -> bool
    {
        stepsUntilCheck_ -= static_cast<std::int64_t>(count);
        return stepsUntilCheck_ >= 0 || check();
    }

    /// Accounts for work that is linear in `bytes`, such as copying or matching a string.
    [[nodiscard]] auto stepOver(std::size_t bytes) -> bool { return steps(bytes / bytesPerStep + 1); }

    /// Null when `bytes` do not fit, which exhausts the budget.
    [[nodiscard]] auto lease(std::size_t bytes) -> MemoryLease;

    /// A copy that runs out after at most so many further steps.
    [[nodiscard]] auto limitedTo(std::uint64_t steps) const -> Budget;

    [[nodiscard]] auto exhausted() const -> Exhausted { return exhausted_; }
    [[nodiscard]] auto stepsUsed() const -> std::uint64_t;

    /// Names the limit that was reached, as in "stopped at the time limit of 2 s".
    [[nodiscard]] auto explain() const -> std::string;

private:
    static constexpr std::size_t bytesPerStep = 64;

    auto check() -> bool;

    Allowance allowance_;
    Clock::time_point start_ = Clock::now();
    Clock::time_point lastCheck_ = start_;
    std::uint64_t stepsBetweenChecks_ = 1;
    std::shared_ptr<std::atomic<std::size_t>> leasedBytes_ = std::make_shared<std::atomic<std::size_t>>(0);
    std::uint64_t stepsGranted_ = 0;
    std::int64_t stepsUntilCheck_ = 0;
    Exhausted exhausted_ = Exhausted::Nothing;
};

} // namespace assay
