#include "engine/ascent/rules/scope.h"

#include "engine/text/ascii.h"
#include "engine/text/diagnostic.h"
#include "engine/text/display.h"
#include "engine/text/format.h"
#include "engine/text/spelling.h"

#include <array>

namespace assay::ascent {
namespace {

auto binds(const SyntaxTree& tree, NodeId pattern, Name name) -> bool
{
    return (tree[pattern].is(Node::Kind::Binding) && tree.variableOf(pattern) == name) ||
           std::ranges::any_of(tree[pattern].children, [&](NodeId part) { return binds(tree, part, name); });
}

/// The `let` that binds the name in a statement or a condition, or `noNode`.
auto letOf(const SyntaxTree& tree, NodeId id, Name name) -> NodeId
{
    const Node& node = tree[id];
    if (node.is(Node::Kind::Let)) {
        return binds(tree, node.children.front(), name) ? id : noNode;
    }
    if (node.op != Operator::And && !node.is(Node::Kind::Condition)) {
        return noNode;
    }
    const NodeId last = letOf(tree, node.children.back(), name);
    return last != noNode || node.children.size() == 1 ? last : letOf(tree, node.children.front(), name);
}

/// The first place in the rule that would bind the name.
auto binderOf(const SyntaxTree& tree, NodeId rule, Name name, Findings& findings) -> std::optional<NodeId>
{
    for (NodeId id = rule != noNode ? tree[rule].children.front() : noNode; id < rule; ++id) {
        findings.spend();
        const bool binds =
            tree[id].is(Node::Kind::Binding) || (tree[id].is(Node::Kind::Variable) && tree.isClauseArgument(id));
        if (binds && tree.variableOf(id) == name) {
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
    if (localScopeOf(tree, binder) != noNode) {
        return "is bound only within another expression";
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
    const bool isCapital = !node.head.empty() && ascii::isUpper(tree.nameOf(id).front());
    const bool mayBeOutside = tree.setting.seesLocals || (tree.setting.isRust && isCapital);
    if (node.is(Kind::Wildcard) || (node.is(Kind::Variable) && !scope.contains(tree.variableOf(id)) && !mayBeOutside)) {
        return 1;
    }
    constexpr std::array shapes{Kind::Number, Kind::String, Kind::Char,   Kind::Bool,  Kind::Tuple,
                                Kind::Array,  Kind::Path,   Kind::Record, Kind::Member};
    if (std::ranges::count(shapes, node.kind) == 0 && !(node.is(Kind::Call) && isCapital)) {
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

auto localScopeOf(const SyntaxTree& tree, NodeId variable) -> NodeId
{
    using Kind = Node::Kind;
    const Name name = tree.variableOf(variable);
    for (NodeId inner = variable; tree[inner].parent != noNode; inner = tree[inner].parent) {
        const NodeId outer = tree[inner].parent;
        const std::vector<NodeId>& children = tree[outer].children;
        const bool isOwnLet = tree[outer].is(Kind::Let) && inner == children.front() && tree[outer].parent != noNode &&
                              !tree[tree[outer].parent].is(Kind::Sequence);
        if (isOwnLet || (tree[outer].is(Kind::Arm) && binds(tree, children.front(), name))) {
            return outer;
        }
        const auto isBinder = [&](NodeId parameter) {
            return binds(tree, parameter, name);
        };
        if (tree[outer].is(Kind::Closure) && std::any_of(children.begin(), children.end() - 1, isBinder)) {
            return outer;
        }
        const bool seesEarlier = tree[outer].is(Kind::Block) || tree[outer].op == Operator::And ||
                                 tree[outer].is(Kind::Arm) || (tree[outer].is(Kind::If) && inner == children[1]);
        for (auto earlier = children.rbegin(); seesEarlier && earlier != children.rend(); ++earlier) {
            if (const NodeId let = *earlier < inner ? letOf(tree, *earlier, name) : noNode; let != noNode) {
                return let;
            }
        }
    }
    return noNode;
}

auto explainUnbound(const SyntaxTree& tree, NodeId use, const Scope& scope, Findings& findings) -> Diagnostic
{
    const Span place = tree[use].span;
    const std::string_view name = tree.nameOf(use);
    Diagnostic error{codes::unboundVariable, place, "nothing binds " + ticked(name)};
    if (!findings.wantsErrors()) {
        return error;
    }
    const NodeId owner = tree[use].parent != noNode ? tree[tree[use].parent].parent : noNode;
    if (const std::optional<NodeId> elsewhere =
            binderOf(tree, tree.above(use, Node::Kind::Rule), tree.variableOf(use), findings)) {
        error.message = format("{} {}", ticked(name), whyNotBoundBy(tree, *elsewhere, use));
        error.related = {{tree[*elsewhere].head, "it is bound here"}};
    } else if (owner != noNode && (tree[owner].is(Node::Kind::Negation) || tree[owner].is(Node::Kind::Aggregation))) {
        error.message += tree[owner].is(Node::Kind::Negation) ? ", and a negation binds nothing"
                                                              : "; an aggregation groups by what is bound before it";
        error.fixes.push_back(Fix::replace(place, "_"));
    } else {
        error =
            suggesting(error, nearestSpelling(name, scope, [](const auto& bound) { return bound.first.first; }), place);
    }
    return error;
}

auto isUnmarkedPattern(const SyntaxTree& tree, NodeId argument, const Scope& scope) -> bool
{
    return !tree[argument].children.empty() && openPartsOf(tree, argument, scope).value_or(0) > 0;
}

} // namespace assay::ascent
