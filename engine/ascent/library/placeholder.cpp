#include "engine/ascent/library/placeholder.h"

#include "engine/ascent/data/presentation.h"
#include "engine/text/display.h"
#include "engine/text/format.h"
#include "engine/text/limits.h"
#include "engine/text/numbers.h"
#include "engine/text/utf8.h"

#include <cmath>

namespace assay::ascent {
namespace {

auto takeCount(std::string_view& text) -> std::uint64_t
{
    const std::string_view digits = text.substr(0, text.find_first_not_of("0123456789"));
    text.remove_prefix(digits.size());
    return digits.empty() ? 0 : parseCount(digits).value_or(UINT64_MAX);
}

auto unpadded(const Placeholder& placeholder, const Cells& cells, Cell cell, TypeId type) -> std::string
{
    if (placeholder.precision != Placeholder::noPrecision && std::isfinite(Cells::floating(cell))) {
        return format("{:.{}f}", Cells::floating(cell), placeholder.precision);
    }
    if (placeholder.style == ' ') {
        return toDisplayText(cells, cell, type);
    }
    if (placeholder.style == '?') {
        if (textSize(cells, cell, type, limits::sourceBytes) > limits::sourceBytes) {
            throw OutOfBudget{"as text, a value is past the limit of " + byteSize(limits::sourceBytes)};
        }
        return toDebugText(cells, cell, type, SIZE_MAX);
    }
    const Wide bits = cells.integer(cell, type) & (~Wide{0} >> (128 - cells.types[type].bits));
    if (placeholder.style == 'b' || placeholder.style == 'o') {
        return placeholder.style == 'b' ? format("{:b}", bits) : format("{:o}", bits);
    }
    return placeholder.style == 'x' ? format("{:x}", bits) : format("{:X}", bits);
}

} // namespace

auto Placeholder::read(std::string_view text) -> std::optional<Placeholder>
{
    Placeholder placeholder;
    if (const std::size_t mark = text.find_last_of("<^>"); mark < 2) {
        placeholder.fill = mark == 1 ? text.front() : ' ';
        placeholder.alignment = text[mark];
        text.remove_prefix(mark + 1);
    }
    if (text.starts_with('0')) {
        placeholder.fill = placeholder.alignment = '0';
    }
    const std::uint64_t width = takeCount(text);
    std::uint64_t precision = noPrecision;
    if (text.starts_with('.')) {
        text.remove_prefix(1);
        precision = takeCount(text);
    }
    if (width > UINT16_MAX || precision > noPrecision || text.size() > 1 ||
        text.find_first_not_of("?xXbo") != std::string_view::npos) {
        return std::nullopt;
    }
    placeholder.width = static_cast<std::uint16_t>(width);
    placeholder.precision = static_cast<std::uint8_t>(precision);
    placeholder.style = text.empty() ? ' ' : text.front();
    return placeholder;
}

auto Placeholder::takes(const TypeTable& types, TypeId type) const -> bool
{
    const TypeInfo& info = types[type];
    if (precision != noPrecision || (alignment == '0' && !info.isNumeric())) {
        return info.is(TypeInfo::Kind::Float) && (style == ' ' || style == '?');
    }
    if (style == '?') {
        const bool mayHaveOwnText = types.mentions(type, TypeInfo::Kind::Data) &&
                                    std::ranges::any_of(types.definitions(), &Definition::hasOwnDebug);
        return info.isNumeric() || (width == 0 && !types.mentions(type, TypeInfo::Kind::Any) && !mayHaveOwnText);
    }
    return style == ' ' ? info.kind <= TypeInfo::Kind::String : info.isInteger();
}

auto Placeholder::write(const Cells& cells, Cell cell, TypeId type) const -> std::string
{
    std::string text = unpadded(*this, cells, cell, type);
    const std::size_t lacking = width - std::min<std::size_t>(width, utf8::length(text));
    if (alignment == '0') {
        return text.insert(text.starts_with('-') ? 1 : 0, lacking, '0');
    }
    const bool isAtRight = alignment == '>' || (alignment == ' ' && cells.types[type].isNumeric());
    const std::size_t centred = alignment == '^' ? lacking / 2 : 0;
    const std::size_t before = isAtRight ? lacking : centred;
    return text.insert(0, before, fill).append(lacking - before, fill);
}

} // namespace assay::ascent
