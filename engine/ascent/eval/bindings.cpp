#include "engine/ascent/eval/bindings.h"

#include "engine/ascent/data/presentation.h"
#include "engine/ascent/data/value-reader.h"
#include "engine/ascent/library/function.h"
#include "engine/ascent/library/placeholder.h"

#include <boost/container/small_vector.hpp>

namespace assay::ascent {
namespace {

/// Passes through the function that called the closure.
struct FailedClosure {};

} // namespace

auto Bindings::compute(const Term& term) -> std::optional<Cell>
{
    ++work_;
    switch (term.kind) {
    case Term::Kind::Literal:
    case Term::Kind::Value:
        return term.constant;
    case Term::Kind::None:
    case Term::Kind::Wildcard:
        return noneCell;
    case Term::Kind::Tuple:
    case Term::Kind::List:
    case Term::Kind::Variant:
    case Term::Kind::Text:
        return compound(term);
    case Term::Kind::If:
        return choice(term);
    case Term::Kind::Constant:
        return constant(term);
    case Term::Kind::Call:
        return call(term);
    default:
        return term.op == Operator::And || term.op == Operator::Or ? logic(term) : computeFromOperand(term);
    }
}

auto Bindings::computeFromOperand(const Term& term) -> std::optional<Cell>
{
    const Term& operand = term.parts.front();
    const Term& last = term.parts.back();
    const std::optional<Cell> first = evaluate(operand);
    if (!first) {
        return std::nullopt;
    }
    switch (term.kind) {
    case Term::Kind::Operation: {
        const std::optional<Cell> second = term.parts.size() > 1 ? evaluate(last) : first;
        if (second && term.type == TypeId::String) {
            meter_.charge((cells_.string(*first).size() + cells_.string(*second).size()) / sizeof(Cell));
        }
        return second ? operate(cells_, term.op, *first, operand.type, *second, last.type) : std::nullopt;
    }
    case Term::Kind::Some:
        return cells_.ofSome(*first);
    case Term::Kind::Matches:
        return Call::ofBool(match(last, *first));
    case Term::Kind::Field:
        return cells_.part(*first, operand.type, term.constant).first;
    case Term::Kind::Shown:
        return cells_.ofComputedString(std::bit_cast<Placeholder>(term.constant).write(cells_, *first, operand.type));
    case Term::Kind::Cast:
        return term.type == TypeId::Any
                   ? ValueReader(cells_, meter_)
                         .read(toValue(CellsPtr(CellsPtr(), &cells_), *first, operand.type), term.type)
                   : cast(cells_, *first, operand.type, term.type);
    default:
        return first;
    }
}

auto Bindings::logic(const Term& term) -> std::optional<Cell>
{
    const Cell undecided = Call::ofBool(term.op == Operator::And);
    for (const Term& part : term.parts) {
        if (const std::optional<Cell> truth = evaluate(part); truth != undecided) {
            return truth;
        }
    }
    return undecided;
}

auto Bindings::choice(const Term& term) -> std::optional<Cell>
{
    std::span<const Term> rest(term.parts);
    for (; rest.size() > 1; rest = rest.subspan(2)) {
        if (const std::optional<Cell> holds = evaluate(rest[0]); holds != 0U) {
            return holds ? evaluate(rest[1]) : std::nullopt;
        }
    }
    return rest.empty() ? std::nullopt : evaluate(rest.front());
}

auto Bindings::constant(const Term& term) -> std::optional<Cell>
{
    const auto known = constants_.find(term.node);
    return known != constants_.end() ? known->second : constants_[term.node] = evaluate(term.parts.front());
}

auto Bindings::compound(const Term& term) -> std::optional<Cell>
{
    const std::size_t start = fields_.size();
    work_ += term.parts.size();
    const bool isWhole = std::ranges::all_of(term.parts, [this](const Term& part) {
        const std::optional<Cell> field = evaluate(part);
        fields_.push_back(field.value_or(0));
        return field.has_value();
    });
    const std::span<const Cell> fields = std::span(fields_).subspan(start);
    std::optional<Cell> made;
    if (isWhole && term.is(Term::Kind::Text)) {
        std::string text;
        for (const Cell piece : fields) {
            meter_.checkRoom(text.size() + cells_.string(piece).size(), 1);
            text += cells_.string(piece);
        }
        meter_.charge(text.size() / sizeof(Cell));
        made = cells_.ofComputedString(text);
    } else if (isWhole && term.is(Term::Kind::Variant)) {
        made = cells_.ofVariant(term.constant, fields, term.type);
    } else if (isWhole) {
        made = term.is(Term::Kind::List) ? cells_.ofList(fields) : cells_.ofTuple(fields);
    }
    fields_.resize(start);
    return made;
}

auto Bindings::apply(const Term& closure, std::initializer_list<Cell> arguments) -> Cell
{
    meter_.charge(1 + takeWork());
    const bool fits = std::equal(arguments.begin(), arguments.end(), closure.parts.begin(),
                                 [this](Cell argument, const Term& parameter) { return match(parameter, argument); });
    const std::optional<Cell> result = fits ? evaluate(closure.parts.back()) : std::nullopt;
    if (!result) {
        throw FailedClosure();
    }
    return *result;
}

auto Bindings::call(const Term& term) -> std::optional<Cell>
{
    boost::container::small_vector<Call::Operand, 3> operands;
    for (const Term& part : term.parts) {
        const std::optional<Cell> value = part.is(Term::Kind::Closure) ? 0 : evaluate(part);
        if (!value) {
            return std::nullopt;
        }
        operands.push_back({*value, part.type});
    }
    const auto applier = [&](std::size_t position, std::initializer_list<Cell> arguments) {
        return apply(term.parts[position], arguments);
    };
    Call invocation(cells_, meter_, {operands.data(), operands.size()}, term.type, applier);
    try {
        return term.function->body(invocation);
    } catch (const FailedClosure&) {
        return std::nullopt;
    }
}

auto Bindings::match(const Term& pattern, Cell value) -> bool
{
    ++work_;
    const std::vector<Term>& parts = pattern.parts;
    switch (pattern.kind) {
    case Term::Kind::Wildcard:
        return true;
    case Term::Kind::Literal:
        return value == pattern.constant;
    case Term::Kind::Equals:
        return evaluate(parts.front()) == value;
    case Term::Kind::Between:
        return isBetween(pattern, value);
    case Term::Kind::Bind:
        values_[pattern.variable] = value;
        return parts.empty() || match(parts.front(), value);
    case Term::Kind::Either:
    case Term::Kind::Dual:
    case Term::Kind::Typed:
        return std::ranges::any_of(parts, [&](const Term& side) { return match(side, value); });
    case Term::Kind::None:
        return value == noneCell;
    case Term::Kind::Some:
        return value != noneCell && match(parts.front(), cells_.content(value));
    case Term::Kind::List:
        return matchList(pattern, value);
    default:
        break;
    }
    const bool isVariant = pattern.is(Term::Kind::Variant);
    bool matches = !isVariant || cells_.variantOf(value) == pattern.constant;
    for (std::size_t position = 0; matches && position < parts.size(); ++position) {
        matches = match(parts[position],
                        isVariant ? cells_.member(value, position) : cells_.field(value, parts.size(), position));
    }
    return matches;
}

auto Bindings::isBetween(const Term& pattern, Cell value) -> bool
{
    const auto holds = [&](Operator op, const Term& end) {
        return end.is(Term::Kind::Wildcard) ||
               operate(cells_, op, value, pattern.type, evaluate(end).value_or(value), pattern.type) == 1U;
    };
    return holds(Operator::GreaterEqual, pattern.parts.front()) &&
           holds(pattern.op == Operator::Range ? Operator::Less : Operator::LessEqual, pattern.parts.back());
}

auto Bindings::matchList(const Term& pattern, Cell list) -> bool
{
    const std::vector<Term>& parts = pattern.parts;
    const std::size_t length = Cells::lengthOf(list);
    const bool hasRest = std::ranges::count(parts, Term::Kind::Rest, &Term::kind) > 0;
    bool matches = hasRest ? length + 1 >= parts.size() : length == parts.size();
    std::size_t position = 0;
    for (auto part = parts.begin(); matches && part != parts.end(); ++part) {
        const std::size_t taken = part->is(Term::Kind::Rest) ? length + 1 - parts.size() : 1;
        if (!part->is(Term::Kind::Rest)) {
            matches = match(*part, cells_.element(list, position));
        } else if (!part->parts.empty()) {
            const std::vector<Cell> all = cells_.elements(list);
            work_ += length;
            matches = match(part->parts.front(), cells_.ofList(std::span(all).subspan(position, taken)));
        }
        position += taken;
    }
    return matches;
}

} // namespace assay::ascent
