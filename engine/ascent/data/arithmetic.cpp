#include "engine/ascent/data/arithmetic.h"

#include <cmath>

namespace assay::ascent {
namespace {

auto power(Wide base, Wide exponent) -> Wide
{
    Wide product = 1;
    for (; exponent > 0; exponent >>= 1U, base *= base) {
        product *= (exponent & 1U) != 0 ? base : 1;
    }
    return product;
}

auto divide(Operator op, Wide left, Wide right, const TypeInfo& type) -> std::optional<Wide>
{
    const bool isSigned = type.is(TypeInfo::Kind::Signed);
    if (right == 0 || (isSigned && right == ~Wide{0} && left == ~largestOf(type))) {
        return std::nullopt;
    }
    if (!isSigned) {
        return op == Operator::Divide ? left / right : left % right;
    }
    const auto dividend = static_cast<SignedWide>(left);
    const auto divisor = static_cast<SignedWide>(right);
    return static_cast<Wide>(op == Operator::Divide ? dividend / divisor : dividend % divisor);
}

/// In 128 bits, of which the caller keeps the low ones.
auto onIntegers(Operator op, Wide left, Wide right, const TypeInfo& type) -> std::optional<Wide>
{
    const bool isNegative = type.is(TypeInfo::Kind::Signed) && static_cast<SignedWide>(left) < 0;
    switch (op) {
    case Operator::Add:
        return left + right;
    case Operator::Subtract:
        return left - right;
    case Operator::Multiply:
        return left * right;
    case Operator::Divide:
    case Operator::Remainder:
        return divide(op, left, right, type);
    case Operator::ShiftLeft:
    case Operator::ShiftRight:
        // A negative count is extended, and so is too large as well.
        if (right >= type.bits) {
            return std::nullopt;
        }
        if (op == Operator::ShiftLeft) {
            return left << right;
        }
        return isNegative ? ~(~left >> right) : left >> right;
    case Operator::BitAnd:
        return left & right;
    case Operator::BitXor:
        return left ^ right;
    case Operator::BitOr:
        return left | right;
    case Operator::Not:
        return ~left;
    case Operator::Pow:
        return power(left, right);
    default:
        return op == Operator::Negate || isNegative ? -left : left;
    }
}

auto onFloats(Operator op, double left, double right, TypeId type) -> Cell
{
    // An `f64` is wide enough that rounding twice gives what `f32` arithmetic would.
    switch (op) {
    case Operator::Add:
        return Cells::ofFloat(left + right, type);
    case Operator::Subtract:
        return Cells::ofFloat(left - right, type);
    case Operator::Multiply:
        return Cells::ofFloat(left * right, type);
    case Operator::Divide:
        return Cells::ofFloat(left / right, type);
    case Operator::Remainder:
        return Cells::ofFloat(std::fmod(left, right), type);
    default:
        return std::bit_cast<Cell>(op == Operator::Negate ? -left : std::fabs(left));
    }
}

auto saturated(double number, const TypeInfo& type) -> Wide
{
    const bool isSigned = type.is(TypeInfo::Kind::Signed);
    const double pastLargest = std::ldexp(1, static_cast<int>(type.bits) - (isSigned ? 1 : 0));
    if (std::isnan(number) || (number < 0 && !isSigned)) {
        return 0;
    }
    if (std::fabs(number) >= pastLargest) {
        return number > 0 ? largestOf(type) : ~largestOf(type);
    }
    return number < 0 ? -static_cast<Wide>(-number) : static_cast<Wide>(number);
}

template <class Float>
auto nearest(Wide number, bool isSigned) -> double
{
    return isSigned ? static_cast<Float>(static_cast<SignedWide>(number)) : static_cast<Float>(number);
}

} // namespace

auto operate(Cells& cells, Operator op, Cell left, TypeId leftType, Cell right, TypeId rightType) -> std::optional<Cell>
{
    const auto order = [&] {
        return cells.compare(left, right, leftType);
    };
    const auto truth = [](bool holds) -> Cell {
        return holds ? 1 : 0;
    };
    switch (op) {
    case Operator::Equal:
    case Operator::NotEqual:
        return truth((left == right) == (op == Operator::Equal));
    case Operator::Less:
    case Operator::GreaterEqual:
        return truth(std::is_lt(order()) == (op == Operator::Less));
    case Operator::Greater:
    case Operator::LessEqual:
        return truth(std::is_gt(order()) == (op == Operator::Greater));
    case Operator::Min:
    case Operator::Max:
        return std::is_lt(order()) == (op == Operator::Min) ? left : right;
    default:
        break;
    }
    if (leftType == TypeId::String) {
        return cells.ofComputedString(std::string(cells.string(left)).append(cells.string(right)));
    }
    const TypeInfo& type = cells.types[leftType];
    if (type.is(TypeInfo::Kind::Float)) {
        return onFloats(op, Cells::floating(left), Cells::floating(right), leftType);
    }
    // A bool is an integer of one bit.
    const std::optional<Wide> result =
        onIntegers(op, cells.integer(left, leftType), cells.integer(right, rightType), type);
    return result ? std::optional(cells.ofInteger(*result, leftType)) : std::nullopt;
}

auto cast(Cells& cells, Cell cell, TypeId from, TypeId to) -> Cell
{
    const TypeInfo& source = cells.types[from];
    const TypeInfo& target = cells.types[to];
    if (source.is(TypeInfo::Kind::Float)) {
        const double number = Cells::floating(cell);
        return target.is(TypeInfo::Kind::Float) ? Cells::ofFloat(number, to)
                                                : cells.ofInteger(saturated(number, target), to);
    }
    const Wide number = source.is(TypeInfo::Kind::Data) ? cells.variantOf(cell) : cells.integer(cell, from);
    if (!target.is(TypeInfo::Kind::Float)) {
        return cells.ofInteger(number, to);
    }
    const bool isSigned = source.is(TypeInfo::Kind::Signed);
    return Cells::ofFloat(to == TypeId::F32 ? nearest<float>(number, isSigned) : nearest<double>(number, isSigned), to);
}

} // namespace assay::ascent
