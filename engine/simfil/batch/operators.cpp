#include "engine/simfil/batch/operators.h"

#include "engine/simfil/batch/constant-comparison.h"
#include "engine/text/numbers.h"

#include <cmath>

namespace assay::simfil::batch {
namespace {

auto isSmallInt(const Item& item) -> bool
{
    return item.handle.isIn(Handle::Column::SmallInt);
}

auto isNumber(const Item& item) -> bool
{
    return item.handle.isFloat() || isSmallInt(item);
}

auto numberOf(const Item& item) -> double
{
    return item.handle.isFloat() ? item.handle.asFloat() : static_cast<double>(item.handle.signedPayload());
}

/// A small int is exact as a float, and so is a sum or a product that is small again.
[[gnu::always_inline]] inline auto applyToNumbers(Operator op, const Item& left, const Item& right)
    -> std::optional<Handle>
{
    const double a = numberOf(left);
    const double b = numberOf(right);
    const bool areInts = isSmallInt(left) && isSmallInt(right);
    double result = std::numeric_limits<double>::quiet_NaN();
    if (isComparison(op)) {
        return Handle::boolean(holdsBetween(op, a, b));
    }
    if (op == Operator::Add || op == Operator::Subtract) {
        result = op == Operator::Add ? a + b : a - b;
    } else if (op == Operator::Multiply) {
        result = a * b;
    } else if (op == Operator::Divide && !areInts && b != 0) {
        result = a / b;
    }
    if (areInts && std::fabs(result) < 0x1p47) {
        return Handle(Handle::Column::SmallInt, static_cast<std::uint64_t>(static_cast<std::int64_t>(result)));
    }
    return areInts || std::isnan(result) ? std::nullopt : std::optional(Handle::floating(result));
}

/// What a string or a small int adds to a string.
auto joinableText(const Batch& batch, const Item& item, NumberText& digits) -> std::optional<std::string_view>
{
    return isSmallInt(item) ? spell(item.handle.signedPayload(), digits) : batch.textOf(item);
}

[[gnu::noinline]] auto applyToOthers(Batch& batch, Operator op, const Item& left, const Item& right) -> Item
{
    if (op == Operator::Add && !(isSmallInt(left) && isSmallInt(right))) {
        NumberText digits;
        const std::optional<std::string_view> head = joinableText(batch, left, digits);
        const std::optional<std::string_view> tail = joinableText(batch, right, digits);
        if (head && tail && head->size() + tail->size() < smallestLeased) {
            return batch.joined(*head, *tail);
        }
    }
    if (!isComparison(op) && ((left.isNull() && isNumber(right)) || (isNumber(left) && right.isNull()))) {
        return {};
    }
    return applyToValues(batch, left, right, [&](const Value& a, const Value& b) {
        return simfil::applyBinary(op, a, b, batch.trial().budget());
    });
}

} // namespace

auto itemOf(Batch& batch, const Outcome& outcome) -> Item
{
    if (!outcome) {
        throw GiveUp();
    }
    return batch.itemOf(*outcome);
}

auto applyUnary(Batch& batch, Operator op, const Item& operand) -> Item
{
    if (op == Operator::Length && operand.handle.isContainer()) {
        return smallInteger(batch.pool().membersOf(operand.handle).size());
    }
    if (op == Operator::Length && operand.isNull()) {
        return {};
    }
    if (op == Operator::Truth || (op == Operator::Not && batch.boxOf(operand) == nullptr)) {
        return {Handle::boolean(operand.isTrue() == (op == Operator::Truth))};
    }
    return itemOf(batch, simfil::applyUnary(op, batch.valueOf(operand)));
}

auto applyCast(Batch& batch, Type type, const Item& operand) -> Item
{
    return itemOf(batch, simfil::applyCast(type, batch.valueOf(operand)));
}

auto applyBinary(Batch& batch, Operator op, const Item& left, const Item& right) -> Item
{
    if (isNumber(left) && isNumber(right)) {
        if (const std::optional<Handle> result = applyToNumbers(op, left, right)) {
            return {*result};
        }
    }
    return applyToOthers(batch, op, left, right);
}

} // namespace assay::simfil::batch
