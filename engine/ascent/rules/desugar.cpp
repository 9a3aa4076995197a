#include "engine/ascent/rules/built-ins.h"
#include "engine/ascent/rules/scope.h"
#include "engine/ascent/rules/stages.h"
#include "engine/text/diagnostic.h"
#include "engine/text/display.h"
#include "engine/text/format.h"
#include "engine/text/limits.h"
#include "engine/text/numbers.h"

namespace assay::ascent {
namespace {

class Desugarer {
public:
    Desugarer(const Ruleset& ruleset, NodeId rule, Findings& findings)
        : ruleset_(ruleset), tree_(ruleset.tree), findings_(findings), rule_{.node = rule}
    {
    }

    auto run(const std::vector<NodeId>& body) && -> Rule
    {
        for (const NodeId item : body) {
            addItem(item);
            // Joining recurses once for each.
            if (rule_.body.size() > limits::sourceDepth) {
                findings_.refuse(
                    format("the body of this rule is past the limit of {} items", grouped(limits::sourceDepth)));
            }
        }
        for (const NodeId head : tree_[tree_[rule_.node].children.front()].children) {
            rule_.heads.push_back(atomOf(head, [this](NodeId argument) { return expression(argument); }));
        }
        return std::move(rule_);
    }

private:
    using Kind = Term::Kind;

    auto wrong(NodeId id, Diagnostic error) -> Term
    {
        findings_.report(std::move(error));
        return {.node = id};
    }

    auto newVariable(NodeId id, std::string_view name) -> VariableId
    {
        const auto variable = static_cast<VariableId>(rule_.variables.size());
        rule_.variables.push_back({.node = id, .name = name, .item = rule_.body.size()});
        if (!name.empty()) {
            scope_[name] = variable;
        }
        return variable;
    }

    auto atomOf(NodeId id, FunctionRef<Term(NodeId)> argumentOf) -> Atom
    {
        Atom atom{.node = id};
        if (!tree_[id].is(Node::Kind::Atom)) {
            findings_.markUnsound();
            return atom;
        }
        atom.relation = ruleset_.relationNamed(tree_.nameOf(id));
        std::ranges::transform(tree_[id].children, std::back_inserter(atom.arguments), argumentOf);
        return atom;
    }

    void addItem(NodeId id)
    {
        const Node& node = tree_[id];
        Item item{.node = id};
        switch (node.kind) {
        case Node::Kind::Negation:
            item.kind = Item::Kind::Negation;
            item.atom = atomOf(node.children.front(), [this](NodeId argument) { return groupingArgument(argument); });
            break;
        case Node::Kind::Aggregation:
            item = aggregation(id);
            break;
        case Node::Kind::Generator:
        case Node::Kind::Let:
            item.kind = node.is(Node::Kind::Let) ? Item::Kind::Match : Item::Kind::Generate;
            item.value = expression(node.children.back());
            item.pattern = pattern(node.children.front());
            break;
        case Node::Kind::Condition:
            item.value = expression(node.children.front());
            break;
        default:
            return addClause(id);
        }
        rule_.body.push_back(std::move(item));
    }

    /// An argument that the columns before it help decide becomes a new variable, and an item after the clause.
    void addClause(NodeId id)
    {
        const auto firstOwn = static_cast<VariableId>(rule_.variables.size());
        std::vector<Item> after;
        Atom atom = atomOf(id, [&](NodeId argument) -> Term {
            const Node& node = tree_[argument];
            if (node.is(Node::Kind::Variable) && !scope_.contains(tree_.nameOf(argument))) {
                return {
                    .kind = Kind::Bind, .node = argument, .variable = newVariable(argument, tree_.nameOf(argument))};
            }
            const NodeId patternNode = patternIn(argument);
            const bool isPattern = patternNode != noNode;
            Term term = isPattern ? pattern(patternNode) : groupingArgument(argument);
            if (!isPattern && !usesFrom(term, firstOwn)) {
                return term;
            }
            const Term column{.kind = Kind::Variable, .node = argument, .variable = newVariable(argument, "")};
            if (isPattern) {
                after.push_back({.kind = Item::Kind::Match, .node = id, .pattern = std::move(term), .value = column});
            } else {
                after.push_back({.node = id,
                                 .value = {.kind = Kind::Operation,
                                           .op = Operator::Equal,
                                           .node = argument,
                                           .parts = {column, std::move(term)}}});
            }
            return {.kind = Kind::Bind, .node = argument, .variable = column.variable};
        });
        rule_.body.push_back({.kind = Item::Kind::Clause, .node = id, .atom = std::move(atom)});
        std::ranges::move(after, std::back_inserter(rule_.body));
    }

    /// `noNode` if the argument is none.
    auto patternIn(NodeId argument) -> NodeId
    {
        const Node& node = tree_[argument];
        if (isUnmarkedPattern(tree_, argument, scope_)) {
            findings_.report({codes::unmarkedPattern,
                              node.span,
                              "without a `?` before it, this is an expression, and binds nothing",
                              {Fix::insert(node.span.begin, "?")}});
            return argument;
        }
        return node.is(Node::Kind::PatternArgument) ? node.children.front() : noNode;
    }

