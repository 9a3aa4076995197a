#include "engine/ascent/eval/bindings.h"

#include "engine/ascent/eval/arithmetic.h"

namespace assay::ascent {

auto Bindings::compute(const Term& term) -> std::optional<Cell>
{
    ++work_;
    if (term.is(Term::Kind::Tuple)) {
        return tuple(term);
    }
    if (term.parts.empty()) {
        return term.is(Term::Kind::None) ? noneCell : term.constant;
    }
    const Term& operand = term.parts.front();
    const std::optional<Cell> first = evaluate(operand);
    if (!first) {
        return std::nullopt;
    }
    switch (term.kind) {
    case Term::Kind::Some:
        return cells_.ofSome(*first);
    case Term::Kind::Dual:
        return first;
    case Term::Kind::If:
        return evaluate(term.parts[*first != 0 ? 1 : 2]);
    case Term::Kind::Field: {
        const TypeInfo& whole = cells_.types[operand.type];
        return whole.is(TypeInfo::Kind::Dual) ? *first : cells_.field(*first, whole.parts.size(), term.constant);
    }
    case Term::Kind::Cast:
        return cast(cells_, *first, operand.type, term.type);
    default:
        break;
    }
    const Term& other = term.parts.back();
    if (term.op == Operator::And || term.op == Operator::Or) {
        return (*first != 0) == (term.op == Operator::And) ? evaluate(other) : first;
    }
    const std::optional<Cell> second = term.parts.size() > 1 ? evaluate(other) : first;
    return second ? operate(cells_, term.op, *first, operand.type, *second, other.type) : std::nullopt;
}

auto Bindings::tuple(const Term& term) -> std::optional<Cell>
{
    const std::size_t start = fields_.size();
    work_ += term.parts.size();
    const bool isWhole = std::ranges::all_of(term.parts, [this](const Term& part) {
        const std::optional<Cell> field = evaluate(part);
        fields_.push_back(field.value_or(0));
        return field.has_value();
    });
    const std::optional<Cell> made =
        isWhole ? std::optional(cells_.ofTuple(std::span(fields_).subspan(start))) : std::nullopt;
    fields_.resize(start);
    return made;
}

auto Bindings::match(const Term& pattern, Cell value) -> bool
{
    ++work_;
    const std::vector<Term>& parts = pattern.parts;
    switch (pattern.kind) {
    case Term::Kind::Literal:
        return value == pattern.constant;
    case Term::Kind::Bind:
        values_[pattern.variable] = value;
        return parts.empty() || match(parts.front(), value);
    case Term::Kind::Either:
    case Term::Kind::Dual:
        return std::ranges::any_of(parts, [&](const Term& side) { return match(side, value); });
    case Term::Kind::None:
        return value == noneCell;
    case Term::Kind::Some:
        return value != noneCell && match(parts.front(), cells_.content(value));
    default:
        for (std::size_t position = 0; position < parts.size(); ++position) {
            if (!match(parts[position], cells_.field(value, parts.size(), position))) {
                return false;
            }
        }
        return true;
    }
}

} // namespace assay::ascent
