#pragma once

#include "engine/ascent/eval/database.h"

// What a run leaves out, and why.
namespace assay::ascent {

/// Fills the obstacles, once the samples are read.
void markUnevaluated(Database& database);

/// In Rust, those that rules read, and that neither a rule nor a sample fills.
[[nodiscard]] auto relationsWithoutFacts(const Database& database) -> std::vector<RelationId>;

/// On both, and on what of the samples was left out.
[[nodiscard]] auto notesOn(const Database& database) -> std::vector<Diagnostic>;

} // namespace assay::ascent
