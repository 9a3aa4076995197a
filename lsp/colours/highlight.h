#pragma once

#include "engine/text/span.h"

#include <array>
#include <cstdint>

namespace assay::lsp {

/// The legend of semantic tokens. All are standard, so every theme has colours for them.
inline constexpr std::array<std::string_view, 12> tokenTypes{"function",   "property", "string",    "number",
                                                             "regexp",     "keyword",  "operator",  "comment",
                                                             "enumMember", "variable", "namespace", "type"};

struct Highlight {
    Span span;
    /// An index into `tokenTypes`.
    std::uint32_t type = 0;

    auto operator==(const Highlight&) const -> bool = default;
};

} // namespace assay::lsp
