#pragma once

#include "engine/text/span.h"

#include <string>
#include <string_view>

namespace assay::utf8 {

inline constexpr char32_t replacement = 0xFFFD;

/// A byte that is no valid UTF-8 is one character: the replacement, with `valid` off.
struct Character {
    char32_t code = replacement;
    std::size_t size = 1;
    bool valid = false;
};

/// The character that starts at `offset`, which lies inside `text`.
[[nodiscard]] auto decode(std::string_view text, Offset offset) -> Character;
void append(std::string& text, char32_t code);

[[nodiscard]] auto isValid(std::string_view text) -> bool;
[[nodiscard]] auto length(std::string_view text) -> std::size_t;

/// What a text holds beyond ASCII. One valid sequence makes it UTF-8, as other encodings hardly ever form one.
enum class Evidence { None, OnlyStrayBytes, ValidSequence };
[[nodiscard]] auto evidenceIn(std::string_view text) -> Evidence;

/// At most `bytes` of `text`, ending between two characters.
[[nodiscard]] auto prefix(std::string_view text, std::size_t bytes) -> std::string_view;

} // namespace assay::utf8
