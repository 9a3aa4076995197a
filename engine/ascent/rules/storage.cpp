#include "engine/ascent/rules/storage.h"

#include "engine/ascent/rules/ruleset.h"
#include "engine/text/diagnostic.h"
#include "engine/text/display.h"
#include "engine/text/format.h"

#include <array>

namespace assay::ascent {
namespace {

struct Storage {
    std::string_view name;
    Closure closure;
};

constexpr auto storages = std::to_array<Storage>({
    {"eqrel", {.isTransitive = true, .isReflexive = true, .isSymmetric = true}},
    {"trrel", {.isTransitive = true}},
    {"trrel_uf", {.isTransitive = true, .isReflexive = true}},
    {"rel", {}},
    {"btree", {}},
});

auto closureNamed(std::string_view name) -> std::optional<Closure>
{
    for (const Storage& storage : storages) {
        if (storage.name == name) {
            return storage.closure;
        }
    }
    return std::nullopt;
}

auto storageOf(const Node& item) -> Span
{
    return item.isDeclaration() && !item.names.empty() ? item.names.front() : Span();
}

} // namespace

auto closureOf(const SyntaxTree& tree, const Relation& relation, const TypeTable& types, Findings& findings) -> Closure
{
    const Node& declaration = tree[relation.declaration];
    const std::string_view name = tree.text(storageOf(declaration));
    const Closure closure = closureNamed(name).value_or(Closure());
    if (!closure.isTransitive || relation.isBroken) {
        return {};
    }
    const std::vector<TypeId>& columns = relation.columns;
    const auto isForeign = [&](TypeId column) {
        return types[column].is(TypeInfo::Kind::Any);
    };
    const bool hasWidth = columns.size() == 2 || columns.size() == 3;
    const bool isPair = hasWidth && (columns[columns.size() - 2] == columns.back() ||
                                     std::ranges::all_of(std::span(columns).last(2), isForeign));
    if (isPair && !relation.isLattice) {
        return closure;
    }
    const std::string_view need =
        relation.isLattice ? "a relation, not a lattice" : "two columns of one type, with at most a key before them";
    findings.report({.code = codes::wrongType,
                     .span = declaration.head,
                     .message = format("{} needs {}", ticked(name), need),
                     .related = {{storageOf(declaration), "the storage is named here"}}});
    return {};
}

auto unknownStorages(const SyntaxTree& tree) -> std::vector<Diagnostic>
{
    std::vector<Diagnostic> notes;
    for (const NodeId item : tree.items) {
        const Span place = storageOf(tree[item]);
        const std::string_view name = tree.text(place);
        if (name.empty() || closureNamed(name) || std::ranges::count(notes, place, &Diagnostic::span) > 0) {
            continue;
        }
        NearestSpelling nearest(name);
        for (const Storage& storage : storages) {
            nearest.consider(storage.name);
        }
        const std::string message =
            format("the storage {} is not known, so it is taken to add no tuples", ticked(name));
        notes.push_back(suggesting({codes::unknownStorage, place, message}, nearest.best(), place));
    }
    return notes;
}

} // namespace assay::ascent
