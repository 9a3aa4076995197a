#pragma once

#include <fmt/core.h>

#include <string>

namespace assay {

[[nodiscard]] auto formatErased(fmt::string_view pattern, fmt::format_args arguments) -> std::string;

struct TextFormatter {
    template <class... Arguments>
    [[nodiscard]] auto operator()(fmt::format_string<const Arguments&...> pattern, const Arguments&... arguments) const
        -> std::string
    {
        // fmt 9 has only the conversion, which fmt 12 deprecates.
        if constexpr (requires { pattern.get(); }) {
            return formatErased(pattern.get(), fmt::make_format_args(arguments...));
        } else {
            return formatErased(pattern, fmt::make_format_args(arguments...));
        }
    }
};

/// `fmt::format`, with fmt's machinery compiled once instead of in each file that builds a message. It is an object,
/// as a call of a function with a `std::string` would also find `std::format`.
inline constexpr TextFormatter format;

} // namespace assay
