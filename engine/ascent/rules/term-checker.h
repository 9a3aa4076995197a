#pragma once

#include "engine/ascent/library/function.h"
#include "engine/ascent/rules/inference.h"
#include "engine/ascent/rules/ruleset.h"

#include <array>

namespace assay::ascent {

/// Infers the types of the terms of one rule, in the order in which they are read. `settle` then fixes what is left
/// open, and checks the operands.
class TermChecker {
public:
    using Open = Inference::Open;
    using Shape = TypeInfo::Kind;

    TermChecker(Ruleset& ruleset, Rule& rule, Findings& findings);

    auto infer(Term& term) -> Guess;
    void match(Term& pattern, Guess value);

    /// That of the elements of what `for` takes.
    auto inferElement(Term& source) -> Guess;

    /// `why` says who wants it, and is made only for an error.
    void require(Term& term, Guess found, Guess wanted, FunctionRef<std::string()> why, bool isColumn = false);
    void requireType(Term& term, TypeId wanted, std::string_view why);

    void settle();

    auto unknown() -> Guess { return inference.known(TypeId::Unknown); }
    auto isNumber(Guess guess) -> bool;

    Inference inference;
    std::vector<Guess> variables;
    /// The arguments of undeclared relations. They stay open for as long as their uses can tell how to declare it.
    std::vector<Guess> ofUndeclared;

private:
    /// What the variables of one signature stand for, by letter.
    using Letters = std::array<std::optional<Guess>, 26>;

    /// A variable of a signature, or the element of a range, which must turn out to be of certain kinds.
    struct Demand {
        const Term* term;
        char letter;
        Guess guess;
    };

    /// A `collect` or an `into`, whose result the context decides.
    struct Conversion {
        Term* term;
        Guess source;
        Guess result;
    };

    auto inferAlone(Term& term) -> Guess;
    /// For a term whose type no context will decide.
    auto inferNow(Term& term) -> Guess;
    auto inferSame(std::span<Term> terms, std::string_view why) -> Guess;
    auto inferCompound(Term& term, Shape shape) -> Guess;
    auto inferLiteral(const Node& node) -> Guess;
    auto inferList(Term& term) -> Guess;
    auto inferVariant(Term& term) -> Guess;
    auto inferIf(Term& term) -> Guess;
    auto inferField(Term& term) -> Guess;
    auto inferCast(Term& term) -> Guess;
    auto inferOperation(Term& term) -> Guess;
    auto inferForeign(Term& term) -> Guess;
    auto record(Term& term, Guess guess) -> Guess;
    void addFixes(Diagnostic& error, const Term& term, Guess found, Guess wanted);

    // Calls of the library.
    auto inferCall(Term& term) -> Guess;
    auto chooseFunction(Term& term, Guess receiver) -> bool;
    auto fits(const Sketch& sketch, Guess guess, Letters& letters, const Term& term) -> bool;
    auto passOperand(const Sketch& sketch, Term& operand, Letters& letters) -> bool;
    auto instantiate(const Sketch& sketch, Letters& letters, const Term& term) -> Guess;
    auto resultOf(Term& term, Guess receiver, Letters& letters) -> Guess;
    auto elementOf(Guess sequence, const Term& term) -> std::optional<Guess>;
    void decide(const Conversion& conversion);
    void checkDemands();

    /// Whether it is made of Rust's own types alone, to which no code can add conversions.
    auto isPlain(Guess guess) -> bool;

    /// Makes the rule opaque if a type from elsewhere has a part in it.
    void mismatch(Diagnostic error, Guess one, Guess other, bool isSure);

    Ruleset& ruleset_;
    const SyntaxTree& tree_;
    Rule& rule_;
    Findings& findings_;
    /// Parts come before their terms.
    std::vector<std::pair<Term*, Guess>> inferred_;
    /// Values of known types where one of an unknown type belongs.
    std::vector<Term*> coerced_;
    std::vector<Demand> demands_;
    std::vector<Conversion> conversions_;
    bool isInPattern_ = false;
};

} // namespace assay::ascent
