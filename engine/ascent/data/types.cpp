#include "engine/ascent/data/types.h"

#include "engine/text/display.h"
#include "engine/text/format.h"
#include "engine/text/numbers.h"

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

auto Variant::positionOf(std::string_view field) const -> std::optional<std::size_t>
{
    const std::size_t position =
        form == Form::Named ? static_cast<std::size_t>(std::ranges::find(fieldNames, field) - fieldNames.begin())
                            : parseCount(field).value_or(fields.size());
    return position < fields.size() ? std::optional(position) : std::nullopt;
}

TypeTable::TypeTable()
{
    using enum TypeInfo::Kind;
    foreign("_");
    compound(List, {TypeId::Any});
    types_.push_back(types_.back());
    define({.name = "Ordering", .isEnum = true, .variants = {{"Less"}, {"Equal"}, {"Greater"}}});
    data(DefinitionId::Ordering, {});
    const TypeId first = compound(Parameter, {}, 0);
    const TypeId second = compound(Parameter, {}, 1);
    const auto holding = [](std::string name, TypeId content) {
        return Variant{std::move(name), Variant::Form::Numbered, {content}};
    };
    define({"Result", true, 2, {holding("Ok", first), holding("Err", second)}});
    define({"ConstPropagation", true, 1, {{"Bottom"}, holding("Constant", first), {"Top"}}, false});
    for (const char* name : {"Range", "RangeInclusive"}) {
        define({name, false, 1, {{name, Variant::Form::Named, {first, first}, {"start", "end"}}}, false});
    }
}

auto TypeTable::compound(TypeInfo::Kind kind, std::vector<TypeId> parts, std::uint32_t tag) -> TypeId
{
    const auto [entry, isNew] = compounds_.try_emplace({kind, tag, parts}, static_cast<TypeId>(types_.size()));
    if (isNew) {
        TypeInfo type{.kind = kind, .parts = std::move(parts), .tag = tag};
        type.hasParameter = kind == TypeInfo::Kind::Parameter;
        for (const TypeId part : type.parts) {
            type.weight += (*this)[part].weight;
            type.hasParameter = type.hasParameter || (*this)[part].hasParameter;
        }
        types_.push_back(std::move(type));
    }
    return entry->second;
}

auto TypeTable::data(DefinitionId definition, std::vector<TypeId> arguments) -> TypeId
{
    return compound(TypeInfo::Kind::Data, std::move(arguments), static_cast<std::uint32_t>(definition));
}

auto TypeTable::foreign(std::string_view name) -> TypeId
{
    const auto [entry, isNew] = foreign_.emplace(name, static_cast<TypeId>(types_.size()));
    if (isNew) {
        types_.push_back({.kind = TypeInfo::Kind::Any, .name = std::string(name)});
    }
    return entry->second;
}

auto TypeTable::define(Definition definition) -> DefinitionId
{
    definitions_.push_back(std::move(definition));
    return static_cast<DefinitionId>(definitions_.size() - 1);
}

auto TypeTable::substituted(TypeId type, const std::vector<TypeId>& arguments) -> TypeId
{
    if (!(*this)[type].hasParameter) {
        return type;
    }
    TypeInfo info = (*this)[type];
    if (info.is(TypeInfo::Kind::Parameter)) {
        return info.tag < arguments.size() ? arguments[info.tag] : TypeId::Any;
    }
    for (TypeId& part : info.parts) {
        part = substituted(part, arguments);
    }
    return compound(info.kind, std::move(info.parts), info.tag);
}

void TypeTable::complete()
{
    // A generic type that holds itself with other arguments would never end.
    constexpr std::size_t heaviest = 200;
    const std::size_t written = types_.size();
    const std::size_t most = written + 10'000;
    for (std::size_t index = 0; index < types_.size(); ++index) {
        const TypeInfo type = types_[index];
        if (!type.is(TypeInfo::Kind::Data) || type.hasParameter || !type.fields.empty()) {
            continue;
        }
        for (const Variant& variant : (*this)[type.definition()].variants) {
            std::vector<TypeId> fields = variant.fields;
            for (TypeId& field : fields) {
                const bool isEndless = index > most || (index >= written && type.weight > heaviest);
                field = isEndless && (*this)[field].hasParameter ? TypeId::Any : substituted(field, type.parts);
            }
            types_[index].fields.push_back(std::move(fields));
        }
    }
}

auto TypeTable::isOrdered(TypeId id) const -> bool
{
    const TypeInfo& type = (*this)[id];
    if (type.is(TypeInfo::Kind::Any) || type.is(TypeInfo::Kind::Set) ||
        (type.is(TypeInfo::Kind::Data) && !(*this)[type.definition()].isOrdered)) {
        return false;
    }
    return std::ranges::all_of(type.parts, [this](TypeId part) { return isOrdered(part); });
}

auto TypeTable::mentions(TypeId id, TypeInfo::Kind kind) const -> bool
{
    const TypeInfo& type = (*this)[id];
    return type.is(kind) || std::ranges::any_of(type.parts, [&](TypeId part) { return mentions(part, kind); });
}

auto TypeTable::compoundName(TypeInfo::Kind kind, std::uint32_t tag, const std::vector<std::string>& parts) const
    -> std::string
{
    const auto generic = [&](std::string_view name) {
        return parts.empty() ? std::string(name) : format("{}<{}>", name, joined(parts, ", "));
    };
    switch (kind) {
    case TypeInfo::Kind::Option:
        return generic("Option");
    case TypeInfo::Kind::Dual:
        return generic("Dual");
    case TypeInfo::Kind::List:
        return tag == 0 ? generic("Vec") : format("[{}; {}]", parts.front(), tag - 1);
    case TypeInfo::Kind::Set:
        return generic("Set");
    case TypeInfo::Kind::Data:
        return generic(definitions_[tag].name);
    case TypeInfo::Kind::Tuple:
        return tupleOf(parts);
    default:
        return "_";
    }
}

auto TypeTable::nameOf(TypeId id) const -> std::string
{
    const TypeInfo& type = (*this)[id];
    if (!type.name.empty()) {
        return type.name;
    }
    std::vector<std::string> parts;
    std::ranges::transform(type.parts, std::back_inserter(parts), [this](TypeId part) { return nameOf(part); });
    return compoundName(type.kind, type.tag, parts);
}

} // namespace assay::ascent
