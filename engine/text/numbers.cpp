#include "engine/text/numbers.h"

#include "engine/text/ascii.h"
#include "engine/text/format.h"

#include <charconv>
#include <limits>

namespace assay {
namespace {

auto skipDigits(std::string_view text, std::size_t offset) -> std::size_t
{
    while (offset < text.size() && ascii::isDigit(text[offset])) {
        ++offset;
    }
    return offset;
}

/// For a number that no float can hold: whether it is too large, rather than too small.
auto overflows(std::string_view decimal) -> bool
{
    const std::size_t exponentMark = std::min(decimal.find_first_of("eE"), decimal.size());
    const std::string_view digits = decimal.substr(0, exponentMark);
    const auto point = static_cast<double>(std::min(digits.find('.'), digits.size()));
    const auto firstDigit = static_cast<double>(digits.find_first_of("123456789"));
    double exponent = 0;
    for (const char c : decimal.substr(exponentMark)) {
        exponent = ascii::isDigit(c) ? exponent * 10 + (c - '0') : exponent;
    }
    const bool negativeExponent = decimal.find('-', exponentMark) != std::string_view::npos;
    return point - firstDigit + (negativeExponent ? -exponent : exponent) > 0;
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
    double number = 0;
    if (std::from_chars(decimal.data(), decimal.data() + decimal.size(), number).ec == std::errc::result_out_of_range) {
        number = overflows(decimal) ? std::numeric_limits<double>::infinity() : 0.0;
        return decimal.starts_with('-') ? -number : number;
    }
    return number;
}

auto parseCount(std::string_view text) -> std::optional<std::uint64_t>
{
    std::uint64_t count = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), count);
    return error == std::errc() && end == text.data() + text.size() ? std::optional(count) : std::nullopt;
}

auto floatText(double number) -> std::string
{
    std::string text = format("{}", number);
    if (text.find_first_of(".e") == std::string::npos) {
        text += ".0";
    }
    return text;
}

} // namespace assay
