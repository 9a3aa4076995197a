#include "engine/molang/runner.h"
#include "engine/text/diagnostic.h"

#include <assay/molang.h>

namespace assay::molang {

struct Expression::Compiled {
    ScriptPtr script;
    FormulaPtr formula;
};

auto Expression::compile(std::string text) -> tl::expected<Expression, std::vector<Diagnostic>>
{
    const ScriptPtr script = molang::compile({.text = std::move(text), .form = Source::Form::Inline});
    if (!script->canRun()) {
        std::vector<Diagnostic> errors = script->problems;
        std::erase_if(errors, [](const Diagnostic& problem) { return problem.code.severity != Severity::Error; });
        return tl::unexpected(std::move(errors));
    }
    return Expression(std::make_shared<const Compiled>(Compiled{script, FormulaCache().get(*script)}));
}

auto Expression::evaluate(const Value& context, const EvaluationOptions& options) const
    -> tl::expected<Result, Diagnostic>
{
    thread_local std::mt19937_64 seeds(std::random_device{}());
    Budget budget(options.allowance);
    Runner runner(*compiled_->script, budget, options.seed ? *options.seed : seeds(), compiled_->formula);
    try {
        Context opened = runner.open(context);
        Result result{.value = runner.run(opened), .warnings = runner.warnings(true)};
        result.variables = withMembers(opened.entriesOf(Space::Variable),
                                       std::move(opened.stored.own.at(indexOf(Space::Variable))), nullptr);
        return result;
    } catch (const Failure& failure) {
        return tl::unexpected(failure.diagnostic);
    } catch (const std::exception& thrown) {
        return tl::unexpected(Diagnostic{assay::codes::hostError, {}, thrown.what()});
    }
}

} // namespace assay::molang
