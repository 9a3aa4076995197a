#include "engine/simfil/analysis/checks.h"
#include "engine/simfil/analysis/tree-questions.h"
#include "engine/simfil/eval/foreign-habits.h"
#include "engine/text/display.h"
#include "engine/text/format.h"

namespace assay::simfil {
namespace {

/// The one argument of a call, if it yields one array or object and nothing else.
auto loneContainerOf(const Analysis& analysis, NodeId call) -> std::optional<NodeId>
{
    const SyntaxTree& tree = analysis.tree();
    if (!tree[call].is(NodeKind::Call) || tree[call].children.size() != 1) {
        return std::nullopt;
    }
    const NodeId argument = tree.left(call);
    const Node& node = tree[argument];
    const Possible& values = analysis.output(argument);
    const bool isPath =
        node.is(NodeKind::Name) || node.is(NodeKind::Self) || node.is(NodeKind::Path) || node.is(NodeKind::Subscript);
    const bool isContainer = values.types() == TypeSet{Type::Array} || values.types() == TypeSet{Type::Object};
    return isPath && isContainer && !values.open && !canYieldSeveral(tree, argument) ? std::optional(argument)
                                                                                     : std::nullopt;
}

auto useElements(const SyntaxTree& tree, NodeId argument) -> Fix
{
    return Fix::replace(tree[argument].span, elementsOf(tree.text(argument)));
}

auto countedAsOne(const Analysis& analysis, NodeId id, NodeId argument) -> Diagnostic
{
    const SyntaxTree& tree = analysis.tree();
    const std::string length = format("#{}", tree.text(argument));
    const bool isStep = tree[id].parent != noNode && tree[tree[id].parent].is(NodeKind::Path);
    return {codes::wholeContainer,
            tree[id].span,
            format("{} is one value, so this is at most 1; {} is its length, and {} counts what it holds",
                   analysis.quote(argument), ticked(length),
                   ticked(format("count({})", elementsOf(tree.text(argument))))),
            {Fix::replace(tree[id].span, isStep ? "(" + length + ")" : length), useElements(tree, argument)}};
}

} // namespace

auto checkAggregates(const Analysis& analysis) -> std::vector<Diagnostic>
{
    const SyntaxTree& tree = analysis.tree();
    std::vector<Diagnostic> found;
    for (NodeId id = 0; id < tree.size(); ++id) {
        const std::optional<NodeId> argument = loneContainerOf(analysis, id);
        if (!argument) {
            continue;
        }
        const Node& call = tree[id];
        const bool isQuantifier = isCallOf(call, "any") || isCallOf(call, "each") || isCallOf(call, "all");
        if (isCallOf(call, "count")) {
            found.push_back(countedAsOne(analysis, id, *argument));
        } else if (isQuantifier && analysis.output(*argument).children().types() == TypeSet{Type::Bool}) {
            found.push_back({codes::wholeContainer,
                             call.span,
                             format("{} is one value, and true whatever it holds; {} yields what it holds",
                                    analysis.quote(*argument), ticked(elementsOf(tree.text(*argument)))),
                             {useElements(tree, *argument)}});
        }
    }
    return found;
}

auto summedContainers(const Analysis& analysis) -> std::vector<Cause>
{
    const SyntaxTree& tree = analysis.tree();
    std::vector<Cause> found;
    for (NodeId id = 0; id < tree.size(); ++id) {
        if (const auto argument = isCallOf(tree[id], "sum") ? loneContainerOf(analysis, id) : std::nullopt) {
            found.push_back({tree[id].head,
                             format("{} is one value, which cannot be added; {} yields what it holds",
                                    analysis.quote(*argument), ticked(elementsOf(tree.text(*argument)))),
                             {useElements(tree, *argument)}});
        }
    }
    return found;
}

} // namespace assay::simfil
