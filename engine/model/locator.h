#pragma once

#include "engine/model/sample.h"

namespace assay {

/// For a scalar that is a member of `pool`: its index among the members.
[[nodiscard]] auto memberIndexOf(const Pool& pool, const Value& value) -> std::optional<std::uint32_t>;

/// Where each of `values` stands in `text`, which `sample` was read from. A pool keeps no places, to stay small,
/// so this reads the text again. Nothing for a value that is no node of the sample.
[[nodiscard]] auto locateInSample(std::string_view text, const Sample& sample, std::span<const Value> values)
    -> std::vector<std::optional<Span>>;

} // namespace assay
