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
    Unknown, ///< Of what is wrong, which then gives no further errors.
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
};

struct TypeInfo {
    enum class Kind { Unknown, Signed, Unsigned, Float, Bool, Char, String, Tuple, Option, Dual };

    Kind kind = Kind::Unknown;
    unsigned bits = 0;
    std::string_view name;
    std::vector<TypeId> parts;
    /// How many types it has when written out.
    std::size_t weight = 1;

    [[nodiscard]] auto is(Kind other) const -> bool { return kind == other; }
    [[nodiscard]] auto isInteger() const -> bool { return is(Kind::Signed) || is(Kind::Unsigned); }
    [[nodiscard]] auto isNumeric() const -> bool { return isInteger() || is(Kind::Float); }
};

/// Those without parts, in the order of `TypeId`.
[[nodiscard]] auto primitiveTypes() -> std::span<const TypeInfo>;
[[nodiscard]] auto primitiveNamed(std::string_view name) -> std::optional<TypeId>;

/// A tuple of types or of values: `(a, b)`, `(a,)`.
[[nodiscard]] auto tupleOf(const std::vector<std::string>& parts) -> std::string;

/// Equal types have one id.
class TypeTable {
public:
    /// A reference lasts until the next `compound`.
    [[nodiscard]] auto operator[](TypeId id) const -> const TypeInfo& { return types_[static_cast<std::size_t>(id)]; }

    auto compound(TypeInfo::Kind kind, std::vector<TypeId> parts) -> TypeId;

    [[nodiscard]] auto nameOf(TypeId id) const -> std::string;

private:
    std::vector<TypeInfo> types_{primitiveTypes().begin(), primitiveTypes().end()};
    std::map<std::pair<TypeInfo::Kind, std::vector<TypeId>>, TypeId> compounds_;
};

/// The name of a type of this kind, from those of its parts.
[[nodiscard]] auto compoundName(TypeInfo::Kind kind, const std::vector<std::string>& parts) -> std::string;

} // namespace assay::ascent
