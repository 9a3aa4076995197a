#include "engine/computo/editor/runs.h"

#include "engine/computo/editor/bindings.h"

namespace assay::computo::editor {
namespace {

auto runWith(const ScriptFile& file, const Inputs& inputs, const Allowance& allowance, const Watch& watch) -> Outcome
{
    Outcome outcome;
    outcome.script = file.script;
    outcome.samples = inputs.samples.resolve(file.directives.samples);
    recordRun(outcome, allowance, [&](Budget& budget) {
        Machine machine(*file.script, inputsFrom(outcome.samples), budget, watch);
        if (const RunResult result = machine.run()) {
            outcome.result = *result;
        } else {
            outcome.failure = result.error().withPath();
        }
        outcome.warnings = machine.warnings();
    });
    return outcome;
}

} // namespace

auto lacksSample(const ScriptFile& file, const Inputs& inputs) -> bool
{
    const auto readsInput = [](const Expression& expression) {
        return expression.is(Expression::Kind::Input) || expression.is(Expression::Kind::Inputs);
    };
    return inputs.samples.resolve(file.directives.samples).empty() &&
           (file.script->options.diff || std::ranges::any_of(file.script->expressions, readsInput));
}

auto plainRun(const ScriptFile& file, const Inputs& inputs, Effort effort) -> OutcomePtr
{
    const auto run = [&](const Allowance& allowance) {
        return std::make_shared<const Outcome>(runWith(file, inputs, allowance, {}));
    };
    const std::vector<SamplePtr> samples = inputs.samples.resolve(file.directives.samples);
    return std::static_pointer_cast<const Outcome>(
        rememberedRun(file.script->tree.source, samples, inputs, effort, run));
}

auto subjectAt(const Script& script, Offset cursor) -> std::optional<Subject>
{
    if (const std::optional<BinderId> binder = binderAt(script, cursor)) {
        return Subject{script.binders[*binder].name, Watch::Target::Binding, *binder};
    }
    const std::optional<ExpressionId> id = expressionAt(script, cursor);
    const bool isInComment =
        std::ranges::any_of(script.tree.comments, [&](Span comment) { return comment.contains(cursor); });
    if (!id || isInComment || script.tree[script[*id].node].is(Node::Kind::Missing)) {
        return std::nullopt;
    }
    const Expression& expression = script[*id];
    if (script[*id].parent != noId && script[expression.parent].is(Expression::Kind::Object) &&
        expression.position % 2 == 0 && expression.constant.is(Type::String) && *id + 1 < script.expressions.size()) {
        return Subject{expression.span, Watch::Target::Result, *id + 1}; // A key stands for its value.
    }
    const Pointer& pointer = expression.pointer;
    const auto next = std::ranges::find_if(pointer, [&](const Step& step) { return step.span.begin > cursor; });
    const bool isOnStart = expression.is(Expression::Kind::Variable)
                               ? expression.name.touches(cursor)
                               : expression.head.touches(cursor) && !expression.is(Expression::Kind::Get);
    if (next == pointer.end() || (next == pointer.begin() && !isOnStart)) {
        return Subject{expression.span, Watch::Target::Result, *id};
    }
    return Subject{{expression.span.begin, next->span.begin - 1}, Watch::Target::Base, *id, {pointer.begin(), next}};
}

auto watchedRun(const ScriptFile& file, const Inputs& inputs, const Subject& subject, Receiver receiver) -> Outcome
{
    const auto passOn = [&](const Value& value) {
        const std::optional<Value> found = follow(value, subject.steps);
        return found ? receiver(*found) : Flow::Continue;
    };
    return runWith(file, inputs, inputs.allowance, {subject.target, subject.id, passOn});
}

} // namespace assay::computo::editor
