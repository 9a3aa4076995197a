#pragma once

#include "engine/ascent/eval/database.h"
#include "engine/ascent/eval/joiner.h"

namespace assay::ascent {

/// Adds the tuples of the samples of `database` to its tables, and what does not fit to its errors.
void loadFacts(Database& database, Cells& cells, Joiner& joiner, const RunOptions& options);

/// With the node of the sample that it is read from.
using FactReceiver = FunctionRef<void(RelationId relation, std::span<const Cell> tuple, const Value& node)>;

/// Reads them again.
void forEachFact(const Database& database, Cells& cells, Meter& meter, FactReceiver receiver);

} // namespace assay::ascent
