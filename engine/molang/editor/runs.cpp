#include "engine/molang/editor/runs.h"

#include "engine/model/procedural.h"
#include "engine/molang/editor/stage.h"
#include "engine/text/format.h"
#include "engine/text/limits.h"
#include "engine/text/line-index.h"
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

/// Runs on each context of the record's samples, after what comes before the script in a pack. Throws `Failure`.
void runStaged(Runner& runner, const Inputs& inputs, StagedRun& record, Receiver receiver)
{
    if (!inputs.surroundings) {
        runner.runOn(record.samples, receiver);
        return;
    }
    Stage stage(surroundingsOf(inputs), runner.state().budget);
    stage.attach(runner.state());
    forEachRoot(record.samples, [&](const Value& root) {
        Context context = runner.open(root);
        stage.initialize(context);
        stage.startFrame(context);
        const Value result = runner.run(context);
        record.lacking.merge(stage.lacking);
        return receiver(result);
    });
}

void runWhole(Outcome& outcome, const Inputs& inputs, Budget& budget)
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
        runStaged(runner, inputs, outcome, [&](const Value& result) {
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

auto StagedRun::lackingOf(std::vector<std::string> inputs) const -> std::vector<std::string>
{
    std::erase_if(inputs, [&](const std::string& input) { return !lacking.contains(input); });
    return inputs;
}

auto partAt(const SyntaxTree& tree, Span range) -> NodeId
{
    const Span selected = trimmedSpan(tree.source, range);
    NodeId part = selected.empty() ? tree.root() : 0;
    while (part < tree.root() && (!tree[part].span.covers(selected) || tree.isInOtherEntity(part))) {
        ++part;
    }
    return part;
}

auto plainRun(const ScriptPtr& script, const Inputs& inputs, Effort effort) -> std::shared_ptr<const Outcome>
{
    const std::vector<SamplePtr> samples = inputs.samples.resolve(script->directives.samples);
    const auto run = [&](const Allowance& allowance) {
        auto outcome = std::make_shared<Outcome>();
        outcome->script = script;
        outcome->samples = samples;
        recordRun(*outcome, allowance, [&](Budget& budget) { runWhole(*outcome, inputs, budget); });
        return outcome;
    };
    return std::static_pointer_cast<const Outcome>(rememberedRun(script->tree.source, samples, inputs, effort, run));
}

auto watchedRun(const Script& script, NodeId watched, const Inputs& inputs, FunctionRef<Flow(const Sighting&)> receiver)
    -> StagedRun
{
    StagedRun record{{.samples = inputs.samples.resolve(script.directives.samples)}};
    recordRun(record, inputs.allowance, [&](Budget& budget) {
        Runner runner(script, budget, editorSeed);
        const bool isWhole = watched == script.tree.root();
        runner.watch([&](NodeId id, const Value& value, std::span<const std::size_t> passes) {
            if (id == watched && !isWhole && receiver({value, runner.contextCount(), passes}) == Flow::Stop) {
                throw Enough();
            }
        });
        try {
            runStaged(runner, inputs, record, [&](const Value& result) {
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
