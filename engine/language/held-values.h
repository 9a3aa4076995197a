#pragma once

#include "engine/model/value-stats.h"
#include "engine/text/function-ref.h"

// For the warning that a field never holds what it is compared with.
namespace assay {

struct AbsentText {
    /// The held text that was likely meant.
    std::optional<std::string> nearest;
    /// A text that resembles nothing in a field of free text is a search that missed, not a mistake.
    bool looksLikeMistake = false;
};

/// Nothing if `text` is among the tallies of `held`.
[[nodiscard]] auto absenceOf(std::string_view text, const ValueStats& held) -> std::optional<AbsentText>;

/// "`a`, `b` and 3 more", commonest first.
[[nodiscard]] auto listCommonValues(const ValueStats& stats, FunctionRef<std::string(const Value&)> spell)
    -> std::string;

} // namespace assay
