#pragma once

#include "engine/erdblick/match/matcher.h"

namespace assay::erdblick {

/// What of `input` meets the condition. It has no serial yet.
[[nodiscard]] auto select(const Matcher& matcher, const Rule& rule, const Condition& condition, const Selection& input,
                          Budget& budget) -> Selection;

/// Only then does it matter that an attribute is a root once for each of its validities.
[[nodiscard]] inline auto readsValidityIndex(std::string_view code) -> bool
{
    return code.find("$validityIndex") != std::string_view::npos;
}

/// The elements of `scope` whose features have a part in `input`.
[[nodiscard]] auto inScope(const Tile& tile, const Selection& input, Scope scope) -> Selection;

} // namespace assay::erdblick
