#pragma once

#include "engine/ascent/data/row-set.h"
#include "engine/ascent/data/types.h"
#include "engine/ascent/syntax/literals.h"
#include "engine/model/string-pool.h"

#include <bit>
#include <compare>

namespace assay::ascent {

inline constexpr Cell noneCell = 0;

/// What cells mean. An integer of up to 64 bits, a bool and a char are themselves, a float is the bits of an `f64`,
/// and a `Dual` is its content. All else is interned, and its cell is a number. A copy shares the strings.
class Cells {
public:
    TypeTable types;

    /// The low bits of `number`.
    [[nodiscard]] auto ofInteger(Wide number, TypeId type) -> Cell;

    /// A signed one is extended.
    [[nodiscard]] auto integer(Cell cell, TypeId type) const -> Wide;

    /// Rounds for `f32`. There is one NaN, whatever the processor gives.
    [[nodiscard]] static auto ofFloat(double number, TypeId type) -> Cell;
    [[nodiscard]] static auto floating(Cell cell) -> double { return std::bit_cast<double>(cell); }

    [[nodiscard]] auto ofString(std::string_view text) -> Cell { return static_cast<Cell>(strings_->intern(text)); }
    [[nodiscard]] auto string(Cell cell) const -> std::string_view
    {
        return strings_->text(static_cast<StringId>(cell));
    }

    [[nodiscard]] auto ofTuple(std::span<const Cell> fields) -> Cell;
    [[nodiscard]] auto field(Cell tuple, std::size_t width, std::size_t position) const -> Cell
    {
        return tuples_.at(width)[static_cast<RowId>(tuple)][position];
    }

    [[nodiscard]] auto ofSome(Cell content) -> Cell { return ofTuple({&content, 1}) + 1; }
    [[nodiscard]] auto content(Cell some) const -> Cell { return field(some - 1, 1, 0); }

    [[nodiscard]] auto compare(Cell left, Cell right, TypeId type) const -> std::strong_ordering;

    /// A number that orders as the value does. Nothing for a type that is interned.
    [[nodiscard]] auto sortKey(Cell cell, TypeId type) const -> std::optional<std::uint64_t>;

    /// The bits to flip in any cell to get its `sortKey`. Nothing if there are no such, as for floats.
    [[nodiscard]] auto orderMask(TypeId type) const -> std::optional<Cell>;

    /// Of what is interned, strings aside: those are bounded by the program and the sample.
    [[nodiscard]] auto bytes() const -> std::size_t;

private:
    std::shared_ptr<StringPool> strings_ = std::make_shared<StringPool>();
    /// By width.
    std::map<std::size_t, RowSet> tuples_;
};

/// Whether the integer with this sign and magnitude is one of `type`.
[[nodiscard]] auto fitsInteger(bool isNegative, Wide magnitude, const TypeInfo& type) -> bool;
[[nodiscard]] auto largestOf(const TypeInfo& integerType) -> Wide;

[[nodiscard]] auto decimalOf(Wide number, bool isSigned) -> std::string;

/// "-128 to 127"
[[nodiscard]] auto rangeOf(const TypeInfo& integerType) -> std::string;

} // namespace assay::ascent
