#pragma once

#include "engine/language/language.h"

namespace assay::ascent {

/// Ascent behind the seam.
[[nodiscard]] auto language() -> std::shared_ptr<const Language>;

} // namespace assay::ascent
