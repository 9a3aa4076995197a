#include "engine/ascent/why/supports.h"
#include "engine/text/display.h"
#include "engine/text/format.h"

#include <queue>

namespace assay::ascent {
namespace {

/// Explores from a goal to what supports it, a level at a time, until no deeper level could give a lower tree.
class Search {
public:
    explicit Search(Replay& replay) : replay_(replay), tree_(replay.database().ruleset->tree), supports_(replay) {}

    auto run(const Goal& root) -> std::vector<Explanation::Line>
    {
        idOf(root);
        std::size_t expanded = 0;
        for (std::size_t levels = 1; expanded < goals_.size(); ++levels) {
            for (const std::size_t end = goals_.size(); expanded < end; ++expanded) {
                expand(expanded);
            }
            if (std::has_single_bit(levels)) {
                chooseBest(false);
            }
            if (std::has_single_bit(levels) && goals_.front().cost.first <= levels) {
                return lines();
            }
        }
        chooseBest(false);
        if (goals_.front().best == noEdge) {
            chooseBest(true);
        }
        return lines();
    }

private:
    /// The height of a tree, and then its size.
    using Cost = std::pair<std::size_t, double>;

    static constexpr std::size_t noEdge = SIZE_MAX;
    static constexpr Cost endless{SIZE_MAX, 0};

    struct Vertex {
        const Goal* goal;
        /// The edges that have it as a premise, once for each time.
        std::vector<std::size_t> users;
        Cost cost = endless;
        std::size_t best = noEdge;
    };

    struct Edge {
        std::size_t target;
        Support support;
        std::vector<std::size_t> premises;
    };

    auto idOf(Goal goal) -> std::size_t
    {
        const auto [entry, isNew] = ids_.emplace(std::move(goal), goals_.size());
        if (isNew) {
            goals_.push_back({&entry->first});
        }
        return entry->second;
    }

    void expand(std::size_t target)
    {
        for (Support& support : supports_.of(*goals_[target].goal)) {
            Edge edge{target};
            for (Goal& premise : std::exchange(support.premises, {})) {
                edge.premises.push_back(idOf(std::move(premise)));
                goals_[edge.premises.back()].users.push_back(edges_.size());
            }
            edge.support = std::move(support);
            edges_.push_back(std::move(edge));
        }
    }

    [[nodiscard]] auto costThrough(const Edge& edge) const -> Cost
    {
        Cost cost{1, 1};
        for (const std::size_t premise : edge.premises) {
            cost = {std::max(cost.first, goals_[premise].cost.first + 1), cost.second + goals_[premise].cost.second};
        }
        return cost;
    }

    /// As Dijkstra's algorithm does for paths. A lattice's value may rest on earlier ones, which the tables no longer
    /// have. With `assumesLattices`, one that nothing else supports stands as a leaf, the deepest first.
    void chooseBest(bool assumesLattices)
    {
        using Offer = std::tuple<Cost, std::size_t, std::size_t>;
        std::priority_queue<Offer, std::vector<Offer>, std::greater<>> offers;
        std::vector<std::size_t> lacking;
        for (const Edge& edge : edges_) {
            if (edge.premises.empty()) {
                offers.emplace(Cost{1, 1}, lacking.size(), edge.target);
            }
            lacking.push_back(edge.premises.size());
        }
        for (Vertex& vertex : goals_) {
            vertex.cost = endless;
            vertex.best = noEdge;
        }
        replay_.joiner().charge(edges_.size());
        for (std::size_t unassumed = assumesLattices ? goals_.size() : 0; !offers.empty() || unassumed > 0;) {
            if (offers.empty()) {
                const Goal& goal = *goals_[--unassumed].goal;
                if (replay_.database().ruleset->relations[goal.relation].isLattice && !goal.isDirect) {
                    offers.emplace(Cost{1, 1}, noEdge, unassumed);
                }
                continue;
            }
            const auto [cost, edge, target] = offers.top();
            offers.pop();
            if (Vertex& vertex = goals_[target]; vertex.cost == endless) {
                vertex.cost = cost;
                vertex.best = edge;
                offerUsers(vertex, lacking, offers);
            }
        }
    }

    template <class Offers>
    void offerUsers(const Vertex& vertex, std::vector<std::size_t>& lacking, Offers& offers) const
    {
        for (const std::size_t user : vertex.users) {
            if (--lacking[user] == 0) {
                offers.emplace(costThrough(edges_[user]), user, edges_[user].target);
            }
        }
    }

