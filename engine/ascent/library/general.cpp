#include "engine/ascent/library/function.h"

namespace assay::ascent {
namespace {

auto orderOfOperands(Call& call) -> std::strong_ordering
{
    return call.cells.compare(call[0], call[1], call.typeOf(0));
}

auto clamped(Call& call) -> Outcome
{
    const auto isLess = [&](Cell left, Cell right) {
        return std::is_lt(call.cells.compare(left, right, call.typeOf(0)));
    };
    return isLess(call[2], call[1]) ? std::nullopt : Outcome(std::clamp(call[0], call[1], call[2], isLess));
}

auto canConvert(const TypeTable& types, TypeId from, TypeId to) -> bool
{
    using enum TypeInfo::Kind;
    const TypeInfo& source = types[from];
    const TypeInfo& target = types[to];
    if (source.is(List) && (target.is(List) || target.is(Set))) {
        return source.parts == target.parts;
    }
    const bool isScalar = source.isNumeric() || source.is(Bool) || source.is(Char);
    return from == to || (isScalar && target.isNumeric()) || (from == TypeId::U8 && target.is(Char)) ||
           (source.is(Char) && target.is(String));
}

auto converted(Call& call) -> Outcome
{
    const TypeInfo& target = call.cells.types[call.resultType];
    if (call.typeOf(0) == call.resultType || target.is(TypeInfo::Kind::List)) {
        return call[0];
    }
    if (target.is(TypeInfo::Kind::Set)) {
        return call.cells.ofSet(call.elements(0), target.parts.front());
    }
    return call.resultType == TypeId::String ? call.ofText(call.text(0))
                                             : cast(call.cells, call[0], call.typeOf(0), call.resultType);
}

/// Whether an ordering is among those that have their bit set, from `Less` up.
template <unsigned Variants>
auto isOrderingAmong(Call& call) -> Outcome
{
    return (Variants >> call.cells.variantOf(call[0])) & 1U;
}

} // namespace

auto generalFunctions() -> std::vector<Function>
{
    return {
        {"clone", "A", "", "A", "The same value."},
        {"to_owned", "A", "", "A", "The same value."},
        {"as_ref", "A", "", "A", "The same value."},
        {"borrow", "A", "", "A", "The same value."},
        {"deref", "A", "", "A", "The same value."},
        {"into", "A", "", "Converted", "The same value, in the type that the context asks for.", converted, canConvert},
        {"eq", "A", "other: A", "bool", "Whether it equals `other`.", operating<Operator::Equal>},
        {"ne", "A", "other: A", "bool", "Whether it differs from `other`.", operating<Operator::NotEqual>},
        {"lt", "O", "other: O", "bool", "As `<`.", operating<Operator::Less>},
        {"le", "O", "other: O", "bool", "As `<=`.", operating<Operator::LessEqual>},
        {"gt", "O", "other: O", "bool", "As `>`.", operating<Operator::Greater>},
        {"ge", "O", "other: O", "bool", "As `>=`.", operating<Operator::GreaterEqual>},
        {"cmp", "O", "other: O", "Ordering", "How it compares with `other`.",
         [](Call& call) -> Outcome {
             return call.ofOrdering(orderOfOperands(call));
         }},
        {"partial_cmp", "O", "other: O", "Option<Ordering>", "How it compares with `other`.",
         [](Call& call) -> Outcome {
             return call.ofOption(call.ofOrdering(orderOfOperands(call)));
         }},
        {"max", "O", "other: O", "O", "The greater of it and `other`.", operating<Operator::Max>},
        {"min", "O", "other: O", "O", "The lesser of it and `other`.", operating<Operator::Min>},
        {"clamp", "O", "least: O, most: O", "O", "The nearest value from `least` to `most`.", clamped},
        {"is_lt", "Ordering", "", "bool", "Whether it is `Less`.", isOrderingAmong<0b001>},
        {"is_eq", "Ordering", "", "bool", "Whether it is `Equal`.", isOrderingAmong<0b010>},
        {"is_gt", "Ordering", "", "bool", "Whether it is `Greater`.", isOrderingAmong<0b100>},
        {"is_le", "Ordering", "", "bool", "Whether it is not `Greater`.", isOrderingAmong<0b011>},
        {"is_ne", "Ordering", "", "bool", "Whether it is not `Equal`.", isOrderingAmong<0b101>},
        {"is_ge", "Ordering", "", "bool", "Whether it is not `Less`.", isOrderingAmong<0b110>},
        {"::max", "", "first: O, second: O", "O", "The greater of the two.", operating<Operator::Max>},
        {"::min", "", "first: O, second: O", "O", "The lesser of the two.", operating<Operator::Min>},
        {"Rc::new", "", "value: A", "A", "The same value."},
        {"Rc::clone", "", "value: A", "A", "The same value."},
        {"Arc::new", "", "value: A", "A", "The same value."},
        {"Arc::clone", "", "value: A", "A", "The same value."},
        {"Box::new", "", "value: A", "A", "The same value."},
    };
}

} // namespace assay::ascent
