#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace assay::ascent {

/// The first ones are the same in every table.
enum class TypeId : std::uint32_t {
    Unknown, ///< Of what is wrong or left open, which then gives no errors.
    I8,
    I16,
    I32,
    I64,
    I128,
    Isize,
    U8,
    U16,
    U32,
    U64,
    U128,
    Usize,
    F32,
    F64,
    Bool,
    Char,
    String,
    // What a value of an unknown type is made of.
    Any,
    AnyArray,
    AnyObject, ///< Keys and values by turns.
    Ordering,
};

/// An enum or a struct, whatever its type arguments. The first ones are the same in every table.
enum class DefinitionId : std::uint32_t { Ordering, Result, ConstPropagation, Range, RangeInclusive };

/// A struct has one.
struct Variant {
    enum class Form { Unit, Numbered, Named };

    std::string name;
    Form form = Form::Unit;
    std::vector<TypeId> fields;
    std::vector<std::string> fieldNames;

    /// By its name or number.
    [[nodiscard]] auto positionOf(std::string_view field) const -> std::optional<std::size_t>;
};

struct Definition {
    std::string name;
    bool isEnum = false;
    std::size_t parameterCount = 0;
    std::vector<Variant> variants;
    /// By variant, and then field by field.
    bool isOrdered = true;
    /// Its variants have no fields, and count from zero.
    bool castsToInteger = false;
    /// Rust code defines these, which are otherwise derived.
    bool hasOwnJoin = false;
    bool hasOwnDebug = false;
};

struct TypeInfo {
    enum class Kind {
        Unknown,
        Signed,
        Unsigned,
        Float,
        Bool,
        Char,
        String,
        Tuple,
        Option,
        Dual,
        List, ///< An array, a `Vec`, a slice or an iterator. `tag` is one more than a length that is fixed.
        Set,
        Data,      ///< An enum or a struct. `tag` is its definition.
        Any,       ///< Defined elsewhere. It holds any JSON value.
        Parameter, ///< Within a definition. `tag` is its position.
    };

    Kind kind = Kind::Unknown;
    unsigned bits = 0;
    /// Empty for one that is named by its parts.
    std::string name;
    std::vector<TypeId> parts;
    std::uint32_t tag = 0;
    /// How many types it has when written out.
    std::size_t weight = 1;
    bool hasParameter = false;
    /// Of data, once the table is complete: for each variant, the types of its fields.
    std::vector<std::vector<TypeId>> fields;

    [[nodiscard]] auto is(Kind other) const -> bool { return kind == other; }
    [[nodiscard]] auto is(DefinitionId id) const -> bool { return is(Kind::Data) && definition() == id; }
    [[nodiscard]] auto definition() const -> DefinitionId { return static_cast<DefinitionId>(tag); }
    [[nodiscard]] auto isInteger() const -> bool { return is(Kind::Signed) || is(Kind::Unsigned); }
    [[nodiscard]] auto isNumeric() const -> bool { return isInteger() || is(Kind::Float); }
    [[nodiscard]] auto isRange() const -> bool { return is(DefinitionId::Range) || is(DefinitionId::RangeInclusive); }
};

/// Those without parts, in the order of `TypeId`.
[[nodiscard]] auto primitiveTypes() -> std::span<const TypeInfo>;
[[nodiscard]] auto primitiveNamed(std::string_view name) -> std::optional<TypeId>;

/// A tuple of types or of values: `(a, b)`, `(a,)`.
[[nodiscard]] auto tupleOf(const std::vector<std::string>& parts) -> std::string;

/// Equal types have one id.
class TypeTable {
public:
    TypeTable();

    /// A reference lasts until the next type is added.
    [[nodiscard]] auto operator[](TypeId id) const -> const TypeInfo& { return types_[static_cast<std::size_t>(id)]; }
    [[nodiscard]] auto operator[](DefinitionId id) const -> const Definition&
    {
        return definitions_[static_cast<std::size_t>(id)];
    }
    [[nodiscard]] auto edit(DefinitionId id) -> Definition& { return definitions_[static_cast<std::size_t>(id)]; }
    [[nodiscard]] auto definitions() const -> const std::vector<Definition>& { return definitions_; }

    auto compound(TypeInfo::Kind kind, std::vector<TypeId> parts, std::uint32_t tag = 0) -> TypeId;
    auto data(DefinitionId definition, std::vector<TypeId> arguments) -> TypeId;
    auto foreign(std::string_view name) -> TypeId;
    auto define(Definition definition) -> DefinitionId;

    /// With `arguments` in place of its parameters.
    auto substituted(TypeId type, const std::vector<TypeId>& arguments) -> TypeId;

    /// Works out the fields of all data, which may refer to each other. Values need them.
    void complete();

    /// Whether its values compare as they do in Rust.
    [[nodiscard]] auto isOrdered(TypeId id) const -> bool;

    /// Whether it has a part of this kind, its definitions aside.
    [[nodiscard]] auto mentions(TypeId id, TypeInfo::Kind kind) const -> bool;

    [[nodiscard]] auto nameOf(TypeId id) const -> std::string;

    /// From the names of its parts.
    [[nodiscard]] auto compoundName(TypeInfo::Kind kind, std::uint32_t tag, const std::vector<std::string>& parts) const
        -> std::string;

private:
    std::vector<TypeInfo> types_{primitiveTypes().begin(), primitiveTypes().end()};
    std::vector<Definition> definitions_;
    std::map<std::tuple<TypeInfo::Kind, std::uint32_t, std::vector<TypeId>>, TypeId> compounds_;
    std::map<std::string, TypeId, std::less<>> foreign_;
};

} // namespace assay::ascent
