#include "engine/simfil/syntax/spelling.h"

#include "engine/model/json-writer.h"
#include "engine/simfil/syntax/lexer.h"
#include "engine/text/format.h"

#include <cmath>

namespace assay::simfil {
namespace {

/// `max\ speed`. Only for ASCII, where the original library reads the escapes alike.
auto escapedWord(std::string_view key) -> std::optional<std::string>
{
    const auto isVisibleAscii = [](char c) {
        return c >= ' ' && c <= '~';
    };
    if (key.empty() || !startsWord(key.front()) || key.ends_with(' ') || !std::ranges::all_of(key, isVisibleAscii)) {
        return std::nullopt;
    }
    std::string word(1, key.front());
    for (const char c : key.substr(1)) {
        word += continuesWord(c) ? std::string{c} : std::string{'\\', c};
    }
    return word != key ? std::optional(word) : std::nullopt;
}

} // namespace

auto isSymbolName(std::string_view word) -> bool
{
    const auto isAllowed = [](char c) {
        return ascii::isUpper(c) || ascii::isDigit(c) || c == '_';
    };
    return std::ranges::all_of(word, isAllowed) && std::ranges::any_of(word, ascii::isUpper);
}

auto isPlainWord(std::string_view text) -> bool
{
    return !text.empty() && startsWord(text.front()) && std::ranges::all_of(text.substr(1), continuesWord) &&
           firstToken(text).kind == TokenKind::Word;
}

auto stringLiteral(std::string_view text, char quote) -> std::string
{
    std::string literal(1, quote);
    for (const char c : text) {
        const std::size_t known = std::string_view("\n\r\t").find(c);
        if (c == quote || c == '\\' || known != std::string_view::npos) {
            literal += '\\';
        }
        literal += known == std::string_view::npos ? c : "nrt"[known];
    }
    return literal + quote;
}

auto regexLiteral(std::string_view source) -> std::string
{
    std::string literal = "re'";
    bool isEscaped = false;
    for (const char c : source) {
        if (c == '\'' && !isEscaped) {
            literal += '\\';
        }
        literal += c;
        isEscaped = c == '\\' && !isEscaped;
    }
    return literal + "'";
}

auto subscriptFor(std::string_view key) -> std::string
{
    return "[" + stringLiteral(key, '"') + "]";
}

auto stepFor(std::string_view key, bool amongScalars) -> std::string
{
    if (isPlainWord(key)) {
        return std::string(key);
    }
    return amongScalars ? escapedWord(key).value_or("{typeof _ == 'model'}" + subscriptFor(key)) : subscriptFor(key);
}

auto literalFor(const Value& value) -> std::optional<std::string>
{
    if (value.is(Type::String)) {
        return stringLiteral(value.asText());
    }
    if (value.is(Type::Bytes)) {
        std::string literal = "b'";
        for (const char byte : value.asText()) {
            literal += format("\\x{:02x}", static_cast<unsigned char>(byte));
        }
        return literal + "'";
    }
    const bool isUnwritable = (value.is(Type::Float) && !std::isfinite(value.asNumber())) ||
                              (value.is(Type::Int) && value.asInt() == std::numeric_limits<std::int64_t>::min());
    if (value.isContainer() || value.is(Type::Opaque) || isUnwritable) {
        return std::nullopt;
    }
    return toJson(value.exactDigits() ? Value::floating(value.asNumber()) : value);
}

} // namespace assay::simfil
