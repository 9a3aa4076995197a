#pragma once

#include "engine/text/diagnostic.h"

#include <tl/expected.hpp>

namespace assay::ascent {

__extension__ using Wide = unsigned __int128;
__extension__ using SignedWide = __int128;

struct NumberLiteral {
    bool isFloat = false;
    /// Nothing for a float, or past 128 bits.
    std::optional<Wide> integer;
    /// Of a float, without `_` and the suffix.
    std::string decimal;
    /// A type's name, or empty.
    std::string_view suffix;
};

/// `token` starts with a digit. The error says what is wrong with it.
[[nodiscard]] auto readNumber(std::string_view token) -> tl::expected<NumberLiteral, std::string>;

/// Nothing past 128 bits. `digits` are all of that base.
[[nodiscard]] auto readDigits(std::string_view digits, unsigned base) -> std::optional<Wide>;

/// The content of the closed string, raw string or char at `token`. A byte comes as the character of its number.
[[nodiscard]] auto readQuoted(std::string_view source, Span token) -> tl::expected<std::string, Diagnostic>;

/// The reverse.
[[nodiscard]] auto quotedLiteral(std::string_view content, char quote) -> std::string;

} // namespace assay::ascent
