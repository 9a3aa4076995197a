#pragma once

#include "engine/language/embedding.h"
#include "engine/molang/syntax/tree.h"

namespace assay::molang {

/// The errors and warnings that hold whatever the data. It is silent on what a syntax error already covers.
/// `embedding` may be null.
[[nodiscard]] auto check(const SyntaxTree& tree, const Embedding* embedding) -> std::vector<Diagnostic>;

/// For a `break` or `continue`.
[[nodiscard]] auto outsideLoop(const SyntaxTree& tree, const Node& jump) -> Diagnostic;

} // namespace assay::molang
