#pragma once

#include "engine/ascent/rules/definitions.h"
#include "engine/ascent/rules/ruleset.h"
#include "engine/ascent/rules/scope.h"

namespace assay::ascent {

/// Makes the terms of one rule, with their names resolved. Rust's constants and functions are written out in place.
class TermBuilder {
public:
    TermBuilder(Ruleset& ruleset, Rule& rule, Definitions& definitions, Findings& findings)
        : ruleset_(ruleset), tree_(ruleset.tree), rule_(rule), definitions_(definitions), findings_(findings)
    {
    }

    auto expression(NodeId id) -> Term;
    auto pattern(NodeId id) -> Term;

    /// With an empty name, it is not put in scope.
    auto newVariable(NodeId id, Name name = {}) -> VariableId;

    /// Reports if not.
    auto isNew(NodeId binding) -> bool;

    /// The rule is opaque from now on. The children are still checked.
    auto foreign(NodeId id, bool isPattern = false) -> Term;

    Scope scope;
    /// An item that is not understood may have bound any name.
    bool mayHaveUnseenVariables = false;

private:
    using Kind = Term::Kind;

    auto wrong(NodeId id, Diagnostic error) -> Term;
    auto partOf(NodeId id, bool isPattern) -> Term { return isPattern ? pattern(id) : expression(id); }
    auto withParts(Term term, std::span<const NodeId> parts, bool isPattern = false) -> Term;

    /// What is the same in patterns and expressions.
    auto shape(NodeId id, bool isPattern) -> Term;
    auto operation(NodeId id, bool isPattern) -> Term;

    // Expressions.
    auto expressionAlone(NodeId id) -> Term;
    auto variable(NodeId id) -> Term;
    auto range(NodeId id) -> Term;
    auto index(NodeId id) -> Term;
    auto text(NodeId id) -> Term;
    auto matching(NodeId id, Term value, NodeId patternNode) -> Term;
    auto letInExpression(NodeId id) -> Term;
    auto withOwnScope(NodeId id) -> Term;
    auto block(NodeId id) -> Term;
    auto arms(NodeId id) -> Term;

    // Patterns.
    auto binding(NodeId id) -> Term;
    auto either(NodeId id) -> Term;

    // Paths, calls and methods.
    auto named(NodeId id, bool isPattern) -> Term;
    auto variant(NodeId id, const Meaning& meaning, bool isPattern) -> Term;
    auto record(NodeId id, Term term, const Variant& variant, bool isPattern) -> Term;
    auto wrapper(NodeId id, std::string_view name, bool isPattern) -> Term;
    auto libraryCall(NodeId id, const Meaning& meaning) -> Term;
    auto libraryValue(NodeId id, const Meaning& meaning) -> std::optional<Term>;
    auto method(NodeId id) -> Term;
    auto calling(NodeId id, std::string_view name, std::vector<Term> operands) -> Term;
    auto inlined(NodeId id, NodeId item, std::vector<Term> arguments) -> Term;

    /// A function or a constructor that stands as a value.
    auto asClosure(NodeId id, std::size_t arity, FunctionRef<Term(std::vector<Term>)> apply) -> Term;
    auto expressions(std::span<const NodeId> nodes) -> std::vector<Term>;

    Ruleset& ruleset_;
    const SyntaxTree& tree_;
    Rule& rule_;
    Definitions& definitions_;
    Findings& findings_;
    /// Within the later sides of a `|`, what the first has bound.
    Scope ofFirstSide_;
    /// Patterns within an expression may hide other variables.
    std::size_t expressionDepth_ = 0;
    /// The functions and constants that are being written out, and the nodes that all have taken.
    std::vector<NodeId> inlining_;
    std::size_t inlinedCount_ = 0;
};

} // namespace assay::ascent
