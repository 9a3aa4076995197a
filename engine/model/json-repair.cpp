#include "engine/model/json-repair.h"

#include "engine/model/json-scanner.h"
#include "engine/model/readers.h"
#include "engine/text/ascii.h"
#include "engine/text/display.h"
#include "engine/text/format.h"
#include "engine/text/limits.h"
#include "engine/text/line-index.h"
#include "engine/text/numbers.h"

#include <charconv>
#include <limits>

namespace assay {
namespace {

using Kind = JsonScanner::Kind;
using Token = JsonScanner::Token;
using Outcome = std::optional<JsonFault>;

constexpr std::size_t unicodeEscapeSize = 6;

/// The code unit of the `\uXXXX` that `text` starts with.
auto unicodeEscape(std::string_view text) -> std::optional<unsigned>
{
    if (!text.starts_with("\\u") || text.size() < unicodeEscapeSize) {
        return std::nullopt;
    }
    unsigned unit = 0;
    const char* end = text.data() + unicodeEscapeSize;
    return std::from_chars(text.data() + 2, end, unit, 16).ptr == end ? std::optional(unit) : std::nullopt;
}

class Repairer {
public:
    Repairer(std::string& text, ReadWarnings& warnings) : text_(text), warnings_(warnings), scanner_(text)
    {
        advance();
    }

    auto run() -> Outcome
    {
        if (token_.kind == Kind::End) {
            return JsonFault{.offset = token_.span.begin, .message = "there is no JSON value; the text is empty"};
        }
        while (token_.kind != Kind::End) {
            if (auto fault = checkValue(0)) {
                return fault;
            }
        }
        return std::nullopt;
    }

private:
    void advance()
    {
        const Offset gap = token_.span.end;
        do {
            token_ = scanner_.next();
        } while (token_.kind == Kind::Comment);
        blank({gap, token_.span.begin});
    }

    void blank(Span span)
    {
        for (Offset offset = span.begin; offset < span.end; ++offset) {
            text_[offset] = ascii::isLineBreak(text_[offset]) ? text_[offset] : ' ';
        }
    }

    [[nodiscard]] auto expected(std::string_view wanted) const -> JsonFault
    {
        const std::string_view found = token_.span.in(text_);
        if (token_.kind == Kind::End) {
            return {token_.span.begin, format("the text ends where {} should follow; is it cut short?", wanted)};
        }
        if (token_.kind == Kind::Unclosed) {
            return {token_.span.begin, format("this {} is never closed", found.front() == '"' ? "string" : "comment")};
        }
        const std::string_view hint = found.front() == '\'' ? "; JSON strings take double quotes" : "";
        return {token_.span.begin, format("expected {} but found {}{}", wanted, ticked(abbreviated(found, 30)), hint)};
    }

    auto checkValue(std::size_t depth) -> Outcome
    {
        if (token_.kind == Kind::OpenObject || token_.kind == Kind::OpenArray) {
            return checkContainer(depth + 1);
        }
        if (token_.kind == Kind::String) {
            return checkString();
        }
        if (token_.kind != Kind::Word || !isJsonWord(token_.span.in(text_))) {
            return expected("a JSON value");
        }
        advance();
        return std::nullopt;
    }

    auto checkString() -> Outcome
    {
        for (Offset offset = token_.span.begin; offset < token_.span.end;) {
            const std::string_view rest = Span{offset, token_.span.end}.in(text_);
            if (static_cast<unsigned char>(rest.front()) < ' ') {
                return JsonFault{offset,
                                 "a control character in a string must be written as " + ticked(rest.substr(0, 1))};
            }
            if (unicodeEscape(rest) && jsonEscapeSize(rest) == 0) {
                replaceHalfPair({offset, offset + unicodeEscapeSize});
            }
            const std::size_t size = rest.front() == '\\' ? jsonEscapeSize(rest) : 1;
            if (size == 0) {
                return JsonFault{offset, ticked(rest.substr(0, 2)) + " starts no valid escape"};
            }
            offset += size;
        }
        advance();
        return std::nullopt;
    }

