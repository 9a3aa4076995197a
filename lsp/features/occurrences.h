#pragma once

#include "lsp/features/request.h"

namespace assay::lsp {

/// In the same order.
[[nodiscard]] auto locationsOf(const std::vector<Occurrence>& occurrences, const Request& request)
    -> std::vector<Location>;

} // namespace assay::lsp
