#pragma once

#include "engine/simfil/codes.h"
#include "engine/simfil/syntax/operator.h"
#include "engine/text/budget.h"

#include <tl/expected.hpp>

// What simfil's operators do with single values.
namespace assay::simfil {

/// An error that does not know its place yet.
struct Failure {
    Code code;
    std::string message;
};

using Outcome = tl::expected<Value, Failure>;

/// Values of fewer bytes are too many to account for, and too small to matter.
inline constexpr std::size_t smallestLeased = 4096;

[[nodiscard]] inline auto isTrue(const Value& value) -> bool
{
    return value.is(Type::Bool) ? value.asBool() : !value.isNull();
}

/// What `typeof` gives.
[[nodiscard]] auto typeNameOf(const Value& value) -> std::string_view;

/// What `as string` gives.
[[nodiscard]] auto stringOf(const Value& value) -> std::string;

/// "int `12`", "an object": an operand in a message.
[[nodiscard]] auto describe(const Value& value) -> std::string;

[[nodiscard]] auto applyUnary(Operator op, const Value& operand) -> Outcome;
[[nodiscard]] auto applyBinary(Operator op, const Value& left, const Value& right, Budget& budget) -> Outcome;
[[nodiscard]] auto applyCast(Type type, const Value& operand) -> Outcome;

/// `right` is null for a postfix word.
[[nodiscard]] auto applyWord(std::string_view word, const Value& left, const Value* right, Budget& budget) -> Outcome;

/// A comparison of two values that are not meta values.
[[nodiscard]] auto compare(Operator op, const Value& left, const Value& right) -> bool;

/// Whether `op` can hold between some of these types, nulls aside.
[[nodiscard]] auto canCompare(Operator op, TypeSet left, TypeSet right) -> bool;

/// What `as float` gives for a string.
[[nodiscard]] auto leadingFloat(std::string_view text) -> double;

/// The first eight bytes as a big-endian int. Nothing if a later one is not zero.
[[nodiscard]] auto bigEndianInt(std::string_view bytes) -> std::optional<std::int64_t>;

} // namespace assay::simfil
