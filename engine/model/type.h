#pragma once

#include <array>
#include <cstdint>
#include <initializer_list>
#include <string_view>

namespace assay {

enum class Type : std::uint8_t { Null, Bool, Int, Float, String, Bytes, Array, Object, Opaque };

inline constexpr std::array allTypes{Type::Null,  Type::Bool,  Type::Int,    Type::Float, Type::String,
                                     Type::Bytes, Type::Array, Type::Object, Type::Opaque};

constexpr auto nameOf(Type type) -> std::string_view
{
    constexpr std::array<std::string_view, allTypes.size()> names{"null",  "bool",  "int",    "float", "string",
                                                                  "bytes", "array", "object", "meta"};
    return names[static_cast<std::size_t>(type)];
}

class TypeSet {
public:
    constexpr TypeSet() = default;

    constexpr TypeSet(std::initializer_list<Type> types)
    {
        for (const Type type : types) {
            add(type);
        }
    }

    constexpr void add(Type type) { bits_ |= 1U << static_cast<unsigned>(type); }
    constexpr void add(TypeSet other) { bits_ |= other.bits_; }
    constexpr void remove(Type type) { bits_ &= ~TypeSet{type}.bits_; }

    [[nodiscard]] constexpr auto has(Type type) const -> bool { return overlaps({type}); }
    [[nodiscard]] constexpr auto overlaps(TypeSet other) const -> bool { return (bits_ & other.bits_) != 0; }
    [[nodiscard]] constexpr auto common(TypeSet other) const -> TypeSet
    {
        other.bits_ &= bits_;
        return other;
    }
    [[nodiscard]] constexpr auto empty() const -> bool { return bits_ == 0; }

    constexpr auto operator==(const TypeSet&) const -> bool = default;

private:
    unsigned bits_ = 0;
};

} // namespace assay
