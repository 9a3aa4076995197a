#pragma once

#include "engine/model/projection.h"
#include "engine/simfil/file/query-file.h"

namespace assay::simfil {

/// The part of a sample's roots that `runFile` can look at.
[[nodiscard]] auto projectionOf(const QueryFile& file) -> Projection;

/// Runs each query of `file`, as `assay eval` does. A query that is broken or fails does not keep the others from
/// running. Returns whether there was no error.
auto runFile(const QueryFile& file, const Inputs& inputs, RunListener& listener) -> bool;

} // namespace assay::simfil
