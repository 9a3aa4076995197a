#include "engine/ascent/eval/plan.h"
#include "engine/text/limits.h"

namespace assay::ascent {
namespace {

auto sortedOnce(std::vector<VariableId> variables) -> std::vector<VariableId>
{
    std::ranges::sort(variables);
    variables.erase(std::unique(variables.begin(), variables.end()), variables.end());
    return variables;
}

class Loosener {
public:
    explicit Loosener(Rule rule) : rule_(std::move(rule)) {}

    auto run() && -> Rule
    {
        forgetUnused();
        std::vector<Item> written = std::exchange(rule_.body, {});
        for (Item& item : written) {
            if (item.is(Item::Kind::Test)) {
                addTest(std::move(item.value), item.node);
            } else {
                addItem(std::move(item));
            }
        }
        return std::move(rule_);
    }

private:
    void forgetUnused()
    {
        std::vector<std::size_t> counts(rule_.variables.size());
        forEachTerm(rule_, [&](const Term& term) {
            if (term.namesVariable()) {
                ++counts[term.variable];
            }
        });
        for (Item& item : rule_.body) {
            for (Term& argument : item.is(Item::Kind::Clause) ? std::span(item.atom.arguments) : std::span<Term>()) {
                argument.kind = argument.is(Term::Kind::Bind) && counts[argument.variable] == 1 ? Term::Kind::Wildcard
                                                                                                : argument.kind;
            }
        }
    }

    [[nodiscard]] auto variablesIn(const Term& term) const -> std::vector<VariableId>
    {
        std::vector<VariableId> found;
        forEachTerm(term, [&](const Term& part) {
            if (part.is(Term::Kind::Variable) && !rule_.variables[part.variable].isLocal) {
                found.push_back(part.variable);
            }
        });
        return sortedOnce(std::move(found));
    }

    /// Joining recurses once for each item.
    [[nodiscard]] auto hasRoom() const -> bool { return rule_.body.size() < limits::sourceDepth; }

    auto named(Term value, NodeId node) -> Term
    {
        Term variable = rule_.addVariable(value.type);
        rule_.body.push_back(assignment(variable.variable, std::move(value), node));
        return variable;
    }

    void addItem(Item item)
    {
        for (Term& argument : item.is(Item::Kind::Clause) ? std::span(item.atom.arguments) : std::span<Term>()) {
            if (!argument.namesVariable() && !variablesIn(argument).empty() && hasRoom()) {
                argument = named(std::move(argument), item.node);
            }
        }
        rule_.body.push_back(std::move(item));
    }

    void addTest(Term test, NodeId node)
    {
        const bool isOperation = test.is(Term::Kind::Operation) && hasRoom();
        if (isOperation && test.op == Operator::And && test.parts.size() == 2 &&
            std::ranges::count(test.parts, Term::Kind::Matches, &Term::kind) == 0) {
            addTest(std::move(test.parts.front()), node);
            return addTest(std::move(test.parts.back()), node);
        }
        if (!isOperation || test.op != Operator::Equal || !addEquality(test.parts.front(), test.parts.back(), node)) {
            rule_.body.push_back({.kind = Item::Kind::Test, .node = node, .value = std::move(test)});
        }
    }

    /// False if neither side could lead to the other.
    auto addEquality(Term& left, Term& right, NodeId node) -> bool
    {
        const std::vector<VariableId> ofLeft = variablesIn(left);
        const std::vector<VariableId> ofRight = variablesIn(right);
        if (std::ranges::find_first_of(ofLeft, ofRight) != ofLeft.end()) {
            return false;
        }
        // Of two variables, the later takes its value from the earlier.
        if (right.namesVariable() && (!left.namesVariable() || left.variable < right.variable)) {
            std::swap(left, right);
        } else if (!left.namesVariable() && (ofLeft.empty() || ofRight.empty())) {
            return false;
        }
        const VariableId variable = left.namesVariable() ? left.variable : named(std::move(left), node).variable;
        rule_.body.push_back(assignment(variable, std::move(right), node));
        return true;
    }

    Rule rule_;
};

} // namespace

auto assignment(VariableId variable, Term value, NodeId node) -> Item
{
    const TypeId type = value.type;
    return {.kind = Item::Kind::Match,
            .node = node,
            .pattern = {.kind = Term::Kind::Bind, .variable = variable, .type = type},
            .value = std::move(value)};
}

auto countsThroughRange(const Item& item) -> bool
{
    return item.is(Item::Kind::Generate) && item.value.isRange() && item.pattern.is(Term::Kind::Bind) &&
           item.pattern.parts.empty();
}

auto usesOf(const Rule& rule, const Item& item) -> Uses
{
    Uses uses;
    const auto note = [&](const Term& term) {
        if (term.namesVariable() && !rule.variables[term.variable].isLocal) {
            (term.is(Term::Kind::Bind) ? uses.outputs : uses.inputs).push_back(term.variable);
        }
    };
    for (const Term& argument : item.atom.arguments) {
        if (!argument.namesVariable()) {
            forEachTerm(argument, note);
        } else if (item.is(Item::Kind::Clause)) {
            uses.outputs.push_back(argument.variable);
        } else if (argument.is(Term::Kind::Variable)) {
            uses.inputs.push_back(argument.variable);
        }
    }
    forEachTerm(item.value, note);
    forEachTerm(item.pattern, note);
    return {sortedOnce(std::move(uses.inputs)), sortedOnce(std::move(uses.outputs))};
}

auto loosened(Rule rule) -> Rule
{
    return Loosener(std::move(rule)).run();
}

} // namespace assay::ascent
