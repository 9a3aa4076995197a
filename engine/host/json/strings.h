#pragma once

#include "engine/host/json/file.h"
#include "engine/host/region.h"

#include <span>

namespace assay::json {

/// The content of these strings as one text, each on a line of its own. It has no language yet.
[[nodiscard]] auto regionOf(const File& file, std::span<const NodeId> strings) -> Region;

} // namespace assay::json
