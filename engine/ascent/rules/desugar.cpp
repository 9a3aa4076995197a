#include "engine/ascent/rules/aggregators.h"
#include "engine/ascent/rules/stages.h"
#include "engine/ascent/rules/term-builder.h"
#include "engine/text/diagnostic.h"
#include "engine/text/display.h"
#include "engine/text/format.h"
#include "engine/text/limits.h"

namespace assay::ascent {
namespace {

class Desugarer {
public:
    Desugarer(Ruleset& ruleset, NodeId rule, Definitions& definitions, Findings& findings)
        : ruleset_(ruleset), tree_(ruleset.tree), definitions_(definitions), findings_(findings), rule_{.node = rule},
          terms_(ruleset, rule_, definitions, findings)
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
        const std::vector<NodeId>& heads = tree_[tree_[rule_.node].children.front()].children;
        for (const NodeId head : std::span(heads).subspan(rule_.heads.size())) {
            rule_.heads.push_back(atomOf(head, [this](NodeId argument) { return terms_.expression(argument); }));
        }
        return std::move(rule_);
    }

private:
    using Kind = Term::Kind;

    auto atomOf(NodeId id, FunctionRef<Term(NodeId)> argumentOf) -> Atom
    {
        Atom atom{.node = id};
        if (tree_[id].is(Node::Kind::Foreign)) {
            noteUnknownMacro(id);
            return atom;
        }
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
            item.value = terms_.expression(node.children.back());
            item.pattern = terms_.pattern(node.children.front());
            break;
        case Node::Kind::Initial:
            item = initialTuples(id);
            break;
        case Node::Kind::Condition:
            item.value = terms_.expression(node.children.front());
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
            if (node.is(Node::Kind::Variable) && !scope_.contains(tree_.variableOf(argument))) {
                return {.kind = Kind::Bind,
                        .node = argument,
                        .variable = terms_.newVariable(argument, tree_.variableOf(argument))};
            }
            const NodeId patternNode = patternIn(argument);
            const bool isPattern = patternNode != noNode;
            Term term = isPattern ? terms_.pattern(patternNode) : groupingArgument(argument);
            if (!isPattern && !usesFrom(term, firstOwn)) {
                return term;
            }
            const Term column{.kind = Kind::Variable, .node = argument, .variable = terms_.newVariable(argument)};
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

    [[nodiscard]] auto usesFrom(const Term& term, VariableId first) const -> bool
    {
        return (term.is(Kind::Variable) && term.variable >= first && !rule_.variables[term.variable].isLocal) ||
               std::ranges::any_of(term.parts, [&](const Term& part) { return usesFrom(part, first); });
    }

    auto groupingArgument(NodeId id) -> Term
    {
        return tree_[id].is(Node::Kind::Wildcard) ? Term{.node = id} : terms_.expression(id);
    }

    auto aggregation(NodeId id) -> Item
    {
        const Node& node = tree_[id];
        const Node& call = tree_[node.children[1]];
        Item item{.kind = Item::Kind::Aggregate, .aggregator = Aggregator::Unknown, .node = id};
        chooseAggregator(call, item);
        std::map<Name, NodeId> unplaced;
        for (const NodeId variable : call.children) {
            if (tree_[variable].is(Node::Kind::Binding) && terms_.isNew(variable)) {
                unplaced.emplace(tree_.variableOf(variable), variable);
            }
        }
        item.atom = atomOf(node.children[2], [&](NodeId argument) -> Term {
            const auto own = tree_[argument].is(Node::Kind::Variable) ? unplaced.extract(tree_.variableOf(argument))
                                                                      : decltype(unplaced)::node_type();
            if (!own) {
                return groupingArgument(argument);
            }
            const VariableId variable = terms_.newVariable(own.mapped(), own.key());
            scope_.erase(own.key());
            return {.kind = Kind::Bind, .node = argument, .variable = variable};
        });
        for (const auto& [name, variable] : unplaced) {
            findings_.report({codes::unboundVariable, tree_[variable].span,
                              ticked(name.first) + " must stand as one of the arguments after `in`"});
        }
        item.pattern = terms_.pattern(node.children[0]);
        return item;
    }

    void chooseAggregator(const Node& call, Item& item)
    {
        const NodeId function = call.children.empty() ? noNode : call.children.front();
        const bool isNamed =
            function != noNode && (tree_[function].is(Node::Kind::Path) || tree_[function].is(Node::Kind::Call));
        const Meaning meaning = isNamed ? definitions_.meaningOf(function) : Meaning();
        const std::string_view name = meaning.name;
        const AggregatorInfo* info = meaning.isLibrary(name) ? aggregatorNamed(name) : nullptr;
        const bool takesShare = info != nullptr && info->aggregator == Aggregator::Percentile;
        if (info != nullptr && tree_[function].children.size() == (takesShare ? 1 : 0)) {
            const bool startsAtZero = info->aggregator == Aggregator::Sum && tree_.setting.isRust;
            item.aggregator = startsAtZero ? Aggregator::Total : info->aggregator;
            item.value = takesShare ? terms_.expression(tree_[function].children.front()) : Term();
            if (call.children.size() != (info->parameter.empty() ? 1 : 2)) {
                findings_.reportMismatch(
                    {codes::argumentCount, call.span,
                     format("`{}` takes {}", name, info->parameter.empty() ? "no variable" : "one variable")},
                    !meaning.isBare || !definitions_.hasForeignGlob());
            }
        } else if (meaning.isBare && !tree_.setting.isRust && !definitions_.hasForeignGlob()) {
            reportUnknownAggregator(call, takesShare);
        } else if (function != noNode) {
            findings_.doubtRust(tree_[function].span);
        }
    }

    void reportUnknownAggregator(const Node& call, bool takesShare)
    {
        const std::string_view name = tree_.text(call.head);
        if (takesShare) {
            return findings_.report({codes::argumentCount, call.span, "this is written as in `(percentile(50.0))(x)`"});
        }
        const std::optional<std::string> meant =
            name == "avg" ? "mean" : nearestSpelling(name, aggregators, &AggregatorInfo::name);
        const std::string_view choices =
            meant ? "" : "; there are `count`, `sum`, `min`, `max`, `mean`, `percentile` and `not`";
        findings_.report(suggesting(
            {codes::unknownAggregator, call.head, format("there is no aggregator {}{}", ticked(name), choices)}, meant,
            call.head));
    }

    /// For the tuples after a declaration's `=`: each field of an element gets a variable.
    auto initialTuples(NodeId id) -> Item
    {
        const NodeId head = tree_[tree_[rule_.node].children.front()].children.front();
        Atom& atom = rule_.heads.emplace_back(Atom{head, ruleset_.relationNamed(tree_.nameOf(head))});
        Item item{.kind = Item::Kind::Generate, .node = id, .pattern = {.kind = Kind::Tuple, .node = id}};
        item.value = terms_.expression(tree_[id].children.front());
        while (atom.relation != noRelation &&
               atom.arguments.size() < ruleset_.relations[atom.relation].columns.size()) {
            const VariableId variable = terms_.newVariable(id);
            item.pattern.parts.push_back({.kind = Kind::Bind, .node = id, .variable = variable});
            atom.arguments.push_back({.kind = Kind::Variable, .node = id, .variable = variable});
        }
        return item;
    }

    /// The use of a macro that is not defined.
    void noteUnknownMacro(NodeId id)
    {
        const Span place = tree_[id].head;
        if (tree_.foreignSource) {
            findings_.doubtRust(tree_[id].span);
        } else {
            findings_.report({codes::unsupported, place, "the program defines no macro " + ticked(tree_.text(place))});
        }
        terms_.mayHaveUnseenVariables = true;
    }

    const Ruleset& ruleset_;
    const SyntaxTree& tree_;
    Definitions& definitions_;
    Findings& findings_;
    Rule rule_;
    TermBuilder terms_;
    Scope& scope_ = terms_.scope;
};

} // namespace

auto desugar(Ruleset& ruleset, NodeId rule, Definitions& definitions, Findings& findings) -> std::vector<Rule>
{
    std::vector<Rule> rules;
    for (const std::vector<NodeId>& body :
         expandDisjunctions(ruleset.tree, ruleset.tree[rule].children.back(), findings)) {
        rules.push_back(Desugarer(ruleset, rule, definitions, findings).run(body));
    }
    return rules;
}

} // namespace assay::ascent
