#include "engine/text/markup.h"

#include "engine/text/ascii.h"
#include "engine/text/display.h"
#include "engine/text/format.h"
#include "engine/text/line-index.h"
#include "engine/text/utf8.h"

namespace assay {
namespace {

auto escapedMarkdown(std::string_view text) -> std::string
{
    std::string result;
    for (const char c : text) {
        if (std::string_view("\\`*_[]<>#|~&$").find(c) != std::string_view::npos) {
            result += '\\';
        }
        result += c;
    }
    return result;
}

/// At the start of a block, more characters have a meaning: they make lists, rules and indented code.
auto escapedStart(std::string markdown) -> std::string
{
    markdown.erase(0, markdown.find_first_not_of(' '));
    const std::size_t mark = std::min(markdown.find_first_not_of("0123456789"), markdown.size());
    const std::string_view marks = mark == 0 ? "-+" : ".)";
    if (mark < markdown.size() && marks.find(markdown[mark]) != std::string_view::npos) {
        markdown.insert(mark, "\\");
    }
    return markdown;
}

auto inlineCode(std::string_view shown) -> std::string
{
    const bool losesSpaces = shown.starts_with(' ') && shown.ends_with(' ') && !ascii::trimmed(shown).empty();
    const bool needsPadding = shown.empty() || shown.front() == '`' || shown.back() == '`' || losesSpaces;
    return format("{0}{1}{2}{1}{0}", fenceFor(shown, 1), needsPadding ? " " : "", shown);
}

/// A bar ends a cell even within code, and renderers differ on escaping it there.
auto cellCode(std::string_view shown) -> std::string
{
    return shown.find('|') == std::string_view::npos ? inlineCode(shown) : escapedMarkdown(shown);
}

} // namespace

auto Markup::paragraph() -> Markup&
{
    blocks_.emplace_back();
    return *this;
}

auto Markup::bullet() -> Markup&
{
    blocks_.push_back({.isBullet = true, .markdown = "- ", .plainText = "- "});
    return *this;
}

auto Markup::rule() -> Markup&
{
    return paragraph().add("---", "");
}

auto Markup::codeBlock(std::string_view language, std::string_view code) -> Markup&
{
    const LineIndex index(code);
    std::vector<std::string> lines;
    for (std::size_t line = 0; line < index.lineCount(); ++line) {
        lines.push_back(printable(index.span(line).in(code)));
    }
    const std::string body = joined(lines, "\n");
    return paragraph().add(format("{0}{1}\n{2}\n{0}", fenceFor(body, 3), language, body), body);
}

auto Markup::table(const std::vector<std::string>& heading, const std::vector<std::vector<std::string>>& rows)
    -> Markup&
{
    std::vector<std::size_t> widths;
    for (std::size_t column = 0; column < heading.size(); ++column) {
        widths.push_back(utf8::length(printable(heading[column])));
        for (const std::vector<std::string>& row : rows) {
            widths.back() = std::max(widths.back(), utf8::length(printable(row[column])));
        }
    }
    // Padded, as some editors show Markdown tables as they are written.
    const auto addRow = [&](const std::vector<std::string>& cells, bool isHeading) {
        for (std::size_t column = 0; column < cells.size(); ++column) {
            const std::string shown = printable(cells[column]);
            const std::string padding(widths[column] - utf8::length(shown), ' ');
            add(format("| {}{} ", isHeading ? escapedMarkdown(shown) + "  " : cellCode(shown), padding),
                column + 1 < cells.size() ? format("{}{}  ", shown, padding) : shown);
        }
        add("|", "");
    };
    paragraph();
    addRow(heading, true);
    add("\n|", "");
    for (const std::size_t width : widths) {
        add(std::string(width + 4, '-') + "|", "");
    }
    for (const std::vector<std::string>& row : rows) {
        add("\n", "\n");
        addRow(row, false);
    }
    return *this;
}

auto Markup::text(std::string_view text) -> Markup&
{
    const std::string shown = printable(text);
    const bool startsBlock = empty() || blocks_.back().markdown == (blocks_.back().isBullet ? "- " : "");
    return add(startsBlock ? escapedStart(escapedMarkdown(shown)) : escapedMarkdown(shown), shown);
}

auto Markup::strong(std::string_view text) -> Markup&
{
    const std::string shown = printable(text);
    // The stars count only if they touch the text.
    const std::string_view core = ascii::trimmed(shown);
    if (core.empty()) {
        return this->text(shown);
    }
    this->text(shown.starts_with(' ') ? " " : "").add("**" + escapedMarkdown(core) + "**", core);
    return this->text(shown.ends_with(' ') ? " " : "");
}

auto Markup::code(std::string_view code) -> Markup&
{
    const std::string shown = printable(code);
    return add(inlineCode(shown), shown);
}

auto Markup::prose(std::string_view text) -> Markup&
{
    for (std::size_t opener = 0; (opener = text.find('`')) != std::string_view::npos;) {
        const std::size_t inside = std::min(text.find_first_not_of('`', opener), text.size());
        // As `ticked` writes it: a longer fence has a space on its inner side.
        const std::string padding(inside - opener > 1 ? 1 : 0, ' ');
        const std::string closer = padding + std::string(inside - opener, '`');
        const std::size_t begin = inside + padding.size();
        const std::size_t end =
            text.substr(inside).starts_with(padding) ? text.find(closer, begin) : std::string_view::npos;
        const bool isClosed = end != std::string_view::npos;
        this->text(text.substr(0, isClosed ? opener : inside));
        if (isClosed) {
            code(text.substr(begin, end - begin));
        }
        text.remove_prefix(isClosed ? end + closer.size() : inside);
    }
    return this->text(text);
}

auto Markup::append(const Markup& other) -> Markup&
{
    blocks_.insert(blocks_.end(), other.blocks_.begin(), other.blocks_.end());
    return *this;
}

auto Markup::add(std::string_view markdown, std::string_view plainText) -> Markup&
{
    if (blocks_.empty()) {
        paragraph();
    }
    blocks_.back().markdown += markdown;
    blocks_.back().plainText += plainText;
    return *this;
}

auto Markup::render(std::string Block::*form) const -> std::string
{
    std::string result;
    bool inList = false;
    for (const Block& block : blocks_) {
        if ((block.*form).empty()) {
            continue;
        }
        if (!result.empty()) {
            result += inList && block.isBullet ? "\n" : "\n\n";
        }
        result += block.*form;
        inList = block.isBullet;
    }
    return result;
}

auto Markup::markdown() const -> std::string
{
    return render(&Block::markdown);
}

auto Markup::plainText() const -> std::string
{
    return render(&Block::plainText);
}

} // namespace assay
