#pragma once

#include "engine/computo/script-file.h"

namespace assay::computo::editor {

/// A call of `==` or `!=`.
[[nodiscard]] auto isEquality(const Expression& expression) -> bool;

/// Strings and keys that the data never has, where a run would go on in silence. It says nothing where a guess is
/// partial.
[[nodiscard]] auto checkAgainstSample(const ScriptFile& file, const Inputs& inputs) -> std::vector<Diagnostic>;

} // namespace assay::computo::editor
