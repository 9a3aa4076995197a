#include "engine/ascent/rules/inference.h"
#include "engine/ascent/rules/operand-checks.h"
#include "engine/ascent/rules/stages.h"
#include "engine/text/diagnostic.h"
#include "engine/text/display.h"
#include "engine/text/format.h"

namespace assay::ascent {
namespace {

/// First it infers, in the order in which a rule is read; then it settles what is left open, and checks the operands.
class TypeChecker {
public:
    TypeChecker(Ruleset& ruleset, Rule& rule, Findings& findings)
        : ruleset_(ruleset), tree_(ruleset.tree), rule_(rule), findings_(findings),
          inference_(ruleset.cells.types, findings)
    {
        std::generate_n(std::back_inserter(variables_), rule.variables.size(),
                        [this] { return inference_.open(Open::Anything); });
    }

    void run()
    {
        for (Item& item : rule_.body) {
            inferItem(item);
        }
        for (Atom& head : rule_.heads) {
            inferHead(head);
        }
        offerColumnTypes();
        for (const Guess guess : ofUndeclared_) {
            inference_.unify(guess, unknown());
        }
        for (const auto& [term, guess] : inferred_) {
            term->type = inference_.resolve(guess);
            settleTerm(ruleset_, *term, findings_);
        }
        for (std::size_t variable = 0; variable < variables_.size(); ++variable) {
            rule_.variables[variable].type = inference_.resolve(variables_[variable]);
        }
        for (const Item& item : rule_.body) {
            checkAggregated(item);
            checkRelation(item.atom);
        }
        for (Atom& head : rule_.heads) {
            checkRelation(head);
            convertNumbers(head);
        }
    }

private:
    using Open = Inference::Open;
    using Shape = TypeInfo::Kind;

    /// Null unless the atom fits a sound declaration.
    [[nodiscard]] auto relationOf(const Atom& atom) const -> const Relation*
    {
        const Relation* relation = atom.relation != noRelation ? &ruleset_.relations[atom.relation] : nullptr;
        return relation != nullptr && !relation->isBroken && relation->columns.size() == atom.arguments.size()
                   ? relation
                   : nullptr;
    }

    [[nodiscard]] auto columnOf(const Atom& atom, std::size_t position) const -> TypeId
    {
        const bool isThere = atom.relation != noRelation && position < ruleset_.relations[atom.relation].columns.size();
        return isThere && (relationOf(atom) != nullptr || !findings_.isItemSound())
                   ? ruleset_.relations[atom.relation].columns[position]
                   : TypeId::Unknown;
    }

    auto unknown() -> Guess { return inference_.known(TypeId::Unknown); }

    auto isNumber(Guess guess) -> bool
    {
        const std::optional<Shape> kind = inference_.kindOf(guess);
        return kind == Shape::Signed || kind == Shape::Unsigned || kind == Shape::Float;
    }

    /// `why` says who wants it, and is made only for an error.
    void require(const Term& term, Guess found, Guess wanted, FunctionRef<std::string()> why)
    {
        if (inference_.unify(found, wanted)) {
            return;
        }
        const Span span = spanOf(tree_, term);
        Diagnostic error{
            codes::wrongType, span,
            format("this is {}, but {} {}", inference_.describe(found), why(), inference_.describe(wanted))};
        const Node& node = tree_[term.node];
        if (isNumber(found) && isNumber(wanted) && node.kind < Node::Kind::PatternArgument &&
            !term.is(Term::Kind::Literal) && !isInPattern_) {
            const std::string target = ruleset_.cells.types.nameOf(inference_.resolve(wanted));
            Fix cast{"Cast to " + target, {{Span::at(span.end), " as " + target}}};
            if (node.is(Node::Kind::Binary) || node.is(Node::Kind::If)) {
                cast.edits = {{Span::at(span.begin), "("}, {Span::at(span.end), ") as " + target}};
            }
            error.fixes.push_back(std::move(cast));
        } else if (inference_.kindOf(wanted) == Shape::Dual || inference_.kindOf(wanted) == Shape::Option) {
            const std::string wrapper = inference_.kindOf(wanted) == Shape::Dual ? "Dual" : "Some";
            if (inference_.unify(found, inference_.partsOf(wanted).front())) {
                error.fixes.push_back(
                    {"Wrap in " + wrapper, {{Span::at(span.begin), wrapper + "("}, {Span::at(span.end), ")"}}});
            }
        }
        findings_.report(std::move(error));
        inference_.unify(found, unknown());
    }

