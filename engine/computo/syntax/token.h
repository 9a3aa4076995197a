#pragma once

#include "engine/syntax/token.h"

namespace assay::computo {

using syntax::Token;
using syntax::TokenKind;
using syntax::Tokens;

/// A word is a name, a keyword, `$input`, or any of those with a path. `and`, `or` and `not` are operators.
[[nodiscard]] auto lexSugar(std::string_view text) -> Tokens;
[[nodiscard]] auto lexJson(std::string_view text, bool allowComments) -> Tokens;

[[nodiscard]] auto isKeyword(std::string_view word) -> bool;

/// Whether sugar can write `text` as a variable or a bare key, and as a step of a path.
[[nodiscard]] auto isName(std::string_view text) -> bool;
[[nodiscard]] auto isPathStep(std::string_view text) -> bool;

} // namespace assay::computo
