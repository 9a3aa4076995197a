#pragma once

#include "engine/ascent/data/row-set.h"
#include "engine/ascent/data/types.h"
#include "engine/ascent/syntax/literals.h"
#include "engine/model/string-pool.h"

#include <bit>
#include <compare>

namespace assay::ascent {

inline constexpr Cell noneCell = 0;

/// Ends a run. Without a reason, its budget has run out.
struct OutOfBudget {
    std::string reason;
};

/// Accounts for the work of a run, and throws `OutOfBudget`.
class Meter {
public:
    virtual ~Meter() = default;
    virtual void charge(std::size_t steps) = 0;

    /// Before so many items of so many bytes are made.
    virtual void checkRoom(std::size_t count, std::size_t bytesEach) = 0;
};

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

    /// Unlike those of the program and the sample, it counts towards `bytes`.
    [[nodiscard]] auto ofComputedString(std::string_view text) -> Cell;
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

    [[nodiscard]] auto ofList(std::span<const Cell> elements) -> Cell
    {
        return Cell{elements.size()} << 32U | ofTuple(elements);
    }
    [[nodiscard]] static auto lengthOf(Cell list) -> std::size_t { return list >> 32U; }
    [[nodiscard]] auto element(Cell list, std::size_t position) const -> Cell
    {
        return field(list, lengthOf(list), position);
    }
    [[nodiscard]] auto elements(Cell list) const -> std::vector<Cell>;

    /// A list in ascending order, with no element twice.
    [[nodiscard]] auto ofSet(std::vector<Cell> elements, TypeId elementType) -> Cell;

    /// Throws `OutOfBudget` if that is nested too deeply.
    [[nodiscard]] auto ofVariant(std::size_t variant, std::span<const Cell> fields, TypeId type) -> Cell;
    [[nodiscard]] auto variantOf(Cell data) const -> std::size_t { return static_cast<RowId>(element(data, 0)); }
    [[nodiscard]] auto member(Cell data, std::size_t position) const -> Cell { return element(data, position + 1); }

    /// A value of an unknown type carries the type that it was read as, which for null is `Unknown`.
    [[nodiscard]] auto ofAny(Cell content, TypeId type) -> Cell;
    [[nodiscard]] auto inAny(Cell any) const -> std::pair<Cell, TypeId>
    {
        return {field(any, 2, 0), static_cast<TypeId>(field(any, 2, 1))};
    }

    /// What a value is made of, with the types. An option that is `None` and a number have no parts.
    [[nodiscard]] auto partCount(Cell cell, TypeId type) const -> std::size_t;
    [[nodiscard]] auto part(Cell cell, TypeId type, std::size_t position) const -> std::pair<Cell, TypeId>;

    /// In a lattice: the least value above both, or with `meets` the greatest below.
    [[nodiscard]] auto join(Cell left, Cell right, TypeId type, bool meets = false) -> Cell;

    /// Every type has some order here, if only to print by.
    [[nodiscard]] auto compare(Cell left, Cell right, TypeId type) const -> std::strong_ordering;

    /// A number that orders as the value does. Nothing for a type that is interned.
    [[nodiscard]] auto sortKey(Cell cell, TypeId type) const -> std::optional<std::uint64_t>;

    /// The bits to flip in any cell to get its `sortKey`. Nothing if there are no such, as for floats.
    [[nodiscard]] auto orderMask(TypeId type) const -> std::optional<Cell>;

    /// Of what is interned, but for the strings of the program and the sample.
    [[nodiscard]] auto bytes() const -> std::size_t;

private:
    [[nodiscard]] auto compareParts(Cell left, Cell right, TypeId type) const -> std::strong_ordering;
    [[nodiscard]] auto depthOf(Cell cell, TypeId type) const -> Cell;

    std::size_t computedBytes_ = 0;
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
