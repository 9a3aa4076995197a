#include "engine/text/numbers.h"

#include "engine/text/ascii.h"

#include <fast_float/fast_float.h>
#include <fmt/compile.h>

#include <algorithm>
#include <charconv>
#include <cmath>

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

/// Most floats in data have at most six decimals. Of at most 15 digits, those that read back are the shortest that do.
/// Returns their end, or null for any other float.
auto spellShortDecimal(double number, NumberText& room) -> char*
{
    constexpr std::int64_t million = 1'000'000;
    const double size = std::fabs(number);
    if (!(size >= 0.001 && size < 1e9)) {
        return nullptr;
    }
    const auto millionths = static_cast<std::int64_t>(size * million + 0.5); // NOLINT(bugprone-incorrect-roundings)
    if (static_cast<double>(millionths) / million != size) {
        return nullptr;
    }
    room[0] = '-';
    char* const limit = room.data() + room.size();
    char* const point = std::to_chars(room.data() + (number < 0 ? 1 : 0), limit, millionths / million).ptr;
    *point = '.';
    auto fraction = static_cast<std::uint32_t>(millionths % million);
    char* end = point + 7;
    for (char* digit = point + 6; digit > point; --digit, fraction /= 10) {
        *digit = static_cast<char>('0' + fraction % 10);
        end -= end == digit + 1 && *digit == '0' && digit > point + 1 ? 1 : 0;
    }
    return end;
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

auto spell(double number, NumberText& room) -> std::string_view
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

auto spell(std::int64_t number, NumberText& room) -> std::string_view
{
    return {room.data(), std::to_chars(room.data(), room.data() + room.size(), number).ptr};
}

auto floatText(double number) -> std::string
{
    NumberText room;
    return std::string(spell(number, room));
}

} // namespace assay
