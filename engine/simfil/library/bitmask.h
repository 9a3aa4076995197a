#pragma once

#include "engine/model/schema/declaration.h"
#include "engine/simfil/eval/operators.h"

// Bitmasks, which come only from data.
namespace assay::simfil {

/// The key that marks one in JSON.
inline constexpr std::string_view bitmaskTag = "_bitmask";

/// If `value` is a mask, or the object that spells one: that mask, of the type `declared`, which may be null.
[[nodiscard]] auto asBitmask(const Value& value, const Declaration* declared) -> std::optional<Value>;

struct Bitmask {
    std::uint64_t bits = 0;
    /// Null if no schema gives its flags.
    const Declaration* declared = nullptr;
    /// The object that it, or the mask that it was computed from, was read from.
    Value spelling;

    /// All bits of `flag`, or no bit at all for a flag of 0.
    [[nodiscard]] auto has(const NamedValue& flag) const -> bool
    {
        const auto wanted = static_cast<std::uint64_t>(flag.number);
        return wanted == 0 ? bits == 0 : (bits & wanted) == wanted;
    }
};

/// Null if `value` is none.
[[nodiscard]] auto bitmaskOf(const Value& value) -> const Bitmask*;

} // namespace assay::simfil
