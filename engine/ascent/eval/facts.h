#pragma once

#include "engine/ascent/eval/database.h"
#include "engine/ascent/eval/joiner.h"

namespace assay::ascent {

/// Adds the tuples of the samples of `database` to its tables, and what does not fit to its errors.
void loadFacts(Database& database, Cells& cells, Joiner& meter, const RunOptions& options);

} // namespace assay::ascent
