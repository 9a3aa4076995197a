#include "engine/simfil/analysis/checks.h"
#include "engine/simfil/analysis/host-regex.h"
#include "engine/simfil/analysis/tree-questions.h"
#include "engine/simfil/syntax/spelling.h"
#include "engine/text/display.h"
#include "engine/text/format.h"
#include "engine/text/pattern.h"
#include "engine/text/utf8.h"

namespace assay::simfil {
namespace {

/// With each difference mended, if all can be.
auto portableSpelling(std::string source) -> std::optional<std::string>
{
    constexpr int mostRepairs = 20;
    for (int repairs = 0; repairs < mostRepairs; ++repairs) {
        const std::optional<RegexDifference> difference = hostRegexDifference(source);
        if (!difference || !difference->instead) {
            return difference ? std::nullopt : std::optional(source);
        }
        source.replace(difference->span.begin, difference->span.size(), *difference->instead);
    }
    return std::nullopt;
}

auto differsOnHost(Span span, std::string_view source) -> std::optional<Diagnostic>
{
    const std::optional<RegexDifference> difference = hostRegexDifference(source);
    if (!Pattern::compile(source)) {
        const bool isRefused = difference && difference->isRefused;
        return isRefused ? std::nullopt
                         : std::optional(Diagnostic{codes::originalDiffers, span,
                                                    "simfil 0.7.2 accepts this regex, which assay refuses"});
    }
    if (!difference) {
        return std::nullopt;
    }
    Diagnostic note{codes::originalDiffers, span, "simfil 0.7.2 " + difference->reason};
    if (const std::optional<std::string> portable = portableSpelling(std::string(source))) {
        note.fixes.push_back(Fix::replace(span, regexLiteral(*portable)));
    }
    return note;
}

/// `\u00e9` as the bytes of `é`, in a group so that a quantifier takes them all.
auto withCharactersSpelledOut(std::string_view source) -> std::string
{
    std::string spelled;
    for (Offset offset = 0; offset < source.size();) {
        const std::string_view rest = source.substr(offset);
        const std::optional<char> low = rest.starts_with("\\u00") ? ascii::hexByte(rest.substr(4)) : std::nullopt;
        if (!low || ascii::isAscii(*low)) {
            const std::string_view piece = rest.substr(0, rest.front() == '\\' ? 2 : 1);
            spelled += piece;
            offset += piece.size();
            continue;
        }
        std::string character;
        utf8::append(character, static_cast<unsigned char>(*low));
        offset += 6;
        const bool isRepeated = source.find_first_of("*+?{", offset) == offset;
        spelled += isRepeated ? "(?:" + character + ")" : character;
    }
    return spelled;
}

auto missedForBytes(Span span, std::string_view source, std::string_view text) -> Diagnostic
{
    Diagnostic note{codes::regexOnBytes, span,
                    format("a regex works on bytes, and a character past ASCII is several, so this misses {}",
                           ticked(stringLiteral(text)))};
    const std::string spelled = withCharactersSpelledOut(source);
    const auto mended = Pattern::compile(spelled);
    if (mended && mended->matches(text).value_or(false)) {
        note.fixes.push_back(Fix::replace(span, regexLiteral(spelled)));
    }
    return note;
}

} // namespace

auto checkRegexes(const Analysis& analysis) -> std::vector<Diagnostic>
{
    const SyntaxTree& tree = analysis.tree();
    std::vector<Diagnostic> found;
    for (NodeId id = 0; id < tree.size(); ++id) {
        const std::optional<std::string_view> source = regexSourceOf(tree, id);
        if (!source) {
            continue;
        }
        if (std::optional<Diagnostic> note = differsOnHost(tree[id].span, *source)) {
            found.push_back(std::move(*note));
        }
        if (const WatchedRun* run = analysis.run(); run != nullptr && run->nodes[id].missedForBytes) {
            found.push_back(missedForBytes(tree[id].span, *source, *run->nodes[id].missedForBytes));
        }
    }
    return found;
}

} // namespace assay::simfil
