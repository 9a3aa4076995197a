#include "engine/ascent/editor/editor.h"
#include "engine/ascent/rules/scope.h"
#include "engine/text/diagnostic.h"
#include "engine/text/display.h"
#include "engine/text/format.h"

namespace assay::ascent::editor {
namespace {

using Uses = std::map<Name, std::vector<NodeId>>;

auto usesIn(const SyntaxTree& tree, NodeId rule) -> Uses
{
    Uses uses;
    for (NodeId id = tree.firstOf(rule); id < rule; ++id) {
        const bool mayCallVariable = tree[id].is(Node::Kind::Call) && tree[id].names.empty();
        if (mayCallVariable || (tree[id].namesVariable() && localScopeOf(tree, id) == noNode)) {
            uses[tree.variableOf(id)].push_back(id);
        }
    }
    return uses;
}

auto usedOnce(const SyntaxTree& tree, NodeId id, const Uses& uses) -> Diagnostic
{
    const Node& node = tree[id];
    const std::string_view name = tree.nameOf(id);
    Diagnostic warning{codes::usedOnce, node.head, ticked(name) + " is used only here, so it matches anything"};
    NearestSpelling nearest(name);
    for (const auto& [other, places] : uses) {
        if (other.first != name && tree[places.front()].namesVariable() && name.size() > 2) {
            nearest.consider(other.first);
        }
    }
    warning = suggesting(std::move(warning), nearest.best(), node.head);
    // A macro may want a name there, and so do `ref`, `mut` and `@`.
    const auto isAround = [&](Span use) {
        return use.covers(node.span);
    };
    const bool mayBeWildcard = node.span == node.head && std::ranges::none_of(tree.expansions, isAround);
    if (tree[node.parent].is(Node::Kind::Member) && tree[node.parent].head == node.head) {
        warning.fixes.assign(mayBeWildcard ? 1 : 0, Fix::insert(node.head.end, ": _"));
    } else {
        warning.fixes.push_back(Fix::replace(node.head, mayBeWildcard ? "_" : format("_{}", name)));
    }
    return warning;
}

} // namespace

auto unusedVariables(const Ruleset& ruleset) -> std::vector<Diagnostic>
{
    constexpr std::size_t mostWarnings = 200;
    const SyntaxTree& tree = ruleset.tree;
    std::vector<Diagnostic> found;
    for (const NodeId item : tree.items) {
        const std::span<const Rule> copies = ruleset.rulesOf(item);
        const bool isJudged = !copies.empty() && copies.front().isSound && !copies.front().body.empty() &&
                              tree[item].span.begin >= tree.setting.start;
        const Uses uses = isJudged ? usesIn(tree, item) : Uses();
        for (const auto& [name, places] : uses) {
            const NodeId id = places.front();
            const bool binds =
                tree[id].is(Node::Kind::Binding) || (tree[id].is(Node::Kind::Variable) && tree.isClauseArgument(id));
            if (binds && places.size() == 1 && !name.first.starts_with('_') && found.size() < mostWarnings &&
                std::ranges::count(found, tree[id].head, &Diagnostic::span) == 0) {
                found.push_back(usedOnce(tree, id, uses));
            }
        }
    }
    return found;
}

} // namespace assay::ascent::editor
