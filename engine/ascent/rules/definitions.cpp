#include "engine/ascent/rules/definitions.h"

#include "engine/text/ascii.h"

#include <array>
#include <utility>

namespace assay::ascent {
namespace {

/// Imports and aliases may lead in a circle.
constexpr std::size_t mostHops = 8;

auto isLibraryRoot(std::string_view name) -> bool
{
    constexpr auto roots = std::to_array<std::string_view>(
        {"std", "core", "alloc", "ascent", "ascent_base", "ascent_byods_rels", "aggregators", "cmp"});
    return std::ranges::count(roots, name) > 0;
}

auto variantNamed(const TypeTable& types, DefinitionId definition, std::string_view name) -> Meaning
{
    const std::vector<Variant>& variants = types[definition].variants;
    const auto found = std::ranges::find(variants, name, &Variant::name);
    return {.kind = found != variants.end() ? Meaning::Kind::Variant : Meaning::Kind::NoSuchVariant,
            .definition = definition,
            .variant = static_cast<std::size_t>(found - variants.begin())};
}

} // namespace

Definitions::Definitions(SyntaxTree& tree, TypeTable& types, Findings& findings)
    : tree_(tree), types_(types), findings_(findings)
{
    for (const NodeId item : tree.items) {
        collect(item);
    }
    hasForeignGlob_ = std::ranges::any_of(globs_, [this](const Path& glob) {
        const Meaning meaning = glob.empty() ? Meaning() : resolve(glob, noNode, 1);
        return !meaning.is(Meaning::Kind::Item) && (glob.empty() || !isLibraryRoot(glob.front()));
    });
    defineData();
    markConstants();
}

void Definitions::collect(NodeId item)
{
    const Node& node = tree_[item];
    const std::string_view name = tree_.nameOf(item);
    if (node.is(Node::Kind::Import)) {
        Path path = pathOf(item);
        path.pop_back();
        if (name == "*") {
            globs_.push_back(std::move(path));
        } else {
            imports_.insert_or_assign(name, std::move(path));
        }
    } else if (node.is(Node::Kind::Impl) || node.is(Node::Kind::TraitImpl)) {
        impls_.emplace(name, item);
        for (const NodeId member : node.children) {
            const std::vector<NodeId>& parameters = tree_[member].children;
            if (!parameters.empty() && tree_.nameOf(parameters.front()) == "self") {
                methods_.emplace(tree_.nameOf(member), member);
            }
        }
    } else if (node.isRustItem()) {
        const auto [entry, isNew] = items_.emplace(name, item);
        entry->second = isNew ? item : noNode;
        if (node.is(Node::Kind::Struct) && tree_[node.children.front()].delimiters.empty()) {
            for (const Span parameter : node.names) {
                programParameters_.insert(tree_.text(parameter));
            }
        }
    }
}

auto Definitions::implements(NodeId item, std::initializer_list<std::string_view> traits) const -> bool
{
    const auto [first, last] = impls_.equal_range(tree_.nameOf(item));
    return std::any_of(first, last, [&](const auto& entry) {
        const Node& impl = tree_[entry.second];
        return impl.is(Node::Kind::TraitImpl) && std::ranges::count(traits, tree_.text(impl.names.front())) > 0;
    });
}

auto Definitions::variantOf(NodeId node) -> Variant
{
    Variant variant{.name = std::string(tree_.nameOf(node))};
    if (!tree_[node].delimiters.empty()) {
        const bool hasBraces = tree_.source[tree_[node].delimiters.front()] == '{';
        variant.form = hasBraces ? Variant::Form::Named : Variant::Form::Numbered;
    }
    for (const NodeId field : tree_[node].children) {
        const bool hasName = tree_[field].is(Node::Kind::Member);
        const TypeId type = typeOf(hasName ? tree_[field].children.front() : field);
        variant.fields.push_back(types_.mentions(type, TypeInfo::Kind::Unknown) ? TypeId::Any : type);
        if (hasName) {
            variant.fieldNames.emplace_back(tree_.nameOf(field));
        }
    }
    return variant;
}

void Definitions::defineData()
{
    for (const auto& [name, item] : items_) {
        const bool isData = item != noNode && (tree_[item].is(Node::Kind::Enum) || tree_[item].is(Node::Kind::Struct));
        // With an equality of its own, equal values could have different cells.
        if (isData && !implements(item, {"PartialEq"})) {
            data_[item] =
                types_.define({std::string(name), tree_[item].is(Node::Kind::Enum), tree_[item].names.size()});
        }
    }
    for (const auto& [item, id] : data_) {
        findings_.enter(item);
        std::vector<Variant> variants;
        bool hasDiscriminants = false;
        for (const NodeId variant : tree_[item].children) {
            variants.push_back(variantOf(variant));
            hasDiscriminants = hasDiscriminants || tree_[variant].op == Operator::Equal;
        }
        Definition& definition = types_.edit(id);
        definition.castsToInteger =
            definition.isEnum && !hasDiscriminants &&
            std::ranges::all_of(variants, [](const Variant& one) { return one.fields.empty(); });
        definition.variants = std::move(variants);
        definition.isOrdered = !hasDiscriminants && !implements(item, {"Ord", "PartialOrd"});
        definition.hasOwnJoin = implements(item, {"Lattice"});
        definition.hasOwnDebug = implements(item, {"Debug"});
    }
    const auto isOrdered = [this](const Variant& variant) {
        findings_.spend(1 + variant.fields.size());
        return std::ranges::all_of(variant.fields, [this](TypeId field) { return types_.isOrdered(field); });
    };
    for (bool hasChanged = true; std::exchange(hasChanged, false);) {
        for (const auto& [item, id] : data_) {
            if (types_[id].isOrdered && !std::ranges::all_of(types_[id].variants, isOrdered)) {
                types_.edit(id).isOrdered = false;
                hasChanged = true;
            }
        }
    }
}

/// In Rust, no variable can have the name of a constant.
void Definitions::markConstants()
{
    const bool hasItems = !items_.empty() || !imports_.empty() || !globs_.empty();
    for (NodeId id = 0; id < tree_.nodes.size(); ++id) {
        Node& node = tree_.nodes[id];
        if (!node.namesVariable() || node.is(Node::Kind::Mention) || !node.children.empty()) {
            continue;
        }
        const std::string_view name = tree_.nameOf(id);
        const Meaning meaning = hasItems && name != "self" ? meaningOf(id) : Meaning{.isBare = true};
        const bool isConstant = (meaning.is(Meaning::Kind::Variant) && !meaning.isBare) ||
                                (meaning.is(Meaning::Kind::Item) && tree_[meaning.item].is(Node::Kind::Constant));
        const bool mayBeImported = !meaning.isBare || (hasForeignGlob_ && node.is(Node::Kind::Binding));
        if (isConstructor(name) || isConstant || (mayBeImported && ascii::isUpper(name.front()))) {
            node.kind = Node::Kind::Path;
        }
    }
}

auto Definitions::pathOf(NodeId node) const -> Path
{
    Path path;
    std::ranges::transform(tree_[node].names, std::back_inserter(path), [this](Span name) { return tree_.text(name); });
    path.push_back(tree_.nameOf(node));
    return path;
}

auto Definitions::isModule(std::string_view name) const -> bool
{
    return name == "self" || name == "super" || name == "crate" || std::ranges::count(tree_.setting.modules, name) > 0;
}

auto Definitions::meaningOf(NodeId path) const -> Meaning
{
    return resolve(pathOf(path), path, 0);
}

auto Definitions::resolve(Path path, NodeId site, std::size_t depth) const -> Meaning
{
    const std::size_t length = path.size();
    while (path.size() > 1 && isModule(path.front())) {
        path.erase(path.begin());
    }
    const bool isLocal = path.size() < length;
    while (path.front() == "Self" && site != noNode && tree_[site].parent != noNode) {
        site = tree_[site].parent;
    }
    path.front() = path.front() == "Self" && site != noNode ? tree_.nameOf(site) : path.front();
    if (depth > mostHops) {
        return {};
    }
    if (const auto item = items_.find(path.front()); item != items_.end()) {
        return item->second != noNode ? within(item->second, path, depth) : Meaning();
    }
    if (const auto import = imports_.find(path.front());
        import != imports_.end() && import->second.front() != path.front()) {
        Path longer = import->second;
        longer.insert(longer.end(), path.begin() + 1, path.end());
        return resolve(std::move(longer), noNode, depth + 1);
    }
    for (Path glob : depth == 0 && path.size() == 1 ? globs_ : std::vector<Path>()) {
        glob.push_back(path.front());
        if (const Meaning meaning = resolve(std::move(glob), noNode, 1); meaning.is(Meaning::Kind::Variant)) {
            return meaning;
        }
    }
    Meaning meaning = isLocal ? Meaning() : inLibrary(path);
    meaning.isBare = depth == 0 && length == 1;
    return meaning;
}

/// `path` starts with the name of the item.
auto Definitions::within(NodeId item, const Path& path, std::size_t depth) const -> Meaning
{
    const Node& node = tree_[item];
    const auto data = data_.find(item);
    if (path.size() == 1) {
        const bool isStruct = data != data_.end() && node.is(Node::Kind::Struct);
        return {.kind = isStruct ? Meaning::Kind::Variant : Meaning::Kind::Item,
                .item = item,
                .definition = isStruct ? data->second : DefinitionId()};
    }
    if (node.is(Node::Kind::Alias) && tree_[node.children.front()].is(Node::Kind::NamedType)) {
        Path longer = pathOf(node.children.front());
        longer.insert(longer.end(), path.begin() + 1, path.end());
        return resolve(std::move(longer), noNode, depth + 1);
    }
    if (data == data_.end() || path.size() > 2) {
        return {};
    }
    const auto [first, last] = impls_.equal_range(path.front());
    for (auto impl = first; impl != last; ++impl) {
        for (const NodeId member : tree_[impl->second].children) {
            if (tree_.nameOf(member) == path.back()) {
                return {.kind = Meaning::Kind::Item, .item = member};
            }
        }
    }
    // A trait or another file may give the type functions and constants, but no variants.
    const std::string_view name = path.back();
    const bool looksLikeVariant =
        ascii::isUpper(name.front()) && (name.size() == 1 || ascii::upper(std::string(name)) != name);
    const Meaning meaning = variantNamed(types_, data->second, name);
    return node.is(Node::Kind::Enum) && (meaning.is(Meaning::Kind::Variant) || looksLikeVariant) ? meaning : Meaning();
}

auto Definitions::inLibrary(const Path& path) const -> Meaning
{
    const bool isStandard = path.size() > 1 && isLibraryRoot(path.front());
    if ((!isStandard && path.size() > 2) || std::ranges::count(path, "atomic") > 0) {
        return {};
    }
    const bool isMathematical = path.size() > 2 && path[path.size() - 2] == "consts";
    std::string_view owner = path.size() > 1 ? path[path.size() - (isMathematical ? 3 : 2)] : "";
    const std::string_view name = path.back();
    if (owner == "Option" || (isStandard && !primitiveNamed(owner) && !ascii::isUpper(owner.front()))) {
        owner = owner == "Option" && !isConstructor(name) ? owner : "";
    }
    for (const DefinitionId id : {DefinitionId::Ordering, DefinitionId::Result, DefinitionId::ConstPropagation}) {
        const Meaning meaning = variantNamed(types_, id, name);
        if ((owner == types_[id].name || (owner.empty() && id == DefinitionId::Result)) &&
            meaning.is(Meaning::Kind::Variant)) {
            return meaning;
        }
    }
    return {.kind = Meaning::Kind::Library, .owner = owner, .name = name};
}

auto Definitions::methodsNamed(std::string_view name) const -> std::vector<NodeId>
{
    const auto [first, last] = methods_.equal_range(name);
    std::vector<NodeId> found;
    std::transform(first, last, std::back_inserter(found), [](const auto& entry) { return entry.second; });
    return found;
}

} // namespace assay::ascent
