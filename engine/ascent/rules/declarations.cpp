#include "engine/ascent/rules/stages.h"
#include "engine/text/diagnostic.h"
#include "engine/text/display.h"
#include "engine/text/format.h"

namespace assay::ascent {
namespace {

/// Whether a lattice of this type joins its values as Rust would.
auto hasKnownJoin(const Ruleset& ruleset, TypeId id) -> bool
{
    const TypeTable& types = ruleset.cells.types;
    const TypeInfo& type = types[id];
    if (type.is(TypeInfo::Kind::Dual) || type.is(TypeInfo::Kind::Option)) {
        return hasKnownJoin(ruleset, type.parts.front());
    }
    if (type.is(TypeInfo::Kind::Set) || type.is(DefinitionId::ConstPropagation)) {
        return true;
    }
    const bool isData = type.is(TypeInfo::Kind::Data);
    const bool needsImpl = ruleset.tree.setting.isRust && (isData || type.is(TypeInfo::Kind::List));
    return types.isOrdered(id) && !needsImpl && !(isData && types[type.definition()].hasOwnJoin);
}

auto columnType(const Ruleset& ruleset, NodeId node, Definitions& definitions, Findings& findings) -> TypeId
{
    const TypeId type = definitions.typeOf(node);
    if (findings.isItemSound() && ruleset.cells.types.mentions(type, TypeInfo::Kind::Unknown)) {
        findings.report(
            {codes::unknownType, ruleset.tree[node].span, "the type of a column must be written out in full"});
    }
    return type;
}

} // namespace

void declareRelations(Ruleset& ruleset, Definitions& definitions, Findings& findings)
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
            relation.columns.push_back(columnType(ruleset, type, definitions, findings));
        }
        if (relation.isLattice && relation.columns.empty()) {
            findings.report({codes::argumentCount, node.head, "a lattice needs at least one column, for its value"});
            relation.isLattice = false;
        }
        if (relation.isLattice && !hasKnownJoin(ruleset, relation.columns.back())) {
            relation.opacity = {tree[node.children.back()].span,
                                format("assay does not know how a lattice joins {}",
                                       ticked(ruleset.cells.types.nameOf(relation.columns.back())))};
        }
        relation.isBroken = !findings.isItemSound();
        Relation& first = byName.try_emplace(relation.name, relation).first->second;
        const Closure closure = closureOf(tree, relation, ruleset.cells.types, findings);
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
