#include "engine/ascent/library/function.h"
#include "engine/text/ascii.h"
#include "engine/text/display.h"
#include "engine/text/format.h"
#include "engine/text/numbers.h"
#include "engine/text/pattern.h"
#include "engine/text/utf8.h"

namespace assay::ascent {
namespace {

using Texts = std::vector<std::string_view>;

enum class Property { Alphabetic, Numeric, Space, Upper, Lower };

auto hasProperty(Cell code, Property property) -> bool
{
    if (const auto letter = static_cast<char>(code); code < 0x80) {
        const bool isLetter = ascii::isLetter(letter);
        return std::array{isLetter, ascii::isDigit(letter), ascii::isSpace(letter), ascii::isUpper(letter),
                          isLetter && !ascii::isUpper(letter)}
            .at(static_cast<std::size_t>(property));
    }
    const auto compiled = [](std::string_view name) {
        return Pattern::compile(format("\\p{{{}}}", name), Pattern::Unit::Characters);
    };
    static const std::array patterns{compiled("Alphabetic"), compiled("N"), compiled("White_Space"),
                                     compiled("Uppercase"), compiled("Lowercase")};
    std::string text;
    utf8::append(text, static_cast<char32_t>(code));
    const auto& pattern = patterns.at(static_cast<std::size_t>(property));
    if (!pattern) {
        throw OutOfBudget{format("this build's PCRE2 cannot tell what kind of character {} is", ticked(text))};
    }
    return pattern->matches(text).value_or(false);
}

template <Property... Any>
auto isOfKind(Call& call) -> Outcome
{
    return Call::ofBool((hasProperty(call[0], Any) || ...));
}

template <Property... Any>
auto isAsciiOfKind(Call& call) -> Outcome
{
    return Call::ofBool(call[0] < 0x80 && (hasProperty(call[0], Any) || ...));
}

template <bool IsUpper>
auto inAsciiCase(Call& call) -> Outcome
{
    if (call.typeOf(0) == TypeId::String) {
        return call.ofText(IsUpper ? ascii::upper(call.text(0)) : ascii::lower(call.text(0)));
    }
    const bool changes = call[0] < 0x80 && hasProperty(call[0], IsUpper ? Property::Lower : Property::Upper);
    return changes ? call[0] ^ ('a' - 'A') : call[0];
}

/// Each character, after its place.
auto charactersOf(std::string_view text) -> std::vector<std::pair<Offset, Cell>>
{
    std::vector<std::pair<Offset, Cell>> all;
    for (Offset offset = 0; offset < text.size(); offset += utf8::decode(text, offset).size) {
        all.emplace_back(offset, utf8::decode(text, offset).code);
    }
    return all;
}

template <bool IsUpper>
auto inCase(Call& call) -> Outcome
{
    for (const auto& [offset, code] : charactersOf(call.text(0))) {
        if (code >= 0x80 && hasProperty(code, IsUpper ? Property::Lower : Property::Upper)) {
            throw OutOfBudget{
                format("assay changes the case only of ASCII letters, and {} has others", ticked(call.text(0)))};
        }
    }
    return inAsciiCase<IsUpper>(call);
}

template <bool WithPlaces>
auto characters(Call& call) -> Outcome
{
    std::vector<Cell> all;
    for (const auto& [offset, code] : charactersOf(call.text(0))) {
        all.push_back(WithPlaces ? call.ofPair(offset, code) : code);
    }
    return call.ofList(all);
}

auto bytesOf(Call& call) -> Outcome
{
    std::vector<Cell> all;
    std::ranges::transform(call.text(0), std::back_inserter(all),
                           [](char byte) { return static_cast<unsigned char>(byte); });
    return call.ofList(all);
}

auto digitValue(Cell code, Cell radix) -> Outcome
{
    const char letter = code < 0x80 ? ascii::lower(static_cast<char>(code)) : ' ';
    const std::size_t value = std::string_view("0123456789abcdefghijklmnopqrstuvwxyz").find(letter);
    return value < radix ? Outcome(value) : std::nullopt;
}

auto charOfDigit(Call& call) -> Outcome
{
    const Cell first = call[0] < 10 ? '0' : 'a' - 10;
    return call[1] > 36 ? std::nullopt
                        : Outcome(call.ofOption(call[0] < call[1] ? Outcome(first + call[0]) : std::nullopt));
}

auto charOfCode(Call& call) -> Outcome
{
    const bool isScalar = call[0] < 0xD800 || (call[0] > 0xDFFF && call[0] <= 0x10FFFF);
    return call.ofOption(isScalar ? Outcome(call[0]) : std::nullopt);
}

/// Without their white space.
auto wordsOf(std::string_view text) -> Texts
{
    Texts words;
    Offset start = 0;
    auto all = charactersOf(text);
    all.emplace_back(text.size(), ' ');
    for (std::size_t index = 0; index < all.size(); ++index) {
        if (const auto [offset, code] = all[index]; hasProperty(code, Property::Space)) {
            words.insert(words.end(), offset > start ? 1 : 0, text.substr(start, offset - start));
            start = index + 1 < all.size() ? all[index + 1].first : offset;
        }
    }
    return words;
}

template <bool AtStart, bool AtEnd>
auto trimmedText(Call& call) -> Outcome
{
    const std::string text = call.text(0);
    const Texts words = wordsOf(text);
    if (words.empty()) {
        return call.ofText("");
    }
    return call.ofText({AtStart ? words.front().data() : text.data(),
                        AtEnd ? words.back().data() + words.back().size() : text.data() + text.size()});
}

auto splitAt(std::string_view text, std::string_view separator) -> Texts
{
    Texts parts;
    if (separator.empty()) {
        parts.emplace_back();
        for (const auto& [offset, code] : charactersOf(text)) {
            parts.push_back(text.substr(offset, utf8::decode(text, offset).size));
        }
        text = {};
    }
    for (std::size_t end = 0; !separator.empty() && (end = text.find(separator)) != std::string_view::npos;) {
        parts.push_back(text.substr(0, end));
        text.remove_prefix(end + separator.size());
    }
    parts.push_back(text);
    return parts;
}

auto listOfTexts(Call& call, const Texts& texts) -> Cell
{
    std::vector<Cell> all;
    std::ranges::transform(texts, std::back_inserter(all), [&](std::string_view text) { return call.ofText(text); });
    return call.ofList(all);
}

auto linesOf(Call& call) -> Outcome
{
    const std::string text = call.text(0);
    Texts lines = splitAt(text, "\n");
    for (std::string_view& line : std::span(lines).first(lines.size() - 1)) {
        line.remove_suffix(line.ends_with('\r') ? 1 : 0);
    }
    lines.resize(lines.size() - (lines.back().empty() ? 1 : 0));
    return listOfTexts(call, lines);
}

auto textBetween(Call& call, const Texts& parts, std::string_view separator) -> Cell
{
    call.checkRoom(parts.size(), separator.size());
    std::string text;
    for (const std::string_view& part : parts) {
        text.append(&part == parts.data() ? "" : separator).append(part);
        call.checkRoom(text.size(), 1);
    }
    return call.ofText(text);
}

auto textsIn(Call& call) -> Texts
{
    Texts texts;
    std::ranges::transform(call.elements(0), std::back_inserter(texts),
                           [&](Cell cell) { return call.cells.string(cell); });
    return texts;
}

auto repeatedText(Call& call) -> Outcome
{
    call.checkRoom(call[1], sizeof(std::string_view));
    return textBetween(call, Texts(call[1], call.cells.string(call[0])), "");
}

auto splitOnce(Call& call) -> Outcome
{
    const std::string text = call.text(0);
    const std::size_t place = text.find(call.text(1));
    if (place == std::string::npos) {
        return noneCell;
    }
    const Cell before = call.ofText(text.substr(0, place));
    return call.ofOption(call.ofPair(before, call.ofText(text.substr(place + call.text(1).size()))));
}

template <bool AtStart>
auto stripped(Call& call) -> Outcome
{
    const std::string text = call.text(0);
    const std::string affix = call.text(1);
    if (AtStart ? !text.starts_with(affix) : !text.ends_with(affix)) {
        return noneCell;
    }
    return call.ofOption(call.ofText(text.substr(AtStart ? affix.size() : 0, text.size() - affix.size())));
}

auto placeIn(Call& call, std::size_t place) -> Cell
{
    return call.ofOption(place != std::string::npos ? Outcome(place) : std::nullopt);
}

auto textSlice(Call& call, Cell start, Cell end) -> Outcome
{
    const std::string_view text = call.cells.string(call[0]);
    const auto isBoundary = [&](Cell place) {
        return place == text.size() || (static_cast<unsigned char>(text[place]) & 0xC0U) != 0x80U;
    };
    if (start > end || end > text.size() || !isBoundary(start) || !isBoundary(end)) {
        return std::nullopt;
    }
    return call.ofText(text.substr(start, end - start));
}

auto parsedAs(Call& call, TypeId type) -> Outcome
{
    const std::string text = call.text(0);
    if (type == TypeId::Bool) {
        return text == "true" || text == "false" ? Outcome(Call::ofBool(text == "true")) : std::nullopt;
    }
    const bool isNegative = text.starts_with('-');
    const std::string_view digits = std::string_view(text).substr(isNegative || text.starts_with('+') ? 1 : 0);
    const TypeInfo& info = call.cells.types[type];
    if (info.is(TypeInfo::Kind::Float) && !digits.empty() && decimalLength(digits) == digits.size()) {
        const double number = type == TypeId::F32 ? parseNarrowFloat(digits) : parseFloat(digits);
        return Cells::ofFloat(isNegative ? -number : number, type);
    }
    const bool isWhole = info.isInteger() && !digits.empty() && std::ranges::all_of(digits, ascii::isDigit);
    const std::optional<Wide> magnitude = isWhole ? readDigits(digits, 10) : std::nullopt;
    if (!magnitude || !fitsInteger(isNegative, *magnitude, info) || (isNegative && info.is(TypeInfo::Kind::Unsigned))) {
        return std::nullopt;
    }
    return call.cells.ofInteger(isNegative ? -*magnitude : *magnitude, type);
}

auto canParse(const TypeTable& types, TypeId /*receiver*/, TypeId result) -> bool
{
    const TypeId content = types[result].parts.front();
    return types[content].isNumeric() || content == TypeId::Bool;
}

} // namespace

auto textFunctions() -> std::vector<Function>
{
    return {
        {"is_alphabetic", "char", "", "bool", "Whether it is a letter.", isOfKind<Property::Alphabetic>},
        {"is_numeric", "char", "", "bool", "Whether it is a digit, in any script.", isOfKind<Property::Numeric>},
        {"is_alphanumeric", "char", "", "bool", "Whether it is a letter or a digit.",
         isOfKind<Property::Alphabetic, Property::Numeric>},
        {"is_whitespace", "char", "", "bool", "Whether it is white space.", isOfKind<Property::Space>},
        {"is_uppercase", "char", "", "bool", "Whether it is a capital.", isOfKind<Property::Upper>},
        {"is_lowercase", "char", "", "bool", "Whether it is a small letter.", isOfKind<Property::Lower>},
        {"is_ascii", "C", "", "bool", "Whether it is below 128.",
         [](Call& call) -> Outcome {
             return Call::ofBool(call[0] < 0x80);
         }},
        {"is_ascii_alphabetic", "C", "", "bool", "Whether it is one of a to z, in either case.",
         isAsciiOfKind<Property::Alphabetic>},
        {"is_ascii_digit", "C", "", "bool", "Whether it is one of 0 to 9.", isAsciiOfKind<Property::Numeric>},
        {"is_ascii_alphanumeric", "C", "", "bool", "Whether it is a letter or a digit of ASCII.",
         isAsciiOfKind<Property::Alphabetic, Property::Numeric>},
        {"is_ascii_uppercase", "C", "", "bool", "Whether it is one of A to Z.", isAsciiOfKind<Property::Upper>},
        {"is_ascii_lowercase", "C", "", "bool", "Whether it is one of a to z.", isAsciiOfKind<Property::Lower>},
        {"is_digit", "char", "radix: u32", "bool", "Whether it is a digit in that base.",
         [](Call& call) -> Outcome {
             return Call::ofBool(digitValue(call[0], call[1]).has_value());
         }},
        {"to_digit", "char", "radix: u32", "Option<u32>", "Its value as a digit in that base.",
         [](Call& call) -> Outcome {
             return call.ofOption(digitValue(call[0], call[1]));
         }},
        {"to_ascii_uppercase", "C", "", "C", "As a capital, if it is one of a to z.", inAsciiCase<true>},
        {"to_ascii_lowercase", "C", "", "C", "As a small letter, if it is one of A to Z.", inAsciiCase<false>},
        {"char::from_digit", "", "value: u32, radix: u32", "Option<char>", "The digit for a value.", charOfDigit},
        {"char::from_u32", "", "code: u32", "Option<char>", "The character with this number.", charOfCode},
        {"to_string", "D", "", "String", "A number, a bool, a char or a string as text.",
         [](Call& call) -> Outcome {
             return call.ofText(call.text(0));
         }},
        {"as_str", "String", "", "String", "The same string.", unchanged},
        {"len", "String", "", "usize", "The length of a string in bytes.",
         [](Call& call) -> Outcome {
             return call.cells.string(call[0]).size();
         }},
        {"is_empty", "String", "", "bool", "Whether it has no characters.",
         [](Call& call) -> Outcome {
             return Call::ofBool(call.cells.string(call[0]).empty());
         }},
        {"contains", "String", "part: P", "bool", "Whether a string or a char occurs in it.",
         [](Call& call) -> Outcome {
             return Call::ofBool(call.text(0).find(call.text(1)) != std::string::npos);
         }},
        {"starts_with", "String", "part: P", "bool", "Whether it starts with a string or a char.",
         [](Call& call) -> Outcome {
             return Call::ofBool(call.text(0).starts_with(call.text(1)));
         }},
        {"ends_with", "String", "part: P", "bool", "Whether it ends with a string or a char.",
         [](Call& call) -> Outcome {
             return Call::ofBool(call.text(0).ends_with(call.text(1)));
         }},
        {"find", "String", "part: P", "Option<usize>", "The byte at which `part` first occurs.",
         [](Call& call) -> Outcome {
             return placeIn(call, call.text(0).find(call.text(1)));
         }},
        {"rfind", "String", "part: P", "Option<usize>", "The byte at which `part` last occurs.",
         [](Call& call) -> Outcome {
             return placeIn(call, call.text(0).rfind(call.text(1)));
         }},
        {"strip_prefix", "String", "part: P", "Option<String>", "What follows `part`, if it starts so.",
         stripped<true>},
        {"strip_suffix", "String", "part: P", "Option<String>", "What comes before `part`, if it ends so.",
         stripped<false>},
        {"eq_ignore_ascii_case", "P", "other: P", "bool", "Whether it equals `other`, with A to Z as a to z.",
         [](Call& call) -> Outcome {
             return Call::ofBool(ascii::equalIgnoringCase(call.text(0), call.text(1)));
         }},
        {"trim", "String", "", "String", "Without white space at its ends.", trimmedText<true, true>},
        {"trim_start", "String", "", "String", "Without white space at its start.", trimmedText<true, false>},
        {"trim_end", "String", "", "String", "Without white space at its end.", trimmedText<false, true>},
        {"to_uppercase", "String", "", "String", "In capitals. Other small letters than a to z end the run.",
         inCase<true>},
        {"to_lowercase", "String", "", "String", "In small letters. Other capitals than A to Z end the run.",
         inCase<false>},
        {"to_ascii_uppercase", "String", "", "String", "With a to z as capitals.", inAsciiCase<true>},
        {"to_ascii_lowercase", "String", "", "String", "With A to Z as small letters.", inAsciiCase<false>},
        {"replace", "String", "part: P, with: String", "String", "With each `part` replaced.",
         [](Call& call) -> Outcome {
             return textBetween(call, splitAt(call.text(0), call.text(1)), call.text(2));
         }},
        {"repeat", "String", "count: usize", "String", "So many times over.", repeatedText},
        {"chars", "String", "", "Vec<char>", "Its characters.", characters<false>},
        {"char_indices", "String", "", "Vec<(usize, char)>", "Its characters, each after the byte at which it starts.",
         characters<true>},
        {"bytes", "String", "", "Vec<u8>", "Its bytes in UTF-8.", bytesOf},
        {"as_bytes", "String", "", "Vec<u8>", "Its bytes in UTF-8.", bytesOf},
        {"lines", "String", "", "Vec<String>", "Its lines.", linesOf},
        {"split", "String", "separator: P", "Vec<String>", "What lies between the separators.",
         [](Call& call) -> Outcome {
             return listOfTexts(call, splitAt(call.text(0), call.text(1)));
         }},
        {"split_whitespace", "String", "", "Vec<String>", "Its words.",
         [](Call& call) -> Outcome {
             return listOfTexts(call, wordsOf(call.text(0)));
         }},
        {"split_once", "String", "separator: P", "Option<(String, String)>",
         "What lies before and after the first separator.", splitOnce},
        {"parse", "String", "", "Result<T, _>", "The number or the bool that it spells.",
         [](Call& call) -> Outcome { return call.ofResult(parsedAs(call, call.inner(call.resultType))); }, canParse},
        {"join", "Vec<String>", "separator: String", "String", "The strings, with `separator` between them.",
         [](Call& call) -> Outcome {
             return textBetween(call, textsIn(call), call.text(1));
         }},
        {"[..]", "String", "start: usize, end: usize", "String", "",
         [](Call& call) -> Outcome {
             return textSlice(call, call[1], call[2]);
         }},
        {"[..]", "String", "start: usize", "String", "",
         [](Call& call) -> Outcome {
             return textSlice(call, call[1], call.cells.string(call[0]).size());
         }},
        {"String::new", "", "", "String", "The empty string.",
         [](Call& call) -> Outcome {
             return call.ofText("");
         }},
    };
}

} // namespace assay::ascent
