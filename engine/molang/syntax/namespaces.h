#pragma once

#include <array>
#include <optional>
#include <string_view>

namespace assay::molang {

enum class Space { Temp, Variable, Context, Query, Array, Math, Geometry, Texture, Material, Unknown };

struct Namespace {
    Space space;
    std::string_view name;
    std::string_view alias;
    std::string_view help;
};

/// In the order of `Space`.
inline constexpr auto namespaces = std::to_array<Namespace>({
    {Space::Temp, "temp", "t", "Scratch values, in one scope for the whole script."},
    {Space::Variable, "variable", "v", "The entity's state."},
    {Space::Context, "context", "c", "Values that the host hands in."},
    {Space::Query, "query", "q", "The state of the game. A query may take arguments."},
    {Space::Array, "array", "", "The arrays of a render controller."},
    {Space::Math, "math", "", "Functions of numbers. Angles are in degrees."},
    {Space::Geometry, "geometry", "", "The name of a geometry."},
    {Space::Texture, "texture", "", "The name of a texture."},
    {Space::Material, "material", "", "The name of a material."},
});

/// The first so many namespaces can be assigned to, and the first so many can have entries in a sample.
inline constexpr std::size_t writableSpaces = 3;
inline constexpr std::size_t sampledSpaces = 5;

constexpr auto indexOf(Space space) -> std::size_t
{
    return static_cast<std::size_t>(space);
}
constexpr auto isWritable(Space space) -> bool
{
    return indexOf(space) < writableSpaces;
}
constexpr auto isSampled(Space space) -> bool
{
    return indexOf(space) < sampledSpaces;
}
constexpr auto isResource(Space space) -> bool
{
    return space > Space::Math && space != Space::Unknown;
}

/// `space` is a known one.
constexpr auto namespaceOf(Space space) -> const Namespace&
{
    return namespaces.at(indexOf(space));
}

/// By name or alias, in any letter case.
[[nodiscard]] auto spaceNamed(std::string_view word) -> Space;

} // namespace assay::molang
