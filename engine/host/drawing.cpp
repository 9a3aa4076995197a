#include "engine/host/drawing.h"

#include "engine/text/format.h"

#include <cmath>

namespace assay {

auto hexOf(const Rgba& colour) -> std::string
{
    const auto byte = [](double share) {
        return std::lround(std::clamp(share, 0.0, 1.0) * 255);
    };
    return format("#{:02x}{:02x}{:02x}", byte(colour.red), byte(colour.green), byte(colour.blue));
}

} // namespace assay
