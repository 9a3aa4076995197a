#pragma once

#include "engine/language/language.h"

namespace assay::molang {

/// Molang behind the seam. Its programs share one cache of compiled formulas.
[[nodiscard]] auto language() -> std::shared_ptr<const Language>;

struct Script;

/// For a host that has compiled the script itself. It is only interpreted.
[[nodiscard]] auto programOf(const std::shared_ptr<const Script>& script) -> ProgramPtr;

} // namespace assay::molang
