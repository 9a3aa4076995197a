#include "engine/erdblick/sheet/checks.h"
#include "engine/erdblick/sheet/colours.h"
#include "engine/host/yaml/scalar.h"
#include "engine/text/ascii.h"
#include "engine/text/display.h"
#include "engine/text/format.h"
#include "engine/text/pattern.h"
#include "engine/text/spelling.h"

#include <set>

namespace assay::erdblick {
namespace {

auto quoting(std::string_view text, Span span) -> Fix
{
    return {"Put it in quotes", {{span, yaml::inDoubleQuotes(span.in(text))}}};
}

/// Up to a comment that a blank sets off on both sides.
auto restOfLine(std::string_view text, Offset begin) -> Span
{
    const Span line = trimmedSpan(text, {begin, std::max(begin, endOfLine(text, begin))});
    return trimmedSpan(text, {line.begin, line.begin + std::min(line.in(text).find(" # "), line.size())});
}

class ValueCheck {
public:
    ValueCheck(const yaml::File& file, Version version, const KeyInfo& key, const Entry& entry, NodeId value)
        : file_(file), version_(version), key_(key), entry_(entry), value_(value), text_(file[value].text),
          span_(file.innerSpanOf(value))
    {
    }

    [[nodiscard]] auto run() const -> std::optional<Diagnostic>
    {
        if (key_.kind == Kind::Expression && file_[value_].tag.starts_with('!')) {
            return takenForTag();
        }
        if (!file_.isScalar(value_)) {
            return collection();
        }
        if (file_.isNull(value_) && text_.empty()) {
            return missing();
        }
        switch (key_.kind) {
        case Kind::Pattern:
            return pattern();
        case Kind::Colour:
            return colour();
        case Kind::Number:
            return number();
        case Kind::Bool:
            return file_.boolOf(value_) ? std::nullopt : std::optional(wrongWord({"true", "false"}));
        case Kind::Choice:
            return choice();
        case Kind::Map:
            return wrong();
        default:
            return std::nullopt;
        }
    }

private:
    [[nodiscard]] auto wrong() const -> Diagnostic
    {
        const bool isElement = value_ != entry_.value;
        KeyInfo wanted = key_;
        wanted.takesOne = wanted.takesOne || isElement;
        wanted.takesList = wanted.takesList && !isElement && key_.kind != Kind::Choice;
        const std::string found = text_.empty() ? "" : ", not " + ticked(text_);
        const bool isInList = isElement && !key_.takesOne;
        const std::string subject =
            isInList ? format("an element of {} must be", ticked(key_.name)) : ticked(key_.name) + " takes";
        const Span ofNothing = isElement ? Span{span_.begin - 1, span_.begin} : file_.spanOf(entry_.key);
        return {key_.isLenient ? codes::doubtfulValue : codes::badValue, span_.empty() ? ofNothing : span_,
                format("{} {}{}", subject, wanted.describeValue(), found)};
    }

    [[nodiscard]] auto wrongWord(const std::vector<std::string_view>& words) const -> Diagnostic
    {
        return suggesting(wrong(), nearestSpelling(text_, words), span_);
    }

    [[nodiscard]] auto doubt(std::string message) const -> Diagnostic
    {
        return {codes::doubtfulValue, span_, std::move(message)};
    }

    [[nodiscard]] auto takenForTag() const -> Diagnostic
    {
        const Offset mark = file_.text().find('!', file_[value_].span.begin);
        return {codes::badValue,
                {mark, mark + 1},
                "YAML reads `!` as the start of a tag; simfil has `not`",
                {Fix::replace({mark, mark + 1}, "not ")}};
    }

    [[nodiscard]] auto collection() const -> Diagnostic
    {
        if (key_.kind == Kind::Colour && version_ == Version::One && file_.isSequence(value_)) {
            return doubt("only the earliest versions of erdblick take a list of numbers for a colour");
        }
        Diagnostic problem = wrong();
        const bool isWrittenHere = file_[value_].isFlow && value_ == entry_.written;
        if (isWrittenHere && (key_.kind == Kind::Expression || key_.kind == Kind::Pattern)) {
            problem.message += "; YAML reads these brackets as its own";
            problem.fixes.push_back(quoting(file_.text(), span_));
        }
        return problem;
    }

    [[nodiscard]] auto missing() const -> std::optional<Diagnostic>
    {
        Span rest = restOfLine(file_.text(), span_.end);
        const std::string_view comment = rest.in(file_.text());
        if (comment.size() > 1 && comment.front() == '#' && !ascii::isSpace(comment[1])) {
            rest.end = key_.kind == Kind::Colour ? rest.begin + std::min(comment.find(' '), comment.size()) : rest.end;
            return Diagnostic{codes::badValue,
                              rest,
                              format("YAML reads this as a comment, so {} has no value", ticked(key_.name)),
                              {quoting(file_.text(), rest)}};
        }
        if (key_.kind == Kind::Text && !key_.isRequired) {
            return std::nullopt;
        }
        Diagnostic problem = wrong();
        problem.code = key_.kind == Kind::Expression ? codes::doubtfulValue : problem.code;
        return problem;
    }

