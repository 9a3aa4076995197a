#include "engine/simfil/eval/operators.h"

#include "engine/model/preview.h"
#include "engine/simfil/eval/meta-type.h"
#include "engine/text/display.h"
#include "engine/text/format.h"

#include <compare>

namespace assay::simfil {
namespace {

using enum Operator;

auto wrapped(std::uint64_t bits) -> Value
{
    return Value::integer(static_cast<std::int64_t>(bits));
}

auto failure(Code code, std::string message) -> Outcome
{
    return tl::unexpected(Failure{code, std::move(message)});
}

auto badOperands(Operator op, const Value& left, const Value& right) -> Outcome
{
    const bool meantLogic = (op == BitAnd || op == BitOr) && (left.is(Type::Bool) || right.is(Type::Bool));
    const std::string hint = meantLogic ? format("; for logic, write `{}`", op == BitAnd ? "and" : "or") : "";
    return failure(codes::badOperands,
                   format("`{}` cannot take {} and {}{}", infoOf(op).spelling, describe(left), describe(right), hint));
}

auto compareNumbers(const Value& left, const Value& right) -> std::partial_ordering
{
    if (left.is(Type::Int) && right.is(Type::Int)) {
        return left.asInt() <=> right.asInt();
    }
    return left.asNumber() <=> right.asNumber();
}

auto order(const Value& left, const Value& right) -> std::partial_ordering
{
    if (left.isNumber() && right.isNumber()) {
        return compareNumbers(left, right);
    }
    if (left.type() == right.type() && (left.is(Type::String) || left.is(Type::Bytes))) {
        return left.asText() <=> right.asText();
    }
    if (left.is(Type::Bytes) && right.isNumber()) {
        const auto number = bigEndianInt(left.asText());
        return number ? compareNumbers(Value::integer(*number), right) : std::partial_ordering::unordered;
    }
    if (left.isNumber() && right.is(Type::Bytes)) {
        const auto number = bigEndianInt(right.asText());
        return number ? compareNumbers(left, Value::integer(*number)) : std::partial_ordering::unordered;
    }
    return left.isNull() && right.isNull() ? std::partial_ordering::equivalent : std::partial_ordering::unordered;
}

auto isEqual(const Value& left, const Value& right) -> bool
{
    if (left.is(Type::String)) {
        return right.is(Type::String) && left.asText() == right.asText();
    }
    if (left.is(Type::Bool)) {
        return right.is(Type::Bool) && left.asBool() == right.asBool();
    }
    return std::is_eq(order(left, right));
}

auto applyToInts(Operator op, std::int64_t left, std::int64_t right) -> Value
{
    const auto a = static_cast<std::uint64_t>(left);
    const auto b = static_cast<std::uint64_t>(right);
    switch (op) {
    case Add:
        return wrapped(a + b);
    case Subtract:
        return wrapped(a - b);
    case Multiply:
        return wrapped(a * b);
    case Divide:
        return right == -1 ? wrapped(0 - a) : Value::integer(left / right);
    case Remainder:
        return Value::integer(right == -1 ? 0 : left % right);
    case ShiftLeft:
        return wrapped(a << (b % 64));
    case ShiftRight:
        return wrapped(a >> (b % 64));
    case BitAnd:
        return wrapped(a & b);
    case BitOr:
        return wrapped(a | b);
    default:
        return wrapped(a ^ b);
    }
}

auto applyToNumbers(Operator op, const Value& left, const Value& right) -> Outcome
{
    const bool areInts = left.is(Type::Int) && right.is(Type::Int);
    if ((op == Divide || (op == Remainder && areInts)) && right.asNumber() == 0) {
        return failure(codes::divisionByZero,
                       format("division by zero: {} {} {}", preview(left), infoOf(op).spelling, preview(right)));
    }
    if (areInts) {
        return applyToInts(op, left.asInt(), right.asInt());
    }
    switch (op) {
    case Add:
        return Value::floating(left.asNumber() + right.asNumber());
    case Subtract:
        return Value::floating(left.asNumber() - right.asNumber());
    case Multiply:
        return Value::floating(left.asNumber() * right.asNumber());
    case Divide:
        return Value::floating(left.asNumber() / right.asNumber());
    default:
        return badOperands(op, left, right);
    }
}

auto join(const Value& left, const Value& right, Budget& budget) -> Outcome
{
    const bool convertsLeft = !left.is(Type::String);
    const std::string converted = left.type() == right.type() ? "" : stringOf(convertsLeft ? left : right);
    const std::string_view head = convertsLeft ? converted : left.asText();
    const std::string_view tail = right.is(Type::String) ? right.asText() : converted;
    const std::size_t size = head.size() + tail.size();
    if (size > std::numeric_limits<std::uint32_t>::max()) {
        return failure(codes::tooLarge, "the joined string would be larger than the limit of 4 GB");
    }
    MemoryLease lease = size < smallestLeased ? nullptr : budget.lease(size);
    if (!budget.stepOver(size)) {
        return failure(codes::cutShort, "the query was " + budget.explain());
    }
    std::string text;
    text.reserve(size);
    return Value::string(std::move(text.append(head).append(tail)), std::move(lease));
}

/// Asks the meta type of the left operand, then that of the right.
template <class Ask>
auto askMetaTypes(const Value& left, const Value* right, const Ask& ask) -> std::optional<Outcome>
{
    for (const Value* operand : {&left, right}) {
        const MetaType* type = operand != nullptr ? metaTypeOf(*operand) : nullptr;
        if (auto outcome = type != nullptr ? ask(*type) : std::nullopt) {
            return outcome;
        }
    }
    return std::nullopt;
}

} // namespace

auto typeNameOf(const Value& value) -> std::string_view
{
    if (value.is(Type::Opaque)) {
        return value.asOpaque().typeName();
    }
    return value.isContainer() ? "model" : nameOf(value.type());
}

auto describe(const Value& value) -> std::string
{
    if (value.isContainer()) {
        return format("an {}", nameOf(value.type()));
    }
    if (value.isNull() || value.is(Type::Bytes) || value.is(Type::Opaque)) {
        return std::string(typeNameOf(value));
    }
    return format("{} {}", typeNameOf(value), ticked(preview(value, 30)));
}

auto compare(Operator op, const Value& left, const Value& right) -> bool
{
    switch (op) {
    case Equal:
        return isEqual(left, right);
    case NotEqual:
        return !isEqual(left, right);
    case Less:
        return std::is_lt(order(left, right));
    case LessEqual:
        return std::is_lteq(order(left, right));
    case Greater:
        return std::is_gt(order(left, right));
    default:
        return std::is_gteq(order(left, right));
    }
}

auto canCompare(Operator op, TypeSet left, TypeSet right) -> bool
{
    const auto bothIn = [&](TypeSet family) {
        return left.overlaps(family) && right.overlaps(family);
    };
    return bothIn({Type::Int, Type::Float, Type::Bytes}) || bothIn({Type::String}) ||
           (isEquality(op) && bothIn({Type::Bool}));
}

auto applyBinary(Operator op, const Value& left, const Value& right, Budget& budget) -> Outcome
{
    if (left.is(Type::Opaque) || right.is(Type::Opaque)) {
        const auto ask = [&](const MetaType& type) {
            return type.binary(op, left, right, budget);
        };
        if (auto outcome = askMetaTypes(left, &right, ask)) {
            return std::move(*outcome);
        }
    }
    if (isComparison(op)) {
        return Value::boolean(compare(op, left, right));
    }
    if (left.isNumber() && right.isNumber()) {
        return applyToNumbers(op, left, right);
    }
    if (op == Add && (left.is(Type::String) || right.is(Type::String))) {
        return left.isContainer() || right.isContainer() ? Value() : join(left, right, budget);
    }
    if (left.isNull() || right.isNull() || (op == Add && left.isContainer() && right.isContainer())) {
        return Value();
    }
    return badOperands(op, left, right);
}

auto applyUnary(Operator op, const Value& operand) -> Outcome
{
    if (op == Typeof) {
        const std::string_view name = typeNameOf(operand);
        return operand.is(Type::Opaque) ? Value::string(std::string(name)) : Value::stringView(name);
    }
    if (op == Truth || (op == Not && !operand.is(Type::Opaque))) {
        return Value::boolean(isTrue(operand) == (op == Truth));
    }
    if (operand.isNull()) {
        return Value();
    }
    if (op == Negate && operand.isNumber()) {
        return operand.is(Type::Int) ? applyToInts(Subtract, 0, operand.asInt()) : Value::floating(-operand.asNumber());
    }
    if (op == BitNot && operand.is(Type::Int)) {
        return wrapped(~static_cast<std::uint64_t>(operand.asInt()));
    }
    if (op == Length && (operand.is(Type::String) || operand.is(Type::Bytes))) {
        return wrapped(operand.asText().size());
    }
    if (op == Length && operand.isContainer()) {
        return wrapped(operand.size());
    }
    if (auto outcome = askMetaTypes(operand, nullptr, [&](const MetaType& type) { return type.unary(op, operand); })) {
        return std::move(*outcome);
    }
    return failure(codes::badOperands, format("`{}` cannot take {}", infoOf(op).spelling, describe(operand)));
}

auto applyWord(std::string_view word, const Value& left, const Value* right, Budget& budget) -> Outcome
{
    const auto ask = [&](const MetaType& type) {
        return type.word(word, left, right, budget);
    };
    if (auto outcome = askMetaTypes(left, right, ask)) {
        return std::move(*outcome);
    }
    const std::string operands = describe(left) + (right != nullptr ? " and " + describe(*right) : "");
    return failure(codes::strayWord,
                   format("{} stands where an operator would, but is none for {}", ticked(word), operands));
}

} // namespace assay::simfil
