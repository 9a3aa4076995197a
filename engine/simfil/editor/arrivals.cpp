#include "engine/simfil/editor/arrivals.h"

#include "engine/simfil/file/roots.h"

namespace assay::simfil::editor {
namespace {

constexpr std::size_t maxArrivals = 1000;
constexpr std::uint64_t maxSteps = 300'000;
constexpr std::string_view collectorName = "assay arrivals";

auto narrows(const Node& node) -> bool
{
    return node.is(NodeKind::Filter) || node.is(NodeKind::Subscript) || node.is(NodeKind::Call);
}

/// `tree` with the node `argument` inside a call of `function`.
auto withCallAround(const SyntaxTree& tree, NodeId argument, std::string_view function) -> TreePtr
{
    const auto changed = std::make_shared<SyntaxTree>(tree);
    // The call comes straight after its argument, so later nodes move up by one.
    for (Node& node : changed->nodes) {
        node.parent += node.parent != noNode && node.parent > argument ? 1 : 0;
        for (NodeId& child : node.children) {
            child += child >= argument ? 1 : 0;
        }
    }
    const NodeId id = argument + 1;
    Node call{.kind = NodeKind::Call,
              .span = tree[argument].span,
              .head = tree[argument].head,
              .value = Value::string(std::string(function)),
              .parent = std::exchange(changed->nodes[argument].parent, id),
              .children = {argument}};
    changed->nodes.insert(changed->nodes.begin() + id, std::move(call));
    return changed;
}

} // namespace

auto collectArrivals(const Entry& entry, const Inputs& inputs, NodeId node, Watch watch,
                     const std::function<bool(const Value&)>& isWanted) -> Arrivals
{
    Arrivals arrivals{.complete = true};
    const auto hasRoomAfter = [&](const Value& value) {
        if (!value.isNull() && (!isWanted || isWanted(value))) {
            arrivals.values.push_back(value);
        }
        return arrivals.values.size() < maxArrivals;
    };
    const auto collect = [&](Call& call, Receiver receiver) {
        const auto passOn = [&](const Value& value) {
            return watch == Watch::YieldedValues && !hasRoomAfter(value) ? call.context().halt() : receiver(value);
        };
        const bool isFull = watch == Watch::CurrentValues && !hasRoomAfter(call.current());
        const Flow flow = isFull ? call.context().halt() : call.each(0, passOn);
        arrivals.complete = arrivals.complete && flow == Flow::Continue;
        return flow;
    };

    // A function collects them, and no observer, as a watched query takes no fast paths.
    const Settings& settings = *entry.settings;
    const auto environment = std::make_shared<Environment>(*settings.environment);
    environment->addFunction({.name = std::string(collectorName), .parameters = {{.name = "values"}}, .body = collect});
    CompileOptions options = settings.compileOptions();
    options.environment = environment;
    options.mode = Mode::Values;

    Allowance allowance = inputs.allowance;
    allowance.steps = maxSteps;
    Budget budget(allowance);
    Evaluator evaluator(Query(withCallAround(*entry.tree, node, collectorName), options), budget);
    const auto ignore = [](const Value&) {
        return Flow::Continue;
    };
    if (runOnRoots(evaluator, settings, inputs.samples.resolve(settings.samples), budget, ignore)) {
        arrivals.complete = false;
    }
    return arrivals;
}

auto mayBeNarrowed(const Entry& entry, NodeId node) -> bool
{
    const SyntaxTree& tree = *entry.tree;
    for (NodeId outer = node; outer != noNode; outer = tree[outer].parent) {
        if (tree.isRightOf(outer, NodeKind::Logical)) {
            return true;
        }
    }
    const TreePtr& roots = entry.settings->roots;
    return std::ranges::any_of(std::span(tree.nodes).first(node + 1), narrows) ||
           (roots && std::ranges::any_of(roots->nodes, narrows));
}

} // namespace assay::simfil::editor
