#include "engine/computo/syntax/token.h"
#include "engine/model/json-scanner.h"
#include "engine/syntax/scanner.h"
#include "engine/text/ascii.h"
#include "engine/text/diagnostic.h"
#include "engine/text/format.h"
#include "engine/text/line-index.h"
#include "engine/text/numbers.h"

#include <array>

namespace assay::computo {
namespace {

constexpr std::string_view dottedName = "permuto.apply";

class SugarLexer final : public syntax::Scanner {
public:
    using Scanner::Scanner;

private:
    auto scanComment() -> bool override { return skipLineAfter("--") || (begin == 0 && skipLineAfter("#!")); }

    [[nodiscard]] auto at(Offset place) const -> char { return place < text.size() ? text[place] : ' '; }

    auto scanToken() -> TokenKind override
    {
        const char c = text[offset];
        if (ascii::isDigit(c) || (c == '.' && ascii::isDigit(peek(1)))) {
            return scanNumber();
        }
        if (ascii::isWordCharacter(c) || c == '$') {
            return scanWord();
        }
        if (c == '"' || c == '\'') {
            return scanString(c);
        }
        return c == '/' ? scanSlash() : scanSymbol();
    }

    auto scanNumber() -> TokenKind
    {
        offset += decimalLength(rest());
        const std::size_t point = scanned().in(text).find('.');
        if (point != std::string_view::npos && !ascii::isDigit(at(begin + point + 1))) {
            report(codes::badNumber, "a digit must follow the point", {Fix::insert(begin + point + 1, "0")});
        }
        return TokenKind::Number;
    }

    auto scanWord() -> TokenKind
    {
        ++offset;
        const bool isDotted =
            text.substr(begin).starts_with(dottedName) && !ascii::isWordCharacter(at(begin + dottedName.size()));
        offset = isDotted ? begin + dottedName.size() : offset;
        skipWhile(ascii::isWordCharacter);
        const std::string_view word = scanned().in(text);
        if (word == "and" || word == "or" || word == "not") {
            return TokenKind::Operator;
        }
        while (!isKeyword(word) && skip("/")) {
            skipWhile(ascii::isWordCharacter);
        }
        return TokenKind::Word;
    }

    auto scanString(char quote) -> TokenKind
    {
        ++offset;
        while (offset < text.size() && text[offset] != quote && !ascii::isLineBreak(text[offset])) {
            offset += text[offset] == '\\' && (peek(1) == quote || peek(1) == '\\') ? 2 : 1;
        }
        const bool isClosed = skip({&quote, 1});
        if (quote == '"') {
            return TokenKind::String;
        }
        std::vector<Fix> fixes;
        if (isClosed && scanned().in(text).find_first_of("\"\\") == std::string_view::npos) {
            fixes.push_back({"Use double quotes", {{{begin, begin + 1}, "\""}, {{offset - 1, offset}, "\""}}});
        }
        report(codes::badCharacter, "strings take double quotes", std::move(fixes));
        return TokenKind::Invalid;
    }

    auto scanSlash() -> TokenKind
    {
        ++offset;
        if (peek() == '/') {
            ++offset;
            report(codes::foreignOperator, "a comment starts with `--`", {Fix::replace(scanned(), "--")});
            offset = endOfLine(text, offset);
            return TokenKind::Invalid;
        }
        const bool followsSpace = begin == 0 || ascii::isSpace(text[begin - 1]);
        if (!followsSpace || !ascii::isSpace(peek())) {
            const std::string spaced = format("{}/{}", followsSpace ? "" : " ", ascii::isSpace(peek()) ? "" : " ");
            report(codes::badPath,
                   "a slash divides only between spaces, and a path follows only a variable or an input; elsewhere use "
                   "`get(value, \"/key\")`",
                   {{"Divide", {{scanned(), spaced}}}});
        }
        return TokenKind::Operator;
    }

    auto scanSymbol() -> TokenKind
    {
        if (skip("=>")) {
            return TokenKind::Arrow;
        }
        if (skipAny({"<=", ">=", "==", "!=", "<", ">", "+", "-", "*", "%"})) {
            return TokenKind::Operator;
        }
        for (const auto& [foreign, word] : {std::pair("&&", "and"), std::pair("||", "or"), std::pair("!", "not")}) {
            if (skip(foreign)) {
                const bool needsSpaceBefore = begin > 0 && ascii::isWordCharacter(text[begin - 1]);
                const std::string spaced =
                    format("{}{}{}", needsSpaceBefore ? " " : "", word, ascii::isSpace(peek()) ? "" : " ");
                report(codes::foreignOperator, format("sugar writes `{}` as `{}`", foreign, word),
                       {{format("Change to {}", word), {{scanned(), spaced}}}});
                return TokenKind::Operator;
            }
        }
        if (text[begin] == '.' && !result.tokens.empty() && result.tokens.back().kind == TokenKind::Word) {
            ++offset;
            report(codes::badPath, "the steps of a path are joined by `/`", {Fix::replace(scanned(), "/")});
            return TokenKind::Invalid;
        }
        return scanMark();
    }
};

} // namespace

auto isKeyword(std::string_view word) -> bool
{
    constexpr std::array keywords{"let", "in", "if", "then", "else", "and", "or", "not", "true", "false", "null"};
    return std::ranges::find(keywords, word) != keywords.end();
}

auto isName(std::string_view text) -> bool
{
    return text == dottedName || (!text.empty() && !ascii::isDigit(text.front()) && !isKeyword(text) &&
                                  std::ranges::all_of(text, ascii::isWordCharacter));
}

auto isPathStep(std::string_view text) -> bool
{
    return (isName(text) && text != dottedName) || (!text.empty() && std::ranges::all_of(text, ascii::isDigit));
}

auto lexSugar(std::string_view text) -> Tokens
{
    return SugarLexer(text).run();
}

auto lexJson(std::string_view text, bool allowComments) -> Tokens
{
    Tokens result;
    JsonScanner scanner(text);
    for (JsonScanner::Token token; (token = scanner.next()).kind != JsonScanner::Kind::End;) {
        const std::string_view spelling = token.span.in(text);
        if (!spelling.starts_with("//") && !spelling.starts_with("/*")) {
            const std::optional<TokenKind> mark =
                token.kind == JsonScanner::Kind::Word ? std::nullopt : syntax::punctuationKind(spelling.front());
            result.tokens.push_back(
                {mark.value_or(spelling.front() == '"' ? TokenKind::String : TokenKind::Word), token.span});
            continue;
        }
        result.comments.push_back(token.span);
        if (token.kind == JsonScanner::Kind::Unclosed) {
            result.errors.push_back({codes::unclosedString, token.span, "this comment is never closed"});
        } else if (!allowComments && result.errors.size() < syntax::mostSyntaxErrors) {
            result.errors.push_back(
                {codes::unexpectedToken, token.span, "a JSON script has comments only with `--comments`"});
        }
    }
    result.tokens.push_back({TokenKind::End, Span::at(text.size())});
    return result;
}

} // namespace assay::computo
