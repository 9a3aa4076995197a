#pragma once

#include "engine/host/region.h"
#include "engine/host/yaml/file.h"

namespace assay::yaml {

/// The content of a scalar in any style, with the blanks after it where more may be typed. It has no language yet.
[[nodiscard]] auto regionOf(const File& file, NodeId scalar) -> Region;

[[nodiscard]] auto inDoubleQuotes(std::string_view text) -> std::string;

/// `text` as a scalar that can stand anywhere, in quotes if it must be.
[[nodiscard]] auto spelledScalar(std::string_view text) -> std::string;

} // namespace assay::yaml
