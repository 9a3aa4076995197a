#pragma once

#include "engine/ascent/rules/findings.h"
#include "engine/ascent/rules/ruleset.h"

namespace assay::ascent {

/// For a term whose parts and itself have their types: checks that its operator or cast takes them, or gives a literal
/// its value.
void settleTerm(Ruleset& ruleset, Term& term, Findings& findings);

/// Makes the rule opaque unless the order of this type is known.
void checkOrdered(const Ruleset& ruleset, TypeId type, Span place, Findings& findings);

/// With the sign of a negative literal.
[[nodiscard]] auto spanOf(const SyntaxTree& tree, const Term& term) -> Span;

} // namespace assay::ascent
