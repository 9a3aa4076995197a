#include "engine/simfil/schema/view.h"

#include "engine/model/schema/typed-place.h"
#include "engine/simfil/library/bitmask.h"
#include "engine/simfil/library/named-value.h"

namespace assay::simfil {
namespace {

enum class Part { Other, Feature, Geometry, Coordinates };

auto viewedAs(const Value& value, const ShapeNode* type, Part part, bool findsBitmasks) -> Value;

class ViewedContainer final : public CustomNode {
public:
    ViewedContainer(const Value& base, const ShapeNode* type, Part part, bool findsBitmasks)
        : base_(base), place_(type, base), part_(part), findsBitmasks_(findsBitmasks),
          isPosition_(part == Part::Coordinates && base.is(Type::Array) && base.size() > 1 && base.at(0).isNumber())
    {
    }

    [[nodiscard]] auto underlying() const -> const Value* override { return &base_; }
    [[nodiscard]] auto isMultimap() const -> bool override { return base_.isMultimap(); }
    [[nodiscard]] auto keyAt(std::size_t position) const -> std::string_view override { return base_.keyAt(position); }

    [[nodiscard]] auto size() const -> std::size_t override
    {
        return isPosition_ ? std::max(base_.size(), positionFields.size()) : base_.size();
    }

    [[nodiscard]] auto at(std::size_t position) const -> Value override
    {
        if (position >= base_.size()) {
            return Value::floating(0);
        }
        const Part part = base_.is(Type::Array) ? part_ : partAt(keyAt(position));
        return viewedAs(base_.at(position), place_.typeOfChild(base_, position), part, findsBitmasks_);
    }

    [[nodiscard]] auto get(Key& key) const -> std::optional<Value> override
    {
        if (isPosition_) {
            const auto position =
                static_cast<std::size_t>(std::ranges::find(positionFields, key.text()) - positionFields.begin());
            return position < positionFields.size() ? std::optional(at(position)) : std::nullopt;
        }
        if (const std::optional<Value> own = base_.get(key)) {
            return fieldOf(*own, key.text());
        }
        const std::optional<std::string_view> target = targetOf(key.text());
        const std::optional<Value> aliased = target ? base_.get(*target) : std::nullopt;
        return aliased ? std::optional(fieldOf(*aliased, *target)) : std::nullopt;
    }

private:
    [[nodiscard]] auto fieldOf(const Value& stored, std::string_view key) const -> Value
    {
        return viewedAs(stored, place_.typeOfField(key), partAt(key), findsBitmasks_);
    }

    [[nodiscard]] auto targetOf(std::string_view alias) const -> std::optional<std::string_view>
    {
        if (part_ == Part::Feature && alias == attributesAlias) {
            return "properties";
        }
        if (place_.type() == nullptr) {
            return std::nullopt;
        }
        const std::vector<FieldAlias>& aliases = place_.type()->declared->notes.aliases;
        const auto found = std::ranges::find(aliases, alias, &FieldAlias::alias);
        return found != aliases.end() ? std::optional(found->key) : std::nullopt;
    }

    [[nodiscard]] auto partAt(std::string_view key) const -> Part
    {
        if ((part_ == Part::Feature && key == "geometry") || (part_ == Part::Geometry && key == "geometries")) {
            return Part::Geometry;
        }
        return part_ == Part::Geometry && key == "coordinates" ? Part::Coordinates : Part::Other;
    }

    Value base_;
    TypedPlace place_;
    Part part_;
    bool findsBitmasks_;
    bool isPosition_;
};

auto viewedAs(const Value& value, const ShapeNode* type, Part part, bool findsBitmasks) -> Value
{
    const Declaration* naming =
        type != nullptr && !type->declared->notes.namedValues.empty() ? type->declared : nullptr;
    if (std::optional<Value> mask = findsBitmasks ? asBitmask(value, naming) : std::nullopt) {
        return std::move(*mask);
    }
    if (!value.isContainer()) {
        return naming != nullptr && !value.isNull() ? withDeclaredType(value, *naming) : value;
    }
    // What looks the same stays a node of its pool, for the fast paths.
    if (type == nullptr && part == Part::Other && !findsBitmasks) {
        return value;
    }
    return value.withMembersOf(std::make_shared<const ViewedContainer>(value, type, part, findsBitmasks));
}

} // namespace

auto viewed(const Value& value, const View& view) -> Value
{
    return viewedAs(value, view.type, view.isMapgetFeature ? Part::Feature : Part::Other, view.findsBitmasks);
}

} // namespace assay::simfil
