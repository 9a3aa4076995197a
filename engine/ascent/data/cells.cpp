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
    case TypeInfo::Kind::String:
    case TypeInfo::Kind::Tuple:
    case TypeInfo::Kind::Option:
        return std::nullopt;
    default:
        return cell;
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
    case TypeInfo::Kind::Option:
        return left == noneCell || right == noneCell ? left <=> right
                                                     : compare(content(left), content(right), info.parts.front());
    case TypeInfo::Kind::Tuple: {
        const std::size_t width = info.parts.size();
        std::size_t position = 0;
        while (field(left, width, position) == field(right, width, position)) {
            ++position;
        }
        return compare(field(left, width, position), field(right, width, position), info.parts[position]);
    }
    default:
        return integer(left, type) <=> integer(right, type);
    }
}

auto Cells::bytes() const -> std::size_t
{
    std::size_t total = 0;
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
