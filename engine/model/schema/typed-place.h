#pragma once

#include "engine/model/schema/declaration.h"

namespace assay {

/// The declared type of a value, and so of its children. It follows data down a schema.
class TypedPlace {
public:
    /// `type` may be null. Of its alternatives, `value` chooses one if just that fits.
    TypedPlace(const ShapeNode* type, const Value& value);

    /// Each is null where the schema says nothing.
    [[nodiscard]] auto type() const -> const ShapeNode* { return type_; }
    [[nodiscard]] auto typeOfField(std::string_view key) const -> const ShapeNode*;
    [[nodiscard]] auto typeOfChild(const Value& value, std::size_t position) const -> const ShapeNode*;

private:
    const ShapeNode* type_;
    const ShapeNode* alternative_ = nullptr;
};

} // namespace assay
