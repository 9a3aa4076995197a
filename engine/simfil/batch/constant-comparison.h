#pragma once

#include "engine/simfil/batch/batch.h"
#include "engine/simfil/eval/operators.h"

namespace assay::simfil::batch {

template <class Number>
[[nodiscard]] auto holdsBetween(Operator op, Number left, Number right) -> bool
{
    switch (op) {
    case Operator::Equal:
        return left == right;
    case Operator::NotEqual:
        return left != right;
    case Operator::Less:
        return left < right;
    case Operator::LessEqual:
        return left <= right;
    case Operator::Greater:
        return left > right;
    default:
        return left >= right;
    }
}

/// `x OP constant`, for a constant that is no meta value. It reads a handle where it lies, without making a value.
class ConstantComparison {
public:
    ConstantComparison(Operator op, Value constant) : op_(op), constant_(std::move(constant)) {}

    [[nodiscard]] auto op() const -> Operator { return op_; }
    [[nodiscard]] auto constant() const -> const Value& { return constant_; }

    [[nodiscard]] auto holdsFor(const Value& value) const -> bool
    {
        const bool areInts = value.is(Type::Int) && constant_.is(Type::Int);
        return areInts ? holdsBetween(op_, value.asInt(), constant_.asInt()) : compare(op_, value, constant_);
    }

    /// One verdict for each value, with its owner. That for a box means nothing.
    void decide(const Pool& pool, Items values, std::span<Item> verdicts) const;

    /// For a comparison that holds for no container.
    [[nodiscard]] auto countIn(const Pool& pool, std::span<const Handle> handles) const -> std::uint64_t;

private:
    [[nodiscard]] auto holdsFor(const Pool& pool, const Handle& handle) const -> bool;

    Operator op_ = Operator::Equal;
    Value constant_;
    bool holdsForNull_ = compare(op_, Value(), constant_);
};

} // namespace assay::simfil::batch
