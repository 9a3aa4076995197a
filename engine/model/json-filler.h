#pragma once

#include "engine/model/json-reader.h"
#include "engine/model/json-repair.h"

namespace assay {

/// Reads strict JSON in UTF-8 into a pool. Of bad JSON it says only that it failed: `repairJson` finds out why. It
/// names a fault only in good JSON that still cannot be read.
[[nodiscard]] auto fillPool(std::string& text, const ReadOptions& options)
    -> tl::expected<JsonData, std::optional<JsonFault>>;

} // namespace assay
