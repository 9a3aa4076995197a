#pragma once

#include "engine/text/span.h"

#include <optional>
#include <string>

namespace assay::simfil {

/// A place where the original's regexes, which are libstdc++'s `std::regex`, part from ours.
struct RegexDifference {
    /// If not, it only matches other texts.
    bool isRefused = false;
    /// In the pattern.
    Span span;
    /// Continues "simfil 0.7.2 …".
    std::string reason;
    /// What both read as we read that span.
    std::optional<std::string> instead;
};

/// The first that makes it refuse the pattern, else the first of any kind. This follows the grammar and does not ask
/// `std::regex`, which is another on other systems, and overflows the stack on a long pattern.
[[nodiscard]] auto hostRegexDifference(std::string_view source) -> std::optional<RegexDifference>;

} // namespace assay::simfil