    static auto usesFrom(const Term& term, VariableId first) -> bool
    {
        return (term.is(Kind::Variable) && term.variable >= first) ||
               std::ranges::any_of(term.parts, [&](const Term& part) { return usesFrom(part, first); });
    }

    auto groupingArgument(NodeId id) -> Term
    {
        return tree_[id].is(Node::Kind::Wildcard) ? Term{.node = id} : expression(id);
    }

    auto aggregation(NodeId id) -> Item
    {
        const Node& node = tree_[id];
        const Node& call = tree_[node.children[1]];
        Item item{.kind = Item::Kind::Aggregate, .aggregator = aggregatorOf(call), .node = id};
        std::map<std::string_view, NodeId> unplaced;
        for (const NodeId variable : call.children) {
            if (tree_[variable].is(Node::Kind::Binding) && isNew(variable)) {
                unplaced.emplace(tree_.nameOf(variable), variable);
            }
        }
        item.atom = atomOf(node.children[2], [&](NodeId argument) -> Term {
            const auto own = tree_[argument].is(Node::Kind::Variable) ? unplaced.extract(tree_.nameOf(argument))
                                                                      : decltype(unplaced)::node_type();
            if (!own) {
                return groupingArgument(argument);
            }
            const VariableId variable = newVariable(own.mapped(), own.key());
            scope_.erase(own.key());
            return {.kind = Kind::Bind, .node = argument, .variable = variable};
        });
        for (const auto& [name, variable] : unplaced) {
            findings_.report({codes::unboundVariable, tree_[variable].span,
                              ticked(name) + " must stand as one of the arguments after `in`"});
        }
        item.pattern = pattern(node.children[0]);
        return item;
    }

    auto aggregatorOf(const Node& call) -> Aggregator
    {
        const std::string_view name = tree_.text(call.head);
        const AggregatorInfo* info = named(aggregators, name);
        if (info == nullptr) {
            const std::optional<std::string> meant =
                name == "avg" ? "mean" : nearestSpelling(name, aggregators, &AggregatorInfo::name);
            const std::string_view choices = meant ? "" : "; there are `count`, `sum`, `min`, `max`, `mean` and `not`";
            findings_.report(suggesting(
                {codes::unknownAggregator, call.head, format("there is no aggregator {}{}", ticked(name), choices)},
                meant, call.head));
            return Aggregator::Unknown;
        }
        if (call.children.size() != (info->parameter.empty() ? 0 : 1)) {
            findings_.report({codes::argumentCount, call.span,
                              format("`{}` takes {}", name, info->parameter.empty() ? "no variable" : "one variable")});
        }
        return info->aggregator;
    }

    /// Reports if not.
    auto isNew(NodeId binding) -> bool
    {
        const auto bound = scope_.find(tree_.nameOf(binding));
        if (bound != scope_.end()) {
            findings_.report(
                {.code = codes::reboundVariable,
                 .span = tree_[binding].head,
                 .message = ticked(bound->first) + " is already bound; take a new name, and compare the two with `if`",
                 .related = {{tree_[rule_.variables[bound->second].node].head, "it is bound here"}}});
        }
        return bound == scope_.end();
    }

    /// What is the same in patterns and expressions.
    auto shape(NodeId id, FunctionRef<Term(NodeId)> partOf) -> Term
    {
        findings_.spend();
        const Node& node = tree_[id];
        const auto withParts = [&](Kind kind) {
            Term term{.kind = kind, .op = node.op, .node = id};
            std::ranges::transform(node.children, std::back_inserter(term.parts), partOf);
            return term;
        };
        switch (node.kind) {
        case Node::Kind::Number:
        case Node::Kind::String:
        case Node::Kind::Char:
        case Node::Kind::Bool:
            return withParts(Kind::Literal);
        case Node::Kind::Group:
            return partOf(node.children.front());
        case Node::Kind::Unary:
        case Node::Kind::Binary:
            return node.op == Operator::Same ? partOf(node.children.front())
                                             : withSignInLiteral(withParts(Kind::Operation));
        case Node::Kind::Tuple:
            return withParts(Kind::Tuple);
        case Node::Kind::Some:
            return withParts(Kind::Some);
        case Node::Kind::None:
            return withParts(Kind::None);
        case Node::Kind::Dual:
            return withParts(Kind::Dual);
        case Node::Kind::Array:
            return withParts(Kind::Array);
        case Node::Kind::If:
            return withParts(Kind::If);
        default:
            findings_.markUnsound();
            return {.node = id};
        }
    }

    /// `-128` fits an `i8`, though `128` does not.
    [[nodiscard]] auto withSignInLiteral(Term term) const -> Term
    {
        const Term& operand = term.parts.front();
        if (term.op == Operator::Negate && operand.is(Kind::Literal) && operand.op == Operator::Same &&
            tree_[operand.node].is(Node::Kind::Number)) {
            return {.kind = Kind::Literal, .op = Operator::Negate, .node = operand.node};
        }
        return term;
    }

