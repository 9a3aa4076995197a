#include "engine/ascent/rules/operand-checks.h"
#include "engine/ascent/rules/term-checker.h"
#include "engine/text/diagnostic.h"
#include "engine/text/display.h"
#include "engine/text/format.h"

// Holds the calls of the library to their signatures.
namespace assay::ascent {

auto TermChecker::elementOf(Guess sequence, const Term& term) -> std::optional<Guess>
{
    const std::optional<Shape> kind = inference.kindOf(sequence);
    if (kind == Shape::Unknown) {
        return sequence;
    }
    const bool isRange = kind && TypeInfo{.kind = *kind, .tag = inference.tagOf(sequence)}.isRange();
    if (kind != Shape::List && kind != Shape::Set && kind != Shape::Option && !isRange) {
        return std::nullopt;
    }
    const Guess element = inference.partsOf(sequence).front();
    if (isRange) {
        demands_.push_back({&term, 'R', element});
    }
    return element;
}

auto TermChecker::instantiate(const Sketch& sketch, Letters& letters, const Term& term) -> Guess
{
    if (sketch.isVariable()) {
        std::optional<Guess>& guess = letters.at(static_cast<std::size_t>(sketch.name.front() - 'A'));
        if (!guess) {
            guess = inference.open(Open::Anything);
            demands_.push_back({&term, sketch.name.front(), *guess});
        }
        return *guess;
    }
    if (sketch.name == "_") {
        return inference.known(TypeId::Any);
    }
    if (const std::optional<TypeId> primitive = primitiveNamed(sketch.name)) {
        return inference.known(*primitive);
    }
    std::vector<Guess> parts;
    std::ranges::transform(sketch.parts, std::back_inserter(parts),
                           [&](const Sketch& part) { return instantiate(part, letters, term); });
    constexpr auto shapes = std::to_array<std::pair<std::string_view, Shape>>(
        {{"(", Shape::Tuple}, {"Option", Shape::Option}, {"Vec", Shape::List}, {"Set", Shape::Set}});
    if (const auto found = std::ranges::find(shapes, sketch.name, &std::pair<std::string_view, Shape>::first);
        found != shapes.end()) {
        return inference.compound(found->second, std::move(parts));
    }
    const std::vector<Definition>& definitions = ruleset_.cells.types.definitions();
    const auto definition = std::ranges::find(definitions, sketch.name, &Definition::name);
    return inference.compound(Shape::Data, std::move(parts),
                              static_cast<std::uint32_t>(definition - definitions.begin()));
}

auto TermChecker::fits(const Sketch& sketch, Guess guess, Letters& letters, const Term& term) -> bool
{
    if (sketch.name != "[") {
        return inference.unify(guess, instantiate(sketch, letters, term));
    }
    const std::optional<Guess> element = elementOf(guess, term);
    return element && fits(sketch.parts.front(), *element, letters, term);
}

auto TermChecker::passOperand(const Sketch& sketch, Term& operand, Letters& letters) -> bool
{
    if (sketch.name != "|") {
        return fits(sketch, infer(operand), letters, operand);
    }
    if (!operand.is(Term::Kind::Closure) || operand.parts.size() != sketch.parts.size()) {
        inference.unify(infer(operand), unknown());
        return false;
    }
    for (std::size_t position = 0; position + 1 < sketch.parts.size(); ++position) {
        match(operand.parts[position], instantiate(sketch.parts[position], letters, operand));
    }
    return fits(sketch.parts.back(), record(operand, infer(operand.parts.back())), letters, operand);
}

/// False if none of its name takes this receiver.
auto TermChecker::chooseFunction(Term& term, Guess receiver) -> bool
{
    const std::optional<Shape> kind = inference.kindOf(receiver);
    const std::span<const Function> candidates = functionsNamed(term.function->name);
    const auto found = std::ranges::find_if(candidates, [&](const Function& function) {
        const bool takesIt = function.receiver.empty() ||
                             (kind ? takesReceiver(function, ruleset_.cells.types, *kind, inference.tagOf(receiver))
                                   : candidates.size() == 1);
        return takesIt && signatureOf(function).operands.size() == term.parts.size();
    });
    term.function = found != candidates.end() ? &*found : term.function;
    return found != candidates.end() && kind != Shape::Unknown;
}

auto TermChecker::inferNow(Term& term) -> Guess
{
    const Guess found = infer(term);
    if (!inference.kindOf(found) && !conversions_.empty() && conversions_.back().term == &term) {
        decide(conversions_.back());
    }
    return found;
}

auto TermChecker::inferCall(Term& term) -> Guess
{
    const Span place = tree_[term.node].head;
    const Guess receiver = term.parts.empty() ? inference.open(Open::Anything) : infer(term.parts.front());
    Letters letters;
    const bool isTaken =
        chooseFunction(term, receiver) &&
        (term.parts.empty() || fits(signatureOf(*term.function).operands.front(), receiver, letters, term));
    const std::string name = ticked(tree_[term.node].is(Node::Kind::Index) ? "[…]" : tree_.text(place));
    const std::optional<Shape> kind = inference.kindOf(receiver);
    if (!isTaken && kind != Shape::Unknown && (kind || ofUndeclared.empty())) {
        Diagnostic error{codes::wrongType, place, format("{} does not take {}", name, inference.describe(receiver))};
        mismatch(std::move(error), receiver, receiver, false);
    }
    for (std::size_t position = 1; position < term.parts.size(); ++position) {
        Term& operand = term.parts[position];
        if (!isTaken) {
            inference.unify(record(operand, operand.is(Term::Kind::Closure) ? inferCompound(operand, Shape::Tuple)
                                                                            : inferAlone(operand)),
                            unknown());
        } else if (!passOperand(signatureOf(*term.function).operands[position], operand, letters)) {
            const Guess found = inferred_.back().second;
            const std::string message = format("{} does not take {} here", name, inference.describe(found));
            mismatch({codes::wrongType, spanOf(tree_, operand), message}, found, receiver, false);
        }
    }
    return isTaken ? resultOf(term, receiver, letters) : unknown();
}

auto TermChecker::resultOf(Term& term, Guess receiver, Letters& letters) -> Guess
{
    const Sketch& sketch = signatureOf(*term.function).result;
    if (sketch.name == "Unsigned") {
        constexpr auto distance = static_cast<std::uint32_t>(TypeId::U8) - static_cast<std::uint32_t>(TypeId::I8);
        const TypeId type = inference.resolve(receiver);
        inference.unify(receiver, inference.known(type));
        const bool isSigned = ruleset_.cells.types[type].is(Shape::Signed);
        return inference.known(static_cast<TypeId>(static_cast<std::uint32_t>(type) + (isSigned ? distance : 0)));
    }
    const Guess stated = inference.stated(term.type);
    if (sketch.name == "Collected" || sketch.name == "Converted") {
        conversions_.push_back({&term, sketch.name == "Collected" ? *letters.front() : receiver, stated});
        if (inference.kindOf(stated)) {
            decide(conversions_.back());
        }
        return stated;
    }
    const Guess result = instantiate(sketch, letters, term);
    inference.unify(letters['T' - 'A'].value_or(result), stated);
    return result;
}

void TermChecker::decide(const Conversion& conversion)
{
    const std::optional<Shape> kind = inference.kindOf(conversion.result);
    if (conversion.term->function->result == "Converted") {
        const bool areSequences =
            inference.kindOf(conversion.source) == Shape::List && (kind == Shape::List || kind == Shape::Set);
        if (areSequences) {
            inference.unify(inference.partsOf(conversion.source).front(), inference.partsOf(conversion.result).front());
        } else if (!kind || kind > Shape::String) {
            inference.unify(conversion.source, conversion.result);
        }
        return;
    }
    const Guess sequence = inference.compound(kind == Shape::Set ? Shape::Set : Shape::List, {conversion.source});
    if (kind != Shape::String && !inference.unify(conversion.result, sequence)) {
        findings_.doubtRust(tree_[conversion.term->node].span);
    }
}

void TermChecker::checkDemands()
{
    for (const Demand& demand : demands_) {
        const TypeId type = inference.resolve(demand.guess);
        const Span place = spanOf(tree_, *demand.term);
        if (demand.letter == 'O') {
            checkOrdered(ruleset_, type, place, findings_);
        } else if (type != TypeId::Unknown && !admits(demand.letter, ruleset_.cells.types[type].kind)) {
            const std::string message = format("{} cannot be {}", ticked(ruleset_.cells.types.nameOf(type)),
                                               demand.letter == 'R' ? "counted through" : "used here");
            mismatch({codes::wrongType, place, message}, demand.guess, demand.guess, false);
        }
    }
}

} // namespace assay::ascent
