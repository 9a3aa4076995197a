#include "engine/computo/syntax/strings.h"

#include "engine/model/json-repair.h"
#include "engine/text/ascii.h"
#include "engine/text/diagnostic.h"
#include "engine/text/display.h"
#include "engine/text/format.h"
#include "engine/text/utf8.h"

#include <charconv>

namespace assay::computo {
namespace {

constexpr std::string_view escapeLetters = "\"\\/bfnrt";
constexpr std::string_view escapedCharacters = "\"\\/\b\f\n\r\t";

auto codeUnitOf(std::string_view escape) -> char32_t
{
    unsigned unit = 0;
    std::from_chars(escape.data() + 2, escape.data() + 6, unit, 16);
    return unit;
}

/// `escape` is a whole, valid one.
auto characterOf(std::string_view escape) -> char32_t
{
    if (escape.size() == 2) {
        return static_cast<char32_t>(escapedCharacters[escapeLetters.find(escape[1])]);
    }
    const char32_t first = codeUnitOf(escape);
    return escape.size() == 6 ? first : 0x10000 + ((first - 0xD800) << 10U) + (codeUnitOf(escape.substr(6)) - 0xDC00);
}

} // namespace

auto unquoted(std::string_view source, Span literal) -> Unquoted
{
    Unquoted result;
    Offset offset = literal.begin + 1;
    while (offset < literal.end && source[offset] != '"') {
        const std::string_view rest = Span{offset, literal.end}.in(source);
        const std::size_t escape = rest.front() == '\\' ? jsonEscapeSize(rest) : 0;
        if (escape > 0) {
            utf8::append(result.text, characterOf(rest.substr(0, escape)));
        } else {
            result.text += rest.front();
        }
        if (escape == 0 && !result.error && (rest.front() == '\\' || static_cast<unsigned char>(rest.front()) < ' ')) {
            const std::string_view fault = utf8::prefix(rest, rest.front() == '\\' ? 2 : 1);
            result.error = {codes::badEscape,
                            {offset, offset + fault.size()},
                            rest.front() == '\\'
                                ? ticked(fault) + " starts no valid escape"
                                : "a control character in a string must be written as " + ticked(fault)};
        }
        result.offsets.resize(result.text.size(), offset);
        offset += std::max<std::size_t>(escape, 1);
    }
    result.offsets.push_back(offset);
    if (offset == literal.end) {
        result.error = {
            codes::unclosedString, literal, "this string is never closed", {Fix::insert(literal.end, "\"")}};
    }
    return result;
}

auto jsonString(std::string_view text) -> std::string
{
    return '"' + escapedForJson(text) + '"';
}

auto escapedForJson(std::string_view text) -> std::string
{
    std::string literal;
    for (const char c : text) {
        if (c != '"' && c != '\\' && static_cast<unsigned char>(c) >= ' ') {
            literal += c;
        } else if (const std::size_t known = escapedCharacters.find(c); known != std::string_view::npos) {
            literal += {'\\', escapeLetters[known]};
        } else {
            literal += format("\\u{:04x}", static_cast<unsigned>(c));
        }
    }
    return literal;
}

} // namespace assay::computo
