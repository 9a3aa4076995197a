#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <cstring>
#include <string_view>

// Reads text eight bytes at a time. The text is padded, so there always are that many.
namespace assay::padded {

inline auto wordAt(const char* text) -> std::uint64_t
{
    std::uint64_t word = 0;
    std::memcpy(&word, text, sizeof word);
    return word;
}

/// Up to eight bytes, filled up with zeros.
inline auto startOf(std::string_view text) -> std::uint64_t
{
    const std::uint64_t mask = text.size() < 8 ? (std::uint64_t{1} << (8 * text.size())) - 1 : ~std::uint64_t{0};
    return wordAt(text.data()) & mask;
}

/// For two of the same size and start. They need no padding.
inline auto areEqualPastStart(std::string_view one, std::string_view other) -> bool
{
    if (one.size() <= 8 || one.size() > 16) {
        return one.size() <= 8 || one == other;
    }
    return wordAt(one.data() + one.size() - 8) == wordAt(other.data() + other.size() - 8);
}

/// Appends the digits at `text` to `number`, which may overflow, and returns their end.
[[gnu::always_inline]] inline auto readDigits(const char* text, std::uint64_t& number) -> const char*
{
    static constexpr std::array<std::uint32_t, 9> powers{1,       10,        100,        1000,       10'000,
                                                         100'000, 1'000'000, 10'000'000, 100'000'000};
    constexpr std::uint64_t ones = 0x0101'0101'0101'0101;
    for (unsigned count = 8; count == 8; text += count) {
        std::uint64_t digits = wordAt(text) ^ (ones * '0');
        count = static_cast<unsigned>(std::countr_zero((digits | (digits + ones * 6)) & (ones * 0xF0))) / 8;
        // In two shifts, as one by all 64 bits is undefined. Then neighbours join: pairs, fours, and all eight.
        digits = digits << (32 - 4 * count) << (32 - 4 * count);
        digits = (digits * 10 + (digits >> 8U)) & 0x00FF'00FF'00FF'00FF;
        digits = (digits * 100 + (digits >> 16U)) & 0x0000'FFFF'0000'FFFF;
        number = number * powers[count] + static_cast<std::uint32_t>(digits * 10'000 + (digits >> 32U));
    }
    return text;
}

/// The start of a JSON number, up to any exponent.
struct Decimal {
    /// Null if there is no such start.
    const char* end = nullptr;
    /// Without the point. It has overflowed if there are more than 19.
    std::uint64_t digits = 0;
    std::ptrdiff_t wholeDigits = 0;
    std::ptrdiff_t fractionDigits = 0;
    bool isNegative = false;
};

/// Inlined, it computes only what its caller uses.
[[gnu::always_inline]] inline auto decimalAt(const char* text) -> Decimal
{
    Decimal decimal{.isNegative = *text == '-'};
    const char* start = text + (decimal.isNegative ? 1 : 0);
    const char* end = readDigits(start, decimal.digits);
    decimal.wholeDigits = end - start;
    if (decimal.wholeDigits == 0 || (*start == '0' && decimal.wholeDigits > 1)) [[unlikely]] {
        return {};
    }
    if (*end == '.') {
        start = end + 1;
        end = readDigits(start, decimal.digits);
        decimal.fractionDigits = end - start;
    }
    decimal.end = end != start ? end : nullptr;
    return decimal;
}

} // namespace assay::padded
