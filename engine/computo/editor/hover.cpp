#include "engine/computo/editor/editor.h"
#include "engine/computo/editor/runs.h"
#include "engine/text/display.h"
#include "engine/text/format.h"

namespace assay::computo::editor {
namespace {

auto describeRun(const ScriptFile& file, const Subject& subject, const Inputs& inputs) -> Markup
{
    Yielded yielded;
    const Outcome outcome = watchedRun(file, inputs, subject, [&](const Value& value) {
        yielded.add(value);
        return Flow::Continue;
    });
    const bool isSeen = yielded.stats.count() > 0;
    Markup markup = isSeen ? describeValues(yielded) : Markup();
    if (outcome.failure) {
        markup.append(outcome.describeFailure(isSeen));
    } else if (!isSeen) {
        markup.paragraph().text("The run never gets here.");
    }
    return markup;
}

} // namespace

auto describeOperator(const Operator& op) -> Markup
{
    return Markup().code(op.signature()).paragraph().prose(op.help);
}

auto hover(const ScriptFile& file, Offset cursor, const Inputs& inputs) -> std::optional<Hover>
{
    const Script& script = *file.script;
    const std::optional<Subject> subject = subjectAt(script, cursor);
    if (!subject) {
        return std::nullopt;
    }
    Hover shown{subject->span, lacksSample(file, inputs) ? Markup().text("There is no sample to run on.")
                                                         : describeRun(file, *subject, inputs)};
    if (subject->target == Watch::Target::Result) {
        const Expression& call = script[subject->id];
        if (call.op != nullptr && call.head != call.span && call.head.touches(cursor)) {
            shown.content.rule().append(describeOperator(*call.op));
        }
    }
    return shown;
}

auto signatureHelp(const ScriptFile& file, Offset cursor) -> std::optional<SignatureHelp>
{
    const Script& script = *file.script;
    const Expression* call = nullptr;
    for (const Expression& expression : script.expressions) {
        const bool isInside = syntax::itemAt(script.tree[expression.node].delimiters, cursor).has_value();
        call = isInside && expression.op != nullptr && expression.head != expression.span ? &expression : call;
    }
    if (call == nullptr) {
        return std::nullopt;
    }
    const std::size_t item = *syntax::itemAt(script.tree[call->node].delimiters, cursor);
    // In JSON, the first item is the operator's name.
    const std::size_t argument = script.tree.notation == Notation::Json && item > 0 ? item - 1 : item;
    const Operator& op = *call->op;
    std::vector<std::string> labels;
    std::ranges::transform(op.parameters, std::back_inserter(labels), [](const Parameter& p) { return labelOf(p); });
    SignatureHelp help = SignatureHelp::ofCall(op.name, labels);
    help.help.prose(op.help);
    const Parameter* active = op.parameterFor(argument);
    help.activeParameter = active != nullptr ? static_cast<std::size_t>(active - op.parameters.data()) : argument;
    return help;
}

} // namespace assay::computo::editor
