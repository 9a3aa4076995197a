#pragma once

#include "engine/ascent/data/row-set.h"
#include "engine/ascent/data/types.h"
#include "engine/ascent/syntax/tree.h"

// Rules after desugaring. Each part keeps the node that it comes from, and so its span.
namespace assay::ascent {

using RelationId = std::uint32_t;
using VariableId = std::uint32_t;

inline constexpr RelationId noRelation = UINT32_MAX;

struct Function;

/// An expression or a pattern.
struct Term {
    enum class Kind : std::uint8_t {
        Wildcard, ///< Also what is wrong.
        Literal,
        Value, ///< Its type and its cell are known without a literal.
        Variable,
        Tuple,
        Some,
        None,
        Dual,
        List,
        Variant, ///< Of `definition`, with a part for each field.
        Typed,   ///< Its one part has the type that the program states.
        Foreign, ///< Rust that is not run. Its parts are only checked.

        // Only in patterns.
        Bind, ///< Gives a variable its value, if its one part, if any, matches.
        Either,
        Rest,    ///< The elements of a list that the other patterns leave. Its part, if any, matches them.
        Between, ///< An end that is open is a wildcard.
        Equals,

        // Only in expressions.
        If,      ///< Conditions and values by turns, and any last value. With none to give, it fails.
        Matches, ///< A value and a pattern.
        Field,
        Content, ///< `**e`, which takes the value out of a `Dual`.
        Cast,
        Operation,
        Call,
        Closure,  ///< Patterns and a value.
        Constant, ///< Its one part is computed once.
        Text,     ///< Its parts are strings, which are joined.
        Shown,    ///< As the placeholder in `constant` writes its one part.
    };

    Kind kind = Kind::Wildcard;
    Operator op = Operator::Same;
    NodeId node = noNode;
    VariableId variable = 0;
    /// Before typing, what the program states of it, if anything.
    TypeId type = TypeId::Unknown;
    DefinitionId definition = DefinitionId::Ordering;
    /// The value of a literal, or the position of a field or a variant.
    Cell constant = 0;
    /// Before typing, the first of those with its name.
    const Function* function = nullptr;
    std::vector<Term> parts;

    [[nodiscard]] auto is(Kind other) const -> bool { return kind == other; }
    [[nodiscard]] auto namesVariable() const -> bool { return is(Kind::Variable) || is(Kind::Bind); }
    [[nodiscard]] auto isRange() const -> bool
    {
        return is(Kind::Variant) && (definition == DefinitionId::Range || definition == DefinitionId::RangeInclusive);
    }

    /// With one more part. A list in braces would copy it.
    [[nodiscard]] auto with(Term part) && -> Term
    {
        parts.push_back(std::move(part));
        return std::move(*this);
    }
};

/// Unlike a `Sum`, the `Total` of no tuples is 0.
enum class Aggregator : std::uint8_t { Count, Sum, Total, Min, Max, Mean, Percentile, Not, Unknown };

/// A relation, and a term for each of its columns.
struct Atom {
    NodeId node = noNode;
    RelationId relation = noRelation;
    std::vector<Term> arguments;
};

struct Item {
    enum class Kind : std::uint8_t {
        Clause,    ///< An argument is a wildcard, a plain `Bind`, or an expression over what earlier items bind.
        Negation,  ///< Likewise, with no `Bind`.
        Aggregate, ///< Likewise; its one `Bind`, if any, is what is aggregated. The result is matched with `pattern`.
                   ///< `value` is a percentile's.
        Generate,  ///< Each element of `value` is matched with `pattern`.
        Match,
        Test,
    };

    Kind kind = Kind::Test;
    Aggregator aggregator = Aggregator::Not;
    /// For an item that desugaring adds, the clause that it comes from.
    NodeId node = noNode;
    Atom atom;
    Term pattern;
    Term value;

    [[nodiscard]] auto is(Kind other) const -> bool { return kind == other; }
};

struct Variable {
    /// Where it is bound. For one that desugaring adds, the argument that it stands for.
    NodeId node = noNode;
    /// Empty for one that desugaring adds.
    std::string_view name;
    TypeId type = TypeId::Unknown;
    /// The item that binds it.
    std::size_t item = 0;
    /// It is bound within an expression, and not seen outside it.
    bool isLocal = false;
};

/// Why something is not evaluated.
struct Opacity {
    Span place;
    /// A sentence with no stop: "`f` is Rust that assay does not run".
    std::string reason;
};

/// A rule with no disjunction. One that has some gives one of these for each combination of alternatives.
struct Rule {
    NodeId node = noNode;
    std::vector<Atom> heads;
    std::vector<Item> body;
    std::vector<Variable> variables;
    /// It has no error.
    bool isSound = true;
    std::optional<Opacity> opacity;

    [[nodiscard]] auto canRun() const -> bool { return isSound && !opacity; }

    /// One with no name.
    auto addVariable(TypeId type) -> Term
    {
        variables.push_back({.type = type});
        return {.kind = Term::Kind::Variable, .variable = static_cast<VariableId>(variables.size() - 1), .type = type};
    }
};

template <class Visit>
void forEachTerm(const Term& term, const Visit& visit)
{
    visit(term);
    for (const Term& part : term.parts) {
        forEachTerm(part, visit);
    }
}

template <class Visit>
void forEachTerm(const Atom& atom, const Visit& visit)
{
    for (const Term& argument : atom.arguments) {
        forEachTerm(argument, visit);
    }
}

template <class Visit>
void forEachTerm(const Item& item, const Visit& visit)
{
    forEachTerm(item.atom, visit);
    forEachTerm(item.value, visit);
    forEachTerm(item.pattern, visit);
}

template <class Visit>
void forEachTerm(const Rule& rule, const Visit& visit)
{
    for (const Item& item : rule.body) {
        forEachTerm(item, visit);
    }
    for (const Atom& head : rule.heads) {
        forEachTerm(head, visit);
    }
}

} // namespace assay::ascent
