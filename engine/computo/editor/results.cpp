#include "engine/computo/editor/bindings.h"
#include "engine/computo/editor/editor.h"
#include "engine/computo/editor/runs.h"
#include "engine/computo/values/text.h"
#include "engine/model/json-writer.h"
#include "engine/text/display.h"
#include "engine/text/format.h"

namespace assay::computo::editor {
namespace {

auto sizeOfResult(const Value& value) -> std::string
{
    if (value.isContainer()) {
        return counted(value.size(), value.is(Type::Array) ? "element" : "member");
    }
    return std::string(nameOf(value.type()));
}

auto evaluatePart(const ScriptFile& file, ExpressionId id, const Inputs& inputs) -> Evaluation
{
    Evaluation evaluation{.span = (*file.script)[id].span};
    Budget budget(inputs.allowance);
    std::vector<MemoryLease> leases;
    const Outcome outcome = watchedRun(file, inputs, {.id = id}, [&](const Value& value) {
        Heap heap(budget);
        leases.push_back(heap.lease(sizeof(Value) * 4));
        evaluation.values.push_back(presented(value, heap));
        return Flow::Continue;
    });
    evaluation.time = outcome.time;
    evaluation.error = outcome.failure;
    return evaluation;
}

} // namespace

auto results(const ScriptFile& file, Span range, const Inputs& inputs) -> std::vector<ResultSummary>
{
    const std::optional<Span> span = file.script->tree.codeSpan();
    if (!span || !span->touches(range)) {
        return {};
    }
    if (!file.script->syntaxErrors().empty() || hasErrors(file.directives.diagnostics)) {
        return {{.span = *span, .effort = "syntax error"}};
    }
    if (lacksSample(file, inputs)) {
        return {{.span = *span, .effort = "no sample"}};
    }
    const OutcomePtr outcome = plainRun(file, inputs, Effort::Full);
    if (!outcome || outcome->failure) {
        return {{.span = *span, .effort = outcome ? outcome->failureInBrief() : "cut short"}};
    }
    return {{*span, toJson(outcome->result, {.spaced = true, .maxBytes = 70}),
             format("{} · {}", sizeOfResult(outcome->result), duration(outcome->time))}};
}

auto evaluate(const ScriptFile& file, Span range, const Inputs& inputs) -> std::optional<Evaluation>
{
    const Script& script = *file.script;
    const std::optional<Span> whole = script.tree.codeSpan();
    if (!whole) {
        return std::nullopt;
    }
    // Parents come first, so the last that covers the selection is the smallest.
    const Span selected = trimmedSpan(script.tree.source, range);
    ExpressionId part = 0;
    for (ExpressionId id = 0; id < script.expressions.size() && !selected.empty(); ++id) {
        part = script[id].span.covers(selected) ? id : part;
    }
    Evaluation evaluation{.span = *whole};
    if (part != 0 && script.syntaxErrors().empty()) {
        evaluation = evaluatePart(file, part, inputs);
        evaluation.keepAlive = file.script;
    } else if (const OutcomePtr outcome = plainRun(file, inputs, Effort::Full)) {
        evaluation.time = outcome->time;
        evaluation.keepAlive = outcome;
        evaluation.error = outcome->failure;
        if (!outcome->failure) {
            evaluation.values = {outcome->result};
        }
    }
    evaluation.isDocument = true;
    evaluation.samples = inputs.samples.resolve(file.directives.samples);
    return evaluation;
}

auto findMatches(const ScriptFile& file, Offset cursor, std::size_t limit, const Inputs& inputs) -> Matches
{
    if (const std::optional<Occurrences> found = occurrencesAt(*file.script, cursor)) {
        return {.declaration = found->declaration, .uses = found->others};
    }
    Matches matches{.samples = inputs.samples.resolve(file.directives.samples)};
    if (const std::optional<Subject> subject = subjectAt(*file.script, cursor)) {
        watchedRun(file, inputs, *subject, [&](const Value& value) { return matches.offer(value, limit); });
    }
    return matches;
}

} // namespace assay::computo::editor
