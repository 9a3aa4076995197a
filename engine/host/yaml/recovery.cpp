#include "engine/host/yaml/recovery.h"

#include "engine/text/ascii.h"
#include "engine/text/display.h"
#include "engine/text/format.h"

namespace assay::yaml {
namespace {

/// Each try reads the whole text again.
constexpr std::size_t mostRepairs = 5;
constexpr std::size_t mostRepairedBytes = std::size_t{1} << 20U;
constexpr std::size_t linesLookedBack = 200;
constexpr std::size_t mostSuspects = 3;

/// Either an insertion, or blanks in the place of as many bytes.
struct Repair {
    Edit edit;
    /// Where it is clearer than libyaml's.
    std::optional<Diagnostic> error;
};

struct Reading {
    Document document;
    std::optional<Diagnostic> error;

    [[nodiscard]] auto reach() const -> Offset { return error ? error->span.begin : SIZE_MAX; }
};

auto withoutInsertions(Offset offset, const std::vector<Edit>& edits) -> Offset
{
    for (const Edit& edit : edits) {
        if (edit.span.empty() && offset > edit.span.begin) {
            offset -= std::min(offset - edit.span.begin, edit.text.size());
        }
    }
    return offset;
}

auto readEdited(std::string_view text, std::vector<Edit> edits) -> Reading
{
    std::ranges::sort(edits, {}, [](const Edit& edit) { return std::pair(edit.span.begin, edit.span.end); });
    const std::string edited = applyEdits(text, edits);
    auto read = DocumentReader(edited, {}).next();
    if (!read) {
        const ReadError& error = read.error();
        const Offset line = error.place ? LineIndex(edited).span(error.place->line - 1).begin : 0;
        const Offset begin = std::min(withoutInsertions(line + error.bytesBefore, edits), text.size());
        return {.error = Diagnostic{codes::badYaml, {begin, endOfLine(text, begin)}, error.message}};
    }
    Reading reading{.document = std::move(*read).value_or(Document())};
    for (Node& node : reading.document.nodes) {
        node.span = {withoutInsertions(node.span.begin, edits), withoutInsertions(node.span.end, edits)};
    }
    return reading;
}

/// Follows the quotes and brackets of one line, as far as that can be done without the lines above.
class LineScan {
public:
    LineScan(std::string_view text, Span line) : text_(text), code_(line)
    {
        for (Offset offset = line.begin; offset < code_.end; ++offset) {
            offset += isInQuotes() ? takeQuoted(offset) : takeBare(offset);
        }
    }

    [[nodiscard]] auto closing() const -> std::optional<Repair>
    {
        if (openers_.empty()) {
            return std::nullopt;
        }
        std::string closers;
        for (const Offset opener : openers_) {
            closers.insert(closers.begin(), closerOf(text_[opener]));
        }
        const Span opener{openers_.back(), openers_.back() + 1};
        const Offset end = trimmedSpan(text_, code_).end;
        return Repair{{Span::at(isInQuotes() ? code_.end : end), closers},
                      Diagnostic{codes::badYaml,
                                 opener,
                                 format("this {} is not closed", ticked(opener.in(text_))),
                                 {Fix::insert(end, closers)}}};
    }

    [[nodiscard]] auto colon() const -> std::optional<Repair>
    {
        Span word = trimmedSpan(text_, code_);
        if (word.in(text_).starts_with("- ")) {
            word = trimmedSpan(text_, {word.begin + 2, word.end});
        }
        const auto isOfKey = [](char c) {
            return ascii::isWordCharacter(c) || c == '-';
        };
        if (word.empty() || word.in(text_) == "-" || !std::ranges::all_of(word.in(text_), isOfKey)) {
            return std::nullopt;
        }
        return Repair{{Span::at(word.end), ":"},
                      Diagnostic{codes::badYaml, word, "a key needs a colon", {Fix::insert(word.end, ":")}}};
    }

private:
    static auto closerOf(char opener) -> char
    {
        return opener == '[' || opener == '{' ? static_cast<char>(opener + 2) : opener;
    }

