#pragma once

#include "engine/ascent/eval/database.h"
#include "engine/ascent/eval/joiner.h"

namespace assay::ascent {

/// Adds tuples that stand side by side, with all that the relation's closure then implies, and returns how many changed
/// anything. So a relation is closed whenever a rule reads it.
auto insertTuples(Database& database, Cells& cells, Joiner& joiner, RelationId relation, const Cell* tuples,
                  std::size_t count) -> std::size_t;

} // namespace assay::ascent
