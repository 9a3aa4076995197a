#pragma once

#include "engine/simfil/batch/batch.h"
#include "engine/simfil/eval/operators.h"

namespace assay::simfil::batch {

/// What a comparison gives for each order of two numbers, looked up without a branch.
class NumberOrder {
public:
    explicit NumberOrder(Operator op)
        : verdicts_{op == Operator::NotEqual, compare(op, Value::integer(0), Value::integer(1)),
                    compare(op, Value::integer(1), Value::integer(0)),
                    compare(op, Value::integer(0), Value::integer(0))}
    {
    }

    template <class Number>
    [[nodiscard]] auto holdsBetween(Number left, Number right) const -> bool
    {
        return verdicts_[(left <= right ? 1U : 0U) + (left >= right ? 2U : 0U)];
    }

private:
    /// Unordered, less, greater and equal.
    std::array<bool, 4> verdicts_;
};

/// `x OP constant`, for a constant that is no meta value. It reads a handle where it lies, without making a value.
class ConstantComparison {
public:
    ConstantComparison(Operator op, Value constant) : op_(op), constant_(std::move(constant)) {}

    [[nodiscard]] auto op() const -> Operator { return op_; }
    [[nodiscard]] auto constant() const -> const Value& { return constant_; }

    [[nodiscard]] auto holdsFor(const Value& value) const -> bool
    {
        const bool areInts = value.is(Type::Int) && constant_.is(Type::Int);
        return areInts ? order_.holdsBetween(value.asInt(), constant_.asInt()) : compare(op_, value, constant_);
    }

    /// One verdict for each value, with its owner. That for one in the workspace means nothing.
    void decide(const Pool& pool, Items values, std::span<Item> verdicts) const;

    /// For a comparison that holds for no container.
    [[nodiscard]] auto countIn(const Pool& pool, std::span<const Handle> handles) const -> std::uint64_t;

private:
    [[nodiscard]] auto holdsFor(const Pool& pool, const Handle& handle) const -> bool;

    Operator op_ = Operator::Equal;
    Value constant_;
    NumberOrder order_{op_};
    bool holdsForNull_ = compare(op_, Value(), constant_);
};

} // namespace assay::simfil::batch
