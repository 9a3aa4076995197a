#include "engine/erdblick/sheet/font.h"

#include "engine/text/ascii.h"
#include "engine/text/numbers.h"

#include <cmath>

namespace assay::erdblick {

auto parseFont(std::string_view css) -> std::optional<Font>
{
    constexpr double boldWeight = 700;
    constexpr double pixelsPerPoint = 4.0 / 3;
    Font font;
    for (std::string_view rest = ascii::trimmed(css); !rest.empty();) {
        const std::string_view word = rest.substr(0, rest.find(' '));
        rest = ascii::trimmed(rest.substr(word.size()));
        const std::string_view digits = word.substr(0, decimalLength(word));
        const std::string_view unit = word.substr(digits.size());
        if (!digits.empty() && (unit == "px" || unit == "pt")) {
            font.pixels = std::round(parseFloat(digits) * (unit == "pt" ? pixelsPerPoint : 1) * 100) / 100;
            font.family = rest;
            return rest.empty() ? std::nullopt : std::optional(font);
        }
        if (word == "bold" || unit.empty()) {
            font.weight = unit.empty() ? parseFloat(digits) : boldWeight;
        } else if (word != "normal") {
            font.others.append(font.others.empty() ? "" : " ").append(word);
        }
    }
    return std::nullopt;
}

} // namespace assay::erdblick