    void replaceHalfPair(Span escape)
    {
        if (std::ranges::find(warnings_, codes::replacedCharacter, &ReadWarning::code) == warnings_.end()) {
            const std::string message =
                ticked(escape.in(text_)) + " is half of a surrogate pair, and was read as U+FFFD";
            warnings_.push_back({codes::replacedCharacter, ReadError::at(text_, escape.begin, message)});
        }
        std::ranges::copy(std::string_view("\\ufffd"), &text_[escape.begin]);
    }

    auto checkKey() -> Outcome
    {
        if (token_.kind != Kind::String) {
            return expected("a key in double quotes");
        }
        if (auto fault = checkString()) {
            return fault;
        }
        if (token_.kind != Kind::Colon) {
            return expected("`:`");
        }
        advance();
        return std::nullopt;
    }

    auto checkContainer(std::size_t depth) -> Outcome
    {
        if (depth > limits::sampleDepth) {
            return JsonFault{token_.span.begin, tooDeepToRead()};
        }
        const bool isObject = token_.kind == Kind::OpenObject;
        const Kind closer = isObject ? Kind::CloseObject : Kind::CloseArray;
        advance();
        while (token_.kind != closer) {
            if (auto fault = isObject ? checkKey() : std::nullopt) {
                return fault;
            }
            if (auto fault = checkValue(depth)) {
                return fault;
            }
            if (token_.kind == Kind::Comma) {
                const Span comma = token_.span;
                advance();
                blank(token_.kind == closer ? comma : Span{});
            } else if (token_.kind != closer) {
                return expected(isObject ? "`,` or `}`" : "`,` or `]`");
            }
        }
        advance();
        return std::nullopt;
    }

    std::string& text_;
    ReadWarnings& warnings_;
    JsonScanner scanner_;
    Token token_;
};

} // namespace

auto repairJson(std::string& text, ReadWarnings& warnings) -> std::optional<JsonFault>
{
    return Repairer(text, warnings).run();
}

auto jsonEscapeSize(std::string_view text) -> std::size_t
{
    const auto unit = unicodeEscape(text);
    if (!unit) {
        return text.size() > 1 && std::string_view("\"\\/bfnrt").find(text[1]) != std::string_view::npos ? 2 : 0;
    }
    if (*unit < 0xD800 || *unit > 0xDFFF) {
        return unicodeEscapeSize;
    }
    const unsigned low = unicodeEscape(text.substr(unicodeEscapeSize)).value_or(0);
    return *unit < 0xDC00 && low >= 0xDC00 && low <= 0xDFFF ? 2 * unicodeEscapeSize : 0;
}

auto startsWithUnicodeEscape(std::string_view text) -> bool
{
    return unicodeEscape(text).has_value();
}

auto isJsonNumber(std::string_view word) -> bool
{
    const std::string_view digits = word.substr(word.starts_with('-') ? 1 : 0);
    const auto digitAt = [&](std::size_t offset) {
        return offset < digits.size() && ascii::isDigit(digits[offset]);
    };
    const std::size_t point = digits.find('.');
    const bool hasLeadingZero = digits.starts_with('0') && digitAt(1);
    const bool hasBarePoint = point != std::string_view::npos && !digitAt(point + 1);
    return digitAt(0) && !hasLeadingZero && !hasBarePoint && decimalLength(digits) == digits.size();
}

auto nonFiniteNamed(std::string_view word) -> std::optional<double>
{
    if (word == "NaN") {
        return std::numeric_limits<double>::quiet_NaN();
    }
    if (word == "Infinity" || word == "-Infinity") {
        return (word.starts_with('-') ? -1 : 1) * std::numeric_limits<double>::infinity();
    }
    return std::nullopt;
}

auto isJsonWord(std::string_view word) -> bool
{
    return word == "true" || word == "false" || word == "null" || isJsonNumber(word) || nonFiniteNamed(word);
}

} // namespace assay
