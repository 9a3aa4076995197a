#include "engine/model/schema/typed-place.h"

namespace assay {
namespace {

/// By the feature's type, else by the fields that can hold only certain strings.
auto fitsAlternative(const Value& object, const ShapeNode& alternative) -> bool
{
    const std::string_view featureType = alternative.declared->notes.featureType;
    if (const Value typeId = object.get("typeId").value_or(Value()); typeId.is(Type::String) && !featureType.empty()) {
        return typeId.asText() == featureType;
    }
    return std::ranges::all_of(alternative.fields, [&](const ShapeNode* field) {
        const std::optional<Value> tag = field->declared->values.empty() ? std::nullopt : object.get(field->key);
        return !tag || !tag->is(Type::String) || field->declared->admits(*tag);
    });
}

} // namespace

TypedPlace::TypedPlace(const ShapeNode* type, const Value& value) : type_(type)
{
    if (type == nullptr || !value.is(Type::Object)) {
        return;
    }
    std::size_t fitting = 0;
    for (const ShapeNode* alternative : type->declared->alternatives) {
        if (fitsAlternative(value, *alternative)) {
            alternative_ = ++fitting == 1 ? alternative : nullptr;
        }
    }
}

auto TypedPlace::typeOfField(std::string_view key) const -> const ShapeNode*
{
    for (const ShapeNode* parent : {alternative_, type_}) {
        if (const ShapeNode* field = parent != nullptr ? parent->field(key) : nullptr) {
            return field;
        }
    }
    if (type_ == nullptr) {
        return nullptr;
    }
    const std::vector<const ShapeNode*> unnamed =
        unnamedFieldsOf(alternative_ != nullptr ? *alternative_ : *type_, key);
    return unnamed.empty() ? nullptr : unnamed.front();
}

auto TypedPlace::typeOfChild(const Value& value, std::size_t position) const -> const ShapeNode*
{
    if (type_ == nullptr) {
        return nullptr;
    }
    return value.is(Type::Array) ? type_->elements : typeOfField(value.keyAt(position));
}

} // namespace assay
