#pragma once

#include "lsp/features/request.h"

namespace assay::lsp {

/// Where those of `values` that are nodes of `samples` stand in their files or buffers.
[[nodiscard]] auto locateInSamples(const std::vector<SamplePtr>& samples, std::span<const Value> values,
                                   Request& request) -> std::vector<Location>;

/// Likewise, with one entry for each value.
[[nodiscard]] auto locateEach(const std::vector<SamplePtr>& samples, std::span<const Value> values, Request& request)
    -> std::vector<std::optional<Location>>;

} // namespace assay::lsp
