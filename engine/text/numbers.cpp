#include "engine/text/numbers.h"

#include "engine/text/ascii.h"

#include <fast_float/fast_float.h>
#include <fmt/compile.h>

#include <algorithm>
#include <bit>
#include <charconv>
#include <cmath>
#include <cstring>

namespace assay {
namespace {

auto skipDigits(std::string_view text, std::size_t offset) -> std::size_t
{
    while (offset < text.size() && ascii::isDigit(text[offset])) {
        ++offset;
    }
    return offset;
}

/// libc++ 19 has no `from_chars` for floats. Past the range, this one gives infinity or zero.
template <class Float>
auto nearestTo(std::string_view decimal) -> Float
{
    Float number = 0;
    fast_float::from_chars(decimal.data(), decimal.data() + decimal.size(), number);
    return number;
}

/// Eight digits, one a byte, the first in the lowest. Halves split at once: into fours, pairs and digits.
auto digitsOf(std::uint32_t number) -> std::uint64_t
{
    const std::uint64_t fours = number / 10'000 | std::uint64_t{number % 10'000} << 32U;
    const std::uint64_t hundreds = (fours * 10'486 >> 20U) & 0x0000'007F'0000'007F;
    const std::uint64_t pairs = hundreds | (fours - hundreds * 100) << 16U;
    const std::uint64_t tens = (pairs * 103 >> 10U) & 0x000F'000F'000F'000F;
    return tens | (pairs - tens * 10) << 8U;
}

void writeDigits(char* target, std::uint64_t digits)
{
    digits |= 0x3030'3030'3030'3030U;
    std::memcpy(target, &digits, sizeof digits);
}

/// Most floats in data have at most six decimals. Of at most 15 digits, those that read back are the shortest that do.
/// Returns their end, or null for any other float.
auto spellShortDecimal(double number, std::span<char, longestNumber> room) -> char*
{
    constexpr std::int64_t million = 1'000'000;
    const double size = std::fabs(number);
    if (std::isnan(size) || size < 0.001 || size >= 1e8) {
        return nullptr;
    }
    const auto millionths = static_cast<std::int64_t>(size * million + 0.5); // NOLINT(bugprone-incorrect-roundings)
    if (static_cast<double>(millionths) / million != size) {
        return nullptr;
    }
    room[0] = '-';
    char* const start = room.data() + (number < 0 ? 1 : 0);
    const auto digits = static_cast<std::uint64_t>(millionths);
    const std::uint64_t whole = digitsOf(static_cast<std::uint32_t>(digits / million));
    const std::uint64_t fraction = digitsOf(static_cast<std::uint32_t>(digits % million)) >> 16U;
    const int leadingZeros = std::countr_zero(whole | (std::uint64_t{1} << 56U)) / 8;
    char* const point = start + 8 - leadingZeros;
    writeDigits(start, whole >> static_cast<unsigned>(8 * leadingZeros));
    *point = '.';
    writeDigits(point + 1, fraction);
    return point + 9 - std::countl_zero(fraction | 1U) / 8;
}

} // namespace

auto decimalLength(std::string_view text) -> std::size_t
{
    std::size_t end = skipDigits(text, 0);
    if (text.substr(end).starts_with('.')) {
        end = skipDigits(text, end + 1);
    }
    if (end == 0 || text.substr(0, end) == ".") {
        return 0;
    }
    if (end + 1 < text.size() && ascii::lower(text[end]) == 'e') {
        const std::size_t digits = end + (text[end + 1] == '+' || text[end + 1] == '-' ? 2 : 1);
        const std::size_t exponentEnd = skipDigits(text, digits);
        return exponentEnd > digits ? exponentEnd : end;
    }
    return end;
}

auto parseFloat(std::string_view decimal) -> double
{
    return nearestTo<double>(decimal);
}

auto parseNarrowFloat(std::string_view decimal) -> float
{
    return nearestTo<float>(decimal);
}

auto parseCount(std::string_view text) -> std::optional<std::uint64_t>
{
    std::uint64_t count = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), count);
    return error == std::errc() && end == text.data() + text.size() ? std::optional(count) : std::nullopt;
}

auto parseUnsigned(std::string_view text) -> std::optional<std::uint64_t>
{
    if (!text.starts_with("0x") && !text.starts_with("0X")) {
        return parseCount(text);
    }
    std::uint64_t number = 0;
    const auto [end, error] = std::from_chars(text.data() + 2, text.data() + text.size(), number, 16);
    return error == std::errc() && end == text.data() + text.size() ? std::optional(number) : std::nullopt;
}

auto spell(double number, std::span<char, longestNumber> room) -> std::string_view
{
    char* end = spellShortDecimal(number, room);
    if (end == nullptr) {
        end = fmt::format_to(room.data(), FMT_COMPILE("{}"), number);
        if (std::none_of(room.data(), end, [](char c) { return c == '.' || c == 'e'; })) {
            end = std::ranges::copy(std::string_view(".0"), end).out;
        }
    }
    return {room.data(), end};
}

auto spell(std::int64_t number, std::span<char, longestNumber> room) -> std::string_view
{
    return {room.data(), std::to_chars(room.data(), room.data() + room.size(), number).ptr};
}

auto floatText(double number) -> std::string
{
    NumberText room;
    return std::string(spell(number, room));
}

} // namespace assay
