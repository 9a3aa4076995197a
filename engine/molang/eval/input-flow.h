#pragma once

#include "engine/molang/syntax/tree.h"

namespace assay::molang {

/// For each node, whether its value may depend on the sample. It errs on the side of yes, a statement at a time.
[[nodiscard]] auto dependsOnSample(const SyntaxTree& tree) -> std::vector<bool>;

/// Whether any value may depend on the sample. A `temp.` name does not count, as it is the script's own.
[[nodiscard]] auto readsSample(const SyntaxTree& tree) -> bool;

} // namespace assay::molang
