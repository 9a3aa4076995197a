#pragma once

#include "engine/text/ascii.h"

namespace assay {

/// As in a URI. A `%` that starts no escape stays.
[[nodiscard]] inline auto percentDecoded(std::string_view text) -> std::string
{
    std::string decoded;
    while (!text.empty()) {
        const std::optional<char> escaped = text.front() == '%' ? ascii::hexByte(text.substr(1)) : std::nullopt;
        decoded += escaped.value_or(text.front());
        text.remove_prefix(escaped ? 3 : 1);
    }
    return decoded;
}

} // namespace assay
