#include "engine/ascent/rules/scope.h"

#include "engine/text/diagnostic.h"
#include "engine/text/display.h"
#include "engine/text/format.h"
#include "engine/text/spelling.h"

#include <array>

namespace assay::ascent {
namespace {

/// The first place in the rule that would bind the name.
auto binderOf(const SyntaxTree& tree, NodeId rule, std::string_view name, Findings& findings) -> std::optional<NodeId>
{
    for (NodeId id = tree[rule].children.front(); id < rule; ++id) {
        findings.spend();
        const Node& node = tree[id];
        const bool isInClause = node.is(Node::Kind::Variable) && node.parent != noNode &&
                                tree[node.parent].is(Node::Kind::Atom) &&
                                tree[tree[node.parent].parent].is(Node::Kind::Sequence);
        if ((node.is(Node::Kind::Binding) || isInClause) && tree.nameOf(id) == name) {
            return id;
        }
    }
    return std::nullopt;
}

auto whyNotBoundBy(const SyntaxTree& tree, NodeId binder, NodeId use) -> std::string_view
{
    if (tree.above(binder, Node::Kind::Aggregator) != noNode) {
        return "belongs to its aggregation, where it stands as one argument, and is not visible elsewhere";
    }
    const bool isLater =
        !tree.isInHeads(use) && (binder > use || tree.above(binder, Node::Kind::Disjunction) == noNode);
    return isLater ? "is not bound yet; a body is read from left to right" : "is not bound in every alternative";
}

/// How many `_` and new names it has. Nothing if some part of it could be in no pattern.
auto openPartsOf(const SyntaxTree& tree, NodeId id, const Scope& scope) -> std::optional<std::size_t>
{
    using Kind = Node::Kind;
    const Node& node = tree[id];
    if (node.is(Kind::Wildcard) || (node.is(Kind::Variable) && !scope.contains(tree.nameOf(id)))) {
        return 1;
    }
    constexpr std::array shapes{Kind::Number, Kind::String, Kind::Char, Kind::Bool,
                                Kind::Tuple,  Kind::Some,   Kind::None, Kind::Dual};
    if (std::ranges::count(shapes, node.kind) == 0) {
        return std::nullopt;
    }
    std::size_t count = 0;
    for (const NodeId child : node.children) {
        const std::optional<std::size_t> below = openPartsOf(tree, child, scope);
        if (!below) {
            return std::nullopt;
        }
        count += *below;
    }
    return count;
}

} // namespace

auto explainUnbound(const SyntaxTree& tree, NodeId use, const Scope& scope, Findings& findings) -> Diagnostic
{
    const Span place = tree[use].span;
    const std::string_view name = tree.nameOf(use);
    Diagnostic error{codes::unboundVariable, place, "nothing binds " + ticked(name)};
    if (!findings.wantsErrors()) {
        return error;
    }
    const NodeId owner = tree[tree[use].parent].parent;
    if (const std::optional<NodeId> elsewhere = binderOf(tree, tree.above(use, Node::Kind::Rule), name, findings)) {
        error.message = format("{} {}", ticked(name), whyNotBoundBy(tree, *elsewhere, use));
        error.related = {{tree[*elsewhere].head, "it is bound here"}};
    } else if (owner != noNode && (tree[owner].is(Node::Kind::Negation) || tree[owner].is(Node::Kind::Aggregation))) {
        error.message += tree[owner].is(Node::Kind::Negation) ? ", and a negation binds nothing"
                                                              : "; an aggregation groups by what is bound before it";
        error.fixes.push_back(Fix::replace(place, "_"));
    } else {
        error = suggesting(error, nearestSpelling(name, scope, &Scope::value_type::first), place);
    }
    return error;
}

auto isUnmarkedPattern(const SyntaxTree& tree, NodeId argument, const Scope& scope) -> bool
{
    return !tree[argument].children.empty() && openPartsOf(tree, argument, scope).value_or(0) > 0;
}

} // namespace assay::ascent
