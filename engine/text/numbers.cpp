#include "engine/text/numbers.h"

#include "engine/text/ascii.h"
#include "engine/text/format.h"

#include <fast_float/fast_float.h>

#include <algorithm>
#include <charconv>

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

auto floatText(double number) -> std::string
{
    std::string text = format("{}", number);
    if (std::ranges::none_of(text, [](char c) { return c == '.' || c == 'e'; })) {
        text += ".0";
    }
    return text;
}

} // namespace assay
