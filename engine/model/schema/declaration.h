#pragma once

#include "engine/model/shape.h"
#include "engine/text/pattern.h"

#include <limits>

// What a schema says of one place in the data. All of it borrows from the schema's documents.
namespace assay {

/// mapget's name for a number, or for the bits of a flag.
struct NamedValue {
    std::string_view name;
    /// Of a flag, as its bits.
    std::int64_t number = 0;
    bool isFlag = false;
    bool isRemoved = false;
    std::string_view meaning;
};

struct FieldAlias {
    std::string_view alias;
    std::string_view key;
};

/// What describes values without restricting them.
struct Annotations {
    /// The schema's own object, in its document.
    Value place;
    std::string_view title;
    std::string_view description;
    std::string_view unit;
    std::optional<Value> fallback;
    bool isDeprecated = false;

    /// From `x-mapget`.
    std::string_view metaType;
    std::string_view featureType;
    std::string_view attributeName;
    std::string_view typeName;
    unsigned bitWidth = 0;
    std::vector<NamedValue> namedValues;
    std::vector<std::string_view> fieldOrder;
    std::vector<FieldAlias> aliases;

    /// Null if there is none.
    [[nodiscard]] auto valueNamed(std::string_view name) const -> const NamedValue*;
};

inline constexpr TypeSet everyType{Type::Null,  Type::Bool,  Type::Int,    Type::Float, Type::String,
                                   Type::Bytes, Type::Array, Type::Object, Type::Opaque};
inline constexpr TypeSet numberTypes{Type::Int, Type::Float};

/// What a value may be, apart from its children. A bitmask has the type `Opaque`.
struct Traits {
    TypeSet types;
    /// Some alternative says nothing of this place, so the value may also be anything else.
    bool isLoose = false;
    /// The scalars of an `enum` or `const`. Only one of a type in `unlisted` can be another.
    std::vector<Value> values;
    TypeSet unlisted = everyType;
    double minimum = -std::numeric_limits<double>::infinity();
    double maximum = std::numeric_limits<double>::infinity();
    Annotations notes;

    [[nodiscard]] auto allowsAnything() const -> bool { return isLoose && types.empty(); }
    [[nodiscard]] auto lists(const Value& scalar) const -> bool;

    /// By its type and the list of values.
    [[nodiscard]] auto admits(const Value& scalar) const -> bool;
};

struct Declaration : Traits {
    struct PatternField {
        std::string_view source;
        Pattern pattern;
        const ShapeNode* node = nullptr;
    };

    std::vector<PatternField> patternFields;
    /// An object may have further fields, of which nothing is said.
    bool isOpen = false;
    /// The kinds of object that it is one of. Only a schema with named values tells them apart.
    std::vector<const ShapeNode*> alternatives;
};

/// In a schema: what stands for `key` below `parent`, which declares no field of that name.
[[nodiscard]] auto unnamedFieldsOf(const ShapeNode& parent, std::string_view key) -> std::vector<const ShapeNode*>;

/// Equal for scalars that a schema counts as equal, such as 1 and 1.0.
[[nodiscard]] auto identityOfScalar(const Value& scalar) -> std::string;

} // namespace assay
