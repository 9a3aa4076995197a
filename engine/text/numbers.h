#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace assay {

/// The length of the unsigned decimal number at the start of `text`: `12`, `1.5`, `.5`, `40.`, `1e-3`. Zero if none.
[[nodiscard]] auto decimalLength(std::string_view text) -> std::size_t;

/// The float nearest to the decimal number that the text starts with, perhaps after a minus. Past the range it is
/// infinity or zero.
[[nodiscard]] auto parseFloat(std::string_view decimal) -> double;
[[nodiscard]] auto parseNarrowFloat(std::string_view decimal) -> float;

/// Nothing unless `text` is decimal digits alone, of a number that fits.
[[nodiscard]] auto parseCount(std::string_view text) -> std::optional<std::uint64_t>;

/// Likewise, or hexadecimal digits after `0x` or `0X`.
[[nodiscard]] auto parseUnsigned(std::string_view text) -> std::optional<std::uint64_t>;

/// The shortest text that reads back as the finite `number` and looks like a float: `3.0`, `1e+21`.
[[nodiscard]] auto floatText(double number) -> std::string;

inline constexpr std::size_t longestNumber = 32;
using NumberText = std::array<char, longestNumber>;

/// That text, or an int's, written into `room`.
[[nodiscard]] auto spell(double number, std::span<char, longestNumber> room) -> std::string_view;
[[nodiscard]] auto spell(std::int64_t number, std::span<char, longestNumber> room) -> std::string_view;

} // namespace assay
