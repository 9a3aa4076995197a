#pragma once

#include "engine/model/value.h"
#include "engine/text/budget.h"

#include <cmath>
#include <map>

// Molang's values are the model's own, so a sample is read in place. A resource is an opaque value.
namespace assay::molang {

using Members = std::map<std::string, Value, std::less<>>;

/// The number form of anything.
[[nodiscard]] inline auto numberOf(const Value& value) -> double
{
    if (value.isNumber()) {
        return std::isfinite(value.asNumber()) ? value.asNumber() : 0;
    }
    if (value.is(Type::Bool)) {
        return value.asBool() ? 1 : 0;
    }
    return value.is(Type::Array) ? static_cast<double>(value.size()) : 0;
}

/// A sample's `true` and `false` are numbers too.
[[nodiscard]] inline auto isNumeric(const Value& value) -> bool
{
    return value.isNumber() || value.is(Type::Bool);
}

[[nodiscard]] auto isTrue(const Value& value) -> bool;
[[nodiscard]] auto areEqual(const Value& left, const Value& right) -> bool;

[[nodiscard]] auto resource(std::string name) -> Value;
[[nodiscard]] inline auto isResource(const Value& value) -> bool
{
    return value.is(Type::Opaque);
}

/// An object of the sample with a `query` or `variable` key.
[[nodiscard]] auto isEntity(const Value& value) -> bool;
[[nodiscard]] inline auto isStruct(const Value& value) -> bool
{
    return value.is(Type::Object) && !isEntity(value);
}

using EntityId = std::pair<const void*, std::uint32_t>;
[[nodiscard]] auto identityOf(const Value& entity) -> EntityId;

/// The member of an object whose key is `name` in any letter case, or null. `name` is in lower case.
[[nodiscard]] auto entryOf(const Value& object, std::string_view name) -> Value;

/// An entry under a sample's `array`, in which strings such as "texture.red" are resources.
[[nodiscard]] auto withResources(const Value& entry) -> Value;

/// Arrays and structs never change, so a copy costs nothing. `lease` is released with the last one.
[[nodiscard]] auto makeArray(std::vector<Value> elements, MemoryLease lease) -> Value;

/// `base` with these members added or replaced. Anything but a struct counts as an empty one.
[[nodiscard]] auto withMembers(const Value& base, Members members, MemoryLease lease) -> Value;

/// How deep the script has nested arrays and structs in it.
[[nodiscard]] auto nestingOf(const Value& value) -> std::size_t;

/// For people: a whole number has no fraction, and there is no `-0`.
[[nodiscard]] auto shown(const Value& value) -> Value;

/// As the result of a script: a string, the name of a resource, or the number form.
[[nodiscard]] auto printed(const Value& value) -> Value;

} // namespace assay::molang
