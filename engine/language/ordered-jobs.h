#pragma once

#include "engine/model/value.h"

#include <optional>

namespace assay {

/// Produces the values of one item on the thread numbered `worker`. Returning `Stop` ends all work after that item.
using ItemJob = FunctionRef<Flow(std::size_t worker, std::size_t item, Receiver receiver)>;

struct StoppedItem {
    std::size_t worker = 0;
    std::size_t item = 0;
};

/// Runs `job` for each item on up to `workers` threads, with the effect of running them in order on one:
/// `receiver` gets the values in order, one call at a time. Values that wait for their turn are bounded.
/// Returns the item at which a job or the receiver said stop. Its worker has started nothing since.
auto runInOrder(std::size_t itemCount, std::size_t workers, ItemJob job, Receiver receiver)
    -> std::optional<StoppedItem>;

/// For work on many files, where nobody has chosen a number.
[[nodiscard]] auto workersForFiles() -> std::size_t;

} // namespace assay
