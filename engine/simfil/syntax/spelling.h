#pragma once

#include "engine/model/value.h"
#include "engine/text/ascii.h"

#include <optional>
#include <string>
#include <string_view>

// How keys and values are written in a query.
namespace assay::simfil {

constexpr auto startsWord(char c) -> bool
{
    return ascii::isLetter(c) || c == '_' || c == '$';
}

constexpr auto continuesWord(char c) -> bool
{
    return ascii::isLetter(c) || ascii::isDigit(c) || c == '_';
}

/// Whether `word` is capitals, digits and `_`, with at least one capital.
[[nodiscard]] auto isSymbolName(std::string_view word) -> bool;

/// Whether `text`, as it stands, is one word and no keyword.
[[nodiscard]] auto isPlainWord(std::string_view text) -> bool;

[[nodiscard]] auto stringLiteral(std::string_view text, char quote = '\'') -> std::string;

/// `re'source'`
[[nodiscard]] auto regexLiteral(std::string_view source) -> std::string;

/// `["key"]`
[[nodiscard]] auto subscriptFor(std::string_view key) -> std::string;

/// What reads `key` after a dot. `amongScalars` says that scalars get there too, on which a subscript would fail.
[[nodiscard]] auto stepFor(std::string_view key, bool amongScalars) -> std::string;

/// A literal that yields the scalar `value`, if there is one.
[[nodiscard]] auto literalFor(const Value& value) -> std::optional<std::string>;

} // namespace assay::simfil
