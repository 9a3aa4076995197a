#include "engine/computo/eval/script.h"

#include "engine/text/diagnostic.h"
#include "engine/text/display.h"
#include "engine/text/format.h"
#include "engine/text/spelling.h"

namespace assay::computo {

auto Script::parameterOf(const Expression& argument) const -> const Parameter*
{
    const Expression* parent = argument.parent != noId ? &expressions[argument.parent] : nullptr;
    const bool isArgument = parent != nullptr && parent->is(Expression::Kind::Call) && parent->op != nullptr;
    return isArgument ? parent->op->parameterFor(argument.position) : nullptr;
}

auto Script::unboundError(const Expression& variable, const std::vector<SymbolId>& known) const -> Diagnostic
{
    const std::string& name = symbols[variable.symbol];
    Diagnostic error{codes::unknownVariable, variable.name, "unknown variable " + ticked(name)};
    NearestSpelling nearest(name, 2);
    for (const SymbolId symbol : known) {
        nearest.consider(symbols[symbol]);
    }
    const bool isSugar = tree.notation == Notation::Sugar;
    if (isSugar) {
        for (const char* word : {"$input", "$inputs", "true", "false", "null"}) {
            nearest.consider(word);
        }
    }
    if (isSugar && registry->find(name) != nullptr) {
        error.message += format("; to call the operator, write `{}(…)` with no space", name);
    } else if (const auto& best = nearest.best()) {
        error.message += format("; did you mean {}?", ticked(*best));
        if (isName(*best) || isSugar) {
            error.fixes.push_back(Fix::replace(variable.name, *best));
        }
    }
    return error;
}

auto wrongParameterCount(const Operator& op, std::size_t wanted, std::size_t found) -> std::string
{
    return format("{} takes a function of {}, not of {}", ticked(op.name), counted(wanted, "parameter"), found);
}

} // namespace assay::computo
