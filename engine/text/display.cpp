#include "engine/text/display.h"

#include "engine/text/ascii.h"
#include "engine/text/format.h"
#include "engine/text/utf8.h"

#include <array>

namespace assay {

auto isControl(char32_t code) -> bool
{
    const bool isC0OrC1 = code < 0x20 || (code >= 0x7F && code <= 0x9F);
    const bool breaksOrReorders = (code >= 0x2028 && code <= 0x202E) || (code >= 0x2066 && code <= 0x2069);
    return isC0OrC1 || breaksOrReorders;
}

auto printable(std::string_view text) -> std::string
{
    std::string result;
    for (Offset offset = 0; offset < text.size();) {
        const utf8::Character character = utf8::decode(text, offset);
        offset += character.size;
        if (character.code == '\n') {
            result += "\\n";
        } else if (character.code == '\r') {
            result += "\\r";
        } else if (character.code == '\t') {
            result += "\\t";
        } else if (isControl(character.code)) {
            result += format("\\u{:04x}", static_cast<std::uint32_t>(character.code));
        } else {
            utf8::append(result, character.code);
        }
    }
    return result;
}

auto abbreviated(std::string_view text, std::size_t bytes) -> std::string
{
    return std::string(utf8::prefix(text, bytes)) + (text.size() > bytes ? "…" : "");
}

auto oneLine(std::string_view text) -> std::string
{
    std::string result;
    for (const char c : ascii::trimmed(text)) {
        if (!ascii::isSpace(c)) {
            result += c;
        } else if (result.back() != ' ') {
            result += ' ';
        }
    }
    return result;
}

auto excerpt(std::string_view code) -> std::string
{
    constexpr std::size_t longest = 80;
    return abbreviated(oneLine(abbreviated(code, 4 * longest)), longest);
}

auto ticked(std::string_view text) -> std::string
{
    constexpr std::size_t longest = 80;
    const std::string shown = printable(abbreviated(text, longest));
    const std::string fence = fenceFor(shown, 1);
    return format("{0}{1}{2}{1}{0}", fence, fence.size() > 1 ? " " : "", shown);
}

auto fenceFor(std::string_view code, std::size_t shortest) -> std::string
{
    std::string fence(shortest, '`');
    while (code.find(fence) != std::string_view::npos) {
        fence += '`';
    }
    return fence;
}

auto grouped(std::uint64_t number) -> std::string
{
    std::string digits = std::to_string(number);
    for (std::size_t end = digits.size(); end > 3; end -= 3) {
        digits.insert(end - 3, 1, ',');
    }
    return digits;
}

auto counted(std::uint64_t number, std::string_view noun) -> std::string
{
    return format("{} {}{}", grouped(number), noun, number == 1 ? "" : "s");
}

auto percentage(std::uint64_t part, std::uint64_t whole) -> std::string
{
    if (part == 0 || part >= whole) {
        return part == 0 ? "0%" : "100%";
    }
    const std::uint64_t rounded = (part * 100 + whole / 2) / whole;
    return rounded == 0 ? "<1%" : format("{}%", std::min<std::uint64_t>(rounded, 99));
}

auto byteSize(std::uint64_t bytes) -> std::string
{
    constexpr std::array<std::string_view, 4> units{"kB", "MB", "GB", "TB"};
    if (bytes < 1024) {
        return counted(bytes, "byte");
    }
    double size = static_cast<double>(bytes) / 1024;
    std::size_t unit = 0;
    for (; size >= 999.5 && unit + 1 < units.size(); ++unit) {
        size /= 1024;
    }
    return format("{:.{}g} {}", size, size < 10 ? 2 : 3, units[unit]);
}

auto duration(std::chrono::duration<double> time) -> std::string
{
    const double milliseconds = time.count() * 1000;
    if (milliseconds < 0.1) {
        return "<0.1 ms";
    }
    if (milliseconds < 1000) {
        return format("{:.{}f} ms", milliseconds, milliseconds < 10 ? 1 : 0);
    }
    return format("{:.1f} s", time.count());
}

auto joined(const std::vector<std::string>& items, std::string_view separator) -> std::string
{
    std::string result;
    for (const std::string& item : items) {
        if (&item != items.data()) {
            result += separator;
        }
        result += item;
    }
    return result;
}

auto listed(std::vector<std::string> items, std::string_view conjunction) -> std::string
{
    if (items.size() < 2) {
        return joined(items, "");
    }
    const std::string last = std::move(items.back());
    items.pop_back();
    return format("{} {} {}", joined(items, ", "), conjunction, last);
}

} // namespace assay