    [[nodiscard]] auto pattern() const -> std::optional<Diagnostic>
    {
        const auto compiled = Pattern::compile(text_);
        return compiled ? std::nullopt : std::optional(Diagnostic{codes::badRegex, span_, compiled.error()});
    }

    [[nodiscard]] auto colour() const -> std::optional<Diagnostic>
    {
        if (parseColour(text_)) {
            return std::nullopt;
        }
        if (parseColourWithAlpha(text_)) {
            return doubt("a colour has three or six digits; opacity has a key of its own");
        }
        Diagnostic problem = wrong();
        problem.message =
            format("{} is neither a CSS name of a colour, nor three or six hex digits after `#`", ticked(text_));
        if (parseColour("#" + text_) && text_.size() == 6) {
            const std::string quote = file_[value_].isPlain ? "\"" : "";
            problem.fixes.push_back(Fix::replace(span_, format("{0}#{1}{0}", quote, text_)));
            return problem;
        }
        return suggesting(problem, nearestSpelling(text_, colourNames()), span_);
    }

    [[nodiscard]] auto number() const -> std::optional<Diagnostic>
    {
        const std::optional<double> given = file_.numberOf(value_);
        return given && *given >= key_.least && *given <= key_.most ? std::nullopt : std::optional(wrong());
    }

    [[nodiscard]] auto choice() const -> std::optional<Diagnostic>
    {
        const std::vector<std::string_view> choices = key_.choices();
        if (std::ranges::count(choices, text_) > 0 || (key_.name == "version" && versionNamed(text_))) {
            return std::nullopt;
        }
        if (version_ == Version::One && key_.name == "mode" && text_ == "highlight") {
            Diagnostic outdated =
                doubt("only early versions of erdblick know `highlight`; later ones have `selection`");
            outdated.fixes.push_back(Fix::replace(span_, "selection"));
            return outdated;
        }
        return wrongWord(choices);
    }

    const yaml::File& file_;
    Version version_;
    const KeyInfo& key_;
    const Entry& entry_;
    NodeId value_;
    const std::string& text_;
    Span span_;
};

/// The value on the line of `fault`, if it is an expression or a pattern that is not in quotes.
auto unquotedValueAt(std::string_view text, Offset fault, Version version) -> std::optional<Span>
{
    const Span line{startOfLine(text, fault), endOfLine(text, fault)};
    const std::size_t colon = line.in(text).find(": ");
    const std::size_t start = line.in(text).find_first_not_of(" -");
    if (colon == std::string_view::npos || line.begin + colon > fault) {
        return std::nullopt;
    }
    const std::string_view name = line.in(text).substr(start, colon - start);
    const KeyInfo* key = findKey(name == "expression" ? Block::ColourScale : Block::Rule, name, version);
    const Span value = restOfLine(text, line.begin + colon + 1);
    if (key == nullptr || (key->kind != Kind::Expression && key->kind != Kind::Pattern) || value.empty()) {
        return std::nullopt;
    }
    const char first = text[value.begin];
    const bool isQuoted =
        (first == '"' || first == '\'') && (value.in(text).rfind(first) == 0 || text[value.end - 1] == first);
    return isQuoted ? std::nullopt : std::optional(value);
}

} // namespace

auto checkValue(const yaml::File& file, Version version, const KeyInfo& key, const Entry& entry, NodeId value)
    -> std::optional<Diagnostic>
{
    return ValueCheck(file, version, key, entry, value).run();
}

auto withSyntaxError(const yaml::File& file, Version version, std::vector<Diagnostic> problems)
    -> std::vector<Diagnostic>
{
    if (std::optional<Diagnostic> error = file.error()) {
        const std::string_view text = file.text();
        const Span line{startOfLine(text, error->span.begin), endOfLine(text, error->span.begin)};
        if (const std::optional<Span> value = unquotedValueAt(text, error->span.begin, version)) {
            error = {codes::badYaml, *value, "YAML does not read this as one text", {quoting(text, *value)}};
        }
        // What seems to be missing may be on a line that could not be read.
        std::erase_if(problems, [&](const Diagnostic& problem) {
            const bool judgesWhole = problem.code == codes::missingKey || problem.code == codes::noGeometry ||
                                     problem.code == codes::unreachedBranch;
            return judgesWhole || problem.span.touches(line);
        });
        problems.push_back(std::move(*error));
    }
    sortByPosition(problems);
    std::set<std::pair<Offset, std::string>> seen;
    std::erase_if(problems,
                  [&](const Diagnostic& problem) { return !seen.emplace(problem.span.begin, problem.message).second; });
    return problems;
}

} // namespace assay::erdblick
