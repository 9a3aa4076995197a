#pragma once

#include "engine/simfil/batch/batch.h"
#include "engine/simfil/eval/operators.h"

// simfil's operators on items. Each knows the common operands, and leaves the rest to the operators on values.
namespace assay::simfil::batch {

/// Gives up at a failure.
[[nodiscard]] auto itemOf(Batch& batch, const Outcome& outcome) -> Item;

/// `apply` takes the two as values. A meta value is not copied, as threads would contend for its count.
template <class Apply>
[[nodiscard]] auto applyToValues(Batch& batch, const Item& left, const Item& right, const Apply& apply) -> Item
{
    const auto withValue = [&](const Item& item, const auto& use) -> Outcome {
        const Value* box = batch.boxOf(item);
        return box != nullptr && box->is(Type::Opaque) ? use(*box) : use(batch.valueOf(item));
    };
    const auto withLeft = [&](const Value& a) {
        return withValue(right, [&](const Value& b) { return apply(a, b); });
    };
    return itemOf(batch, withValue(left, withLeft));
}

[[nodiscard]] auto applyUnary(Batch& batch, Operator op, const Item& operand) -> Item;
[[nodiscard]] auto applyCast(Batch& batch, Type type, const Item& operand) -> Item;
[[nodiscard]] auto applyBinary(Batch& batch, Operator op, const Item& left, const Item& right) -> Item;

[[nodiscard]] inline auto smallInteger(std::size_t number) -> Item
{
    return {Handle(Handle::Column::SmallInt, number)};
}

} // namespace assay::simfil::batch
