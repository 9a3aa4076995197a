#pragma once

#include "engine/ascent/rules/definitions.h"
#include "engine/ascent/rules/ruleset.h"

// The stages between parsing and running, in their order.
namespace assay::ascent {

/// Fills the relations of `ruleset`.
void declareRelations(Ruleset& ruleset, Definitions& definitions, Findings& findings);

using Bodies = std::vector<std::vector<NodeId>>;

/// Each choice of the alternatives in a body, as a flat list of items.
[[nodiscard]] auto expandDisjunctions(const SyntaxTree& tree, NodeId id, Findings& findings) -> Bodies;

/// A rule for each such choice, with its names resolved, and no pattern argument or repeated variable in a clause.
[[nodiscard]] auto desugar(Ruleset& ruleset, NodeId rule, Definitions& definitions, Findings& findings)
    -> std::vector<Rule>;

/// Gives each term and variable its type and each literal its value, and adds the conversions of heads.
void checkTypes(Ruleset& ruleset, Rule& rule, Findings& findings);

/// Fills the strata, unless a cycle passes through negation or aggregation.
void stratify(Ruleset& ruleset, Findings& findings);

} // namespace assay::ascent
