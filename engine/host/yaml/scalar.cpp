#include "engine/host/yaml/scalar.h"

#include "engine/model/yaml/core-schema.h"
#include "engine/text/ascii.h"
#include "engine/text/format.h"
#include "engine/text/utf8.h"

#include <array>

namespace assay::yaml {
namespace {

enum class Style { Plain, SingleQuoted, DoubleQuoted, Block };

auto escapedInDoubleQuotes(std::string_view text) -> std::optional<std::string>
{
    std::string escaped;
    for (const char c : text) {
        if (c == '"' || c == '\\') {
            escaped += {'\\', c};
        } else if (static_cast<unsigned char>(c) < ' ' || c == '\x7f') {
            escaped += format("\\x{:02x}", static_cast<int>(c));
        } else {
            escaped += c;
        }
    }
    return escaped;
}

auto unlessControl(std::string_view text) -> std::optional<std::string>
{
    const auto isControl = [](char c) {
        return (static_cast<unsigned char>(c) < ' ' && c != '\t') || c == '\x7f';
    };
    return std::ranges::any_of(text, isControl) ? std::nullopt : std::optional(std::string(text));
}

auto escapedInSingleQuotes(std::string_view text) -> std::optional<std::string>
{
    std::string escaped;
    for (const char c : text) {
        escaped.append(c == '\'' ? 2 : 1, c);
    }
    return unlessControl(escaped);
}

auto canBePlain(std::string_view text, bool isInFlow) -> bool
{
    constexpr std::string_view indicators = R"(?:,[]{}#&*!|>'"%@`)";
    const auto has = [&](std::string_view part) {
        return text.find(part) != std::string_view::npos;
    };
    if (text.empty() || typeOfPlain(text) == Type::Null || indicators.find(text.front()) != std::string_view::npos) {
        return false;
    }
    const bool startsSequence = text == "-" || text.starts_with("- ");
    const bool endsEarly = has(": ") || has(" #") || text.ends_with(':') ||
                           (isInFlow && text.find_first_of(",[]{}?:") != std::string_view::npos);
    return !startsSequence && !endsEarly;
}

template <bool IsInFlow>
auto spellingOfPlain(std::string_view newText) -> Spelling
{
    return canBePlain(ascii::trimmed(newText), IsInFlow) ? Spelling{unlessControl}
                                                         : Spelling{escapedInDoubleQuotes, "\""};
}

template <std::optional<std::string> (*Escaped)(std::string_view)>
auto spellingBy(std::string_view /*newText*/) -> Spelling
{
    return {Escaped};
}

/// Walks along a scalar as it is written and as libyaml read it.
class Aligner {
public:
    Aligner(std::string_view file, Span written, std::string_view content, Style style)
        : file_(file), rest_(written), content_(content), style_(style)
    {
    }

    /// Returns where the content ends in the file.
    auto run(TextMap& map) -> Offset
    {
        map.addVerbatim(Span::at(rest_.begin));
        while (!content_.empty() && !rest_.empty()) {
            const auto [written, read] = nextPiece();
            const Span inFile{rest_.begin, std::min(rest_.begin + written, rest_.end)};
            if (inFile.in(file_) == content_.substr(0, read)) {
                map.addVerbatim(inFile);
            } else {
                map.addStandIn(std::min(read, content_.size()), inFile);
            }
            rest_.begin = inFile.end;
            content_.remove_prefix(std::min(read, content_.size()));
        }
        if (!content_.empty()) {
            map.addStandIn(content_.size(), rest_);
        }
        return rest_.begin;
    }

private:
    struct Sizes {
        std::size_t written = 1;
        std::size_t read = 1;
    };

    static auto blanksAtStartOf(std::string_view text) -> std::string_view
    {
        return text.substr(0, text.find_first_not_of(" \t\r\n"));
    }

    static auto lineBreaksIn(std::string_view blanks) -> std::size_t { return LineIndex(blanks).lineCount() - 1; }

    [[nodiscard]] auto nextPiece() const -> Sizes
    {
        const std::string_view written = rest_.in(file_);
        if (const std::string_view blanks = blanksAtStartOf(written); !blanks.empty()) {
            const std::size_t breaks = lineBreaksIn(blanks);
            if (style_ == Style::Block) {
                return {blanks.size(), blanksAtStartOf(content_).size()};
            }
            return {blanks.size(), breaks == 0 ? blanks.size() : std::max<std::size_t>(breaks - 1, 1)};
        }
        if (style_ == Style::SingleQuoted && written.starts_with("''")) {
            return {2, 1};
        }
        if (style_ != Style::DoubleQuoted || written.size() < 2 || written.front() != '\\') {
            return {};
        }
        if (ascii::isLineBreak(written[1])) {
            const std::string_view blanks = blanksAtStartOf(written.substr(1));
            return {1 + blanks.size(), lineBreaksIn(blanks) - 1};
        }
        const std::size_t kind = std::string_view("xuU").find(written[1]);
        const std::size_t digits = kind == std::string_view::npos ? 0 : std::size_t{2} << kind;
        return {2 + digits, utf8::decode(content_, 0).size};
    }

    std::string_view file_;
    Span rest_;
    std::string_view content_;
    Style style_;
};

auto styleOf(const Node& node, std::string_view written) -> Style
{
    if (node.isPlain) {
        return Style::Plain;
    }
    if (written.starts_with('|') || written.starts_with('>')) {
        return Style::Block;
    }
    return written.starts_with('"') ? Style::DoubleQuoted : Style::SingleQuoted;
}

/// Up to the end of the line, but for the blank that a comment needs before it.
auto blanksAfter(std::string_view file, Offset begin) -> Span
{
    const Offset end = std::min(file.find_first_not_of(" \t", begin), file.size());
    return {begin, end > begin && file.substr(end).starts_with('#') ? end - 1 : end};
}

} // namespace

auto regionOf(const File& file, NodeId scalar) -> Region
{
    const Node& node = file[scalar];
    const std::string_view source = file.text();
    Region region{.extent = file.spanOf(scalar)};
    const Style style = styleOf(node, region.extent.in(source));
    Span written{region.extent.begin, node.span.end};
    std::string text = node.text;
    if (style == Style::Block) {
        written.begin = std::min(startOfNextLine(source, written.begin), written.end);
        text.resize(text.find_last_not_of(" \t\r\n") + 1);
    } else if (style != Style::Plain) {
        ++written.begin;
    } else if (text.empty() && source.substr(written.begin).starts_with(' ')) {
        written = Span::at(written.begin + 1); // The one that the colon needs.
    }
    const Offset end = Aligner(source, written, text, style).run(region.map);
    if (style == Style::Plain || style == Style::Block) {
        const Span blanks = style == Style::Plain ? blanksAfter(source, end) : Span{end, written.end};
        // The end of a block scalar is already the start of the next line.
        const std::string_view kept = blanks.in(source).substr(0, blanks.in(source).find_last_not_of("\r\n") + 1);
        region.map.addVerbatim({end, end + kept.size()});
        text += kept;
    }
    region.text = std::make_shared<const std::string>(std::move(text));
    const bool isInFlow = file[file.parentOf(scalar).value_or(scalar)].isFlow;
    const std::array spellings{isInFlow ? &spellingOfPlain<true> : &spellingOfPlain<false>,
                               &spellingBy<escapedInSingleQuotes>, &spellingBy<escapedInDoubleQuotes>,
                               &spellingBy<unlessControl>};
    region.spellingOf = spellings.at(static_cast<std::size_t>(style));
    return region;
}

auto inDoubleQuotes(std::string_view text) -> std::string
{
    return format("\"{}\"", escapedInDoubleQuotes(text).value_or(""));
}

auto spelledScalar(std::string_view text) -> std::string
{
    const bool staysText = ascii::trimmed(text) == text && unlessControl(text) && canBePlain(text, true);
    return staysText ? std::string(text) : inDoubleQuotes(text);
}

} // namespace assay::yaml
