#include "engine/ascent/library/call.h"

#include "engine/ascent/data/presentation.h"

#include <array>

namespace assay::ascent {

void forEachBetween(Cells& cells, Cell start, Cell end, TypeId type, bool includesEnd, FunctionRef<void(Cell)> visit)
{
    if (std::is_gt(cells.compare(start, end, type))) {
        return;
    }
    const Wide last = cells.integer(end, type);
    for (Wide number = cells.integer(start, type); number != last; ++number) {
        const bool isSurrogate = type == TypeId::Char && number >= 0xD800 && number <= 0xDFFF;
        if (!isSurrogate) {
            visit(cells.ofInteger(number, type));
        }
    }
    if (includesEnd) {
        visit(end);
    }
}

auto countBetween(const Cells& cells, Cell start, Cell end, TypeId type, bool includesEnd) -> std::size_t
{
    if (std::is_gt(cells.compare(start, end, type))) {
        return 0;
    }
    const Wide distance = std::min<Wide>(cells.integer(end, type) - cells.integer(start, type), SIZE_MAX - 1);
    const bool spansSurrogates = type == TypeId::Char && start < 0xD800 && end > 0xDFFF;
    return static_cast<std::size_t>(distance) + (includesEnd ? 1 : 0) - (spansSurrogates ? 0x800 : 0);
}

void forEachElement(Cells& cells, Cell sequence, TypeId type, FunctionRef<void(Cell)> visit)
{
    if (const TypeInfo& info = cells.types[type]; info.isRange()) {
        return forEachBetween(cells, cells.member(sequence, 0), cells.member(sequence, 1), info.parts.front(),
                              info.is(DefinitionId::RangeInclusive), visit);
    }
    const std::size_t count = cells.partCount(sequence, type);
    for (std::size_t position = 0; position < count; ++position) {
        visit(cells.part(sequence, type, position).first);
    }
}

auto elementCount(const Cells& cells, Cell sequence, TypeId type) -> std::size_t
{
    const TypeInfo& info = cells.types[type];
    return info.isRange() ? countBetween(cells, cells.member(sequence, 0), cells.member(sequence, 1),
                                         info.parts.front(), info.is(DefinitionId::RangeInclusive))
                          : cells.partCount(sequence, type);
}

auto Call::elementsOf(Cell sequence, TypeId type) -> std::vector<Cell>
{
    checkRoom(elementCount(cells, sequence, type), sizeof(Cell));
    std::vector<Cell> all;
    forEachElement(cells, sequence, type, [&](Cell element) {
        meter_.charge(1);
        all.push_back(element);
    });
    return all;
}

auto Call::text(std::size_t position) -> std::string
{
    std::string content = toDisplayText(cells, (*this)[position], typeOf(position));
    meter_.charge(content.size() / sizeof(Cell));
    return content;
}

auto Call::ofPair(Cell first, Cell second) -> Cell
{
    return cells.ofTuple(std::array{first, second});
}

auto Call::ofText(std::string_view text) -> Cell
{
    meter_.charge(1 + text.size() / sizeof(Cell));
    return cells.ofComputedString(text);
}

auto Call::ofList(std::span<const Cell> elements) -> Cell
{
    meter_.charge(1 + elements.size());
    return cells.ofList(elements);
}

auto Call::ofOrdering(std::strong_ordering order) -> Cell
{
    return cells.ofVariant((std::is_gteq(order) ? 1U : 0U) + (std::is_gt(order) ? 1U : 0U), {}, TypeId::Ordering);
}

auto Call::ofResult(std::optional<Cell> content) -> Cell
{
    const Cell field = content ? *content : cells.ofAny(0, TypeId::Unknown);
    return cells.ofVariant(content ? 0 : 1, {&field, 1}, resultType);
}

} // namespace assay::ascent
