#include "engine/simfil/syntax/lexer.h"

#include "engine/simfil/syntax/spelling.h"
#include "engine/text/ascii.h"
#include "engine/text/diagnostic.h"
#include "engine/text/display.h"
#include "engine/text/format.h"
#include "engine/text/line-index.h"
#include "engine/text/numbers.h"
#include "engine/text/utf8.h"

#include <charconv>

namespace assay::simfil {
namespace {

using enum TokenKind;

struct Symbol {
    std::string_view text;
    TokenKind kind;
    /// For an operator of other languages: how simfil writes it.
    std::string_view instead;
};

/// Longer ones come first.
constexpr std::array symbols = std::to_array<Symbol>({
    {"...", Ellipsis},
    {"===", Equal, "=="},
    {"!==", NotEqual, "!="},
    {"&&", And, "and"},
    {"||", Or, "or"},
    {"<>", NotEqual, "!="},
    {"=>", GreaterEqual, ">="},
    {"=<", LessEqual, "<="},
    {"**", DoubleStar},
    {"<<", ShiftLeft},
    {">>", ShiftRight},
    {"<=", LessEqual},
    {">=", GreaterEqual},
    {"==", Equal},
    {"!=", NotEqual},
    {"!", Not, "not"},
    {"(", OpenParen},
    {")", CloseParen},
    {"[", OpenBracket},
    {"]", CloseBracket},
    {"{", OpenBrace},
    {"}", CloseBrace},
    {",", Comma},
    {".", Dot},
    {"*", Star},
    {"+", Plus},
    {"-", Minus},
    {"/", Slash},
    {"%", Percent},
    {"&", Ampersand},
    {"|", Pipe},
    {"^", Caret},
    {"~", Tilde},
    {"#", Hash},
    {"?", Question},
    {"<", Less},
    {">", Greater},
    {"=", Equal},
});

enum class Quoting { Plain, Raw, Bytes };

auto isQuote(char c) -> bool
{
    return c == '\'' || c == '"';
}

/// Word processors and chat programs curl the quotes of a pasted query, and other languages have backticks.
auto isForeignQuote(char32_t code) -> bool
{
    return code == '`' || (code >= 0x2018 && code <= 0x201F);
}

auto keywordOrWord(std::string word) -> Token
{
    constexpr auto keywords = std::to_array<Symbol>(
        {{"_", Self}, {"and", And}, {"or", Or}, {"not", Not}, {"typeof", Typeof}, {"as", As}, {"null", Literal}});
    const std::string lower = ascii::lower(word);
    if (lower == "true" || lower == "false") {
        return {.kind = Literal, .value = Value::boolean(lower == "true")};
    }
    const auto* keyword = std::ranges::find(keywords, lower, &Symbol::text);
    if (keyword != keywords.end()) {
        return {.kind = keyword->kind};
    }
    return {.kind = Word, .value = Value::string(std::move(word))};
}

class Lexer {
public:
    Lexer(std::string_view text, Span range, Dialect dialect)
        : text_(text.substr(0, range.end)), offset_(range.begin), dialect_(dialect)
    {
    }

    auto all() && -> Lexed
    {
        do {
            result_.tokens.push_back(next());
        } while (result_.tokens.back().kind != End);
        return std::move(result_);
    }

    auto next() -> Token
    {
        skipTrivia();
        begin_ = offset_;
        const std::size_t reported = result_.diagnostics.size();
        Token token = offset_ < text_.size() ? scanToken() : Token{};
        token.span = scanned();
        token.faulty = result_.diagnostics.size() > reported;
        return token;
    }

private:
    [[nodiscard]] auto rest() const -> std::string_view { return text_.substr(offset_); }
    [[nodiscard]] auto scanned() const -> Span { return {begin_, offset_}; }

    [[nodiscard]] auto peek(std::size_t ahead = 0) const -> char
    {
        return offset_ + ahead < text_.size() ? text_[offset_ + ahead] : '\0';
    }

    /// Whether the token that is being scanned could go on at `offset`.
    [[nodiscard]] auto goesOnAt(Offset offset) const -> bool
    {
        return offset < text_.size() && (dialect_ == Dialect::Query || !ascii::isLineBreak(text_[offset]));
    }

    void report(Code code, Span span, std::string message, std::vector<Fix> fixes = {})
    {
        result_.diagnostics.push_back({code, span, std::move(message), std::move(fixes)});
    }

