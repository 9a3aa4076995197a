#include "lsp/protocol/positions.h"

#include "engine/text/utf8.h"
#include <algorithm>

namespace assay::lsp {
namespace {

constexpr std::size_t blockSize = 1024;

/// With no early exit, so that it is vectorised.
auto isAllAscii(std::string_view text) -> bool
{
    unsigned char bits = 0;
    for (const char byte : text) {
        bits |= static_cast<unsigned char>(byte);
    }
    return bits < 0x80U;
}

} // namespace

PositionMap::PositionMap(std::string_view text, PositionEncoding encoding)
    : lines_(text), encoding_(encoding), unitsBeforeBlock_{0}
{
    for (Offset end = blockSize; end <= text.size(); end += blockSize) {
        unitsBeforeBlock_.push_back(unitsBeforeBlock_.back() + unitsIn({end - blockSize, end}));
    }
}

auto PositionMap::unitsOf(char byte) const -> std::size_t
{
    const auto bits = static_cast<unsigned char>(byte);
    if (encoding_ != PositionEncoding::Utf8 && (bits & 0xC0U) == 0x80U) {
        return 0;
    }
    return encoding_ == PositionEncoding::Utf16 && bits >= 0xF0 ? 2 : 1;
}

auto PositionMap::unitsIn(Span span) const -> std::size_t
{
    const std::string_view text = span.in(lines_.text());
    if (isAllAscii(text)) {
        return text.size();
    }
    std::size_t units = 0;
    for (const char byte : text) {
        units += unitsOf(byte);
    }
    return units;
}

auto PositionMap::unitsBefore(Offset offset) const -> std::size_t
{
    return unitsBeforeBlock_[offset / blockSize] + unitsIn({offset - offset % blockSize, offset});
}

auto PositionMap::offsetOf(Position position) const -> Offset
{
    const std::string_view text = lines_.text();
    if (position.line >= lines_.lineCount()) {
        return text.size();
    }
    const Span line = lines_.span(position.line);
    Offset offset = line.begin;
    std::size_t units = 0;
    if (line.size() > blockSize) {
        const std::size_t unitsBeforeLine = unitsBefore(line.begin);
        const auto after = std::ranges::upper_bound(unitsBeforeBlock_, unitsBeforeLine + position.character);
        const Offset block = static_cast<Offset>(after - unitsBeforeBlock_.begin() - 1) * blockSize;
        offset = utf8::prefix(text, std::clamp(block, line.begin, line.end)).size();
        units = unitsBefore(offset) - unitsBeforeLine;
    }
    // A position inside a character means that character's start.
    while (offset < line.end) {
        const Offset next = offset + utf8::decode(text, offset).size;
        units += unitsIn({offset, next});
        if (units > position.character) {
            break;
        }
        offset = next;
    }
    return offset;
}

auto PositionMap::spanOf(Range range) const -> Span
{
    return Span::at(offsetOf(range.start)).joined(Span::at(offsetOf(range.end)));
}

auto PositionMap::positionOf(Offset offset) const -> Position
{
    const std::size_t line = lines_.lineOf(offset);
    const Span span{lines_.span(line).begin, std::min(offset, lines_.span(line).end)};
    const std::size_t units = span.size() < blockSize ? unitsIn(span) : unitsBefore(span.end) - unitsBefore(span.begin);
    return {static_cast<std::uint32_t>(line), static_cast<std::uint32_t>(units)};
}

} // namespace assay::lsp
