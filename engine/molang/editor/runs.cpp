#include "engine/molang/editor/runs.h"

#include "engine/model/procedural.h"
#include "engine/text/format.h"
#include "engine/text/limits.h"
#include "engine/text/numbers.h"

namespace assay::molang::editor {
namespace {

struct Enough {};

auto rounded(const Value& value) -> Value
{
    if (value.is(Type::Array)) {
        return computedArray(value.size(), [value](std::size_t position) { return rounded(value.at(position)); });
    }
    Value plain = shown(value);
    if (!plain.is(Type::Float)) {
        return plain;
    }
    // No digit before the point is lost.
    const double number = plain.asNumber();
    return shown(
        Value::floating(parseFloat(std::fabs(number) < 1e5 ? format("{:.6g}", number) : format("{:.1f}", number))));
}

/// The statement whose hint shows the values of `id`.
auto hintedAt(const SyntaxTree& tree, NodeId id) -> std::optional<NodeId>
{
    const NodeId parent = tree[id].parent;
    if (parent == noNode || tree[parent].is(Node::Kind::Assign)) {
        return std::nullopt;
    }
    if (tree[parent].is(Node::Kind::Return)) {
        return parent;
    }
    return tree[id].is(Node::Kind::Assign) ? std::optional(id) : std::nullopt;
}

void runWhole(Outcome& outcome, Budget& budget)
{
    const SyntaxTree& tree = outcome.script->tree;
    Runner runner(*outcome.script, budget, editorSeed);
    runner.watch([&](NodeId id, const Value& value, std::span<const std::size_t>) {
        const std::optional<NodeId> statement = hintedAt(tree, id);
        if (statement &&
            (outcome.statements.size() < limits::analysedSections || outcome.statements.contains(*statement))) {
            outcome.statements[*statement].add(
                rounded(tree[*statement].is(Node::Kind::Return) ? printed(value) : value));
        }
    });
    try {
        runner.runOn(outcome.samples, [&](const Value& result) {
            outcome.results.add(rounded(result));
            return Flow::Continue;
        });
    } catch (const Failure& failure) {
        outcome.failure = failure.diagnostic;
    }
    outcome.contextCount = runner.contextCount();
    outcome.warnings = runner.warnings(!outcome.samples.empty());
}

} // namespace

auto plainRun(const ScriptPtr& script, const Inputs& inputs, Effort effort) -> std::shared_ptr<const Outcome>
{
    const std::vector<SamplePtr> samples = inputs.samples.resolve(script->directives.samples);
    const auto run = [&](const Allowance& allowance) {
        auto outcome = std::make_shared<Outcome>();
        outcome->script = script;
        outcome->samples = samples;
        recordRun(*outcome, allowance, [&](Budget& budget) { runWhole(*outcome, budget); });
        return outcome;
    };
    return std::static_pointer_cast<const Outcome>(rememberedRun(script->tree.source, samples, inputs, effort, run));
}

auto watchedRun(const Script& script, NodeId watched, const Inputs& inputs, FunctionRef<Flow(const Sighting&)> receiver)
    -> RunRecord
{
    RunRecord record{.samples = inputs.samples.resolve(script.directives.samples)};
    recordRun(record, inputs.allowance, [&](Budget& budget) {
        Runner runner(script, budget, editorSeed);
        const bool isWhole = watched == script.tree.root();
        runner.watch([&](NodeId id, const Value& value, std::span<const std::size_t> passes) {
            if (id == watched && !isWhole && receiver({value, runner.contextCount(), passes}) == Flow::Stop) {
                throw Enough();
            }
        });
        try {
            runner.runOn(record.samples, [&](const Value& result) {
                return isWhole ? receiver({result, runner.contextCount(), {}}) : Flow::Continue;
            });
        } catch (const Failure& failure) {
            record.failure = failure.diagnostic;
        } catch (const Enough&) {
            return;
        }
    });
    return record;
}

} // namespace assay::molang::editor
