#pragma once

#include "engine/host/host.h"

namespace assay::rust {

/// Rust files, for the Ascent programs in their macros.
[[nodiscard]] auto host() -> HostPtr;

} // namespace assay::rust
