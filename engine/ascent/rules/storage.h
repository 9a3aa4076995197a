#pragma once

#include "engine/ascent/rules/findings.h"

namespace assay::ascent {

struct Relation;

/// What `#[ds(…)]` closes a relation under. It joins the last two columns; a third, before them, is a key.
struct Closure {
    bool isTransitive = false;
    /// On the values that occur in it.
    bool isReflexive = false;
    bool isSymmetric = false;
};

/// None, and an error, if the relation has the wrong shape for the storage that it names.
[[nodiscard]] auto closureOf(const SyntaxTree& tree, const Relation& relation, const TypeTable& types,
                             Findings& findings) -> Closure;

/// A note for each storage whose meaning is not known.
[[nodiscard]] auto unknownStorages(const SyntaxTree& tree) -> std::vector<Diagnostic>;

} // namespace assay::ascent
