#include "engine/text/read-error.h"

#include "engine/text/display.h"
#include "engine/text/format.h"

namespace assay {

auto ReadError::at(std::string_view text, Offset offset, std::string message) -> ReadError
{
    const LineColumn place = LineIndex(text.substr(0, offset)).lineColumn(offset);
    const std::string_view before = Span{startOfLine(text, offset), offset}.in(text);
    const auto startsSurrogatePair = [](char byte) {
        return static_cast<unsigned char>(byte) >= 0xF0;
    };
    const auto pairs = static_cast<std::size_t>(std::ranges::count_if(before, startsSurrogatePair));
    return {std::move(message), place, before.size(), place.column - 1 + pairs};
}

auto ReadError::describe(std::string_view fileName) const -> std::string
{
    if (place) {
        return format("{}:{}:{}: {}", printable(fileName), place->line, place->column, message);
    }
    return format("{} {}", printable(fileName), message);
}

} // namespace assay
