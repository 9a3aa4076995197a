#pragma once

#include <algorithm>
#include <optional>
#include <string>
#include <string_view>

/// Character classes that, unlike <cctype>, ignore the locale and take any `char`.
namespace assay::ascii {

constexpr auto isDigit(char c) -> bool
{
    return c >= '0' && c <= '9';
}

constexpr auto isUpper(char c) -> bool
{
    return c >= 'A' && c <= 'Z';
}

constexpr auto isLetter(char c) -> bool
{
    return isUpper(c) || (c >= 'a' && c <= 'z');
}

constexpr auto isWordCharacter(char c) -> bool
{
    return isLetter(c) || isDigit(c) || c == '_';
}

constexpr auto isLineBreak(char c) -> bool
{
    return c == '\n' || c == '\r';
}

constexpr auto isSpace(char c) -> bool
{
    return c == ' ' || (c >= '\t' && c <= '\r');
}

constexpr auto isAscii(char c) -> bool
{
    return static_cast<unsigned char>(c) < 0x80;
}

constexpr auto lower(char c) -> char
{
    return isUpper(c) ? static_cast<char>(c - 'A' + 'a') : c;
}

inline auto upper(std::string text) -> std::string
{
    for (char& c : text) {
        c = c >= 'a' && c <= 'z' ? static_cast<char>(c - 'a' + 'A') : c;
    }
    return text;
}

inline auto lower(std::string_view text) -> std::string
{
    std::string result(text);
    for (char& c : result) {
        c = lower(c);
    }
    return result;
}

constexpr auto equalIgnoringCase(std::string_view left, std::string_view right) -> bool
{
    return std::ranges::equal(left, right, [](char a, char b) { return lower(a) == lower(b); });
}

constexpr auto hexValue(char c) -> std::optional<int>
{
    if (isDigit(c)) {
        return c - '0';
    }
    if (lower(c) >= 'a' && lower(c) <= 'f') {
        return lower(c) - 'a' + 10;
    }
    return std::nullopt;
}

/// The byte that the first two characters of `text` spell in hexadecimal.
constexpr auto hexByte(std::string_view text) -> std::optional<char>
{
    if (text.size() < 2) {
        return std::nullopt;
    }
    const auto high = hexValue(text[0]);
    const auto low = hexValue(text[1]);
    if (!high || !low) {
        return std::nullopt;
    }
    return static_cast<char>(*high * 16 + *low);
}

constexpr auto trimmed(std::string_view text) -> std::string_view
{
    while (!text.empty() && isSpace(text.front())) {
        text.remove_prefix(1);
    }
    while (!text.empty() && isSpace(text.back())) {
        text.remove_suffix(1);
    }
    return text;
}

} // namespace assay::ascii
