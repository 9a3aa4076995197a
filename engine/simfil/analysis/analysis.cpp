#include "engine/simfil/analysis/analysis.h"

#include "engine/simfil/eval/constness.h"
#include "engine/simfil/syntax/parser.h"
#include "engine/text/display.h"

namespace assay::simfil {
namespace {

constexpr std::uint64_t maxConstantSteps = 5000;

/// Whether the child at `position` runs on the values of the first child, not on the node's own current value.
auto runsOnFirstChild(const Node& node, std::size_t position, const Environment& environment) -> bool
{
    if (node.is(NodeKind::Call)) {
        const Function* function = environment.function(node.name());
        const Parameter* parameter = function != nullptr ? function->parameterFor(position) : nullptr;
        return parameter != nullptr && !parameter->stepFields.empty();
    }
    return position == 1 && (node.is(NodeKind::Path) || node.is(NodeKind::Filter));
}

} // namespace

Analysis::Analysis(const Entry& entry, const Inputs& inputs, WatchedRunPtr run)
    : entry_(entry), read_(rewritten(entry.tree, environment(), settings().compileOptions().schema.get())),
      samples_(inputs.samples.resolve(settings().samples)), inference_(infer(tree(), settings(), samples_)),
      isConstant_(constantNodes(tree(), environment())), run_(std::move(run))
{
}

auto Analysis::readsCurrent(NodeId id) const -> bool
{
    const Node& node = tree()[id];
    if (node.children.empty()) {
        return !isConstant(id);
    }
    for (std::size_t position = 0; position < node.children.size(); ++position) {
        if (!runsOnFirstChild(node, position, environment()) && readsCurrent(node.children[position])) {
            return true;
        }
    }
    // An extension's function can read the current value without being given it.
    const Function* function = node.is(NodeKind::Call) ? environment().function(node.name()) : nullptr;
    return function != nullptr && !function->pure && !function->readsOnlyArguments;
}

auto Analysis::ignoresData(NodeId id) const -> bool
{
    if (!readsCurrent(id)) {
        return true;
    }
    for (NodeId child = id; tree()[child].parent != noNode; child = tree()[child].parent) {
        const Node& parent = tree()[tree()[child].parent];
        const auto position = std::ranges::find(parent.children, child) - parent.children.begin();
        if (runsOnFirstChild(parent, static_cast<std::size_t>(position), environment())) {
            return ignoresData(parent.children.front());
        }
    }
    return false;
}

auto Analysis::constantValues(NodeId id) const -> tl::expected<std::vector<Value>, Diagnostic>
{
    if (const Node& inner = tree()[tree().ungrouped(id)]; inner.is(NodeKind::Literal)) {
        return std::vector{inner.value};
    }
    CompileOptions options = settings().compileOptions();
    options.mode = Mode::Values;
    const Query query(parse(tree().source, tree()[id].span, Dialect::QueryFile), options);
    Budget budget({.steps = maxConstantSteps});
    std::vector<Value> values;
    const RunResult result = evaluate(query, Value(), budget, [&](const Value& value) {
        values.push_back(value);
        return Flow::Continue;
    });
    return result.map([&](Flow) { return std::move(values); });
}

auto Analysis::constantValue(NodeId id) const -> std::optional<Value>
{
    if (!isConstant(id)) {
        return std::nullopt;
    }
    const auto values = constantValues(id);
    return values && values->size() == 1 ? std::optional(values->front()) : std::nullopt;
}

auto Analysis::holderOf(NodeId id) const -> const Possible&
{
    return tree()[id].is(NodeKind::Subscript) ? output(tree().left(id)) : input(id);
}

auto Analysis::quote(NodeId id) const -> std::string
{
    constexpr std::size_t longest = 60;
    return ticked(abbreviated(oneLine(tree().text(id).substr(0, 4 * longest)), longest));
}

} // namespace assay::simfil
