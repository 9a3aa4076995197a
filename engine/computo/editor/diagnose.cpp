#include "engine/computo/editor/bindings.h"
#include "engine/computo/editor/check-sample.h"
#include "engine/computo/editor/editor.h"
#include "engine/computo/editor/runs.h"

namespace assay::computo::editor {
namespace {

/// Each costs a search for the nearest name.
constexpr std::size_t mostMistakes = 200;

auto mistakeIn(const Script& script, ExpressionId id) -> std::optional<Diagnostic>
{
    const Expression& expression = script[id];
    if (expression.fault) {
        return *expression.fault;
    }
    const auto isBoundSomewhere = [&](SymbolId symbol) {
        return symbol != noId && !script.bindersByName[symbol].empty();
    };
    if (expression.is(Expression::Kind::Variable) && expression.binder == noId &&
        !(expression.isDynamic && (isBoundSomewhere(expression.symbol) || isBoundSomewhere(expression.wholeSymbol)))) {
        std::vector<SymbolId> known;
        for (const BinderId binder : bindersInScope(script, expression.name.begin)) {
            known.push_back(script.binders[binder].symbol);
        }
        return script.unboundError(expression, known);
    }
    const Parameter* parameter = script.parameterOf(expression);
    if (expression.is(Expression::Kind::Lambda) && parameter != nullptr &&
        parameter->kind == Parameter::Kind::Function && parameter->passes.size() != expression.binders.size() &&
        !script[expression.parent].fault) {
        return Diagnostic{
            codes::argumentCount, expression.span,
            wrongParameterCount(*script[expression.parent].op, parameter->passes.size(), expression.binders.size())};
    }
    return std::nullopt;
}

/// What is wrong whatever the data. In a broken script, only what ends before the first syntax error counts.
auto mistakesIn(const Script& script) -> std::vector<Diagnostic>
{
    const Offset trusted = script.syntaxErrors().empty() ? SIZE_MAX : script.syntaxErrors().front().span.begin;
    std::vector<Diagnostic> found;
    for (ExpressionId id = 0; id < script.expressions.size() && found.size() < mostMistakes; ++id) {
        if (std::optional<Diagnostic> mistake = script[id].span.end < trusted ? mistakeIn(script, id) : std::nullopt) {
            found.push_back(std::move(*mistake));
        }
    }
    return found;
}

} // namespace

auto diagnose(const ScriptFile& file, const Inputs& inputs, Effort effort) -> Diagnosis
{
    const Script& script = *file.script;
    Diagnosis diagnosis{file.directives.diagnostics};
    std::vector<Diagnostic>& found = diagnosis.diagnostics;
    const bool isBlank = script.tree.tokens.size() == 1 && script.syntaxErrors().back().code == codes::missingOperand;
    if (isBlank) {
        return diagnosis; // A new file is no mistake.
    }
    append(found, file.warnings);
    append(found, script.syntaxErrors());
    const bool canRun = !hasErrors(found) && !lacksSample(file, inputs);
    append(found, mistakesIn(script));
    append(found, checkAgainstSample(file, inputs));
    const OutcomePtr outcome = canRun ? plainRun(file, inputs, effort) : nullptr;
    diagnosis.complete = !canRun || outcome;
    if (outcome) {
        append(found, outcome->warnings);
    }
    if (outcome && outcome->failure) {
        const Diagnostic& error = *outcome->failure;
        const auto isSame = [&](const Diagnostic& other) {
            return other.code == error.code && other.span == error.span;
        };
        if (std::ranges::none_of(found, isSame)) {
            found.push_back(error);
        }
    }
    sortByPosition(found);
    return diagnosis;
}

} // namespace assay::computo::editor
