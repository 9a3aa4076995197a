#pragma once

#include "engine/platform/platform.h"

#include <future>

namespace assay {

/// As `std::async`, but with a stack that bears input nested up to the limits, on every platform.
template <class Outcome>
class Worker {
public:
    explicit Worker(std::function<Outcome()> work)
    {
        const auto task = std::make_shared<std::packaged_task<Outcome()>>(std::move(work));
        outcome_ = task->get_future();
        thread_ = platform::startThread([task] { (*task)(); });
    }

    /// Waits for the work, and throws what that threw.
    auto get() -> Outcome { return outcome_.get(); }

private:
    std::future<Outcome> outcome_;
    std::shared_ptr<void> thread_;
};

} // namespace assay
