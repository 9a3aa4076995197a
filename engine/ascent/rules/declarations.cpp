#include "engine/ascent/rules/stages.h"
#include "engine/text/diagnostic.h"
#include "engine/text/display.h"
#include "engine/text/format.h"

namespace assay::ascent {
namespace {

auto unknownType(const SyntaxTree& tree, const Node& type) -> Diagnostic
{
    constexpr auto foreignNames = std::to_array<std::pair<std::string_view, std::string_view>>({{"int", "i32"},
                                                                                                {"number", "i32"},
                                                                                                {"unsigned", "u32"},
                                                                                                {"float", "f64"},
                                                                                                {"str", "String"},
                                                                                                {"symbol", "String"}});
    const std::string_view name = tree.text(type.head);
    NearestSpelling nearest(name);
    for (const TypeInfo& primitive : primitiveTypes().subspan(1)) {
        nearest.consider(primitive.name);
    }
    nearest.consider("Option");
    nearest.consider("Dual");
    const auto* foreign = std::ranges::find(foreignNames, name, &std::pair<std::string_view, std::string_view>::first);
    const std::optional<std::string> meant =
        foreign != foreignNames.end() ? std::string(foreign->second) : nearest.best();
    const std::string_view choices =
        meant ? "" : "; there are numbers, `bool`, `char`, `String`, tuples, `Option` and `Dual`";
    return suggesting({codes::unknownType, type.head, format("there is no type {}{}", ticked(name), choices)}, meant,
                      type.head);
}

} // namespace

auto resolveType(Ruleset& ruleset, NodeId type, Findings& findings) -> TypeId
{
    const Node& node = ruleset.tree[type];
    std::vector<TypeId> parts;
    parts.reserve(node.children.size());
    for (const NodeId child : node.children) {
        parts.push_back(resolveType(ruleset, child, findings));
    }
    if (node.is(Node::Kind::Group)) {
        return parts.front();
    }
    if (!node.is(Node::Kind::NamedType)) {
        return node.is(Node::Kind::TupleType) ? ruleset.cells.types.compound(TypeInfo::Kind::Tuple, std::move(parts))
                                              : TypeId::Unknown;
    }
    const std::string_view name = ruleset.tree.text(node.head);
    const bool isWrapper = name == "Option" || name == "Dual";
    const std::optional<TypeId> primitive = name.starts_with('&') ? TypeId::String : primitiveNamed(name);
    if (!isWrapper && !primitive) {
        findings.report(unknownType(ruleset.tree, node));
    } else if (parts.size() != (isWrapper ? 1 : 0)) {
        findings.report({codes::unknownType, node.span,
                         isWrapper ? format("`{0}` holds one type, as in `{0}<i32>`", name)
                                   : ticked(name) + " holds no other type"});
    } else {
        return primitive ? *primitive
                         : ruleset.cells.types.compound(
                               name == "Option" ? TypeInfo::Kind::Option : TypeInfo::Kind::Dual, std::move(parts));
    }
    return TypeId::Unknown;
}

void declareRelations(Ruleset& ruleset, Findings& findings)
{
    const SyntaxTree& tree = ruleset.tree;
    std::map<std::string_view, Relation> byName;
    for (const NodeId item : tree.items) {
        const Node& node = tree[item];
        if (!node.isDeclaration() || node.head.empty()) {
            continue;
        }
        findings.enter(item);
        Relation relation{.name = tree.nameOf(item), .declaration = item, .isLattice = node.is(Node::Kind::Lattice)};
        for (const NodeId type : node.children) {
            relation.columns.push_back(resolveType(ruleset, type, findings));
        }
        if (relation.isLattice && relation.columns.empty()) {
            findings.report({codes::argumentCount, node.head, "a lattice needs at least one column, for its value"});
            relation.isLattice = false;
        }
        relation.isBroken = !findings.isItemSound();
        Relation& first = byName.try_emplace(relation.name, relation).first->second;
        const Closure closure = closureOf(tree, relation, findings);
        if (!first.isBroken && !relation.isBroken &&
            (first.columns != relation.columns || first.isLattice != relation.isLattice)) {
            findings.report({.code = codes::conflictingDeclaration,
                             .span = node.head,
                             .message = format("{} is already declared as {}", ticked(first.name),
                                               ticked(format("{} {}", first.isLattice ? "lattice" : "relation",
                                                             ruleset.signatureOf(first)))),
                             .related = {{tree[first.declaration].head, "the first declaration"}}});
        } else if (closure.isTransitive && !first.isBroken) {
            first.closure = closure;
        }
    }
    for (auto& [name, relation] : byName) {
        ruleset.relations.push_back(std::move(relation));
    }
}

} // namespace assay::ascent