    [[nodiscard]] auto innermost() const -> char { return openers_.empty() ? ' ' : text_[openers_.back()]; }
    [[nodiscard]] auto isInQuotes() const -> bool { return innermost() == '"' || innermost() == '\''; }
    [[nodiscard]] auto after(Offset offset) const -> char { return offset + 1 < code_.end ? text_[offset + 1] : ' '; }

    /// These return how many more bytes they took.
    auto takeQuoted(Offset offset) -> std::size_t
    {
        const char c = text_[offset];
        if (innermost() == '"' ? c == '\\' : c == '\'' && after(offset) == '\'') {
            return 1;
        }
        if (c == innermost()) {
            openers_.pop_back();
        }
        return 0;
    }

    auto takeBare(Offset offset) -> std::size_t
    {
        const char c = text_[offset];
        if (c == '#' && (offset == code_.begin || ascii::isSpace(text_[offset - 1]))) {
            code_.end = offset;
        } else if (startsValue_ && std::string_view("\"'[{").find(c) != std::string_view::npos) {
            openers_.push_back(offset);
            startsValue_ = !isInQuotes();
        } else if (!openers_.empty() && c == closerOf(innermost())) {
            openers_.pop_back();
            startsValue_ = false;
        } else if (!ascii::isSpace(c)) {
            const bool isIndicator = (c == ':' || (c == '-' && startsValue_)) && after(offset) == ' ';
            startsValue_ = isIndicator || (c == ',' && !openers_.empty());
        }
        return 0;
    }

    std::string_view text_;
    Span code_;
    std::vector<Offset> openers_;
    bool startsValue_ = true;
};

/// The likeliest first.
auto repairsNear(const LineIndex& lines, Offset fault) -> std::vector<Repair>
{
    std::vector<Repair> repairs;
    const std::size_t last = lines.lineOf(fault);
    for (std::size_t back = 0; back <= std::min(last, linesLookedBack) && repairs.size() < mostSuspects; ++back) {
        const LineScan scan(lines.text(), lines.span(last - back));
        if (std::optional<Repair> repair = scan.closing() ? scan.closing() : scan.colon()) {
            repairs.push_back(std::move(*repair));
        }
    }
    // Where an open quote took the next one, the line with that looks unclosed too.
    std::ranges::reverse(repairs);
    for (std::size_t back = 0, blanked = 0; back <= last && blanked < 2; ++back) {
        if (const Span code = trimmedSpan(lines.text(), lines.span(last - back)); !code.empty()) {
            repairs.push_back({{code, std::string(code.size(), ' ')}});
            ++blanked;
        }
    }
    return repairs;
}

} // namespace

auto readWithRecovery(std::string_view text) -> Recovered
{
    std::vector<Edit> edits;
    if (text.starts_with("\xEF\xBB\xBF")) {
        edits.push_back({{0, 3}, "  \r"}); // libyaml would count it as a column.
    }
    Reading reading = readEdited(text, edits);
    Recovered recovered{.error = reading.error};
    for (std::size_t round = 0; reading.error && round < mostRepairs && text.size() <= mostRepairedBytes; ++round) {
        std::optional<Repair> best;
        for (Repair& repair : repairsNear(LineIndex(text), reading.reach())) {
            const auto clashes = [&](const Edit& made) {
                return made.span.touches(repair.edit.span);
            };
            if (!reading.error || std::ranges::any_of(edits, clashes)) {
                continue;
            }
            edits.push_back(repair.edit);
            if (Reading tried = readEdited(text, edits); tried.reach() > reading.reach()) {
                reading = std::move(tried);
                best = std::move(repair);
            }
            edits.pop_back();
        }
        if (!best) {
            break;
        }
        edits.push_back(best->edit);
        recovered.error = round == 0 && best->error ? best->error : recovered.error;
    }
    recovered.document = std::move(reading.document);
    return recovered;
}

} // namespace assay::yaml
