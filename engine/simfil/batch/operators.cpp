#include "engine/simfil/batch/operators.h"

#include "engine/simfil/library/regex.h"
#include "engine/text/numbers.h"

namespace assay::simfil::batch {
namespace {

/// What a string or a small int adds to a string.
auto joinableText(const Batch& batch, const Item& item, NumberText& digits) -> std::optional<std::string_view>
{
    return item.isSmallInt() ? spell(item.handle.signedPayload(), digits) : batch.textOf(item);
}

auto applyRegex(Batch& batch, Operator op, const Item& subject, const Item& regex) -> std::optional<Item>
{
    const Value* box = isEquality(op) ? batch.boxOf(regex) : nullptr;
    const Pattern* pattern = box != nullptr ? patternOf(*box) : nullptr;
    if (pattern != nullptr && subject.isNull()) {
        return Item();
    }
    const std::optional<std::string_view> text = pattern != nullptr ? batch.textOf(subject) : std::nullopt;
    if (!text) {
        return std::nullopt;
    }
    if (!chargeForMatch(batch.trial().budget(), *text)) {
        throw GiveUp();
    }
    const auto matched = pattern->matches(*text);
    if (!matched) {
        throw GiveUp();
    }
    return *matched == (op == Operator::Equal) ? subject : Item{Handle::boolean(false)};
}

} // namespace

auto itemOf(Batch& batch, const Outcome& outcome) -> Item
{
    if (!outcome) {
        throw GiveUp();
    }
    return batch.itemOf(*outcome);
}

auto applyUnary(Batch& batch, Operator op, Item operand) -> Item
{
    if (op == Operator::Length && operand.handle.isContainer()) {
        return smallInteger(std::ssize(batch.pool().membersOf(operand.handle)));
    }
    if (op == Operator::Length && operand.isNull()) {
        return {};
    }
    if (op == Operator::Truth || (op == Operator::Not && !operand.isInWorkspace())) {
        return {Handle::boolean(operand.isTrue() == (op == Operator::Truth))};
    }
    return itemOf(batch, simfil::applyUnary(op, batch.valueOf(operand)));
}

auto applyCast(Batch& batch, Type type, Item operand) -> Item
{
    if (type == Type::Int && operand.handle.isFloat() && std::fabs(operand.asNumber()) < 0x1p47) {
        return smallInteger(static_cast<std::int64_t>(operand.asNumber()));
    }
    if (type == Type::Float && operand.isSmallInt()) {
        return {Handle::floating(operand.asNumber())};
    }
    if (const std::optional<std::string_view> text = type == Type::Float ? batch.textOf(operand) : std::nullopt) {
        return {Handle::floating(leadingFloat(*text))};
    }
    return itemOf(batch, simfil::applyCast(type, batch.valueOf(operand)));
}

auto BinaryOperator::applyToOthers(Batch& batch, Item left, Item right) const -> Item
{
    if (!isComparison(op_) && ((left.isNull() && right.isSmallNumber()) || (left.isSmallNumber() && right.isNull()))) {
        return {};
    }
    if (op_ == Operator::Add && !(left.isSmallInt() && right.isSmallInt())) {
        NumberText digits;
        const std::optional<std::string_view> head = joinableText(batch, left, digits);
        const std::optional<std::string_view> tail = joinableText(batch, right, digits);
        if (head && tail && head->size() + tail->size() < smallestLeased) {
            return batch.joined(*head, *tail);
        }
    }
    if (const std::optional<Item> matched = applyRegex(batch, op_, left, right)) {
        return *matched;
    }
    return applyToValues(batch, left, right, [&](const Value& a, const Value& b) {
        return applyBinary(op_, a, b, batch.trial().budget());
    });
}

} // namespace assay::simfil::batch
