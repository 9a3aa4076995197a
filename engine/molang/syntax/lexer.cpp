#include "engine/molang/syntax/tree.h"
#include "engine/syntax/scanner.h"
#include "engine/text/ascii.h"
#include "engine/text/diagnostic.h"
#include "engine/text/format.h"
#include "engine/text/line-index.h"
#include "engine/text/numbers.h"

namespace assay::molang {
namespace {

class Lexer final : public syntax::Scanner {
public:
    using Scanner::Scanner;

private:
    [[nodiscard]] auto isBlank(char character) const -> bool override
    {
        return character == ' ' || character == '\t' || ascii::isLineBreak(character);
    }

    auto scanComment() -> bool override
    {
        if (skip("//")) {
            report(codes::foreignOperator, "a comment starts with `#`", {Fix::replace(scanned(), "#")});
            return skipLineAfter("");
        }
        return skipLineAfter("#");
    }

    auto scanToken() -> TokenKind override
    {
        if (const std::size_t length = decimalLength(rest()); length > 0) {
            offset += length;
            skipAny({"f", "F"});
            return TokenKind::Number;
        }
        if (ascii::isWordCharacter(peek())) {
            skipWhile(ascii::isWordCharacter);
            return TokenKind::Word;
        }
        if (peek() == '\'' || peek() == '"') {
            return scanString(peek());
        }
        if (skip("->")) {
            return TokenKind::Arrow;
        }
        return skip(";") ? TokenKind::Semicolon : scanSymbol();
    }

    auto scanString(char quote) -> TokenKind
    {
        const Offset close = text.find(quote, begin + 1);
        const bool isClosed = close != std::string_view::npos;
        offset = isClosed ? close + 1 : endOfLine(text, begin);
        if (quote == '"') {
            std::vector<Fix> fixes;
            if (isClosed && scanned().in(text).find('\'') == std::string_view::npos) {
                fixes.push_back({"Use single quotes", {{{begin, begin + 1}, "'"}, {{close, offset}, "'"}}});
            }
            report(codes::badCharacter, "strings take single quotes", std::move(fixes));
        } else if (!isClosed) {
            const Offset end = text.find_last_not_of(" \t;)", offset - 1) + 1;
            report(codes::unclosedString, "this string is never closed", {Fix::insert(end, "'")});
        }
        return TokenKind::String;
    }

    /// The parser explains the operators of other languages that need their operands for a fix.
    auto scanSymbol() -> TokenKind
    {
        if (skipAny({"===", "!=="})) {
            return foreign(scanned().in(text).substr(0, 2));
        }
        if (skipAny({"=<", "=>"})) {
            return foreign(format("{}=", text[begin + 1]));
        }
        if (skipAny({"+=", "-=", "*=", "/="})) {
            return TokenKind::Equals;
        }
        if (skipAny(
                {"<=", ">=", "==", "!=", "&&", "||", "??", "+", "-", "*", "/", "!", "<", ">", "?", ".", "%", "^"})) {
            return TokenKind::Operator;
        }
        return skipAny({"&", "|"}) ? foreign(std::string(2, text[begin])) : scanMark();
    }

    auto foreign(std::string_view instead) -> TokenKind
    {
        report(codes::foreignOperator, format("Molang has no `{}`; it has `{}`", scanned().in(text), instead),
               {Fix::replace(scanned(), std::string(instead))});
        return TokenKind::Operator;
    }
};

} // namespace

auto lex(std::string_view text) -> syntax::Tokens
{
    return Lexer(text).run();
}

auto isIdentifier(std::string_view text) -> bool
{
    return !text.empty() && !ascii::isDigit(text.front()) && std::ranges::all_of(text, ascii::isWordCharacter);
}

} // namespace assay::molang
