#pragma once

#include "engine/syntax/token.h"
#include "engine/text/function-ref.h"

namespace assay::syntax {

using WantsSpace = FunctionRef<bool(const Token& left, const Token& right)>;

/// A space between any two tokens, but for those that hug, inside `()` and `[]`, and before `,` and `;`.
[[nodiscard]] auto usualSpace(const Token& left, const Token& right) -> bool;

/// Changes only the white space between tokens and comments, and keeps the author's line breaks.
/// A text with syntax errors is left alone.
[[nodiscard]] auto formatTokens(const ParsedText& parsed, std::size_t indentWidth, WantsSpace wantsSpace)
    -> std::vector<Edit>;

} // namespace assay::syntax