    /// A line that is ready, or else a goal.
    struct Pending {
        Explanation::Line line;
        std::optional<std::size_t> goal;
    };

    /// What stands under a goal, in the order of the rule. Negations and aggregations have a line, as they read tables.
    [[nodiscard]] auto partsOf(const Edge& edge, std::size_t depth) const -> std::vector<Pending>
    {
        std::vector<Pending> parts;
        parts.reserve(edge.premises.size());
        for (const std::size_t premise : edge.premises) {
            parts.push_back({{.depth = depth}, premise});
        }
        const Rule* rule = edge.support.rule;
        Replay::Given values;
        std::ptrdiff_t position = 0;
        for (const Item& item : rule != nullptr ? std::span(rule->body) : std::span<const Item>()) {
            for (const VariableId variable : usesOf(*rule, item).outputs) {
                values[variable] = edge.support.values[variable];
            }
            if (item.is(Item::Kind::Negation) || item.is(Item::Kind::Aggregate)) {
                const std::string shown = replay_.valuesIn(*rule, item, values);
                const std::string_view outcome = item.is(Item::Kind::Negation) ? "no tuple matches" : "holds";
                std::string reason = format("{}{}{}", outcome, shown.empty() ? "" : ", with ", shown);
                Explanation::Line line{depth, sourceOf(tree_, item.node), std::move(reason), tree_[item.node].span};
                parts.insert(parts.begin() + position, Pending{std::move(line)});
            }
            position += item.atom.relation != noRelation ? 1 : 0;
        }
        return parts;
    }

    void describe(Explanation::Line& line, const Vertex& vertex) const
    {
        const Database& database = replay_.database();
        const Node& declaration = tree_[database.ruleset->relations[vertex.goal->relation].declaration];
        line.claim = database.textOf(vertex.goal->relation, vertex.goal->tuple, replay_.cells());
        line.place = declaration.head;
        if (vertex.best == noEdge) {
            line.reason = "has grown from earlier values of the lattice";
            return;
        }
        const Support& support = edges_[vertex.best].support;
        switch (support.kind) {
        case Support::Kind::Rule:
            line.place = tree_[support.rule->node].span;
            line.reason =
                support.rule->body.empty() ? "is a fact" : format("by `{}`", sourceOf(tree_, support.rule->node));
            break;
        case Support::Kind::Sample:
            line.place.reset();
            line.datum = support.datum;
            line.reason = "is in the sample";
            break;
        case Support::Kind::Closure:
            line.reason = "by " + ticked(tree_.text(declaration.names.front()));
            break;
        case Support::Kind::Join:
            line.reason = "is the join of these";
        }
    }

    [[nodiscard]] auto lines() const -> std::vector<Explanation::Line>
    {
        constexpr std::size_t mostLines = 10'000;
        std::vector<Explanation::Line> all;
        std::vector<bool> isShown(goals_.size());
        std::vector<Pending> pending{{{}, 0}};
        while (!pending.empty() && all.size() < mostLines) {
            auto [line, goal] = std::move(pending.back());
            pending.pop_back();
            const Edge* edge = goal && goals_[*goal].best != noEdge ? &edges_[goals_[*goal].best] : nullptr;
            if (goal) {
                describe(line, goals_[*goal]);
            }
            if (edge != nullptr && isShown[*goal] && !edge->premises.empty()) {
                line.reason = "as above";
            } else if (edge != nullptr) {
                isShown[*goal] = true;
                const std::vector<Pending> parts = partsOf(*edge, line.depth + 1);
                pending.insert(pending.end(), parts.rbegin(), parts.rend());
            }
            all.push_back(std::move(line));
        }
        if (!pending.empty()) {
            all.push_back({.claim = "…", .reason = format("the tree is cut at {} lines", grouped(mostLines))});
        }
        return all;
    }

    Replay& replay_;
    const SyntaxTree& tree_;
    Supports supports_;
    std::map<Goal, std::size_t> ids_;
    std::vector<Vertex> goals_;
    std::vector<Edge> edges_;
};

} // namespace

auto derivationOf(Replay& replay, RelationId relation, std::span<const Cell> tuple) -> std::vector<Explanation::Line>
{
    return Search(replay).run({relation, {tuple.begin(), tuple.end()}});
}

} // namespace assay::ascent
