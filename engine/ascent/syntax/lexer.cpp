#include "engine/ascent/syntax/literals.h"
#include "engine/ascent/syntax/tree.h"
#include "engine/syntax/scanner.h"
#include "engine/text/ascii.h"
#include "engine/text/display.h"
#include "engine/text/format.h"
#include "engine/text/line-index.h"
#include "engine/text/utf8.h"

#include <array>
#include <utility>

namespace assay::ascent {
namespace {

/// Past ASCII, all but the blocks of spaces, punctuation and symbols counts as a letter.
auto isForeignLetter(char32_t code) -> bool
{
    constexpr auto noLetters = std::to_array<std::pair<char32_t, char32_t>>({{0, 0xBF},
                                                                             {0xD7, 0xD7},
                                                                             {0xF7, 0xF7},
                                                                             {0x2000, 0x2BFF},
                                                                             {0x3000, 0x3004},
                                                                             {0x3008, 0x303F},
                                                                             {0xE000, 0xF8FF},
                                                                             {0xFE00, 0xFE6F},
                                                                             {0xFEFF, 0xFF20},
                                                                             {0xFFF0, 0xFFFF},
                                                                             {0x1F000, 0x1FFFF},
                                                                             {0xE0000, 0x10FFFF}});
    constexpr std::u32string_view lettersAmongSigns = U"\u00AA\u00B5\u00BA";
    if (lettersAmongSigns.find(code) != std::u32string_view::npos) {
        return true;
    }
    return !isControl(code) &&
           std::ranges::none_of(noLetters, [&](auto block) { return block.first <= code && code <= block.second; });
}

auto wordLength(std::string_view text) -> std::size_t
{
    std::size_t length = 0;
    while (length < text.size()) {
        if (ascii::isWordCharacter(text[length])) {
            ++length;
        } else if (!ascii::isAscii(text[length]) && isForeignLetter(utf8::decode(text, length).code)) {
            length += utf8::decode(text, length).size;
        } else {
            break;
        }
    }
    return length;
}

class Lexer final : public syntax::Scanner {
public:
    using Scanner::Scanner;

private:
    auto scanComment() -> bool override
    {
        if (!skip("/*")) {
            return skipLineAfter("//");
        }
        for (std::size_t depth = 1; depth > 0;) {
            if (offset == text.size()) {
                reportUnclosed("comment", 2, "*/");
                break;
            }
            if (skip("/*")) {
                ++depth;
            } else if (skip("*/")) {
                --depth;
            } else {
                ++offset;
            }
        }
        return true;
    }

    void reportUnclosed(std::string_view what, std::size_t openerSize, std::string closer)
    {
        const Offset end = std::exchange(offset, begin + openerSize);
        const Offset place = std::max(offset, text.find_last_not_of(" \t;)", endOfLine(text, begin) - 1) + 1);
        report(codes::unclosedString, format("this {} is never closed", what), {Fix::insert(place, std::move(closer))});
        offset = end;
    }

    auto scanToken() -> TokenKind override
    {
        if (ascii::isDigit(peek())) {
            return scanNumber();
        }
        if ((peek() == 'b' || peek() == 'c') && (peek(1) == '"' || peek(1) == '\'' || opensRawString(1))) {
            ++offset; // Of bytes, or for C.
        }
        if (opensRawString(0)) {
            return scanRawString();
        }
        if (peek() == 'r' && peek(1) == '#' && wordLength(rest().substr(2)) > 0) {
            offset += 2;
        }
        if (const std::size_t length = wordLength(rest()); length > 0) {
            offset += length;
            return TokenKind::Word;
        }
        if (const std::size_t length = peek() == '\'' ? wordLength(rest().substr(1)) : 0;
            length > 0 && peek(length + 1) != '\'' && isLifetime(length)) {
            offset += length + 1;
            return TokenKind::Word;
        }
        return peek() == '"' || peek() == '\'' ? scanQuoted(peek()) : scanSymbol();
    }

    [[nodiscard]] auto opensRawString(std::size_t ahead) const -> bool
    {
        return peek(ahead) == 'r' && peek(std::min(rest().find_first_not_of('#', ahead + 1), rest().size())) == '"';
    }

    /// Elsewhere it is a char that is not closed.
    [[nodiscard]] auto isLifetime(std::size_t length) const -> bool
    {
        constexpr auto leaders =
            std::to_array<std::string_view>({"&", "&&", "<", "+", ":", "break", "continue", "dyn", "impl"});
        const char next = peek(std::min(rest().find_first_not_of(" \t\r\n", length + 1), rest().size()));
        return rest().substr(1, length) == "static" || std::ranges::count(leaders, previousSpelling()) > 0 ||
               next == ':' || (previousSpelling() == "," && (next == ',' || next == '>'));
    }

