#include "engine/ascent/data/cells.h"

#include "engine/text/format.h"

#include <array>
#include <cmath>

namespace assay::ascent {
namespace {

constexpr unsigned cellBits = 64;
constexpr Cell signBit = Cell{1} << (cellBits - 1);

} // namespace

auto Cells::ofInteger(Wide number, TypeId type) -> Cell
{
    const TypeInfo& info = types[type];
    if (info.bits > cellBits) {
        return ofTuple(std::array{static_cast<Cell>(number), static_cast<Cell>(number >> cellBits)});
    }
    const unsigned spare = cellBits - info.bits;
    const Cell high = static_cast<Cell>(number) << spare;
    return info.is(TypeInfo::Kind::Signed) ? static_cast<Cell>(static_cast<std::int64_t>(high) >> spare)
                                           : high >> spare;
}

auto Cells::integer(Cell cell, TypeId type) const -> Wide
{
    const TypeInfo& info = types[type];
    if (info.bits > cellBits) {
        return Wide{field(cell, 2, 1)} << cellBits | field(cell, 2, 0);
    }
    return info.is(TypeInfo::Kind::Signed) ? static_cast<Wide>(static_cast<std::int64_t>(cell)) : cell;
}

auto Cells::ofFloat(double number, TypeId type) -> Cell
{
    if (std::isnan(number)) {
        return std::bit_cast<Cell>(std::numeric_limits<double>::quiet_NaN());
    }
    return std::bit_cast<Cell>(type == TypeId::F32 ? static_cast<double>(static_cast<float>(number)) : number);
}

auto Cells::ofTuple(std::span<const Cell> fields) -> Cell
{
    return tuples_.try_emplace(fields.size(), fields.size()).first->second.insert(fields.data()).first;
}

auto Cells::ofComputedString(std::string_view text) -> Cell
{
    constexpr std::size_t overhead = 32;
    const std::size_t known = strings_->size();
    const Cell cell = ofString(text);
    computedBytes_ += cell >= known ? overhead + text.size() : 0;
    return cell;
}

auto Cells::elements(Cell list) const -> std::vector<Cell>
{
    const std::span<const Cell> row = tuples_.at(lengthOf(list))[static_cast<RowId>(list)];
    return {row.begin(), row.end()};
}

auto Cells::ofSet(std::vector<Cell> elements, TypeId elementType) -> Cell
{
    std::ranges::sort(elements, [&](Cell left, Cell right) { return std::is_lt(compare(left, right, elementType)); });
    elements.erase(std::unique(elements.begin(), elements.end()), elements.end());
    return ofList(elements);
}

auto Cells::depthOf(Cell cell, TypeId type) const -> Cell
{
    if (types[type].is(TypeInfo::Kind::Data)) {
        return element(cell, 0) >> 32U;
    }
    Cell depth = 0;
    const std::size_t count = types[type].is(TypeInfo::Kind::Any) ? 0 : partCount(cell, type);
    for (std::size_t position = 0; position < count; ++position) {
        const auto [inner, innerType] = part(cell, type, position);
        depth = std::max(depth, depthOf(inner, innerType) + 1);
    }
    return depth;
}

/// The first cell has the variant and the depth, as comparing and printing recurse.
auto Cells::ofVariant(std::size_t variant, std::span<const Cell> fields, TypeId type) -> Cell
{
    constexpr Cell deepest = 500;
    Cell depth = 0;
    std::vector<Cell> all(fields.size() + 1);
    for (std::size_t position = 0; position < fields.size(); ++position) {
        all[position + 1] = fields[position];
        depth = std::max(depth, depthOf(fields[position], types[type].fields[variant][position]) + 1);
    }
    if (depth > deepest) {
        throw OutOfBudget{format("a value is nested deeper than the limit of {}", deepest)};
    }
    all.front() = depth << 32U | variant;
    return ofList(all);
}

auto Cells::ofAny(Cell content, TypeId type) -> Cell
{
    return ofTuple(std::array{content, static_cast<Cell>(type)});
}

auto Cells::partCount(Cell cell, TypeId type) const -> std::size_t
{
    const TypeInfo& info = types[type];
    switch (info.kind) {
    case TypeInfo::Kind::Option:
        return cell == noneCell ? 0 : 1;
    case TypeInfo::Kind::List:
    case TypeInfo::Kind::Set:
        return lengthOf(cell);
    case TypeInfo::Kind::Data:
        return lengthOf(cell) - 1;
    case TypeInfo::Kind::Any:
        return 1;
    default:
        return info.parts.size();
    }
}

auto Cells::part(Cell cell, TypeId type, std::size_t position) const -> std::pair<Cell, TypeId>
{
    const TypeInfo& info = types[type];
    switch (info.kind) {
    case TypeInfo::Kind::Option:
        return {content(cell), info.parts.front()};
    case TypeInfo::Kind::Dual:
        return {cell, info.parts.front()};
    case TypeInfo::Kind::Tuple:
        return {field(cell, info.parts.size(), position), info.parts[position]};
    case TypeInfo::Kind::Data:
        return {member(cell, position), info.fields[variantOf(cell)][position]};
    case TypeInfo::Kind::Any:
        return inAny(cell);
    default:
        return {element(cell, position), info.parts.front()};
    }
}

auto Cells::join(Cell left, Cell right, TypeId type, bool meets) -> Cell
{
    const TypeInfo& info = types[type];
    if (left == right) {
        return left;
    }
    if (info.is(TypeInfo::Kind::Dual)) {
        return join(left, right, info.parts.front(), !meets);
    }
    if (info.is(TypeInfo::Kind::Option) && left != noneCell && right != noneCell) {
        return ofSome(join(content(left), content(right), info.parts.front(), meets));
    }
    if (info.is(DefinitionId::ConstPropagation) && variantOf(left) == variantOf(right)) {
        return ofVariant(meets ? 0 : 2, {}, type);
    }
    if (!info.is(TypeInfo::Kind::Set)) {
        return std::is_lt(compare(left, right, type)) == meets ? left : right;
    }
    const auto isLess = [&](Cell a, Cell b) {
        return std::is_lt(compare(a, b, info.parts.front()));
    };
    std::vector<Cell> both;
    if (meets) {
        std::ranges::set_intersection(elements(left), elements(right), std::back_inserter(both), isLess);
    } else {
        std::ranges::set_union(elements(left), elements(right), std::back_inserter(both), isLess);
    }
    return ofList(both);
}

auto Cells::sortKey(Cell cell, TypeId type) const -> std::optional<std::uint64_t>
{
    const TypeInfo& info = types[type];
    switch (info.bits > cellBits ? TypeInfo::Kind::Tuple : info.kind) {
    case TypeInfo::Kind::Signed:
        return cell ^ signBit;
    case TypeInfo::Kind::Float:
        return (cell & signBit) != 0 ? ~cell : cell | signBit;
    case TypeInfo::Kind::Dual: {
        const std::optional<std::uint64_t> inner = sortKey(cell, info.parts.front());
        return inner ? std::optional(~*inner) : std::nullopt;
    }
    default:
        return info.bits > cellBits || info.kind >= TypeInfo::Kind::String ? std::nullopt : std::optional(cell);
    }
}

auto Cells::orderMask(TypeId type) const -> std::optional<Cell>
{
    TypeId inner = type;
    while (types[inner].is(TypeInfo::Kind::Dual)) {
        inner = types[inner].parts.front();
    }
    return types[inner].is(TypeInfo::Kind::Float) ? std::nullopt : sortKey(0, type);
}

auto Cells::compare(Cell left, Cell right, TypeId type) const -> std::strong_ordering
{
    const TypeInfo& info = types[type];
    if (left == right) {
        return std::strong_ordering::equal;
    }
    switch (info.kind) {
    case TypeInfo::Kind::Signed:
        return static_cast<SignedWide>(integer(left, type)) <=> static_cast<SignedWide>(integer(right, type));
    case TypeInfo::Kind::Float:
        return *sortKey(left, type) <=> *sortKey(right, type);
    case TypeInfo::Kind::String:
        return string(left) <=> string(right);
    case TypeInfo::Kind::Dual:
        return compare(right, left, info.parts.front()); // NOLINT(readability-suspicious-call-argument): reversed
    case TypeInfo::Kind::Data:
        return variantOf(left) != variantOf(right) ? variantOf(left) <=> variantOf(right)
                                                   : compareParts(left, right, type);
    case TypeInfo::Kind::Any:
        return inAny(left).second != inAny(right).second ? inAny(left).second <=> inAny(right).second
                                                         : compareParts(left, right, type);
    default:
        return info.parts.empty() ? integer(left, type) <=> integer(right, type) : compareParts(left, right, type);
    }
}

auto Cells::compareParts(Cell left, Cell right, TypeId type) const -> std::strong_ordering
{
    const std::size_t leftCount = partCount(left, type);
    const std::size_t rightCount = partCount(right, type);
    for (std::size_t position = 0; position < std::min(leftCount, rightCount); ++position) {
        const auto [first, partType] = part(left, type, position);
        if (const Cell second = part(right, type, position).first; first != second) {
            return compare(first, second, partType);
        }
    }
    return leftCount <=> rightCount;
}

auto Cells::bytes() const -> std::size_t
{
    std::size_t total = computedBytes_;
    for (const auto& [width, tuples] : tuples_) {
        total += tuples.bytes();
    }
    return total;
}

auto largestOf(const TypeInfo& integerType) -> Wide
{
    return ~Wide{0} >> (2 * cellBits - integerType.bits + (integerType.is(TypeInfo::Kind::Signed) ? 1 : 0));
}

auto fitsInteger(bool isNegative, Wide magnitude, const TypeInfo& type) -> bool
{
    if (isNegative && magnitude > 0) {
        return type.is(TypeInfo::Kind::Signed) && magnitude - 1 <= largestOf(type);
    }
    return magnitude <= largestOf(type);
}

auto decimalOf(Wide number, bool isSigned) -> std::string
{
    return isSigned ? format("{}", static_cast<SignedWide>(number)) : format("{}", number);
}

auto rangeOf(const TypeInfo& integerType) -> std::string
{
    const bool isSigned = integerType.is(TypeInfo::Kind::Signed);
    return format("{} to {}", decimalOf(isSigned ? ~largestOf(integerType) : 0, isSigned), largestOf(integerType));
}

} // namespace assay::ascent
