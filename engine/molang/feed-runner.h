#pragma once

#include "engine/molang/runner.h"

namespace assay::molang {

/// As `runner.runOn` for each chunk of the feed, but on up to `jobs` threads. Throws `Failure`.
void runOnFeed(Runner& runner, SampleFeed& feed, std::size_t jobs, RunListener& listener);

} // namespace assay::molang