    auto scanNumber() -> TokenKind
    {
        if (previousSpelling() == ".") {
            skipWhile(ascii::isDigit); // A field, as in `t.0.1`.
            return TokenKind::Number;
        }
        skipWhile(ascii::isWordCharacter);
        const bool isPlain = scanned().in(text).find_first_not_of("0123456789_") == std::string_view::npos;
        if (isPlain && peek() == '.' && peek(1) != '.' &&
            (ascii::isDigit(peek(1)) || !ascii::isWordCharacter(peek(1)))) {
            ++offset;
            skipWhile(ascii::isWordCharacter);
        }
        const bool endsInExponent = ascii::lower(text[offset - 1]) == 'e' && !scanned().in(text).starts_with("0x") &&
                                    !scanned().in(text).ends_with("size");
        if (endsInExponent && ascii::isDigit(peek(1)) && skipAny({"+", "-"})) {
            skipWhile(ascii::isWordCharacter);
        }
        if (const auto literal = readNumber(scanned().in(text)); !literal) {
            report(codes::badNumber, literal.error());
            return TokenKind::Invalid;
        }
        return TokenKind::Number;
    }

    auto scanRawString() -> TokenKind
    {
        const std::size_t hashes = rest().find('"') - 1;
        const std::string closer = "\"" + std::string(hashes, '#');
        const Offset close = text.find(closer, offset + hashes + 2);
        if (close == std::string_view::npos) {
            offset = text.size();
            reportUnclosed("string", hashes + 2, closer);
            return TokenKind::Invalid;
        }
        offset = close + closer.size();
        return TokenKind::String;
    }

    auto scanQuoted(char quote) -> TokenKind
    {
        const bool isChar = quote == '\'';
        for (++offset; offset < text.size() && peek() != quote && !(isChar && ascii::isLineBreak(peek()));) {
            offset += peek() == '\\' && offset + 1 < text.size() ? 2 : 1;
        }
        if (!skip({&quote, 1})) {
            offset = endOfLine(text, begin);
            reportUnclosed(isChar ? "char" : "string", 1, {quote});
            return TokenKind::Invalid;
        }
        const auto content = readQuoted(text, scanned());
        if (!content && result.errors.size() < syntax::mostSyntaxErrors) {
            result.errors.push_back(content.error());
        } else if (content && isChar && utf8::length(*content) != 1) {
            report(codes::badCharacter, "single quotes hold one character; a string takes double quotes",
                   {{"Use double quotes", {{scanned(), quotedLiteral(*content, '"')}}}});
            return TokenKind::Invalid;
        }
        return content ? TokenKind::String : TokenKind::Invalid;
    }

    auto scanSymbol() -> TokenKind
    {
        if ((previousSpelling() == ")" || previousSpelling() == "}") && skip(":-")) {
            report(codes::foreignOperator, "the arrow of a rule is `<--`", {Fix::replace(scanned(), "<--")});
            return TokenKind::Arrow;
        }
        if (skip("<--")) {
            return TokenKind::Arrow;
        }
        if (skipAny({"..=", "..", "::", "=>", "->", "<<", ">>", "<=", ">=", "==", "!=", "&&", "||", "+", "-",
                     "*",   "/",  "%",  "&",  "|",  "^",  "!",  "<",  ">",  ".",  "?",  "@",  "#",  "$"})) {
            return TokenKind::Operator;
        }
        return skip(";") ? TokenKind::Semicolon : scanMark();
    }
};

/// So that an unfinished item does not swallow the next: a declaration, or a line with another arrow, is a new item.
void markStartsOfItems(std::vector<Token>& tokens, std::string_view text)
{
    std::size_t lineStart = 0;
    std::optional<std::size_t> arrow;
    for (std::size_t index = 0; index + 1 < tokens.size(); ++index) {
        Token& token = tokens[index];
        const std::string_view gap = index > 0 ? Span{tokens[index - 1].span.end, token.span.begin}.in(text) : "";
        lineStart = std::ranges::any_of(gap, ascii::isLineBreak) ? index : lineStart;
        const std::string_view word = token.span.in(text);
        token.isBarrier =
            token.isBarrier || ((word == "relation" || word == "lattice") && isName(tokens[index + 1].span.in(text)));
        if (token.kind == TokenKind::Arrow && arrow && *arrow < lineStart && lineStart < index) {
            tokens[lineStart].isBarrier = true;
        }
        if (token.isBarrier || token.kind == TokenKind::Arrow) {
            arrow = token.isBarrier ? std::nullopt : std::optional(index);
        }
    }
}

} // namespace

auto lex(std::string_view text) -> syntax::Tokens
{
    syntax::Tokens lexed = Lexer(text).run();
    markStartsOfItems(lexed.tokens, text);
    return lexed;
}

auto isKeyword(std::string_view word) -> bool
{
    constexpr auto keywords = std::to_array<std::string_view>(
        {"Self",     "abstract", "as",      "async",    "await", "become", "box",    "break",  "const",
         "continue", "crate",    "do",      "dyn",      "else",  "enum",   "extern", "false",  "final",
         "fn",       "for",      "if",      "impl",     "in",    "let",    "loop",   "macro",  "match",
         "mod",      "move",     "mut",     "override", "priv",  "pub",    "ref",    "return", "self",
         "static",   "struct",   "super",   "trait",    "true",  "try",    "type",   "typeof", "unsafe",
         "unsized",  "use",      "virtual", "where",    "while", "yield"});
    return std::ranges::binary_search(keywords, word);
}

auto isName(std::string_view text) -> bool
{
    if (text.starts_with("r#")) {
        return text.size() > 2 && wordLength(text.substr(2)) == text.size() - 2;
    }
    return !text.empty() && !ascii::isDigit(text.front()) && wordLength(text) == text.size() && text != "_" &&
           !isKeyword(text);
}

} // namespace assay::ascent
