#include "engine/molang/eval/values.h"

#include "engine/model/procedural.h"
#include "engine/molang/syntax/namespaces.h"
#include "engine/text/ascii.h"

namespace assay::molang {
namespace {

class Resource final : public Opaque {
public:
    explicit Resource(std::string name) : name_(std::move(name)) {}

    [[nodiscard]] auto typeName() const -> std::string_view override { return "resource"; }
    [[nodiscard]] auto toString() const -> std::string override { return name_; }

private:
    std::string name_;
};

/// An array or a struct that a script made. A struct's keys are in lower case and ascending.
class Compound final : public CustomNode {
public:
    Compound(std::vector<std::string> keys, std::vector<Value> values, MemoryLease lease)
        : keys_(std::move(keys)), values_(std::move(values)), lease_(std::move(lease))
    {
        for (const Value& value : values_) {
            nesting_ = std::max(nesting_, nestingOf(value) + 1);
        }
    }

    [[nodiscard]] auto nesting() const -> std::size_t { return nesting_; }
    [[nodiscard]] auto size() const -> std::size_t override { return values_.size(); }
    [[nodiscard]] auto keyAt(std::size_t position) const -> std::string_view override
    {
        return keys_.empty() ? std::string_view() : keys_[position];
    }

    [[nodiscard]] auto at(std::size_t position) const -> Value override
    {
        const Value& value = values_[position];
        return value.is(Type::Bool) || (value.is(Type::Float) && value.asNumber() != 0) ? shown(value)
                                                                                        : keepingSignOfZero(value);
    }

    [[nodiscard]] auto get(Key& key) const -> std::optional<Value> override
    {
        const auto found = std::ranges::lower_bound(keys_, key.text(), std::less());
        return found != keys_.end() && *found == key.text()
                   ? std::optional(at(static_cast<std::size_t>(found - keys_.begin())))
                   : std::nullopt;
    }

private:
    /// `math.atan2` can tell the two zeros apart.
    static auto keepingSignOfZero(const Value& value) -> Value
    {
        return value.is(Type::Float) && !std::signbit(value.asNumber()) ? Value::integer(0) : value;
    }

    std::vector<std::string> keys_;
    std::vector<Value> values_;
    MemoryLease lease_;
    std::size_t nesting_ = 1;
};

class StructWithResources final : public CustomNode {
public:
    explicit StructWithResources(Value stored) : stored_(std::move(stored)) {}

    [[nodiscard]] auto size() const -> std::size_t override { return stored_.size(); }
    [[nodiscard]] auto keyAt(std::size_t position) const -> std::string_view override
    {
        return stored_.keyAt(position);
    }
    [[nodiscard]] auto at(std::size_t position) const -> Value override { return withResources(stored_.at(position)); }

private:
    Value stored_;
};

auto asCompound(const Value& value) -> const Compound*
{
    return dynamic_cast<const Compound*>(value.customNode());
}

} // namespace

auto isTrue(const Value& value) -> bool
{
    if (value.is(Type::String)) {
        return !value.asText().empty();
    }
    return value.is(Type::Object) || isResource(value) || numberOf(value) != 0;
}

auto areEqual(const Value& left, const Value& right) -> bool
{
    if (left.is(Type::String) || right.is(Type::String)) {
        return left.type() == right.type() && left.asText() == right.asText();
    }
    if (isResource(left) || isResource(right)) {
        return left.type() == right.type() && left.asOpaque().toString() == right.asOpaque().toString();
    }
    if (isEntity(left) || isEntity(right)) {
        return left.type() == right.type() && identityOf(left) == identityOf(right);
    }
    return numberOf(left) == numberOf(right);
}

auto resource(std::string name) -> Value
{
    return Value::opaque(std::make_shared<const Resource>(std::move(name)));
}

auto isEntity(const Value& value) -> bool
{
    const std::size_t keyCount = value.is(Type::Object) && asCompound(value) == nullptr ? value.size() : 0;
    for (std::size_t position = 0; position < keyCount; ++position) {
        const std::string_view key = value.keyAt(position);
        if (ascii::equalIgnoringCase(key, "query") || ascii::equalIgnoringCase(key, "variable")) {
            return true;
        }
    }
    return false;
}

auto identityOf(const Value& entity) -> EntityId
{
    return entity.pool() != nullptr ? EntityId(entity.pool(), entity.poolIndex()) : EntityId(entity.customNode(), 0);
}

auto entryOf(const Value& object, std::string_view name) -> Value
{
    // A few keys are compared sooner than a name is looked up in the pool's strings.
    constexpr std::size_t fewKeys = 16;
    if (!object.is(Type::Object)) {
        return {};
    }
    if (const std::optional<Value> exact = object.size() > fewKeys ? object.get(name) : std::nullopt) {
        return *exact;
    }
    Value found;
    for (std::size_t position = 0; position < object.size(); ++position) {
        const std::string_view key = object.keyAt(position);
        if (key == name) {
            return object.at(position);
        }
        if (ascii::equalIgnoringCase(key, name)) {
            found = object.at(position);
        }
    }
    return found;
}

auto withResources(const Value& entry) -> Value
{
    if (entry.is(Type::Array)) {
        return computedArray(entry.size(), [entry](std::size_t position) { return withResources(entry.at(position)); });
    }
    if (isStruct(entry)) {
        return Value::custom(Type::Object, std::make_shared<const StructWithResources>(entry));
    }
    const std::size_t dot = entry.is(Type::String) ? entry.asText().find('.') : std::string_view::npos;
    const bool namesResource = dot != std::string_view::npos && isResource(spaceNamed(entry.asText().substr(0, dot)));
    return namesResource ? resource(ascii::lower(entry.asText())) : entry;
}

auto makeArray(std::vector<Value> elements, MemoryLease lease) -> Value
{
    return Value::custom(Type::Array, std::make_shared<const Compound>(std::vector<std::string>(), std::move(elements),
                                                                       std::move(lease)));
}

auto withMembers(const Value& base, Members members, MemoryLease lease) -> Value
{
    for (std::size_t position = isStruct(base) ? base.size() : 0; position-- > 0;) {
        members.emplace_hint(members.begin(), ascii::lower(base.keyAt(position)), base.at(position));
    }
    std::vector<std::string> keys;
    std::vector<Value> values;
    for (auto& [key, value] : members) {
        keys.push_back(key);
        values.push_back(std::move(value));
    }
    return Value::custom(Type::Object,
                         std::make_shared<const Compound>(std::move(keys), std::move(values), std::move(lease)));
}

auto nestingOf(const Value& value) -> std::size_t
{
    const Compound* compound = asCompound(value);
    return compound != nullptr ? compound->nesting() : 0;
}

auto shown(const Value& value) -> Value
{
    constexpr double largestExact = 0x1p53;
    if (!isNumeric(value)) {
        return value;
    }
    const double number = numberOf(value);
    const bool isWhole = std::fabs(number) <= largestExact && number == std::trunc(number);
    return isWhole ? Value::integer(static_cast<std::int64_t>(number)) : Value::floating(number);
}

auto printed(const Value& value) -> Value
{
    if (isResource(value)) {
        return Value::string(value.asOpaque().toString());
    }
    return value.is(Type::String) ? value : shown(Value::floating(numberOf(value)));
}

} // namespace assay::molang
