#pragma once

#include "engine/ascent/data/cells.h"
#include "engine/text/function-ref.h"

namespace assay::ascent {

/// Gives each element of a list, a set, an option or a range, without making a list of the last.
void forEachElement(Cells& cells, Cell sequence, TypeId type, FunctionRef<void(Cell)> visit);
void forEachBetween(Cells& cells, Cell start, Cell end, TypeId type, bool includesEnd, FunctionRef<void(Cell)> visit);

/// How many there are, up to `SIZE_MAX`.
[[nodiscard]] auto elementCount(const Cells& cells, Cell sequence, TypeId type) -> std::size_t;
[[nodiscard]] auto countBetween(const Cells& cells, Cell start, Cell end, TypeId type, bool includesEnd) -> std::size_t;

/// Nothing where Rust would panic.
using Outcome = std::optional<Cell>;

/// One call of a function of the library. The receiver is its first operand.
class Call {
public:
    struct Operand {
        Cell value = 0;
        /// Of a closure, that of its result.
        TypeId type = TypeId::Unknown;
    };

    /// Runs the closure at a position. If that fails, it throws past the function.
    using Applier = FunctionRef<Cell(std::size_t position, std::initializer_list<Cell> arguments)>;

    Call(Cells& allCells, Meter& meter, std::span<const Operand> operands, TypeId result, Applier applier)
        : cells(allCells), resultType(result), meter_(meter), operands_(operands), applier_(applier)
    {
    }

    [[nodiscard]] auto operator[](std::size_t position) const -> Cell { return operands_[position].value; }
    [[nodiscard]] auto typeOf(std::size_t position) const -> TypeId { return operands_[position].type; }
    [[nodiscard]] auto infoOf(std::size_t position) const -> const TypeInfo& { return cells.types[typeOf(position)]; }

    /// The first type within another, such as that of its elements.
    [[nodiscard]] auto inner(TypeId type) const -> TypeId { return cells.types[type].parts.front(); }

    [[nodiscard]] auto number(std::size_t position) const -> double { return Cells::floating((*this)[position]); }

    /// Of a string or a char.
    [[nodiscard]] auto text(std::size_t position) -> std::string;

    [[nodiscard]] auto elements(std::size_t position) -> std::vector<Cell>
    {
        return elementsOf((*this)[position], typeOf(position));
    }
    [[nodiscard]] auto elementsOf(Cell sequence, TypeId type) -> std::vector<Cell>;

    /// The closure that is the last operand.
    auto apply(std::initializer_list<Cell> arguments) -> Cell { return applier_(operands_.size() - 1, arguments); }

    [[nodiscard]] static auto ofBool(bool holds) -> Cell { return holds ? 1 : 0; }
    [[nodiscard]] auto ofFloat(double value) const -> Cell { return Cells::ofFloat(value, resultType); }
    [[nodiscard]] auto ofOption(std::optional<Cell> content) -> Cell
    {
        return content ? cells.ofSome(*content) : noneCell;
    }
    [[nodiscard]] auto ofPair(Cell first, Cell second) -> Cell;
    [[nodiscard]] auto ofText(std::string_view text) -> Cell;
    [[nodiscard]] auto ofList(std::span<const Cell> elements) -> Cell;
    [[nodiscard]] auto ofOrdering(std::strong_ordering order) -> Cell;

    /// What the error is stays unknown.
    [[nodiscard]] auto ofResult(std::optional<Cell> content) -> Cell;

    void checkRoom(std::size_t count, std::size_t bytesEach) { meter_.checkRoom(count, bytesEach); }

    Cells& cells;
    const TypeId resultType;

private:
    Meter& meter_;
    std::span<const Operand> operands_;
    Applier applier_;
};

} // namespace assay::ascent
