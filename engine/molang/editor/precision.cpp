#include "engine/molang/editor/editor.h"
#include "engine/molang/editor/runs.h"
#include "engine/text/format.h"

namespace assay::molang::editor {
namespace {

struct Step {
    NodeId node = 0;
    double number = 0;
};

/// Each number that a run computes, as far as a short one gets.
auto stepsOf(const Script& script, const std::vector<SamplePtr>& samples, Allowance allowance, bool isNarrow)
    -> std::vector<Step>
{
    constexpr std::uint64_t mostSteps = 5000;
    allowance.steps = std::min(allowance.steps, mostSteps);
    Budget budget(allowance);
    Runner runner(script, budget, editorSeed);
    runner.state().isNarrow = isNarrow;
    std::vector<Step> steps;
    runner.watch([&](NodeId id, const Value& value, std::span<const std::size_t> /*passes*/) {
        steps.push_back({id, numberOf(value)});
    });
    try {
        runner.runOn(samples, [](const Value& /*result*/) { return Flow::Continue; });
    } catch (const Failure&) {
        return steps;
    }
    return steps;
}

/// Whether a user sees its value: as the result, or as what a statement stores.
auto isShown(const SyntaxTree& tree, NodeId id) -> bool
{
    return id == tree.root() || tree[id].is(Node::Kind::Assign) || tree[tree[id].parent].is(Node::Kind::Return);
}

} // namespace

auto noteOnPrecision(const Script& script, const std::vector<SamplePtr>& samples, const Allowance& allowance)
    -> std::optional<Diagnostic>
{
    constexpr double leastVisible = 0.005;
    const std::vector<Step> wide = stepsOf(script, samples, allowance, false);
    const std::vector<Step> narrow = stepsOf(script, samples, allowance, true);
    std::optional<std::size_t> cause;
    for (std::size_t index = 0; index < std::min(wide.size(), narrow.size()); ++index) {
        const bool tookOtherBranch = wide[index].node != narrow[index].node;
        const bool differs = !tookOtherBranch && std::fabs(wide[index].number - narrow[index].number) > leastVisible;
        cause = differs && !cause ? index : cause;
        if (cause && (tookOtherBranch || (differs && isShown(script.tree, wide[index].node)))) {
            return Diagnostic{codes::gameDiffers, script.tree[wide[*cause].node].span,
                              format("in the game's 32-bit floats this is {:.10g}, not {:.10g}", narrow[*cause].number,
                                     wide[*cause].number)};
        }
        if (tookOtherBranch) {
            break;
        }
        cause = isShown(script.tree, wide[index].node) ? std::nullopt : cause;
    }
    return std::nullopt;
}

} // namespace assay::molang::editor