    void requireType(Term& term, TypeId wanted, std::string_view why)
    {
        require(term, infer(term), inference_.known(wanted), [&] { return std::string(why); });
    }

    void requireColumn(const Atom& atom, std::size_t position, Guess found)
    {
        require(atom.arguments[position], found, inference_.known(columnOf(atom, position)),
                [&] { return format("column {} of {} is", position + 1, ticked(tree_.nameOf(atom.node))); });
    }

    void inferItem(Item& item)
    {
        for (std::size_t position = 0; position < item.atom.arguments.size(); ++position) {
            const Guess found = infer(item.atom.arguments[position]);
            if (item.atom.relation != noRelation) {
                requireColumn(item.atom, position, found);
            } else {
                ofUndeclared_.push_back(found);
            }
        }
        if (item.is(Item::Kind::Test)) {
            requireType(item.value, TypeId::Bool, "a condition is");
        } else if (item.is(Item::Kind::Match)) {
            match(item.pattern, infer(item.value));
        } else if (item.is(Item::Kind::Generate)) {
            match(item.pattern, inferElement(item.value));
        } else if (item.is(Item::Kind::Aggregate)) {
            match(item.pattern, resultOf(item));
        }
    }

    void inferHead(Atom& head)
    {
        for (std::size_t position = 0; position < head.arguments.size(); ++position) {
            const Guess found = infer(head.arguments[position]);
            const TypeId column = columnOf(head, position);
            if (isNumber(found) && ruleset_.cells.types[column].isNumeric()) {
                convertible_.emplace_back(found, column);
            } else if (head.relation != noRelation) {
                requireColumn(head, position, found);
            }
        }
    }

    /// A number that is a whole argument of a head can be converted, so its column has the last word. The widest goes
    /// first, so that nothing is computed in a narrower type than one that it ends up in.
    void offerColumnTypes()
    {
        std::ranges::stable_sort(convertible_, std::greater(), [this](const std::pair<Guess, TypeId>& argument) {
            const TypeInfo& type = ruleset_.cells.types[argument.second];
            return std::tuple(type.bits, type.is(Shape::Signed), argument.second);
        });
        for (const auto& [guess, column] : convertible_) {
            inference_.unify(guess, inference_.known(column));
        }
    }

    void convertNumbers(Atom& head)
    {
        for (std::size_t position = 0; position < head.arguments.size(); ++position) {
            Term& argument = head.arguments[position];
            if (argument.type != columnOf(head, position)) {
                Term cast{.kind = Term::Kind::Cast, .node = argument.node, .type = columnOf(head, position)};
                cast.parts.push_back(std::move(argument));
                argument = std::move(cast);
            }
        }
    }

    static auto aggregated(const Item& item) -> const Term*
    {
        const auto found = std::ranges::find(item.atom.arguments, Term::Kind::Bind, &Term::kind);
        return found != item.atom.arguments.end() ? &*found : nullptr;
    }

    auto resultOf(const Item& item) -> Guess
    {
        switch (item.aggregator) {
        case Aggregator::Count:
            return inference_.known(TypeId::Usize);
        case Aggregator::Mean:
            return inference_.known(TypeId::F64);
        case Aggregator::Not:
            return inference_.compound(Shape::Tuple, {});
        default:
            return aggregated(item) != nullptr && item.aggregator != Aggregator::Unknown
                       ? variables_[aggregated(item)->variable]
                       : unknown();
        }
    }

    void checkAggregated(const Item& item)
    {
        const bool adds = item.is(Item::Kind::Aggregate) &&
                          (item.aggregator == Aggregator::Sum || item.aggregator == Aggregator::Mean);
        const TypeId type = adds && aggregated(item) != nullptr ? aggregated(item)->type : TypeId::Unknown;
        if (type != TypeId::Unknown && !ruleset_.cells.types[type].isNumeric()) {
            const NodeId call = tree_[item.node].children[1];
            findings_.report(
                {codes::wrongType, tree_[call].span,
                 format("`{}` takes numbers, not {}", tree_.nameOf(call), ticked(ruleset_.cells.types.nameOf(type)))});
        }
    }

