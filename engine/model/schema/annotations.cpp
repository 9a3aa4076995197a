#include "engine/model/schema/annotations.h"

#include "engine/model/schema/documents.h"
#include "engine/text/numbers.h"

#include <cmath>

namespace assay::schema {
namespace {

auto firstTextOf(const Value& object, std::initializer_list<std::string_view> keys) -> std::string_view
{
    const auto* found = std::ranges::find_if(keys, [&](auto key) { return !textOf(object, key).empty(); });
    return found != keys.end() ? textOf(object, *found) : "";
}

auto isSet(const Value& object, std::string_view key) -> bool
{
    return memberOf(object, key, Type::Bool).asBool();
}

/// The highest flag of 64 is past an int, so it comes as text or as an integer that was kept as its digits.
auto numberOf(const Value& value) -> std::optional<std::int64_t>
{
    if (value.is(Type::Int)) {
        return value.asInt();
    }
    constexpr double largestExact = 0x1p53;
    if (value.is(Type::Float) && std::abs(value.asNumber()) <= largestExact && std::fmod(value.asNumber(), 1) == 0) {
        return static_cast<std::int64_t>(value.asNumber());
    }
    const std::optional<std::uint64_t> bits =
        parseUnsigned(value.is(Type::String) ? value.asText() : value.exactDigits().value_or(""));
    return bits ? std::optional(static_cast<std::int64_t>(*bits)) : std::nullopt;
}

void readMapget(const Value& mapget, Annotations& notes)
{
    constexpr std::int64_t widestMask = 64;
    notes.metaType = textOf(mapget, "metaType");
    notes.featureType = textOf(mapget, "featureType");
    notes.attributeName = textOf(mapget, "attributeTypeCode");
    notes.typeName = firstTextOf(mapget, {"typename", "zserioType", "attributeType"});
    notes.unit = textOf(memberOf(mapget, "numericDomain", Type::Object), "unit");
    notes.bitWidth = static_cast<unsigned>(
        std::clamp<std::int64_t>(numberOf(mapget.get("bitWidth").value_or(Value())).value_or(0), 0, widestMask));
    for (const Value list = memberOf(mapget, "namedValues", Type::Array); const Value entry : list) {
        if (const std::optional<std::int64_t> number = numberOf(entry.get("value").value_or(Value()))) {
            notes.namedValues.push_back({.name = textOf(entry, "name"),
                                         .number = *number,
                                         .isFlag = textOf(entry, "role") == "flag",
                                         .isRemoved = isSet(entry, "removed"),
                                         .meaning = textOf(entry, "meaning")});
        }
    }
    for (const Value list = memberOf(mapget, "directFields", Type::Array); const Value name : list) {
        if (name.is(Type::String)) {
            notes.fieldOrder.push_back(name.asText());
        }
    }
    const Value aliases = memberOf(mapget, "fieldAliases", Type::Object);
    for (std::size_t position = 0; position < aliases.size(); ++position) {
        notes.aliases.push_back({aliases.keyAt(position), textOf(aliases, aliases.keyAt(position))});
    }
}

} // namespace

auto annotationsOf(const Value& schema) -> Annotations
{
    Annotations notes{.place = schema,
                      .title = textOf(schema, "title"),
                      .description = firstTextOf(schema, {"description", "markdownDescription"}),
                      .fallback = schema.get("default"),
                      .isDeprecated = isSet(schema, "deprecated")};
    readMapget(memberOf(schema, "x-mapget", Type::Object), notes);
    notes.unit = notes.unit.empty() ? firstTextOf(schema, {"unit", "x-unit"}) : notes.unit;
    return notes;
}

auto scalarKindOf(const Value& schema) -> std::optional<Type>
{
    const Value kind = memberOf(memberOf(schema, "x-mapget", Type::Object), "kind", Type::Object);
    for (const Value affinities = memberOf(kind, "affinities", Type::Array); const Value affinity : affinities) {
        if (affinity.is(Type::String) && (affinity.asText() == "bitmask" || affinity.asText() == "bytes")) {
            return affinity.asText() == "bytes" ? Type::Bytes : Type::Opaque;
        }
    }
    return std::nullopt;
}

} // namespace assay::schema
