#include "engine/text/utf8.h"

#include "engine/text/ascii.h"

#include <array>
#include <bit>
#include <cstdint>
#include <cstring>

namespace assay::utf8 {
namespace {

constexpr std::size_t longestSequence = 4;

auto isContinuation(char byte) -> bool
{
    return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80U;
}

/// The next byte from `offset` on that is not ASCII, or the end.
auto skipAscii(std::string_view text, Offset offset) -> Offset
{
    constexpr std::uint64_t highBits = 0x8080'8080'8080'8080;
    for (std::uint64_t word = 0; offset + sizeof word <= text.size(); offset += sizeof word) {
        std::memcpy(&word, text.data() + offset, sizeof word);
        if ((word & highBits) != 0) {
            break;
        }
    }
    while (offset < text.size() && ascii::isAscii(text[offset])) {
        ++offset;
    }
    return offset;
}

} // namespace

auto decode(std::string_view text, Offset offset) -> Character
{
    const auto lead = static_cast<unsigned char>(text[offset]);
    if (lead < 0x80) {
        return {.code = lead, .size = 1, .valid = true};
    }
    const auto size = static_cast<std::size_t>(std::countl_one(lead));
    if (size < 2 || size > longestSequence || size > text.size() - offset) {
        return {};
    }
    char32_t code = lead & (0x7FU >> size);
    for (const char byte : text.substr(offset + 1, size - 1)) {
        if (!isContinuation(byte)) {
            return {};
        }
        code = (code << 6U) | (static_cast<unsigned char>(byte) & 0x3FU);
    }
    constexpr std::array<char32_t, longestSequence + 1> smallestOfSize{0, 0, 0x80, 0x800, 0x10000};
    const bool isSurrogate = code >= 0xD800 && code <= 0xDFFF;
    if (code < smallestOfSize[size] || code > 0x10FFFF || isSurrogate) {
        return {};
    }
    return {.code = code, .size = size, .valid = true};
}

void append(std::string& text, char32_t code)
{
    if (code < 0x80) {
        text += static_cast<char>(code);
        return;
    }
    unsigned continuations = 1;
    continuations += code >= 0x800 ? 1 : 0;
    continuations += code >= 0x10000 ? 1 : 0;
    text += static_cast<char>((0xFF80U >> continuations) | (code >> (6 * continuations)));
    while (continuations-- > 0) {
        text += static_cast<char>(0x80U | ((code >> (6 * continuations)) & 0x3FU));
    }
}

auto isValid(std::string_view text) -> bool
{
    for (Offset offset = skipAscii(text, 0); offset < text.size();) {
        const Character character = decode(text, offset);
        if (!character.valid) {
            return false;
        }
        offset = skipAscii(text, offset + character.size);
    }
    return true;
}

auto evidenceIn(std::string_view text) -> Evidence
{
    Evidence evidence = Evidence::None;
    for (Offset offset = skipAscii(text, 0); offset < text.size(); offset = skipAscii(text, offset + 1)) {
        if (decode(text, offset).valid) {
            return Evidence::ValidSequence;
        }
        evidence = Evidence::OnlyStrayBytes;
    }
    return evidence;
}

auto length(std::string_view text) -> std::size_t
{
    std::size_t characters = 0;
    for (Offset offset = 0; offset < text.size(); offset += decode(text, offset).size) {
        ++characters;
    }
    return characters;
}

auto prefix(std::string_view text, std::size_t bytes) -> std::string_view
{
    if (text.size() <= bytes) {
        return text;
    }
    std::size_t end = bytes;
    while (end > 0 && bytes - end < longestSequence - 1 && isContinuation(text[end])) {
        --end;
    }
    return text.substr(0, end);
}

} // namespace assay::utf8
