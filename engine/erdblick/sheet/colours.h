#pragma once

#include "engine/host/drawing.h"

namespace assay::erdblick {

/// A CSS name in any case, or three or six hex digits after `#` or `0x`.
[[nodiscard]] auto parseColour(std::string_view text) -> std::optional<Rgba>;

/// Also with the one or two more digits that CSS has for opacity.
[[nodiscard]] auto parseColourWithAlpha(std::string_view text) -> std::optional<Rgba>;

/// From `0xRRGGBBAA`.
[[nodiscard]] auto colourOfBits(std::uint32_t bits) -> Rgba;

[[nodiscard]] auto colourNames() -> std::vector<std::string_view>;

} // namespace assay::erdblick
