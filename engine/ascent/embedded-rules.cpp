#include "engine/ascent/eval/unevaluated.h"
#include "engine/ascent/why/why.h"
#include "engine/language/explanation.h"

#include <assay/ascent.h>

namespace assay::ascent {

struct Rules::Compiled {
    RulesetPtr ruleset;
};

auto Rules::compile(std::string text, Dialect dialect) -> tl::expected<Rules, std::vector<Diagnostic>>
{
    const RulesetPtr ruleset =
        ascent::compile({.text = std::move(text), .form = Source::Form::Inline}, {.isRust = dialect == Dialect::Rust});
    if (!ruleset->canRun()) {
        return tl::unexpected(ruleset->errors);
    }
    return Rules(std::make_shared<const Compiled>(Compiled{ruleset}));
}

auto Rules::run(std::vector<SamplePtr> facts, const Allowance& allowance) const
    -> tl::expected<Result, std::vector<Diagnostic>>
try {
    const DatabasePtr database = runRules(compiled_->ruleset, std::move(facts), allowance);
    if (std::vector<Diagnostic> errors = errorsOf(*database, allowance); !errors.empty()) {
        return tl::unexpected(std::move(errors));
    }
    return Result{relationsAsValue(database, database->evaluatedAmong(compiled_->ruleset->allRelations())),
                  notesOn(*database)};
} catch (const std::exception& thrown) {
    return tl::unexpected(std::vector{Diagnostic{assay::codes::hostError, {}, thrown.what()}});
}

auto Rules::why(std::string_view tuple, std::vector<SamplePtr> facts, const Allowance& allowance) const
    -> tl::expected<std::string, std::string>
try {
    return explainTuple(*compiled_->ruleset, tuple, std::move(facts), allowance, {}).map([](const Explanation& found) {
        return explanationAsText(found, std::vector<std::string>(found.lines.size()));
    });
} catch (const std::exception& thrown) {
    return tl::unexpected(thrown.what());
}

} // namespace assay::ascent
