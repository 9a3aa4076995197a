#include "engine/ascent/rules/stages.h"
#include "engine/text/display.h"
#include "engine/text/format.h"

namespace assay::ascent {
namespace {

/// Each of `starts` with each of `choices` after it.
auto continued(Bodies starts, const Bodies& choices, Findings& findings) -> Bodies
{
    Bodies longer;
    for (std::vector<NodeId>& start : starts) {
        const std::size_t first = longer.size();
        longer.insert(longer.end(), choices.size() - 1, start);
        longer.push_back(std::move(start));
        for (std::size_t index = 0; index < choices.size(); ++index) {
            longer[first + index].insert(longer[first + index].end(), choices[index].begin(), choices[index].end());
            findings.spend(choices[index].size());
        }
    }
    return longer;
}

} // namespace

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
        if (isChoice) {
            for (const std::vector<NodeId>& choice : choices) {
                findings.spend(choice.size());
                bodies.push_back(choice);
            }
        } else {
            bodies = continued(std::move(bodies), choices, findings);
        }
    }
    return bodies;
}

} // namespace assay::ascent
