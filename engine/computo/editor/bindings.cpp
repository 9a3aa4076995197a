#include "engine/computo/editor/bindings.h"

#include "engine/computo/editor/editor.h"
#include "engine/computo/syntax/strings.h"
#include "engine/text/display.h"
#include "engine/text/format.h"

#include <set>

namespace assay::computo::editor {
namespace {

auto isInStoredFunction(const Script& script, Offset cursor) -> bool
{
    return std::ranges::any_of(script.expressions, [&](const Expression& expression) {
        const Parameter* parameter = script.parameterOf(expression);
        return expression.is(Expression::Kind::Lambda) && expression.span.touches(cursor) &&
               (parameter == nullptr || parameter->kind != Parameter::Kind::Function);
    });
}

/// A name that is in use is harmless only in a part of the script that never meets these places.
auto wouldClash(const Script& script, const Occurrences& renamed, std::string_view newName) -> bool
{
    const auto taken = std::ranges::find(script.symbols, newName);
    if (taken == script.symbols.end()) {
        return false;
    }
    const auto symbol = static_cast<SymbolId>(taken - script.symbols.begin());
    const Binder& own = script.binders[binderAt(script, renamed.declaration.begin).value_or(0)];
    const auto bindsAround = [&](BinderId other) {
        return script[script.binders[other].owner].span.touches(script[own.owner].span);
    };
    const auto couldBeCaught = [&](const Expression& use) {
        return (use.symbol == symbol && own.scope.covers(use.name)) ||
               (use.isDynamic && (use.symbol == symbol || use.symbol == own.symbol));
    };
    return std::ranges::any_of(script.bindersByName[symbol], bindsAround) ||
           std::ranges::any_of(script.expressions, couldBeCaught);
}

} // namespace

auto bindersOf(const Script& script, const Expression& variable) -> std::vector<BinderId>
{
    if (variable.isDynamic) {
        return script.bindersByName[variable.symbol];
    }
    return variable.binder != noId ? std::vector{variable.binder} : std::vector<BinderId>();
}

auto bindersInScope(const Script& script, Offset cursor) -> std::vector<BinderId>
{
    std::vector<BinderId> found;
    std::set<SymbolId> named;
    const auto addAll = [&](bool alsoFromElsewhere) {
        for (auto id = static_cast<BinderId>(script.binders.size()); id-- > 0;) {
            if ((alsoFromElsewhere || script.binders[id].scope.touches(cursor)) &&
                named.insert(script.binders[id].symbol).second) {
                found.push_back(id);
            }
        }
    };
    addAll(false);
    addAll(isInStoredFunction(script, cursor));
    return found;
}

auto binderAt(const Script& script, Offset cursor) -> std::optional<BinderId>
{
    const auto found =
        std::ranges::find_if(script.binders, [&](const Binder& binder) { return binder.name.touches(cursor); });
    return found != script.binders.end() ? std::optional(static_cast<BinderId>(found - script.binders.begin()))
                                         : std::nullopt;
}

auto expressionAt(const Script& script, Offset cursor) -> std::optional<ExpressionId>
{
    std::optional<ExpressionId> best;
    const auto rankOf = [&](const Expression& expression) {
        // Just past its end, the cursor is on an expression only if it is on no operator.
        const bool isOnName = expression.head.contains(cursor) && !expression.children.empty();
        return std::pair(!isOnName, expression.span.size());
    };
    for (ExpressionId id = 0; id < script.expressions.size(); ++id) {
        if (script[id].span.touches(cursor) && (!best || rankOf(script[id]) <= rankOf(script[*best]))) {
            best = id;
        }
    }
    return best;
}

auto boundExpression(const Script& script, BinderId binder) -> std::optional<ExpressionId>
{
    const Expression& owner = script[script.binders[binder].owner];
    return owner.is(Expression::Kind::Let) ? std::optional(owner.children[script.binders[binder].position])
                                           : std::nullopt;
}

auto throughVariable(const Script& script, ExpressionId id) -> ExpressionId
{
    const Expression& variable = script[id];
    const std::vector<BinderId> binders = variable.is(Expression::Kind::Variable) && variable.pointer.empty()
                                              ? bindersOf(script, variable)
                                              : std::vector<BinderId>();
    return binders.empty()
               ? id
               : boundExpression(script, variable.binder != noId ? variable.binder : binders.front()).value_or(id);
}

auto occurrencesAt(const Script& script, Offset cursor) -> std::optional<Occurrences>
{
    std::optional<BinderId> binder = binderAt(script, cursor);
    Span here = binder ? script.binders[*binder].name : Span();
    for (const Expression& use : script.expressions) {
        if (use.is(Expression::Kind::Variable) && use.name.touches(cursor) && !bindersOf(script, use).empty()) {
            binder = use.binder != noId ? use.binder : bindersOf(script, use).front();
            here = use.name;
        }
    }
    if (!binder) {
        return std::nullopt;
    }
    const SymbolId symbol = script.binders[*binder].symbol;
    // One use that any binding of the name could serve ties them all together.
    const bool areAllTied = std::ranges::any_of(
        script.expressions, [&](const Expression& use) { return use.symbol == symbol && use.isDynamic; });
    Occurrences found{.here = here, .declaration = script.binders[*binder].name};
    for (const BinderId other : script.bindersByName[symbol]) {
        if (areAllTied && other != *binder) {
            found.others.push_back(script.binders[other].name);
        }
    }
    for (const Expression& use : script.expressions) {
        if (use.symbol == symbol && (use.binder == *binder || (areAllTied && (use.binder != noId || use.isDynamic)))) {
            found.others.push_back(use.name);
        }
    }
    std::ranges::sort(found.others, {}, &Span::begin);
    return found;
}

auto renamable(const ScriptFile& file, Offset cursor) -> std::optional<Span>
{
    const std::optional<Occurrences> found = occurrencesAt(*file.script, cursor);
    return found ? std::optional(found->here) : std::nullopt;
}

auto rename(const ScriptFile& file, Offset cursor, std::string_view newName)
    -> tl::expected<std::vector<Edit>, std::string>
{
    const Script& script = *file.script;
    std::optional<Occurrences> found = occurrencesAt(script, cursor);
    if (!found) {
        return tl::unexpected<std::string>("only a binding or a parameter can be renamed");
    }
    if (!script.syntaxErrors().empty()) {
        return tl::unexpected<std::string>("a syntax error could hide some uses of the name; mend it first");
    }
    const bool isSugar = script.tree.notation == Notation::Sugar;
    if (isSugar ? !isName(newName) : newName.empty() || newName.find('/') != std::string_view::npos) {
        return tl::unexpected(format("{} cannot name a variable", ticked(newName)));
    }
    found->others.push_back(found->declaration);
    if (script.tree.text(found->here) != newName && wouldClash(script, *found, newName)) {
        return tl::unexpected(format("{} is in use here, and one of the two would hide the other", ticked(newName)));
    }
    std::ranges::sort(found->others, {}, &Span::begin);
    std::vector<Edit> edits;
    for (const Span place : found->others) {
        edits.push_back({place, escapedForJson(newName)});
    }
    return edits;
}

} // namespace assay::computo::editor
