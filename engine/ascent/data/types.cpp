#include "engine/ascent/data/types.h"

#include "engine/text/display.h"
#include "engine/text/format.h"

#include <algorithm>

namespace assay::ascent {

auto primitiveTypes() -> std::span<const TypeInfo>
{
    using enum TypeInfo::Kind;
    static const std::vector<TypeInfo> all{{Unknown, 0, "_"},       {Signed, 8, "i8"},     {Signed, 16, "i16"},
                                           {Signed, 32, "i32"},     {Signed, 64, "i64"},   {Signed, 128, "i128"},
                                           {Signed, 64, "isize"},   {Unsigned, 8, "u8"},   {Unsigned, 16, "u16"},
                                           {Unsigned, 32, "u32"},   {Unsigned, 64, "u64"}, {Unsigned, 128, "u128"},
                                           {Unsigned, 64, "usize"}, {Float, 32, "f32"},    {Float, 64, "f64"},
                                           {Bool, 1, "bool"},       {Char, 32, "char"},    {String, 0, "String"}};
    return all;
}

auto primitiveNamed(std::string_view name) -> std::optional<TypeId>
{
    const auto found = std::ranges::find(primitiveTypes(), name, &TypeInfo::name);
    return found != primitiveTypes().end() ? std::optional(static_cast<TypeId>(found - primitiveTypes().begin()))
                                           : std::nullopt;
}

auto tupleOf(const std::vector<std::string>& parts) -> std::string
{
    return format("({}{})", joined(parts, ", "), parts.size() == 1 ? "," : "");
}

auto compoundName(TypeInfo::Kind kind, const std::vector<std::string>& parts) -> std::string
{
    if (kind == TypeInfo::Kind::Tuple) {
        return tupleOf(parts);
    }
    return format("{}<{}>", kind == TypeInfo::Kind::Option ? "Option" : "Dual", parts.front());
}

auto TypeTable::compound(TypeInfo::Kind kind, std::vector<TypeId> parts) -> TypeId
{
    const auto [entry, isNew] = compounds_.try_emplace({kind, parts}, static_cast<TypeId>(types_.size()));
    if (isNew) {
        std::size_t weight = 1;
        for (const TypeId part : parts) {
            weight += (*this)[part].weight;
        }
        types_.push_back({.kind = kind, .parts = std::move(parts), .weight = weight});
    }
    return entry->second;
}

auto TypeTable::nameOf(TypeId id) const -> std::string
{
    const TypeInfo& type = (*this)[id];
    if (!type.name.empty()) {
        return std::string(type.name);
    }
    std::vector<std::string> parts;
    std::ranges::transform(type.parts, std::back_inserter(parts), [this](TypeId part) { return nameOf(part); });
    return compoundName(type.kind, parts);
}

} // namespace assay::ascent
