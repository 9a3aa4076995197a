#pragma once

#include "engine/ascent/eval/plan.h"

namespace assay::ascent {

/// A plan for a rule in which a variable only passes from the last column of a clause to the last column of the head,
/// as `z` does in `path(x, z) <-- edge(x, y), path(y, z)`. Nothing in the body depends on its value, so the plan reads
/// that clause a group at a time, and one binding stands for up to 64 tuples.
struct Carrying {
    /// The variable takes the last cell of a group's key, and `members` the group's bits.
    Plan plan;
    VariableId members;
    /// The relation of the clause.
    RelationId source;
};

/// Nothing if the rule has no such variable.
[[nodiscard]] auto carryingOf(const Ruleset& ruleset, const Plan& plan) -> std::optional<Carrying>;

} // namespace assay::ascent
