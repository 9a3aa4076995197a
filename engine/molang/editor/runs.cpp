#include "engine/molang/editor/runs.h"

#include "engine/text/format.h"
#include "engine/text/limits.h"
#include "engine/text/numbers.h"

namespace assay::molang::editor {
namespace {

struct Enough {};

auto rounded(const Value& value) -> Value
{
    const Value plain = shown(value);
    return plain.is(Type::Float) ? shown(Value::floating(parseFloat(format("{:.6g}", plain.asNumber())))) : plain;
}

/// The statement whose hint shows the values of `id`.
auto hintedAt(const SyntaxTree& tree, NodeId id) -> std::optional<NodeId>
{
    if (tree[id].is(Node::Kind::Assign)) {
        return id;
    }
    const NodeId parent = tree[id].parent;
    return parent != noNode && tree[parent].is(Node::Kind::Return) ? std::optional(parent) : std::nullopt;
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
        const auto outcome = std::make_shared<Outcome>();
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
