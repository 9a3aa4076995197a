#pragma once

#include "engine/model/value.h"
#include "engine/text/span.h"

#include <vector>

namespace assay {

/// `locateInSample` for JSON, in one scan of the text that builds nothing.
[[nodiscard]] auto locateInJson(std::string_view text, const Pool& pool, std::span<const Value> values)
    -> std::vector<std::optional<Span>>;

} // namespace assay
