#pragma once

#include "engine/language/language.h"

namespace assay::molang {

/// Molang behind the seam. Its programs share one cache of compiled formulas.
[[nodiscard]] auto language() -> std::shared_ptr<const Language>;

} // namespace assay::molang