    /// After the types, so that the fix can declare a relation as it is used.
    void checkRelation(const Atom& atom)
    {
        if (atom.node == noNode || relationOf(atom) != nullptr) {
            return;
        }
        findings_.markUnsound();
        if (!findings_.wantsErrors() || !tree_[atom.node].is(Node::Kind::Atom)) {
            return;
        }
        const Node& node = tree_[atom.node];
        if (atom.relation == noRelation) {
            findings_.report(undeclared(atom));
        } else if (const Relation& relation = ruleset_.relations[atom.relation]; !relation.isBroken) {
            findings_.report({.code = codes::argumentCount,
                              .span = node.span,
                              .message = format("{} has {}, not {}", ticked(ruleset_.signatureOf(relation)),
                                                counted(relation.columns.size(), "column"), atom.arguments.size()),
                              .related = {{tree_[relation.declaration].head, "its declaration"}}});
        }
    }

    [[nodiscard]] auto undeclared(const Atom& atom) const -> Diagnostic
    {
        const Span place = tree_[atom.node].head;
        const std::string_view name = tree_.text(place);
        Diagnostic error = suggesting({codes::unknownRelation, place, ticked(name) + " is not declared"},
                                      nearestSpelling(name, ruleset_.relations, &Relation::name), place);
        std::vector<std::string> columns;
        columns.reserve(atom.arguments.size());
        for (const Term& argument : atom.arguments) {
            columns.push_back(
                ruleset_.cells.types.nameOf(argument.type == TypeId::Unknown ? TypeId::I32 : argument.type));
        }
        error.fixes.push_back(ruleset_.declaring(name, columns));
        return error;
    }

    void match(Term& pattern, Guess value)
    {
        isInPattern_ = true;
        require(pattern, infer(pattern), value, [] { return "the value to match is"; });
        isInPattern_ = false;
    }

    auto record(Term& term, Guess guess) -> Guess
    {
        inferred_.emplace_back(&term, guess);
        return guess;
    }

    /// The type that all of `terms` must have.
    auto inferSame(std::span<Term> terms, std::string_view why) -> Guess
    {
        const Guess first = terms.empty() ? inference_.open(Open::Anything) : infer(terms.front());
        for (Term& term : terms.subspan(terms.empty() ? 0 : 1)) {
            require(term, infer(term), first, [&] { return std::string(why); });
        }
        return first;
    }

    static auto isSequence(const Term& term) -> bool
    {
        return term.is(Term::Kind::Array) || term.op == Operator::Range || term.op == Operator::RangeInclusive;
    }

    /// A sequence has the type of its elements.
    auto inferElement(Term& source) -> Guess
    {
        if (isSequence(source)) {
            return record(source, inferSame(source.parts,
                                            source.is(Term::Kind::Array) ? "the first element is" : "the start is"));
        }
        if (const Guess found = infer(source);
            !source.is(Term::Kind::Wildcard) && inference_.kindOf(found) != Shape::Unknown) {
            findings_.report({codes::wrongType, spanOf(tree_, source),
                              format("`for` takes a range or an array, not {}", inference_.describe(found))});
        }
        return unknown();
    }

    auto infer(Term& term) -> Guess
    {
        if (isSequence(term)) {
            findings_.report(
                {codes::wrongType, tree_[term.node].span, "a range or an array can stand only after `for … in`"});
            return unknown();
        }
        return record(term, inferAlone(term));
    }

    auto inferAlone(Term& term) -> Guess
    {
        switch (term.kind) {
        case Term::Kind::Literal:
            return inferLiteral(tree_[term.node]);
        case Term::Kind::Bind:
        case Term::Kind::Variable:
            for (Term& part : term.parts) {
                require(part, infer(part), variables_[term.variable], [] { return "the name before `@` is"; });
            }
            return variables_[term.variable];
        case Term::Kind::Either:
            return inferSame(term.parts, "the first side is");
        case Term::Kind::Tuple:
            return inferCompound(term, Shape::Tuple);
        case Term::Kind::Some:
        case Term::Kind::Dual:
            return inferCompound(term, term.is(Term::Kind::Some) ? Shape::Option : Shape::Dual);
        case Term::Kind::None:
            return inference_.compound(Shape::Option, {inference_.open(Open::Anything)});
        case Term::Kind::If:
            requireType(term.parts.front(), TypeId::Bool, "a condition is");
            return inferSame(std::span(term.parts).subspan(1), "the first branch is");
        case Term::Kind::Field:
            return inferField(term);
        case Term::Kind::Cast:
            return inferCast(term);
        case Term::Kind::Operation:
            return inferOperation(term);
        default:
            return tree_[term.node].is(Node::Kind::Wildcard) && findings_.isItemSound()
                       ? inference_.open(Open::Anything)
                       : unknown();
        }
    }

