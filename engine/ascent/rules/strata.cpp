#include "engine/ascent/rules/stages.h"
#include "engine/text/diagnostic.h"
#include "engine/text/display.h"
#include "engine/text/format.h"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/strong_components.hpp>

#include <deque>

namespace assay::ascent {
namespace {

/// A head of a rule needs a relation of its body.
struct Dependency {
    RelationId head;
    RelationId needed;
    /// The atom in the body.
    NodeId atom;
};

auto dependenciesOf(const Ruleset& ruleset, Findings& findings) -> std::vector<Dependency>
{
    const SyntaxTree& tree = ruleset.tree;
    std::vector<Dependency> all;
    for (const NodeId item : tree.items) {
        findings.enter(item);
        if (!tree[item].is(Node::Kind::Rule) || !findings.isItemSound()) {
            continue;
        }
        const NodeId heads = tree[item].children.front();
        for (NodeId atom = heads + 1; atom < item; ++atom) {
            const RelationId needed =
                tree[atom].is(Node::Kind::Atom) ? ruleset.relationNamed(tree.nameOf(atom)) : noRelation;
            for (const NodeId head :
                 needed != noRelation ? std::span(tree[heads].children) : std::span<const NodeId>()) {
                findings.spend();
                if (const RelationId derived = ruleset.relationNamed(tree.nameOf(head)); derived != noRelation) {
                    all.push_back({derived, needed, atom});
                }
            }
        }
    }
    std::ranges::stable_sort(all, {}, &Dependency::head);
    return all;
}

/// The fewest dependencies that lead from `closing.needed` back to its head. `all` is sorted by head.
auto wayBack(const Dependency& closing, const std::vector<Dependency>& all) -> std::vector<Dependency>
{
    std::map<RelationId, const Dependency*> reachedBy{{closing.needed, nullptr}};
    for (std::deque<RelationId> next{closing.needed}; !reachedBy.contains(closing.head); next.pop_front()) {
        for (const Dependency& step : std::ranges::equal_range(all, next.front(), {}, &Dependency::head)) {
            if (reachedBy.emplace(step.needed, &step).second) {
                next.push_back(step.needed);
            }
        }
    }
    std::vector<Dependency> way;
    for (const Dependency* step = reachedBy[closing.head]; step != nullptr; step = reachedBy[step->head]) {
        way.push_back(*step);
    }
    std::ranges::reverse(way);
    return way;
}

auto describeCycle(const Ruleset& ruleset, const Dependency& closing, const std::vector<Dependency>& all) -> Diagnostic
{
    constexpr std::size_t mostShown = 20;
    const SyntaxTree& tree = ruleset.tree;
    const auto nameOf = [&](RelationId relation) {
        return ticked(ruleset.relations[relation].name);
    };
    const Node& use = tree[tree[closing.atom].parent];
    const std::string_view act = use.is(Node::Kind::Negation) ? "negated" : "aggregated";
    Diagnostic error{
        codes::unstratified, use.span,
        closing.head == closing.needed
            ? format("{} must be complete before it is {}, but this rule adds to it", nameOf(closing.needed), act)
            : format("{} must be complete before it is {}, but it depends on {}, which this rule derives",
                     nameOf(closing.needed), act, nameOf(closing.head))};
    std::vector<Dependency> cycle = wayBack(closing, all);
    cycle.insert(cycle.begin(), closing);
    for (const Dependency& step : std::span(cycle).first(std::min(cycle.size(), mostShown))) {
        const Node::Kind through = tree[tree[step.atom].parent].kind;
        const std::string_view how = through == Node::Kind::Negation ? " through negation" : " through aggregation";
        error.related.push_back({tree[tree.above(step.atom, Node::Kind::Rule)].span,
                                 format("{} depends on {}{}", nameOf(step.head), nameOf(step.needed),
                                        through == Node::Kind::Sequence ? "" : how)});
    }
    return error;
}

} // namespace

void stratify(Ruleset& ruleset, Findings& findings)
{
    const SyntaxTree& tree = ruleset.tree;
    const std::vector<Dependency> dependencies = dependenciesOf(ruleset, findings);
    boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS> graph(ruleset.relations.size());
    for (const Dependency& dependency : dependencies) {
        boost::add_edge(dependency.head, dependency.needed, graph);
    }
    // A component gets its number after all that it can reach, so the numbers are an order to run them in.
    std::vector<std::size_t> components(ruleset.relations.size());
    std::vector<Stratum> strata(components.empty() ? 0 : boost::strong_components(graph, components.data()));
    bool isStratified = true;
    for (const Dependency& dependency : dependencies) {
        if (components[dependency.head] == components[dependency.needed] &&
            !tree[tree[dependency.atom].parent].is(Node::Kind::Sequence)) {
            isStratified = false;
            findings.enter(tree.above(dependency.atom, Node::Kind::Rule));
            if (findings.wantsErrors()) {
                findings.spend(dependencies.size() / 100);
                findings.report(describeCycle(ruleset, dependency, dependencies));
            }
        }
    }
    for (RelationId relation = 0; relation < components.size(); ++relation) {
        ruleset.relations[relation].stratum = components[relation];
        strata[components[relation]].relations.push_back(relation);
    }
    for (std::size_t index = 0; index < ruleset.rules.size(); ++index) {
        const Rule& rule = ruleset.rules[index];
        for (const Atom& head : rule.canRun() ? std::span(rule.heads) : std::span<const Atom>()) {
            std::vector<std::size_t>& rules = strata[components[head.relation]].rules;
            if (rules.empty() || rules.back() != index) {
                rules.push_back(index);
            }
        }
    }
    if (isStratified) {
        ruleset.strata = std::move(strata);
    }
}

} // namespace assay::ascent
