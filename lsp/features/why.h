#pragma once

#include "lsp/features/request.h"

namespace assay::lsp {

/// Throws a `Refusal` if the tuple is none of the program's.
[[nodiscard]] auto why(const WhyArguments& arguments, Request& request) -> WhyResult;

/// A list with a link on each line, for an editor that has no view of its own for it.
[[nodiscard]] auto asMarkdown(const WhyResult& result) -> std::string;

} // namespace assay::lsp