    void skipTrivia()
    {
        while (offset_ < text_.size()) {
            if (dialect_ == Dialect::QueryFile && rest().starts_with("//")) {
                result_.comments.push_back({offset_, endOfLine(text_, offset_)});
                offset_ = result_.comments.back().end;
            } else if (ascii::isSpace(peek())) {
                ++offset_;
            } else {
                return;
            }
        }
    }

    auto scanToken() -> Token
    {
        const char first = ascii::lower(peek());
        if (isQuote(first)) {
            return {.kind = Literal, .value = Value::string(scanQuoted(0, Quoting::Plain))};
        }
        if (first == 'r' && isQuote(peek(1))) {
            return {.kind = Literal, .value = Value::string(scanQuoted(1, Quoting::Raw))};
        }
        if (first == 'b' && isQuote(peek(1))) {
            return {.kind = Literal, .value = Value::bytes(scanQuoted(1, Quoting::Bytes))};
        }
        if (first == 'r' && ascii::lower(peek(1)) == 'e' && isQuote(peek(2))) {
            return {.kind = Regex, .value = Value::string(scanQuoted(2, Quoting::Raw))};
        }
        if (startsWord(first) || atForeignLetter()) {
            return scanWord();
        }
        if (decimalLength(rest()) > 0) {
            return {.kind = Literal, .value = scanNumber()};
        }
        return scanSymbol();
    }

    /// A letter that people expect to work in a name, such as `ö` or `東`.
    [[nodiscard]] auto atForeignLetter() const -> bool
    {
        if (ascii::isAscii(peek())) {
            return false;
        }
        const char32_t code = utf8::decode(text_, offset_).code;
        const bool isPunctuation = code < 0xC0 || (code >= 0x2000 && code <= 0x303F) || code >= 0xFE00;
        return !isPunctuation;
    }

    auto takeCharacter() -> std::string_view
    {
        const std::string_view character = rest().substr(0, utf8::decode(text_, offset_).size);
        offset_ += character.size();
        return character;
    }

    auto scanWord() -> Token
    {
        bool needsSubscript = atForeignLetter();
        std::string word(takeCharacter());
        while (true) {
            if (peek() == '\\' && goesOnAt(offset_ + 1)) {
                ++offset_;
            } else if (atForeignLetter() || peek() == ':') {
                needsSubscript = true;
            } else if (!continuesWord(peek())) {
                break;
            }
            word += takeCharacter();
        }
        if (needsSubscript) {
            report(codes::badCharacter, scanned(),
                   format("a name takes only ASCII letters, digits and `_`; read this key as {}",
                          ticked(subscriptFor(word))),
                   {Fix::replace(scanned(), subscriptFor(word))});
        }
        return keywordOrWord(std::move(word));
    }

    auto scanNumber() -> Value
    {
        const char marker = peek() == '0' ? ascii::lower(peek(1)) : '\0';
        const int base = marker == 'x' ? 16 : (marker == 'b' ? 2 : 10);
        const Offset digitsBegin = base == 10 ? offset_ : offset_ + 2;
        offset_ = base == 10 ? offset_ + decimalLength(rest()) : digitsBegin;
        while (base != 10 && ascii::hexValue(peek()).value_or(base) < base) {
            ++offset_;
        }
        const std::string_view digits = Span{digitsBegin, offset_}.in(text_);
        if (digits.empty() || continuesWord(peek()) || peek() == '.') {
            while (continuesWord(peek()) || peek() == '.') {
                ++offset_;
            }
            report(codes::badNumber, scanned(), format("{} is not a number", ticked(scanned().in(text_))));
            return Value::integer(0);
        }
        if (base == 10 && !std::ranges::all_of(digits, ascii::isDigit)) {
            return Value::floating(parseFloat(digits));
        }
        std::int64_t number = 0;
        if (std::from_chars(digits.data(), digits.data() + digits.size(), number, base).ec != std::errc()) {
            report(codes::badNumber, scanned(), "this integer does not fit in 64 bits with a sign");
        }
        return Value::integer(number);
    }

    auto scanQuoted(std::size_t prefixSize, Quoting quoting) -> std::string
    {
        const char quote = peek(prefixSize);
        offset_ += prefixSize + 1;
        std::string content;
        while (goesOnAt(offset_)) {
            const char c = text_[offset_++];
            if (c == quote) {
                return content;
            }
            if (c == '\\' && goesOnAt(offset_)) {
                content += scanEscape(quote, quoting);
            } else {
                content += c;
            }
        }
        const Offset end = likelyStringEnd();
        const bool endsInOtherQuote =
            end > begin_ + prefixSize + 1 && isQuote(text_[end - 1]) && text_[end - 1] != quote;
        report(codes::unclosedString, scanned(), format("this string has no closing {}", ticked({&quote, 1})),
               {endsInOtherQuote ? Fix::replace({end - 1, end}, {quote}) : Fix::insert(end, {quote})});
        return content;
    }

