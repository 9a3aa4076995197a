#include "engine/model/schema/declaration.h"

#include "engine/model/json-writer.h"

namespace assay {

auto Annotations::valueNamed(std::string_view name) const -> const NamedValue*
{
    const auto found = std::ranges::find(namedValues, name, &NamedValue::name);
    return found != namedValues.end() ? &*found : nullptr;
}

auto Traits::lists(const Value& scalar) const -> bool
{
    return std::ranges::any_of(values, [&](const Value& listed) {
        if (listed.isNumber() && scalar.isNumber()) {
            return listed.asNumber() == scalar.asNumber();
        }
        return listed.type() == scalar.type() &&
               (listed.is(Type::String) ? listed.asText() == scalar.asText() : listed.asInt() == scalar.asInt());
    });
}

auto Traits::admits(const Value& scalar) const -> bool
{
    const TypeSet family = scalar.isNumber() ? numberTypes : TypeSet{scalar.type()};
    return types.common(unlisted).overlaps(family) || lists(scalar);
}

auto unnamedFieldsOf(const ShapeNode& parent, std::string_view key) -> std::vector<const ShapeNode*>
{
    std::vector<const ShapeNode*> found;
    for (const Declaration::PatternField& field : parent.declared->patternFields) {
        if (field.pattern.matches(key).value_or(true)) {
            found.push_back(field.node);
        }
    }
    if (found.empty() && parent.otherFields != nullptr) {
        found.push_back(parent.otherFields);
    }
    return found;
}

auto identityOfScalar(const Value& scalar) -> std::string
{
    return toJson(scalar.isNumber() ? Value::floating(scalar.asNumber()) : scalar);
}

} // namespace assay
