#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace assay::erdblick {

struct Font {
    std::optional<double> weight;
    double pixels = 0;
    std::string family;
    /// Words such as `italic`, for which version 2 has no key.
    std::string others;
};

/// Reads CSS's `font`, as in `800 18px Helvetica`. Nothing without a size in `px` or `pt`, and a family.
[[nodiscard]] auto parseFont(std::string_view css) -> std::optional<Font>;

} // namespace assay::erdblick
