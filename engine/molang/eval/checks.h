#pragma once

#include "engine/molang/syntax/tree.h"

namespace assay::molang {

/// The errors and warnings that hold whatever the data. It is silent on what a syntax error already covers.
[[nodiscard]] auto check(const SyntaxTree& tree) -> std::vector<Diagnostic>;

/// For a `break` or `continue`.
[[nodiscard]] auto outsideLoop(const SyntaxTree& tree, const Node& jump) -> Diagnostic;

} // namespace assay::molang
