#include "engine/ascent/syntax/literals.h"

#include "engine/text/ascii.h"
#include "engine/text/display.h"
#include "engine/text/format.h"
#include "engine/text/numbers.h"
#include "engine/text/utf8.h"

#include <array>

namespace assay::ascent {
namespace {

constexpr std::array<std::string_view, 14> suffixes{"i8",  "i16", "i32", "i64",  "i128",  "isize", "u8",
                                                    "u16", "u32", "u64", "u128", "usize", "f32",   "f64"};

/// Each escape's letter, and at the same place what it stands for.
constexpr std::string_view escapeLetters = "nrt0\\'\"";
constexpr std::string_view escapedCharacters{"\n\r\t\0\\'\"", escapeLetters.size()};

auto baseOf(std::string_view token) -> unsigned
{
    for (const auto& [prefix, base] : {std::pair("0x", 16U), std::pair("0o", 8U), std::pair("0b", 2U)}) {
        if (token.starts_with(prefix)) {
            return base;
        }
    }
    return 10;
}

auto isAllDigits(std::string_view text, unsigned base) -> bool
{
    return !text.empty() &&
           std::ranges::all_of(text, [&](char c) { return ascii::hexValue(c).value_or(16) < static_cast<int>(base); });
}

/// Adds what the escape after a backslash stands for. Gives its length, or nothing if it is none.
auto appendEscape(std::string& content, std::string_view escape, bool isOfBytes) -> std::optional<std::size_t>
{
    if (ascii::isLineBreak(escape.front())) {
        return escape.find_first_not_of(" \t\r\n");
    }
    if (const std::size_t simple = escapeLetters.find(escape.front()); simple != std::string_view::npos) {
        content += escapedCharacters[simple];
        return 1;
    }
    if (const auto byte = escape.starts_with('x') ? ascii::hexByte(escape.substr(1)) : std::nullopt;
        byte && (isOfBytes || ascii::isAscii(*byte))) {
        utf8::append(content, static_cast<unsigned char>(*byte));
        return 3;
    }
    const std::size_t close = escape.substr(0, std::string_view("u{10FFFF}").size()).find('}');
    if (!escape.starts_with("u{") || close == std::string_view::npos || !isAllDigits(escape.substr(2, close - 2), 16)) {
        return std::nullopt;
    }
    const auto code = static_cast<char32_t>(*readDigits(escape.substr(2, close - 2), 16));
    if (code > 0x10FFFF || (code >= 0xD800 && code <= 0xDFFF)) {
        return std::nullopt;
    }
    utf8::append(content, code);
    return close + 1;
}

} // namespace

auto readDigits(std::string_view digits, unsigned base) -> std::optional<Wide>
{
    Wide number = 0;
    for (const char digit : digits) {
        if (__builtin_mul_overflow(number, base, &number) ||
            __builtin_add_overflow(number, *ascii::hexValue(digit), &number)) {
            return std::nullopt;
        }
    }
    return number;
}

auto readNumber(std::string_view token) -> tl::expected<NumberLiteral, std::string>
{
    const unsigned base = baseOf(token);
    NumberLiteral literal;
    for (const std::string_view suffix : suffixes) {
        literal.suffix = token.ends_with(suffix) && (base == 10 || suffix.front() != 'f') ? suffix : literal.suffix;
    }
    std::string digits(token.substr(0, token.size() - literal.suffix.size()).substr(base == 10 ? 0 : 2));
    std::erase(digits, '_');
    const bool isWhole = isAllDigits(digits, base);
    literal.isFloat = !isWhole || literal.suffix.starts_with('f');
    if (!isWhole && (base != 10 || decimalLength(digits) != digits.size())) {
        return tl::unexpected(ticked(token) + " is no number");
    }
    if (literal.isFloat && !literal.suffix.empty() && !literal.suffix.starts_with('f')) {
        return tl::unexpected(format("a float cannot have the suffix `{}`", literal.suffix));
    }
    literal.integer = literal.isFloat ? std::nullopt : readDigits(digits, base);
    literal.decimal = std::move(digits);
    return literal;
}

auto readQuoted(std::string_view source, Span token) -> tl::expected<std::string, Diagnostic>
{
    const bool isOfBytes = source[token.begin] == 'b' || source[token.begin] == 'c';
    token.begin += isOfBytes ? 1 : 0;
    const std::string_view text = token.in(source);
    if (text.starts_with('r')) {
        const std::size_t opener = text.find('"') + 1;
        return std::string(text.substr(opener, text.size() - 2 * opener + 1));
    }
    std::string content;
    for (Offset offset = token.begin + 1; offset + 1 < token.end; ++offset) {
        if (source[offset] != '\\') {
            content += source[offset];
        } else if (const auto length = appendEscape(content, Span{offset + 1, token.end}.in(source), isOfBytes)) {
            offset += *length;
        } else {
            const Span escape{offset, offset + 1 + utf8::decode(source, offset + 1).size};
            return tl::unexpected(Diagnostic{codes::badEscape,
                                             escape,
                                             R"(this is no escape; there are `\n \r \t \0 \\ \' \" \x41 \u{e9}`)",
                                             {{"Escape the backslash", {{Span::at(offset), "\\"}}}}});
        }
    }
    return content;
}

auto quotedLiteral(std::string_view content, char quote) -> std::string
{
    std::string text(1, quote);
    for (Offset offset = 0; offset < content.size();) {
        const utf8::Character character = utf8::decode(content, offset);
        const std::size_t simple = escapedCharacters.find(content[offset]);
        const bool isOtherQuote = content[offset] == (quote == '"' ? '\'' : '"');
        if (simple != std::string_view::npos && !isOtherQuote) {
            text += {'\\', escapeLetters[simple]};
        } else if (isControl(character.code)) {
            text += format("\\u{{{:x}}}", static_cast<std::uint32_t>(character.code));
        } else {
            utf8::append(text, character.code);
        }
        offset += character.size;
    }
    return text + quote;
}

} // namespace assay::ascent
