#pragma once

#include "engine/text/read-error.h"

#include <optional>
#include <string>

namespace assay {

struct JsonFault {
    Offset offset = 0;
    std::string message;
};

/// Turns JSON as people write it into strict JSON, in place and without moving anything: comments, trailing
/// commas and marks between values become spaces, and half a surrogate pair becomes U+FFFD with a warning. Returns the
/// first fault that cannot be mended that way.
[[nodiscard]] auto repairJson(std::string& text, ReadWarnings& warnings) -> std::optional<JsonFault>;

/// The size of the escape that `text` starts with, or zero if it is invalid, as half of a surrogate pair is.
[[nodiscard]] auto jsonEscapeSize(std::string_view text) -> std::size_t;
[[nodiscard]] auto startsWithUnicodeEscape(std::string_view text) -> bool;

/// Of any size.
[[nodiscard]] auto isJsonNumber(std::string_view word) -> bool;

/// The value of `NaN`, `Infinity` or `-Infinity`.
[[nodiscard]] auto nonFiniteNamed(std::string_view word) -> std::optional<double>;

/// Whether it is a number or a literal word.
[[nodiscard]] auto isJsonWord(std::string_view word) -> bool;

} // namespace assay
