#include "cli/messages.h"

#include "cli/terminal.h"
#include "engine/text/display.h"
#include "engine/text/format.h"
#include "engine/text/utf8.h"

namespace assay::cli {
namespace {

/// Of a longer line, only this much is shown on each side of the span's start.
constexpr std::size_t contextBytes = 100;

auto colourOf(Severity severity) -> Colour
{
    if (severity == Severity::Error) {
        return Colour::Red;
    }
    return severity == Severity::Warning ? Colour::Yellow : Colour::Cyan;
}

auto label(std::FILE* stream, Severity severity) -> std::string
{
    return painted(stream, colourOf(severity), format("{}:", nameOf(severity)));
}

auto heading(std::FILE* stream, std::string_view fileName, LineColumn place, Severity severity) -> std::string
{
    const std::string location = format("{}:{}:{}:", printable(fileName), place.line, place.column);
    return painted(stream, Colour::Bold, location) + " " + label(stream, severity);
}

auto lineAbout(std::string_view fileName, const ReadError& error, Severity severity) -> std::string
{
    return error.place ? format("{} {}", heading(stderr, fileName, *error.place, severity), printable(error.message))
                       : format("assay: {} {}", label(stderr, severity), printable(error.describe(fileName)));
}

/// The columns that `text` takes in a terminal: two for East Asian characters and emoji, none for accents.
auto displayWidth(std::string_view text) -> std::size_t
{
    std::size_t width = 0;
    for (Offset offset = 0; offset < text.size();) {
        const auto [code, size, valid] = utf8::decode(text, offset);
        const auto within = [code = code](char32_t first, char32_t last) {
            return code >= first && code <= last;
        };
        const bool isWide = within(0x1100, 0x115F) || within(0x2E80, 0xD7A3) || within(0xF900, 0xFAFF) ||
                            within(0xFF00, 0xFF60) || within(0x1F300, 0x1FAFF) || within(0x20000, 0x3FFFD);
        width += (within(0x300, 0x36F) ? 0 : 1) + (isWide ? 1 : 0);
        offset += size;
    }
    return width;
}

auto shown(std::string_view code) -> std::string
{
    std::string text(code);
    std::ranges::replace(text, '\t', ' ');
    return printable(text);
}

} // namespace

void complain(std::string_view message, Severity severity)
{
    print(stderr, format("assay: {} {}\n", label(stderr, severity), printable(message)));
}

void complainAbout(std::string_view fileName, const ReadError& error)
{
    print(stderr, lineAbout(fileName, error, Severity::Error) + "\n");
}

void warnAbout(std::string_view fileName, const ReadWarning& warning)
{
    flushOutput();
    print(stderr, format("{} {}\n", lineAbout(fileName, warning.detail, warning.code.severity),
                         painted(stderr, Colour::Dim, format("[{}]", warning.code.name))));
}

auto flushOutput() -> bool
{
    return std::fflush(stdout) == 0 && std::ferror(stdout) == 0;
}

void printDiagnostic(std::FILE* stream, std::string_view fileName, const LineIndex& lines, const Diagnostic& diagnostic)
{
    const std::string_view text = lines.text();
    const LineColumn place = lines.lineColumn(diagnostic.span.begin);
    const Span line = lines.span(place.line - 1);
    const Offset begin = std::min(diagnostic.span.begin, line.end);

    const std::string_view head = Span{line.begin, begin}.in(text);
    const std::size_t skipped = utf8::prefix(head, head.size() - std::min(head.size(), contextBytes)).size();
    const std::string before = (skipped > 0 ? "…" : "") + shown(head.substr(skipped));
    const std::string_view tail = Span{begin, line.end}.in(text);
    const std::size_t marked = displayWidth(shown(utf8::prefix(tail, std::min(contextBytes, diagnostic.span.size()))));

    const Severity severity = diagnostic.code.severity;
    const std::string caret = "^" + std::string(std::max<std::size_t>(marked, 1) - 1, '~');
    print(stream,
          format("{} {} {}\n  {}{}\n  {}{}\n", heading(stream, fileName, place, severity),
                 printable(diagnostic.message), painted(stream, Colour::Dim, format("[{}]", diagnostic.code.name)),
                 before, shown(abbreviated(tail, contextBytes)), std::string(displayWidth(before), ' '),
                 painted(stream, colourOf(severity), caret)));
    for (const Related& related : diagnostic.related) {
        print(stream, format("{} {}\n", heading(stream, fileName, lines.lineColumn(related.span.begin), Severity::Note),
                             printable(related.message)));
    }
}

} // namespace assay::cli
