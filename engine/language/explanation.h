#pragma once

#include "engine/language/features.h"

namespace assay {

/// Two spaces a level. Past the depth that a screen can show, the number of the level follows them.
[[nodiscard]] auto indentOf(const Explanation::Line& line) -> std::string;

/// For a terminal. `places` has one for each line, such as `paths.ascent:3:1`, or an empty text.
[[nodiscard]] auto explanationAsText(const Explanation& explanation, const std::vector<std::string>& places)
    -> std::string;

} // namespace assay