    auto pattern(NodeId id) -> Term
    {
        const Node& node = tree_[id];
        if (node.is(Node::Kind::Wildcard)) {
            return {.node = id};
        }
        if (node.is(Node::Kind::Either)) {
            return either(id);
        }
        if (!node.namesVariable()) {
            return shape(id, [this](NodeId part) { return pattern(part); });
        }
        if (!isNew(id)) {
            return {.node = id};
        }
        const std::string_view name = tree_.nameOf(id);
        const auto shared = ofFirstSide_.find(name);
        Term term{.kind = Kind::Bind,
                  .node = id,
                  .variable = shared != ofFirstSide_.end() ? scope_[name] = shared->second : newVariable(id, name)};
        if (!node.children.empty()) {
            term.parts.push_back(pattern(node.children.front()));
        }
        return term;
    }

    /// All sides bind the same variables.
    auto either(NodeId id) -> Term
    {
        Term term{.kind = Kind::Either, .node = id};
        const Scope before = scope_;
        const Scope outer = ofFirstSide_;
        Scope afterFirst;
        for (const NodeId side : tree_[id].children) {
            findings_.spend(scope_.size());
            scope_ = before;
            term.parts.push_back(pattern(side));
            if (term.parts.size() == 1) {
                afterFirst = scope_;
                ofFirstSide_.insert(scope_.begin(), scope_.end());
            } else if (scope_ != afterFirst) {
                findings_.report({codes::unboundVariable, tree_[side].span,
                                  "each side of `|` must bind the same names as the first"});
            }
        }
        scope_.insert(afterFirst.begin(), afterFirst.end());
        ofFirstSide_ = outer;
        return term;
    }

    auto expression(NodeId id) -> Term
    {
        const Node& node = tree_[id];
        switch (node.kind) {
        case Node::Kind::Variable: {
            const auto bound = scope_.find(tree_.nameOf(id));
            return bound != scope_.end() ? Term{.kind = Kind::Variable, .node = id, .variable = bound->second}
                                         : wrong(id, explainUnbound(tree_, id, scope_, findings_));
        }
        case Node::Kind::Wildcard:
            return wrong(id, {codes::misplacedWildcard, node.span,
                              tree_.isInHeads(id) ? "a head needs a value for each column, and `_` is none"
                                                  : "`_` can be a whole argument, or part of a pattern after `?`"});
        case Node::Kind::PatternArgument:
            return wrong(id, {codes::unexpectedToken, node.head,
                              "a pattern can be the argument only of a plain clause in a body"});
        case Node::Kind::Method:
            return method(id);
        case Node::Kind::Field:
            return {.kind = Kind::Field,
                    .node = id,
                    .constant = parseCount(tree_.nameOf(id)).value_or(UINT64_MAX),
                    .parts = partsOf(node.children.front())};
        case Node::Kind::Cast:
            return {.kind = Kind::Cast, .node = id, .parts = partsOf(node.children.front())};
        default:
            return shape(id, [this](NodeId part) { return expression(part); });
        }
    }

    /// A list in braces would copy it.
    auto partsOf(NodeId operand) -> std::vector<Term>
    {
        std::vector<Term> parts;
        parts.push_back(expression(operand));
        return parts;
    }

    auto method(NodeId id) -> Term
    {
        const Node& node = tree_[id];
        const std::string_view name = tree_.nameOf(id);
        const MethodInfo* info = named(methods, name);
        Term term{.kind = Kind::Operation, .node = id};
        std::ranges::transform(node.children, std::back_inserter(term.parts),
                               [this](NodeId part) { return expression(part); });
        if (info == nullptr) {
            return wrong(id, suggesting({codes::unknownMethod, node.head, "there is no method " + ticked(name)},
                                        nearestSpelling(name, methods, &MethodInfo::name), node.head));
        }
        if (term.parts.size() != (info->parameter.empty() ? 1 : 2)) {
            return wrong(id, {codes::argumentCount, node.head,
                              format("`{}` takes {}", name, info->parameter.empty() ? "no argument" : "one argument")});
        }
        term.op = info->op;
        return info->op == Operator::Same ? std::move(term.parts.front()) : std::move(term);
    }

    const Ruleset& ruleset_;
    const SyntaxTree& tree_;
    Findings& findings_;
    Rule rule_;
    Scope scope_;
    /// Within the later sides of a `|`, what the first has bound.
    Scope ofFirstSide_;
};

} // namespace

auto desugar(const Ruleset& ruleset, NodeId rule, Findings& findings) -> std::vector<Rule>
{
    std::vector<Rule> rules;
    for (const std::vector<NodeId>& body :
         expandDisjunctions(ruleset.tree, ruleset.tree[rule].children.back(), findings)) {
        rules.push_back(Desugarer(ruleset, rule, findings).run(body));
    }
    return rules;
}

} // namespace assay::ascent
