#include "engine/ascent/rules/stages.h"
#include "engine/text/display.h"
#include "engine/text/format.h"

#include <utility>

namespace assay::ascent {

auto expandDisjunctions(const SyntaxTree& tree, NodeId id, Findings& findings) -> Bodies
{
    constexpr std::size_t mostCopies = 10'000;
    const Node& node = tree[id];
    if (!node.is(Node::Kind::Sequence) && !node.is(Node::Kind::Disjunction)) {
        return {{id}};
    }
    Bodies bodies(node.is(Node::Kind::Sequence) ? 1 : 0);
    for (const NodeId child : node.children) {
        const Bodies choices = expandDisjunctions(tree, child, findings);
        const bool isChoice = node.is(Node::Kind::Disjunction);
        if ((isChoice ? bodies.size() + choices.size() : bodies.size() * choices.size()) > mostCopies) {
            findings.refuse(
                format("the disjunctions of this rule are past the limit of {} combinations", grouped(mostCopies)));
        }
        Bodies longer = isChoice ? std::exchange(bodies, Bodies(1)) : Bodies();
        for (std::vector<NodeId>& start : bodies) {
            for (const std::vector<NodeId>& choice : choices) {
                longer.push_back(&choice == &choices.back() ? std::move(start) : start);
                longer.back().insert(longer.back().end(), choice.begin(), choice.end());
                findings.spend(choice.size());
            }
        }
        bodies = std::move(longer);
    }
    return bodies;
}

} // namespace assay::ascent