    auto inferCompound(Term& term, Shape shape) -> Guess
    {
        std::vector<Guess> parts;
        std::ranges::transform(term.parts, std::back_inserter(parts), [this](Term& part) { return infer(part); });
        return inference_.compound(shape, std::move(parts));
    }

    auto inferLiteral(const Node& node) -> Guess
    {
        if (!node.is(Node::Kind::Number)) {
            const TypeId quoted = node.is(Node::Kind::Char) ? TypeId::Char : TypeId::String;
            return inference_.known(node.is(Node::Kind::Bool) ? TypeId::Bool : quoted);
        }
        const NumberLiteral literal = readNumber(tree_.text(node.span)).value_or(NumberLiteral());
        if (literal.suffix.empty()) {
            return inference_.open(literal.isFloat ? Open::Float : Open::Integer);
        }
        return inference_.known(*primitiveNamed(literal.suffix));
    }

    auto inferField(Term& term) -> Guess
    {
        const Guess whole = infer(term.parts.front());
        const std::optional<Shape> kind = inference_.kindOf(whole);
        if (const std::vector<Guess> fields = inference_.partsOf(whole);
            kind != Shape::Option && term.constant < fields.size()) {
            return fields[term.constant];
        }
        if (kind != Shape::Unknown && (kind || ofUndeclared_.empty())) {
            findings_.report(
                {codes::wrongType, tree_[term.node].head,
                 format("{} has no field {}", inference_.describe(whole), ticked(tree_.nameOf(term.node)))});
        }
        return unknown();
    }

    auto inferCast(Term& term) -> Guess
    {
        const Guess source = infer(term.parts.front());
        const TypeId target = resolveType(ruleset_, tree_[term.node].children.back(), findings_);
        if (target == TypeId::Char && term.parts.front().is(Term::Kind::Literal)) {
            inference_.unify(source, inference_.known(TypeId::U8)); // As Rust does for `97 as char`.
        }
        return inference_.known(target);
    }

    auto inferOperation(Term& term) -> Guess
    {
        Term& first = term.parts.front();
        switch (term.op) {
        case Operator::And:
        case Operator::Or:
            for (Term& part : term.parts) {
                requireType(part, TypeId::Bool, term.op == Operator::And ? "`&&` takes" : "`||` takes");
            }
            return inference_.known(TypeId::Bool);
        case Operator::ShiftLeft:
        case Operator::ShiftRight:
        case Operator::Pow: {
            const Guess base = infer(first);
            require(term.parts.back(), infer(term.parts.back()),
                    term.op == Operator::Pow ? inference_.known(TypeId::U32) : inference_.open(Open::Anything),
                    [] { return "an exponent is"; });
            return base;
        }
        case Operator::Length:
            infer(first);
            return inference_.known(TypeId::Usize);
        case Operator::IsSome:
        case Operator::IsNone:
            require(first, infer(first), inference_.compound(Shape::Option, {inference_.open(Open::Anything)}),
                    [] { return "the method takes"; });
            return inference_.known(TypeId::Bool);
        default: {
            // Desugaring makes a comparison of an argument that its own clause helps decide.
            const bool isArgument = term.parts.size() == 2 && first.node == term.node;
            const Guess operands = inferSame(term.parts, isArgument ? "its column is" : "the other operand is");
            return term.op >= Operator::Equal && term.op <= Operator::GreaterEqual ? inference_.known(TypeId::Bool)
                                                                                   : operands;
        }
        }
    }

    Ruleset& ruleset_;
    const SyntaxTree& tree_;
    Rule& rule_;
    Findings& findings_;
    Inference inference_;
    std::vector<Guess> variables_;
    /// Parts come before their terms.
    std::vector<std::pair<Term*, Guess>> inferred_;
    std::vector<std::pair<Guess, TypeId>> convertible_;
    /// They stay open for as long as their uses can tell how to declare the relation.
    std::vector<Guess> ofUndeclared_;
    bool isInPattern_ = false;
};

} // namespace

void checkTypes(Ruleset& ruleset, Rule& rule, Findings& findings)
{
    TypeChecker(ruleset, rule, findings).run();
}

} // namespace assay::ascent
