#pragma once

#include "engine/simfil/batch/constant-comparison.h"

#include <cmath>

// simfil's operators on items. Each knows the common operands, and leaves the rest to the operators on values.
namespace assay::simfil::batch {

/// Gives up at a failure.
[[nodiscard]] auto itemOf(Batch& batch, const Outcome& outcome) -> Item;

[[nodiscard]] inline auto smallInteger(std::int64_t number) -> Item
{
    return {Handle(Handle::Column::SmallInt, static_cast<std::uint64_t>(number))};
}

/// `apply` takes the two as values. A meta value is not copied, as threads would contend for its count.
template <class Apply>
[[nodiscard]] auto applyToValues(Batch& batch, const Item& left, const Item& right, const Apply& apply) -> Item
{
    const Value* leftBox = batch.boxOf(left);
    const Value* rightBox = batch.boxOf(right);
    const Value a = leftBox == nullptr ? batch.valueOf(left) : Value();
    const Value b = rightBox == nullptr ? batch.valueOf(right) : Value();
    return itemOf(batch, apply(leftBox != nullptr ? *leftBox : a, rightBox != nullptr ? *rightBox : b));
}

[[nodiscard]] auto applyUnary(Batch& batch, Operator op, Item operand) -> Item;
[[nodiscard]] auto applyCast(Batch& batch, Type type, Item operand) -> Item;

class BinaryOperator {
public:
    explicit BinaryOperator(Operator op) : op_(op), order_(op) {}

    [[nodiscard, gnu::always_inline]] auto operator()(Batch& batch, Item left, Item right) const -> Item
    {
        const double a = left.asNumber();
        const double b = right.asNumber();
        if (isComparison(op_)) {
            return std::isunordered(a, b) ? applyToOthers(batch, left, right)
                                          : Item{Handle::boolean(order_.holdsBetween(a, b))};
        }
        // A small int is exact as a float, and so is a sum or a product that is small again.
        const double result = compute(a, b);
        if (!left.isSmallInt() || !right.isSmallInt()) {
            return std::isnan(result) ? applyToOthers(batch, left, right) : Item{Handle::floating(result)};
        }
        const bool isExact = op_ != Operator::Divide && std::fabs(result) < 0x1p47;
        return isExact ? smallInteger(static_cast<std::int64_t>(result)) : applyToOthers(batch, left, right);
    }

private:
    /// NaN where it does not know.
    [[nodiscard, gnu::always_inline]] auto compute(double a, double b) const -> double
    {
        if (op_ == Operator::Add || op_ == Operator::Subtract) {
            return op_ == Operator::Add ? a + b : a - b;
        }
        if (op_ == Operator::Multiply) {
            return a * b;
        }
        return op_ == Operator::Divide && b != 0 ? a / b : std::numeric_limits<double>::quiet_NaN();
    }

    [[nodiscard]] auto applyToOthers(Batch& batch, Item left, Item right) const -> Item;

    Operator op_;
    NumberOrder order_;
};

} // namespace assay::simfil::batch
