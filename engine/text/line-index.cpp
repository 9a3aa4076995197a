#include "engine/text/line-index.h"

#include "engine/text/ascii.h"
#include "engine/text/utf8.h"

#include <cstdint>
#include <cstring>

namespace assay {
namespace {

using EightBytes = std::uint64_t;

/// True for any byte up to a carriage return, so for a tab as well.
auto mayHoldLineBreak(const char* start) -> bool
{
    constexpr EightBytes eachByte = 0x0101'0101'0101'0101;
    EightBytes bytes = 0;
    std::memcpy(&bytes, start, sizeof(bytes));
    return ((bytes - eachByte * ('\r' + 1)) & ~bytes & eachByte * 0x80) != 0;
}

} // namespace

auto endOfLine(std::string_view text, Offset offset) -> Offset
{
    // A keystroke has every line of its file found, several times.
    while (offset + sizeof(EightBytes) <= text.size() && !mayHoldLineBreak(&text[offset])) {
        offset += sizeof(EightBytes);
    }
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
    const bool isPair = end + 1 < text.size() && text[end] == '\r' && text[end + 1] == '\n';
    return std::min(text.size(), end + (isPair ? 2 : 1));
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
