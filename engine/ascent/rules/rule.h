#pragma once

#include "engine/ascent/data/row-set.h"
#include "engine/ascent/data/types.h"
#include "engine/ascent/syntax/tree.h"

// Rules after desugaring. Each part keeps the node that it comes from, and so its span.
namespace assay::ascent {

using RelationId = std::uint32_t;
using VariableId = std::uint32_t;

inline constexpr RelationId noRelation = UINT32_MAX;

/// An expression or a pattern.
struct Term {
    enum class Kind : std::uint8_t {
        Wildcard, ///< Also what is wrong.
        Literal,
        Variable,
        Bind, ///< Gives a variable its value, if its one part, if any, matches.
        Either,
        Tuple,
        Some,
        None,
        Dual,
        Array,
        If,
        Field,
        Cast,
        Operation, ///< An operator or a method.
    };

    Kind kind = Kind::Wildcard;
    Operator op = Operator::Same;
    NodeId node = noNode;
    VariableId variable = 0;
    TypeId type = TypeId::Unknown;
    /// The value of a literal, or the position of a field.
    Cell constant = 0;
    std::vector<Term> parts;

    [[nodiscard]] auto is(Kind other) const -> bool { return kind == other; }
    [[nodiscard]] auto namesVariable() const -> bool { return is(Kind::Variable) || is(Kind::Bind); }
};

enum class Aggregator : std::uint8_t { Count, Sum, Min, Max, Mean, Not, Unknown };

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
};

/// A rule with no disjunction. One that has some gives one of these for each combination of alternatives.
struct Rule {
    NodeId node = noNode;
    std::vector<Atom> heads;
    std::vector<Item> body;
    std::vector<Variable> variables;
    /// It has no error, so it can run.
    bool isSound = true;
};

} // namespace assay::ascent
