#pragma once

#include "engine/model/value.h"

#include <limits>
#include <optional>
#include <string>

namespace assay {

struct JsonStyle {
    /// Spaces for each level, with one member a line. Without it, all is on one line.
    std::optional<std::size_t> indent;
    /// On one line, a space after each comma and colon.
    bool spaced = false;
    /// ANSI colours, for a terminal.
    bool colour = false;
    /// Past about this many bytes the text ends in an ellipsis, and is no longer JSON.
    std::size_t maxBytes = std::numeric_limits<std::size_t>::max();
    /// Containers below this many levels show as `{…}`, which is no longer JSON either.
    std::size_t maxDepth = std::numeric_limits<std::size_t>::max();

    auto operator==(const JsonStyle&) const -> bool = default;
};

/// Appends `value` as JSON that is valid UTF-8 and free of control characters. False if it was cut.
/// NaN, the infinities and opaque values become strings; bytes and multimaps are tagged as the reader expects.
auto writeJson(std::string& output, const Value& value, const JsonStyle& style = {}) -> bool;

[[nodiscard]] auto toJson(const Value& value, const JsonStyle& style = {}) -> std::string;

} // namespace assay
