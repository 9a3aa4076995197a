#include "engine/model/yaml/core-schema.h"

#include "engine/text/ascii.h"
#include "engine/text/numbers.h"

#include <limits>

namespace assay::yaml {
namespace {

/// Converting takes the square of the length, and a longer one is past any float.
constexpr std::size_t longestInOtherBase = 400;

auto withoutSign(std::string_view text) -> std::string_view
{
    return text.substr(text.starts_with('-') || text.starts_with('+') ? 1 : 0);
}

auto isOneOf(std::string_view text, std::initializer_list<std::string_view> spellings) -> bool
{
    return std::ranges::find(spellings, text) != spellings.end();
}

/// 8 or 16 for an int with that prefix.
auto otherBaseOf(std::string_view text) -> std::optional<int>
{
    if (text.size() < 3 || text.size() > longestInOtherBase || !isOneOf(text.substr(0, 2), {"0o", "0x"})) {
        return std::nullopt;
    }
    const int base = text[1] == 'o' ? 8 : 16;
    const auto isDigit = [&](char c) {
        return ascii::hexValue(c).value_or(base) < base;
    };
    return std::ranges::all_of(text.substr(2), isDigit) ? std::optional(base) : std::nullopt;
}

auto toDecimal(std::string_view digits, int base) -> std::string
{
    std::string reversed = "0";
    for (const char digit : digits) {
        int carry = ascii::hexValue(digit).value_or(0);
        for (char& place : reversed) {
            carry += (place - '0') * base;
            place = static_cast<char>('0' + carry % 10);
            carry /= 10;
        }
        for (; carry > 0; carry /= 10) {
            reversed += static_cast<char>('0' + carry % 10);
        }
    }
    return {reversed.rbegin(), reversed.rend()};
}

} // namespace

auto typeOfPlain(std::string_view text) -> Type
{
    if (isOneOf(text, {"", "~", "null", "Null", "NULL"})) {
        return Type::Null;
    }
    if (isOneOf(text, {"true", "True", "TRUE", "false", "False", "FALSE"})) {
        return Type::Bool;
    }
    const std::string_view digits = withoutSign(text);
    if (!digits.empty() && decimalLength(digits) == digits.size()) {
        return std::ranges::all_of(digits, ascii::isDigit) ? Type::Int : Type::Float;
    }
    if (otherBaseOf(text)) {
        return Type::Int;
    }
    return nonFiniteOf(text) ? Type::Float : Type::String;
}

auto nonFiniteOf(std::string_view text) -> std::optional<double>
{
    if (isOneOf(text, {".nan", ".NaN", ".NAN"})) {
        return std::numeric_limits<double>::quiet_NaN();
    }
    if (isOneOf(withoutSign(text), {".inf", ".Inf", ".INF"})) {
        return (text.starts_with('-') ? -1 : 1) * std::numeric_limits<double>::infinity();
    }
    return std::nullopt;
}

auto decimalOf(std::string_view number) -> std::string
{
    if (const std::optional<int> base = otherBaseOf(number)) {
        return toDecimal(number.substr(2), *base);
    }
    std::string_view digits = withoutSign(number);
    while (digits.size() > 1 && digits.front() == '0' && ascii::isDigit(digits[1])) {
        digits.remove_prefix(1);
    }
    return std::string(number.starts_with('-') ? "-" : "").append(digits);
}

} // namespace assay::yaml
