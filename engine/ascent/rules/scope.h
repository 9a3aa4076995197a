#pragma once

#include "engine/ascent/rules/findings.h"
#include "engine/ascent/rules/rule.h"

#include <map>

namespace assay::ascent {

/// The variables that are bound at some place in a rule.
using Scope = std::map<Name, VariableId>;

/// The closure, arm or `let` within an expression that binds this name here. `noNode` if the rule itself would.
[[nodiscard]] auto localScopeOf(const SyntaxTree& tree, NodeId variable) -> NodeId;

/// The error for a variable that is not in `scope`.
[[nodiscard]] auto explainUnbound(const SyntaxTree& tree, NodeId use, const Scope& scope, Findings& findings)
    -> Diagnostic;

/// Whether an argument such as `Some(x)` is no expression, but would be a pattern with a `?` before it.
[[nodiscard]] auto isUnmarkedPattern(const SyntaxTree& tree, NodeId argument, const Scope& scope) -> bool;

} // namespace assay::ascent
