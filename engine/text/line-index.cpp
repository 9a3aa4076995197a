#include "engine/text/line-index.h"

#include "engine/text/ascii.h"
#include "engine/text/utf8.h"

namespace assay {

auto endOfLine(std::string_view text, Offset offset) -> Offset
{
    while (offset < text.size() && !ascii::isLineBreak(text[offset])) {
        ++offset;
    }
    return offset;
}

auto startOfLine(std::string_view text, Offset offset) -> Offset
{
    while (offset > 0 && !ascii::isLineBreak(text[offset - 1])) {
        --offset;
    }
    return offset;
}

auto startOfNextLine(std::string_view text, Offset offset) -> Offset
{
    const Offset end = endOfLine(text, offset);
    return std::min(text.size(), end + (text.substr(end).starts_with("\r\n") ? 2 : 1));
}

auto trimmedSpan(std::string_view text, Span span) -> Span
{
    const std::string_view trimmed = ascii::trimmed(span.in(text));
    const auto begin = static_cast<Offset>(trimmed.data() - text.data());
    return {begin, begin + trimmed.size()};
}

LineIndex::LineIndex(std::string_view text) : text_(text), starts_{0}
{
    for (Offset end = endOfLine(text, 0); end < text.size(); end = endOfLine(text, starts_.back())) {
        starts_.push_back(startOfNextLine(text, end));
    }
}

auto LineIndex::lineOf(Offset offset) const -> std::size_t
{
    return static_cast<std::size_t>(std::ranges::upper_bound(starts_, offset) - starts_.begin()) - 1;
}

auto LineIndex::span(std::size_t line) const -> Span
{
    if (line + 1 == starts_.size()) {
        return {starts_[line], text_.size()};
    }
    const Span withBreak{starts_[line], starts_[line + 1]};
    return {withBreak.begin, withBreak.end - (withBreak.in(text_).ends_with("\r\n") ? 2 : 1)};
}

auto LineIndex::lineColumn(Offset offset) const -> LineColumn
{
    const std::size_t line = lineOf(offset);
    return {.line = line + 1, .column = utf8::length(Span{starts_[line], offset}.in(text_)) + 1};
}

} // namespace assay
