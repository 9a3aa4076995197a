#include "engine/ascent/rules/definitions.h"
#include "engine/ascent/syntax/literals.h"
#include "engine/text/diagnostic.h"
#include "engine/text/display.h"
#include "engine/text/format.h"
#include "engine/text/spelling.h"

#include <array>

// From a type as it is written to what it is.
namespace assay::ascent {
namespace {

struct Container {
    std::string_view name;
    /// Nothing for a pointer, which is as its content.
    std::optional<TypeInfo::Kind> kind;
};

constexpr auto containers = std::to_array<Container>({
    {"Option", TypeInfo::Kind::Option},
    {"Dual", TypeInfo::Kind::Dual},
    {"Vec", TypeInfo::Kind::List},
    {"VecDeque", TypeInfo::Kind::List},
    {"Set", TypeInfo::Kind::Set},
    {"BTreeSet", TypeInfo::Kind::Set},
    {"HashSet", TypeInfo::Kind::Set},
    {"Rc"},
    {"Arc"},
    {"Box"},
    {"Cow"},
});

} // namespace

auto Definitions::typeOf(NodeId type) -> TypeId
{
    const Node& node = tree_[type];
    findings_.spend();
    switch (node.kind) {
    case Node::Kind::Group:
        return typeOf(node.children.front());
    case Node::Kind::TupleType: {
        std::vector<TypeId> parts;
        std::ranges::transform(node.children, std::back_inserter(parts), [this](NodeId part) { return typeOf(part); });
        return types_.compound(TypeInfo::Kind::Tuple, std::move(parts));
    }
    case Node::Kind::ArrayType: {
        const NodeId last = node.children.back();
        const auto literal = tree_[last].is(Node::Kind::Number) ? readNumber(tree_.nameOf(last)) : NumberLiteral();
        const Wide length = literal.value_or(NumberLiteral()).integer.value_or(UINT32_MAX);
        return types_.compound(TypeInfo::Kind::List, {typeOf(node.children.front())},
                               length < UINT32_MAX ? static_cast<std::uint32_t>(length + 1) : 0);
    }
    case Node::Kind::NamedType:
        return namedType(type);
    case Node::Kind::Foreign:
        return types_.foreign(abbreviated(oneLine(tree_.text(node.span)), 200));
    default:
        return TypeId::Unknown;
    }
}

/// One of a generic item around it. In a function it is left open.
auto Definitions::parameterNamed(NodeId type) -> std::optional<TypeId>
{
    for (NodeId owner = tree_[type].parent; owner != noNode && tree_[type].names.empty(); owner = tree_[owner].parent) {
        const Node& node = tree_[owner];
        const auto found =
            std::ranges::find(node.names, tree_.nameOf(type), [this](Span name) { return tree_.text(name); });
        if (node.isRustItem() && found != node.names.end()) {
            const auto position = static_cast<std::uint32_t>(found - node.names.begin());
            const bool isOpen = node.is(Node::Kind::Function) || node.is(Node::Kind::Impl);
            return isOpen ? TypeId::Unknown : types_.compound(TypeInfo::Kind::Parameter, {}, position);
        }
    }
    return std::nullopt;
}

auto Definitions::namedType(NodeId type) -> TypeId
{
    constexpr std::size_t heaviest = 10'000;
    if (const std::optional<TypeId> parameter = parameterNamed(type)) {
        return *parameter;
    }
    std::vector<TypeId> arguments;
    std::ranges::transform(tree_[type].children, std::back_inserter(arguments),
                           [this](NodeId part) { return typeOf(part); });
    const Meaning meaning = programParameters_.contains(tree_.nameOf(type)) ? Meaning() : meaningOf(type);
    std::optional<TypeId> known;
    if (meaning.item != noNode) {
        known = itemType(meaning.item, std::move(arguments));
    } else if (meaning.is(Meaning::Kind::Library) && meaning.owner.empty()) {
        known = libraryType(type, meaning, std::move(arguments));
    }
    const bool isTooLarge = known && meaning.item != noNode && types_[*known].weight > heaviest;
    return known && !isTooLarge ? *known : types_.foreign(abbreviated(oneLine(tree_.text(tree_[type].span)), 200));
}

auto Definitions::itemType(NodeId item, std::vector<TypeId> arguments) -> std::optional<TypeId>
{
    constexpr std::size_t mostAliases = 20;
    const Node& node = tree_[item];
    if (arguments.empty()) {
        arguments.resize(node.names.size(), TypeId::Unknown);
    }
    if (arguments.size() != node.names.size()) {
        return std::nullopt;
    }
    if (const auto data = data_.find(item); data != data_.end()) {
        return types_.data(data->second, std::move(arguments));
    }
    if (node.is(Node::Kind::Alias) && depth_ < mostAliases && aliases_.try_emplace(item).second) {
        ++depth_;
        const TypeId type = typeOf(node.children.front());
        aliases_[item] = type;
        --depth_;
    }
    const auto alias = aliases_.find(item);
    if (alias == aliases_.end() || !alias->second) {
        return std::nullopt;
    }
    findings_.spend(types_[*alias->second].hasParameter ? types_[*alias->second].weight : 0);
    return types_.substituted(*alias->second, arguments);
}

auto Definitions::ownerOf(NodeId function) -> TypeId
{
    const auto item = items_.find(tree_.nameOf(tree_[function].parent));
    return item != items_.end() && item->second != noNode ? itemType(item->second, {}).value_or(TypeId::Any)
                                                          : TypeId::Any;
}

auto Definitions::libraryType(NodeId type, const Meaning& meaning, std::vector<TypeId> arguments)
    -> std::optional<TypeId>
{
    const std::string_view name = meaning.name;
    const bool isOurs = meaning.isBare && !tree_.setting.isRust && !hasForeignGlob_;
    const auto* container = std::ranges::find(containers, name, &Container::name);
    const std::optional<TypeId> primitive = name == "str" ? TypeId::String : primitiveNamed(name);
    if (container != containers.end() && arguments.size() == 1) {
        return container->kind ? types_.compound(*container->kind, std::move(arguments)) : arguments.front();
    }
    if (primitive && arguments.empty()) {
        return primitive;
    }
    for (std::uint32_t index = 0; index <= static_cast<std::uint32_t>(DefinitionId::RangeInclusive); ++index) {
        const auto id = static_cast<DefinitionId>(index);
        if (types_[id].name == name && types_[id].parameterCount == arguments.size()) {
            return types_.data(id, std::move(arguments));
        }
    }
    if (isOurs && (primitive || name == "Option" || name == "Dual")) {
        findings_.report({codes::unknownType, tree_[type].span,
                          primitive ? ticked(name) + " holds no other type"
                                    : format("`{0}` holds one type, as in `{0}<i32>`", name)});
    } else if (isOurs) {
        reportNearMiss(type);
    }
    return findings_.isItemSound() ? std::nullopt : std::optional(TypeId::Unknown);
}

/// With no Rust around it, a name that is close to a known one is more likely a slip than a type of its own.
void Definitions::reportNearMiss(NodeId type)
{
    constexpr auto foreignNames = std::to_array<std::pair<std::string_view, std::string_view>>(
        {{"int", "i32"}, {"number", "i32"}, {"unsigned", "u32"}, {"float", "f64"}, {"symbol", "String"}});
    const std::string_view name = tree_.nameOf(type);
    NearestSpelling nearest(name);
    for (const TypeInfo& primitive : primitiveTypes().subspan(1)) {
        nearest.consider(primitive.name);
    }
    nearest.consider("Option");
    nearest.consider("Dual");
    findings_.spend(items_.size());
    for (const auto& [defined, item] : items_) {
        if (item != noNode && (data_.contains(item) || tree_[item].is(Node::Kind::Alias))) {
            nearest.consider(defined);
        }
    }
    const auto* foreign = std::ranges::find(foreignNames, name, &std::pair<std::string_view, std::string_view>::first);
    const std::optional<std::string> meant =
        foreign != foreignNames.end() ? std::string(foreign->second) : nearest.best();
    if (meant && name.size() > 2) {
        const Span place = tree_[type].head;
        findings_.report(suggesting({codes::unknownType, place, "there is no type " + ticked(name)}, meant, place));
    }
}

} // namespace assay::ascent
