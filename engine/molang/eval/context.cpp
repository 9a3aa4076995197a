#include "engine/molang/eval/context.h"

#include "engine/model/procedural.h"
#include "engine/text/ascii.h"
#include "engine/text/format.h"

namespace assay::molang {
namespace {

auto keyOf(std::span<const Value> arguments) -> std::string
{
    std::string key;
    for (const Value& argument : arguments) {
        const Value plain = printed(argument);
        key += &argument == arguments.data() ? "" : ",";
        key += plain.is(Type::String) ? ascii::lower(plain.asText()) : format("{}", plain.asNumber());
    }
    return key;
}

auto computedQuery(std::string_view name, std::span<const Value> arguments) -> Value
{
    constexpr double tolerance = 1e-7;
    const auto at = [&](std::size_t position) {
        return position < arguments.size() ? arguments[position] : Value();
    };
    const Value first = at(0);
    const std::span<const Value> rest = arguments.subspan(arguments.empty() ? 0 : 1);
    const auto equalsFirst = [&](const Value& other) {
        return areEqual(first, other);
    };
    if (name == "in_range") {
        return Value::boolean(numberOf(at(1)) <= numberOf(first) && numberOf(first) <= numberOf(at(2)));
    }
    if (name == "any" || name == "all") {
        return Value::boolean(name == "any" ? std::ranges::any_of(rest, equalsFirst)
                                            : std::ranges::all_of(rest, equalsFirst));
    }
    if (name == "approx_eq") {
        const auto isNear = [&](const Value& other) {
            return std::fabs(numberOf(other) - numberOf(first)) <= tolerance;
        };
        return Value::boolean(std::ranges::all_of(rest, isNear));
    }
    if (name == "count") {
        std::size_t count = 0;
        for (const Value& argument : arguments) {
            count += argument.is(Type::Array) ? argument.size() : 1;
        }
        return Value::integer(static_cast<std::int64_t>(count));
    }
    return name == "log" ? first : Value();
}

} // namespace

Context::Context(const Value& root)
{
    for (std::size_t position = 0; root.is(Type::Object) && position < root.size(); ++position) {
        const std::string_view key = root.keyAt(position);
        const Space space = key.size() > 1 ? spaceNamed(key) : Space::Unknown;
        Value entry = root.at(position);
        if (isSampled(space) && (entry.is(Type::Object) || entry.isNull())) {
            entries_.at(indexOf(space)) = std::move(entry);
        } else if (ascii::equalIgnoringCase(key, "this") && (isNumeric(entry) || entry.isNull())) {
            self_ = std::move(entry);
        } else if (!ignoredKey_) {
            ignoredKey_ = key;
        }
    }
}

auto Context::read(Space space, std::string_view name) const -> Value
{
    if (isWritable(space)) {
        const Members& members = stored.own.at(indexOf(space));
        if (const auto found = members.find(name); found != members.end()) {
            return found->second;
        }
    }
    const Value entry = entryOf(entriesOf(space), name);
    return space == Space::Array ? withResources(entry) : entry;
}

auto Context::readIn(const Value& entity, Space space, std::string_view name) const -> Value
{
    const auto written = stored.entities.find(identityOf(entity));
    if (space == Space::Variable && written != stored.entities.end()) {
        if (const auto found = written->second.find(name); found != written->second.end()) {
            return found->second;
        }
    }
    return entryOf(entryOf(entity, namespaceOf(space).name), name);
}

auto Context::current(const Value& value) const -> Value
{
    const auto written = value.is(Type::Object) ? stored.entities.find(identityOf(value)) : stored.entities.end();
    if (written == stored.entities.end()) {
        return value;
    }
    const auto variables = [members = written->second](const Value& entity) {
        return withMembers(entryOf(entity, "variable"), members, nullptr);
    };
    return ComputedFields({{"variable", variables}}).addedTo(value);
}

auto answerQuery(std::string_view name, const Value& entry, std::span<const Value> arguments) -> Value
{
    if (entry.isNull()) {
        return computedQuery(name, arguments);
    }
    if (arguments.empty() || !isStruct(entry)) {
        return entry;
    }
    const Value found = entryOf(entry, keyOf(arguments));
    return found.isNull() ? entryOf(entry, "*") : found;
}

} // namespace assay::molang