    /// In `a{b == 'c}` the quote is missing before the brace, not after it.
    [[nodiscard]] auto likelyStringEnd() const -> Offset
    {
        std::size_t openInside = 0;
        for (Offset offset = begin_; offset < offset_; ++offset) {
            const char c = text_[offset];
            if (c == '(' || c == '[' || c == '{') {
                ++openInside;
            } else if ((c == ')' || c == ']' || c == '}') && openInside-- == 0) {
                return offset;
            }
        }
        return offset_;
    }

    /// Reads what follows a backslash.
    auto scanEscape(char quote, Quoting quoting) -> std::string
    {
        const char c = text_[offset_++];
        if (quoting == Quoting::Raw) {
            return c == quote ? std::string{c} : std::string{'\\', c};
        }
        if (quoting == Quoting::Bytes && c == 'x') {
            if (const auto byte = ascii::hexByte(rest())) {
                offset_ += 2;
                return {*byte};
            }
            report(codes::badEscape, {offset_ - 2, offset_}, "`\\x` takes two hexadecimal digits");
        }
        const std::size_t known = std::string_view("nrt").find(c);
        return {known == std::string_view::npos ? c : "\n\r\t"[known]};
    }

    auto scanSymbol() -> Token
    {
        const auto* symbol = std::ranges::find_if(symbols, [&](const Symbol& s) { return rest().starts_with(s.text); });
        if (symbol == symbols.end()) {
            reportBadCharacter();
            return {.kind = Invalid};
        }
        offset_ += symbol->text.size();
        if (!symbol->instead.empty()) {
            reportForeignOperator(*symbol);
        }
        return {.kind = symbol->kind};
    }

    void reportForeignOperator(const Symbol& symbol)
    {
        Fix fix = Fix::replace(scanned(), std::string(symbol.instead));
        std::string& replacement = fix.edits.front().text;
        if (ascii::isLetter(replacement.front())) {
            const char before = begin_ > 0 ? text_[begin_ - 1] : ' ';
            const bool spaceBefore = symbol.kind == Not ? continuesWord(before) : !ascii::isSpace(before);
            replacement = format("{}{}{}", spaceBefore ? " " : "", replacement, ascii::isSpace(peek()) ? "" : " ");
        }
        report(codes::foreignOperator, scanned(),
               format("simfil writes {} as {}", ticked(symbol.text), ticked(symbol.instead)), {std::move(fix)});
    }

    void reportBadCharacter()
    {
        const char32_t code = utf8::decode(text_, offset_).code;
        const std::string_view character = takeCharacter();
        if (isForeignQuote(code)) {
            return scanForeignString();
        }
        std::string message = format("{} cannot stand outside a string", ticked(character));
        std::vector<Fix> fixes;
        if (code >= 0x80) {
            message += format(" (U+{:04X})", static_cast<std::uint32_t>(code));
        }
        if (code == 0xA0) {
            fixes.push_back({"Change to a plain space", {{scanned(), " "}}});
        } else if (code >= 0x80 || code == ';') { // Without its colon, `[1:3]` would mean something else.
            fixes.push_back(Fix::remove(scanned(), character));
        }
        report(codes::badCharacter, scanned(), std::move(message), std::move(fixes));
    }

    void scanForeignString()
    {
        const Offset contentBegin = offset_;
        const Offset lineEnd = endOfLine(text_, offset_);
        Offset contentEnd = lineEnd;
        while (offset_ < lineEnd && contentEnd == lineEnd) {
            const char32_t code = utf8::decode(text_, offset_).code;
            contentEnd = isForeignQuote(code) ? offset_ : lineEnd;
            takeCharacter();
        }
        report(codes::badCharacter, scanned(), "a string takes straight quotes",
               {Fix::replace(scanned(), stringLiteral(Span{contentBegin, contentEnd}.in(text_)))});
    }

    std::string_view text_;
    Offset offset_;
    /// Of the token that is being scanned.
    Offset begin_ = 0;
    Dialect dialect_;
    Lexed result_;
};

} // namespace

auto lex(std::string_view text, Span range, Dialect dialect) -> Lexed
{
    return Lexer(text, range, dialect).all();
}

auto firstToken(std::string_view text) -> Token
{
    return Lexer(text, {0, text.size()}, Dialect::QueryFile).next();
}

} // namespace assay::simfil
