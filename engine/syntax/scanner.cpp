#include "engine/syntax/scanner.h"

#include "engine/text/ascii.h"
#include "engine/text/display.h"
#include "engine/text/line-index.h"
#include "engine/text/utf8.h"

namespace assay::syntax {

auto Scanner::run() && -> Tokens
{
    constexpr std::size_t usualTokens = 16;
    result.tokens.reserve(usualTokens);
    while (offset < text.size()) {
        begin = offset;
        if (isBlank(text[offset])) {
            ++offset;
        } else if (scanComment()) {
            result.comments.push_back(scanned());
        } else {
            const TokenKind kind = scanToken();
            result.tokens.push_back({.kind = kind, .span = scanned(), .isBarrier = kind == TokenKind::Semicolon});
        }
    }
    result.tokens.push_back({TokenKind::End, Span::at(text.size())});
    return std::move(result);
}

auto Scanner::isBlank(char character) const -> bool
{
    return ascii::isSpace(character);
}

auto Scanner::previousSpelling() const -> std::string_view
{
    return result.tokens.empty() ? "" : result.tokens.back().span.in(text);
}

auto Scanner::skip(std::string_view expected) -> bool
{
    // Most tries fail at the first letter, which costs no call.
    const bool isThere = (expected.empty() || peek() == expected.front()) && rest().starts_with(expected);
    offset += isThere ? expected.size() : 0;
    return isThere;
}

auto Scanner::skipAny(std::initializer_list<std::string_view> choices) -> bool
{
    return std::ranges::any_of(choices, [this](std::string_view choice) { return skip(choice); });
}

void Scanner::skipWhile(bool (*belongs)(char))
{
    while (offset < text.size() && belongs(text[offset])) {
        ++offset;
    }
}

auto Scanner::skipLineAfter(std::string_view marker) -> bool
{
    const bool isThere = skip(marker);
    offset = isThere ? endOfLine(text, offset) : offset;
    return isThere;
}

auto Scanner::scanMark() -> TokenKind
{
    offset = begin + utf8::decode(text, begin).size;
    if (const std::optional<TokenKind> kind = punctuationKind(text[begin])) {
        return *kind;
    }
    report(codes::badCharacter, ticked(scanned().in(text)) + " cannot stand outside a string");
    return TokenKind::Invalid;
}

void Scanner::report(Code code, std::string message, std::vector<Fix> fixes)
{
    if (result.errors.size() < mostSyntaxErrors) {
        result.errors.push_back({code, scanned(), std::move(message), std::move(fixes)});
    }
}

} // namespace assay::syntax
