#include "engine/ascent/rules/term-builder.h"
#include "engine/text/diagnostic.h"
#include "engine/text/display.h"

namespace assay::ascent {

auto TermBuilder::newVariable(NodeId id, Name name) -> VariableId
{
    const auto variable = static_cast<VariableId>(rule_.variables.size());
    rule_.variables.push_back(
        {.node = id, .name = name.first, .item = rule_.body.size(), .isLocal = expressionDepth_ > 0});
    if (!name.first.empty()) {
        scope[name] = variable;
    }
    return variable;
}

auto TermBuilder::isNew(NodeId binding) -> bool
{
    const auto bound = expressionDepth_ > 0 ? scope.end() : scope.find(tree_.variableOf(binding));
    if (bound != scope.end()) {
        findings_.report({.code = codes::reboundVariable,
                          .span = tree_[binding].head,
                          .message = ticked(tree_.nameOf(binding)) +
                                     " is already bound; take a new name, and compare the two with `if`",
                          .related = {{tree_[rule_.variables[bound->second].node].head, "it is bound here"}}});
    }
    return bound == scope.end();
}

auto TermBuilder::pattern(NodeId id) -> Term
{
    const Node& node = tree_[id];
    if (node.namesVariable()) {
        return binding(id);
    }
    if (node.isRange()) {
        Term between{.kind = Kind::Between, .op = node.op, .node = id};
        for (const NodeId end : node.children) {
            between.parts.push_back(tree_[end].is(Node::Kind::Rest) ? Term{.node = end} : expression(end));
        }
        return between;
    }
    switch (node.kind) {
    case Node::Kind::Wildcard:
        return {.node = id};
    case Node::Kind::Either:
        return either(id);
    case Node::Kind::Rest:
        return {.kind = Kind::Rest, .node = id};
    default:
        return shape(id, true);
    }
}

auto TermBuilder::binding(NodeId id) -> Term
{
    if (!isNew(id)) {
        return {.node = id};
    }
    const Name name = tree_.variableOf(id);
    const auto shared = ofFirstSide_.find(name);
    Term term{.kind = Kind::Bind,
              .node = id,
              .variable = shared != ofFirstSide_.end() ? scope[name] = shared->second : newVariable(id, name)};
    const std::vector<NodeId>& inner = tree_[id].children;
    if (!inner.empty() && tree_[inner.front()].is(Node::Kind::Rest)) {
        return Term{.kind = Kind::Rest, .node = id}.with(std::move(term));
    }
    return withParts(std::move(term), inner, true);
}

/// All sides bind the same variables.
auto TermBuilder::either(NodeId id) -> Term
{
    Term term{.kind = Kind::Either, .node = id};
    const Scope before = scope;
    const Scope outer = ofFirstSide_;
    Scope afterFirst;
    for (const NodeId side : tree_[id].children) {
        findings_.spend(scope.size());
        scope = before;
        term.parts.push_back(pattern(side));
        if (term.parts.size() == 1) {
            afterFirst = scope;
            std::ranges::set_difference(scope, before, std::inserter(ofFirstSide_, ofFirstSide_.end()));
        } else if (scope != afterFirst) {
            // A name that is imported unseen may be a constant.
            findings_.reportMismatch(
                {codes::unboundVariable, tree_[side].span, "each side of `|` must bind the same names as the first"},
                true);
        }
    }
    scope.insert(afterFirst.begin(), afterFirst.end());
    ofFirstSide_ = outer;
    return term;
}

} // namespace assay::ascent
