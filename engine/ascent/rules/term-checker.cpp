#include "engine/ascent/rules/term-checker.h"

#include "engine/ascent/rules/operand-checks.h"
#include "engine/text/diagnostic.h"
#include "engine/text/display.h"
#include "engine/text/format.h"
#include "engine/text/numbers.h"

namespace assay::ascent {

TermChecker::TermChecker(Ruleset& ruleset, Rule& rule, Findings& findings)
    : inference(ruleset.cells.types, findings), ruleset_(ruleset), tree_(ruleset.tree), rule_(rule), findings_(findings)
{
    std::generate_n(std::back_inserter(variables), rule.variables.size(),
                    [this] { return inference.open(Open::Anything); });
}

void TermChecker::settle()
{
    for (const Guess guess : ofUndeclared) {
        inference.unify(guess, unknown());
    }
    for (const Conversion& conversion : conversions_) {
        decide(conversion);
    }
    for (const auto& [term, guess] : inferred_) {
        term->type = inference.resolve(guess);
        settleTerm(ruleset_, *term, findings_);
    }
    checkDemands();
    for (std::size_t variable = 0; variable < variables.size(); ++variable) {
        rule_.variables[variable].type = inference.resolve(variables[variable]);
    }
    for (Term* term : coerced_) {
        *term = Term{.kind = Term::Kind::Cast, .node = term->node, .type = TypeId::Any}.with(std::move(*term));
    }
}

auto TermChecker::isNumber(Guess guess) -> bool
{
    const std::optional<Shape> kind = inference.kindOf(guess);
    return kind == Shape::Signed || kind == Shape::Unsigned || kind == Shape::Float;
}

auto TermChecker::isPlain(Guess guess) -> bool
{
    return !inference.hasPart(guess, [](Shape kind) { return kind > Shape::Option; });
}

void TermChecker::mismatch(Diagnostic error, Guess one, Guess other, bool isSure)
{
    const auto isForeign = [](Shape kind) {
        return kind == Shape::Any;
    };
    if (inference.hasPart(one, isForeign) || inference.hasPart(other, isForeign)) {
        findings_.doubt(error.span, format("assay does not know the type {}",
                                           inference.describe(inference.hasPart(one, isForeign) ? one : other)));
    } else {
        findings_.reportMismatch(std::move(error), isSure);
    }
}

void TermChecker::require(Term& term, Guess found, Guess wanted, FunctionRef<std::string()> why, bool isColumn)
{
    if (inference.unify(found, wanted)) {
        return;
    }
    if (inference.kindOf(wanted) == Shape::Any && !isInPattern_ &&
        !inference.hasPart(found, [](Shape kind) { return kind == Shape::Any; })) {
        inference.unify(found, inference.known(inference.isOpen(found) ? TypeId::I128 : TypeId::Unknown));
        return coerced_.push_back(&term);
    }
    Diagnostic error{codes::wrongType, spanOf(tree_, term),
                     format("this is {}, but {} {}", inference.describe(found), why(), inference.describe(wanted))};
    const bool isWrittenOut = term.is(Term::Kind::Literal) || term.is(Term::Kind::Variant);
    const bool isSure = (isPlain(found) && isPlain(wanted)) || (isColumn && isWrittenOut);
    addFixes(error, term, found, wanted);
    mismatch(std::move(error), found, wanted, isSure);
    inference.unify(found, unknown());
}

void TermChecker::addFixes(Diagnostic& error, const Term& term, Guess found, Guess wanted)
{
    const Span span = error.span;
    const Node& node = tree_[term.node];
    if (isNumber(found) && isNumber(wanted) && node.kind < Node::Kind::PatternArgument &&
        !term.is(Term::Kind::Literal) && !isInPattern_) {
        const std::string target = ruleset_.cells.types.nameOf(inference.resolve(wanted));
        Fix cast{"Cast to " + target, {{Span::at(span.end), " as " + target}}};
        if (node.is(Node::Kind::Binary) || node.is(Node::Kind::If)) {
            cast.edits = {{Span::at(span.begin), "("}, {Span::at(span.end), ") as " + target}};
        }
        error.fixes.push_back(std::move(cast));
    } else if (inference.kindOf(wanted) == Shape::Dual || inference.kindOf(wanted) == Shape::Option) {
        const std::string wrapper = inference.kindOf(wanted) == Shape::Dual ? "Dual" : "Some";
        if (inference.unify(found, inference.partsOf(wanted).front())) {
            error.fixes.push_back(
                {"Wrap in " + wrapper, {{Span::at(span.begin), wrapper + "("}, {Span::at(span.end), ")"}}});
        }
    }
}

void TermChecker::requireType(Term& term, TypeId wanted, std::string_view why)
{
    require(term, infer(term), inference.known(wanted), [&] { return std::string(why); });
}

void TermChecker::match(Term& pattern, Guess value)
{
    std::vector<Term>& parts = pattern.parts;
    const auto rest =
        pattern.is(Term::Kind::Tuple) ? std::ranges::find(parts, Term::Kind::Rest, &Term::kind) : parts.end();
    if (const std::size_t width = inference.partsOf(value).size(); rest != parts.end() && width + 1 >= parts.size()) {
        const std::size_t lacking = width + 1 - parts.size();
        parts.insert(parts.erase(rest), lacking, {.node = pattern.node});
    }
    const bool outer = std::exchange(isInPattern_, true);
    require(pattern, infer(pattern), value, [] { return "the value to match is"; });
    isInPattern_ = outer;
}

auto TermChecker::record(Term& term, Guess guess) -> Guess
{
    inferred_.emplace_back(&term, guess);
    return guess;
}

/// The type that all of `terms` must have.
auto TermChecker::inferSame(std::span<Term> terms, std::string_view why) -> Guess
{
    const Guess first = terms.empty() ? inference.open(Open::Anything) : infer(terms.front());
    for (Term& term : terms.subspan(terms.empty() ? 0 : 1)) {
        require(term, infer(term), first, [&] { return std::string(why); });
    }
    return first;
}

auto TermChecker::inferElement(Term& source) -> Guess
{
    const Guess found = inferNow(source);
    const std::optional<Guess> element = elementOf(found, source);
    if (!element) {
        mismatch({codes::wrongType, spanOf(tree_, source),
                  format("`for` takes a range, a list, a set or an option, not {}", inference.describe(found))},
                 found, found, inference.kindOf(found) && isPlain(found));
    }
    return element.value_or(unknown());
}

auto TermChecker::infer(Term& term) -> Guess
{
    return record(term, inferAlone(term));
}

auto TermChecker::inferAlone(Term& term) -> Guess
{
    switch (term.kind) {
    case Term::Kind::Wildcard:
        return findings_.isItemSound() ? inference.open(Open::Anything) : unknown();
    case Term::Kind::Literal:
        return inferLiteral(tree_[term.node]);
    case Term::Kind::Value:
        return inference.known(term.type);
    case Term::Kind::Bind:
    case Term::Kind::Variable:
        for (Term& part : term.parts) {
            require(part, infer(part), variables[term.variable], [] { return "the name before `@` is"; });
        }
        return variables[term.variable];
    case Term::Kind::Either:
    case Term::Kind::Between:
    case Term::Kind::Equals:
    case Term::Kind::Constant:
        return inferSame(term.parts, "the first side is");
    case Term::Kind::Tuple:
        return inferCompound(term, Shape::Tuple);
    case Term::Kind::Some:
    case Term::Kind::Dual:
        return inferCompound(term, term.is(Term::Kind::Some) ? Shape::Option : Shape::Dual);
    case Term::Kind::None:
        return inference.compound(Shape::Option, {inference.open(Open::Anything)});
    case Term::Kind::List:
        return inferList(term);
    case Term::Kind::Variant:
        return inferVariant(term);
    case Term::Kind::Typed: {
        const Guess stated = inference.stated(term.type);
        require(term.parts.front(), infer(term.parts.front()), stated, [] { return "its stated type is"; });
        return stated;
    }
    case Term::Kind::If:
        return inferIf(term);
    case Term::Kind::Matches:
        match(term.parts.back(), infer(term.parts.front()));
        return inference.known(TypeId::Bool);
    case Term::Kind::Field:
        return inferField(term);
    case Term::Kind::Content: {
        const Guess whole = infer(term.parts.front());
        return inference.kindOf(whole) == Shape::Dual ? inference.partsOf(whole).front() : whole;
    }
    case Term::Kind::Cast:
        return inferCast(term);
    case Term::Kind::Operation:
        return inferOperation(term);
    case Term::Kind::Call:
        return inferCall(term);
    case Term::Kind::Text:
    case Term::Kind::Shown:
        inferCompound(term, Shape::Tuple);
        return inference.known(TypeId::String);
    default:
        return inferForeign(term);
    }
}

/// Also a closure that is no argument of a known method, and a `..` that is in no list.
auto TermChecker::inferForeign(Term& term) -> Guess
{
    if (!term.is(Term::Kind::Foreign)) {
        findings_.doubtRust(tree_[term.node].span);
    }
    for (Term& part : term.parts) {
        inference.unify(part.is(Term::Kind::Closure) ? record(part, inferCompound(part, Shape::Tuple)) : infer(part),
                        unknown());
    }
    return unknown();
}

auto TermChecker::inferCompound(Term& term, Shape shape) -> Guess
{
    std::vector<Guess> parts;
    std::ranges::transform(term.parts, std::back_inserter(parts), [this](Term& part) { return infer(part); });
    return inference.compound(shape, std::move(parts));
}

auto TermChecker::inferList(Term& term) -> Guess
{
    const Guess element = inference.open(Open::Anything);
    const Guess list = inference.compound(Shape::List, {element});
    bool hasRest = false;
    for (Term& part : term.parts) {
        if (!part.is(Term::Kind::Rest) || std::exchange(hasRest, true)) {
            require(part, infer(part), element, [] { return "the first element is"; });
        } else if (!part.parts.empty()) {
            inference.unify(infer(part.parts.front()), list);
        }
    }
    return list;
}

auto TermChecker::inferVariant(Term& term) -> Guess
{
    const Definition& definition = ruleset_.cells.types[term.definition];
    std::vector<Guess> arguments;
    std::generate_n(std::back_inserter(arguments), definition.parameterCount,
                    [this] { return inference.open(Open::Anything); });
    const Variant& variant = definition.variants[term.constant];
    for (std::size_t position = 0; position < term.parts.size(); ++position) {
        Term& part = term.parts[position];
        require(part, infer(part), inference.stated(variant.fields[position], arguments), [&] {
            return term.isRange() ? "the start is" : format("field {} of {} is", position + 1, ticked(variant.name));
        });
    }
    return inference.compound(Shape::Data, std::move(arguments), static_cast<std::uint32_t>(term.definition));
}

auto TermChecker::inferIf(Term& term) -> Guess
{
    const bool outer = std::exchange(isInPattern_, false);
    const Guess result = inference.open(Open::Anything);
    for (std::size_t position = 0; position < term.parts.size(); ++position) {
        Term& part = term.parts[position];
        if (position % 2 == 0 && position + 1 < term.parts.size()) {
            requireType(part, TypeId::Bool, "a condition is");
        } else {
            require(part, infer(part), result, [] { return "the first branch is"; });
        }
    }
    isInPattern_ = outer;
    return result;
}

auto TermChecker::inferLiteral(const Node& node) -> Guess
{
    const std::string_view text = tree_.text(node.head);
    if (node.is(Node::Kind::Bool)) {
        return inference.known(TypeId::Bool);
    }
    if (text.starts_with('b')) {
        const Guess byte = inference.known(TypeId::U8);
        return node.is(Node::Kind::Char) ? byte : inference.compound(Shape::List, {byte});
    }
    if (!node.is(Node::Kind::Number)) {
        return inference.known(node.is(Node::Kind::Char) ? TypeId::Char : TypeId::String);
    }
    const NumberLiteral literal = readNumber(text).value_or(NumberLiteral());
    if (literal.suffix.empty()) {
        return inference.open(literal.isFloat ? Open::Float : Open::Integer);
    }
    return inference.known(*primitiveNamed(literal.suffix));
}

auto TermChecker::inferField(Term& term) -> Guess
{
    const Guess whole = infer(term.parts.front());
    const std::optional<Shape> kind = inference.kindOf(whole);
    const std::vector<Guess> parts = inference.partsOf(whole);
    // For `..base`, the position is known already.
    const bool isWritten = tree_[term.node].is(Node::Kind::Field);
    const std::string_view name = tree_.nameOf(term.node);
    if (kind == Shape::Data) {
        const Definition& definition = ruleset_.cells.types[static_cast<DefinitionId>(inference.tagOf(whole))];
        const Variant* variant = definition.isEnum ? nullptr : definition.variants.data();
        if (variant != nullptr && isWritten) {
            term.constant = variant->positionOf(name).value_or(UINT64_MAX);
        }
        if (variant != nullptr && term.constant < variant->fields.size()) {
            return inference.stated(variant->fields[term.constant], parts);
        }
    }
    term.constant = parseCount(name).value_or(UINT64_MAX);
    if ((kind == Shape::Tuple || kind == Shape::Dual) && term.constant < parts.size()) {
        return parts[term.constant];
    }
    if (kind == Shape::Set && term.constant == 0) {
        term.kind = Term::Kind::Content;
        return whole;
    }
    if (kind != Shape::Unknown && (kind || ofUndeclared.empty())) {
        mismatch({codes::wrongType, tree_[term.node].head,
                  format("{} has no field {}", inference.describe(whole), ticked(name))},
                 whole, whole, kind && isPlain(whole));
    }
    return unknown();
}

auto TermChecker::inferCast(Term& term) -> Guess
{
    const Term& operand = term.parts.front();
    const Guess source = infer(term.parts.front());
    const TypeInfo& target = ruleset_.cells.types[term.type];
    if (operand.is(Term::Kind::Literal) && inference.isOpen(source) && term.type == TypeId::Char) {
        inference.unify(source, inference.known(TypeId::U8)); // As Rust does for `97 as char`.
    } else if (operand.is(Term::Kind::Literal) && tree_.setting.isRust && target.isInteger() &&
               operand.op == Operator::Same) {
        inference.unify(source, inference.known(term.type));
    }
    return inference.stated(term.type);
}

auto TermChecker::inferOperation(Term& term) -> Guess
{
    if (term.op == Operator::And || term.op == Operator::Or) {
        for (Term& part : term.parts) {
            requireType(part, TypeId::Bool, term.op == Operator::And ? "`&&` takes" : "`||` takes");
        }
        return inference.known(TypeId::Bool);
    }
    if (term.op == Operator::ShiftLeft || term.op == Operator::ShiftRight) {
        return inference.partsOf(inferCompound(term, Shape::Tuple)).front();
    }
    // Desugaring makes a comparison of an argument that its own clause helps decide.
    const bool isArgument = term.parts.size() == 2 && term.parts.front().node == term.node;
    const Guess operands = inferSame(term.parts, isArgument ? "its column is" : "the other operand is");
    return term.op >= Operator::Equal && term.op <= Operator::GreaterEqual ? inference.known(TypeId::Bool) : operands;
}

} // namespace assay::ascent
