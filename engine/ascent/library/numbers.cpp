#include "engine/ascent/library/function.h"

#include <cmath>

namespace assay::ascent {
namespace {

/// An integer of any type, with room for a sign. It is what overflows on the way to a result.
struct Exact {
    bool isNegative = false;
    Wide magnitude = 0;
    bool hasOverflowed = false;
};

auto exactOf(const Call& call, std::size_t position) -> Exact
{
    const Wide bits = call.cells.integer(call[position], call.typeOf(position));
    const bool isNegative = call.infoOf(position).is(TypeInfo::Kind::Signed) && static_cast<SignedWide>(bits) < 0;
    return {isNegative, isNegative ? -bits : bits};
}

template <Operator Op>
auto exactResult(const Call& call) -> Exact
{
    const Exact left = exactOf(call, 0);
    Exact right = exactOf(call, 1);
    right.isNegative = right.isNegative != (Op == Operator::Subtract);
    Exact result{.isNegative = left.isNegative};
    if (Op == Operator::Multiply) {
        result.isNegative = left.isNegative != right.isNegative;
        result.hasOverflowed = __builtin_mul_overflow(left.magnitude, right.magnitude, &result.magnitude);
    } else if (left.isNegative == right.isNegative) {
        result.hasOverflowed = __builtin_add_overflow(left.magnitude, right.magnitude, &result.magnitude);
    } else if (left.magnitude >= right.magnitude) {
        result.magnitude = left.magnitude - right.magnitude;
    } else {
        result = {right.isNegative, right.magnitude - left.magnitude};
    }
    return result;
}

auto ifItFits(Call& call, Exact number, TypeId type) -> Outcome
{
    if (number.hasOverflowed || !fitsInteger(number.isNegative, number.magnitude, call.cells.types[type])) {
        return std::nullopt;
    }
    return call.cells.ofInteger(number.isNegative ? -number.magnitude : number.magnitude, type);
}

template <Operator Op>
auto checked(Call& call) -> Outcome
{
    return call.ofOption(ifItFits(call, exactResult<Op>(call), call.typeOf(0)));
}

template <Operator Op>
auto saturating(Call& call) -> Outcome
{
    const Exact exact = exactResult<Op>(call);
    const Wide largest = largestOf(call.infoOf(0));
    const Wide least = call.infoOf(0).is(TypeInfo::Kind::Signed) ? ~largest : 0;
    return ifItFits(call, exact, call.resultType)
        .value_or(call.cells.ofInteger(exact.isNegative ? least : largest, call.resultType));
}

template <bool GivesRemainder>
auto euclidean(Call& call) -> Outcome
{
    const Exact dividend = exactOf(call, 0);
    const Exact divisor = exactOf(call, 1);
    if (!operating<Operator::Divide>(call)) {
        return std::nullopt;
    }
    const Wide remainder = dividend.magnitude % divisor.magnitude;
    const bool roundsAway = dividend.isNegative && remainder != 0;
    if (GivesRemainder) {
        return call.cells.ofInteger(roundsAway ? divisor.magnitude - remainder : remainder, call.resultType);
    }
    const Wide quotient = dividend.magnitude / divisor.magnitude + (roundsAway ? 1 : 0);
    return ifItFits(call, {dividend.isNegative != divisor.isNegative, quotient}, call.resultType);
}

auto dividedUp(Call& call) -> Outcome
{
    const Outcome quotient = operating<Operator::Divide>(call);
    if (!quotient) {
        return std::nullopt;
    }
    const bool isShort = exactOf(call, 0).isNegative == exactOf(call, 1).isNegative &&
                         exactOf(call, 0).magnitude % exactOf(call, 1).magnitude != 0;
    return call.cells.ofInteger(call.cells.integer(*quotient, call.resultType) + (isShort ? 1 : 0), call.resultType);
}

auto isMultiple(Call& call) -> Outcome
{
    const Wide divisor = exactOf(call, 1).magnitude;
    const Wide number = exactOf(call, 0).magnitude;
    return Call::ofBool((divisor == 0 ? number : number % divisor) == 0);
}

auto signOf(Call& call) -> Outcome
{
    if (call.infoOf(0).is(TypeInfo::Kind::Float)) {
        return std::isnan(call.number(0)) ? call[0] : call.ofFloat(std::copysign(1.0, call.number(0)));
    }
    const Exact number = exactOf(call, 0);
    return ifItFits(call, {number.isNegative, std::min<Wide>(number.magnitude, 1)}, call.resultType);
}

auto bitsOf(const Call& call) -> Wide
{
    return call.cells.integer(call[0], call.typeOf(0)) & (~Wide{0} >> (128 - call.infoOf(0).bits));
}

auto onesIn(Wide bits) -> Cell
{
    const int ones = std::popcount(static_cast<Cell>(bits)) + std::popcount(static_cast<Cell>(bits >> 64U));
    return static_cast<Cell>(ones);
}

template <unsigned Base>
auto digitCount(Wide number) -> Cell
{
    Cell count = 0;
    for (; number > 0; number /= Base) {
        ++count;
    }
    return count;
}

template <unsigned Base>
auto logarithm(Call& call) -> Outcome
{
    const Exact number = exactOf(call, 0);
    return number.isNegative || number.magnitude == 0 ? std::nullopt : Outcome(digitCount<Base>(number.magnitude) - 1);
}

auto wholeRoot(Call& call) -> Outcome
{
    const Exact number = exactOf(call, 0);
    Wide root = 0;
    for (Wide bit = Wide{1} << 63U; bit > 0; bit >>= 1U) {
        root |= (root | bit) * (root | bit) <= number.magnitude ? bit : 0;
    }
    return number.isNegative ? std::nullopt : Outcome(call.cells.ofInteger(root, call.resultType));
}

auto holdsInteger(const TypeTable& types, TypeId /*receiver*/, TypeId result) -> bool
{
    return types[types[result].parts.front()].isInteger();
}

} // namespace

auto numberFunctions() -> std::vector<Function>
{
    return {
        {"abs", "S", "", "S", "A signed integer or a float without its sign.", operating<Operator::Abs>},
        {"signum", "S", "", "S", "1 or -1 by its sign, and 0 for the integer 0.", signOf},
        {"pow", "I", "exponent: u32", "I", "An integer to a power. It wraps around.", operating<Operator::Pow>},
        {"abs_diff", "I", "other: I", "Unsigned", "Its distance from `other`.",
         [](Call& call) -> Outcome {
             return call.cells.ofInteger(exactResult<Operator::Subtract>(call).magnitude, call.resultType);
         }},
        {"unsigned_abs", "I", "", "Unsigned", "Its distance from 0.",
         [](Call& call) -> Outcome {
             return call.cells.ofInteger(exactOf(call, 0).magnitude, call.resultType);
         }},
        {"rem_euclid", "I", "divisor: I", "I", "The remainder that is never negative.", euclidean<true>},
        {"div_euclid", "I", "divisor: I", "I", "The quotient that goes with `rem_euclid`.", euclidean<false>},
        {"div_ceil", "I", "divisor: I", "I", "The quotient, rounded up.", dividedUp},
        {"is_multiple_of", "I", "divisor: I", "bool", "Whether `divisor` leaves no remainder.", isMultiple},
        {"checked_div", "I", "divisor: I", "Option<I>", "The quotient, if there is one.",
         [](Call& call) -> Outcome {
             return call.ofOption(operating<Operator::Divide>(call));
         }},
        {"checked_rem", "I", "divisor: I", "Option<I>", "The remainder, if there is one.",
         [](Call& call) -> Outcome {
             return call.ofOption(operating<Operator::Remainder>(call));
         }},
        {"checked_add", "I", "other: I", "Option<I>", "The sum, if it fits.", checked<Operator::Add>},
        {"saturating_add", "I", "other: I", "I", "The sum, or the nearest that fits.", saturating<Operator::Add>},
        {"wrapping_add", "I", "other: I", "I", "The sum, wrapped around.", operating<Operator::Add>},
        {"checked_sub", "I", "other: I", "Option<I>", "The difference, if it fits.", checked<Operator::Subtract>},
        {"saturating_sub", "I", "other: I", "I", "The difference, or the nearest that fits.",
         saturating<Operator::Subtract>},
        {"wrapping_sub", "I", "other: I", "I", "The difference, wrapped around.", operating<Operator::Subtract>},
        {"checked_mul", "I", "other: I", "Option<I>", "The product, if it fits.", checked<Operator::Multiply>},
        {"saturating_mul", "I", "other: I", "I", "The product, or the nearest that fits.",
         saturating<Operator::Multiply>},
        {"wrapping_mul", "I", "other: I", "I", "The product, wrapped around.", operating<Operator::Multiply>},
        {"is_negative", "I", "", "bool", "Whether it is below 0.",
         [](Call& call) -> Outcome {
             return Call::ofBool(exactOf(call, 0).isNegative);
         }},
        {"is_positive", "I", "", "bool", "Whether it is above 0.",
         [](Call& call) -> Outcome {
             return Call::ofBool(!exactOf(call, 0).isNegative && bitsOf(call) != 0);
         }},
        {"is_power_of_two", "I", "", "bool", "Whether just one bit is set.",
         [](Call& call) -> Outcome {
             return Call::ofBool(onesIn(bitsOf(call)) == 1);
         }},
        {"count_ones", "I", "", "u32", "How many bits are set.",
         [](Call& call) -> Outcome {
             return onesIn(bitsOf(call));
         }},
        {"leading_zeros", "I", "", "u32", "How many of the highest bits are clear.",
         [](Call& call) -> Outcome {
             return call.infoOf(0).bits - digitCount<2>(bitsOf(call));
         }},
        {"trailing_zeros", "I", "", "u32", "How many of the lowest bits are clear.",
         [](Call& call) -> Outcome {
             return std::min<Cell>(call.infoOf(0).bits, onesIn(~bitsOf(call) & (bitsOf(call) - 1)));
         }},
        {"ilog2", "I", "", "u32", "The logarithm to base 2, rounded down.", logarithm<2>},
        {"ilog10", "I", "", "u32", "The logarithm to base 10, rounded down.", logarithm<10>},
        {"isqrt", "I", "", "I", "The square root, rounded down.", wholeRoot},
        {"try_into", "I", "", "Result<T, _>", "The same integer in another type, if it fits.",
         [](Call& call) -> Outcome {
             return call.ofResult(ifItFits(call, exactOf(call, 0), call.inner(call.resultType)));
         },
         holdsInteger},
        {"is_nan", "F", "", "bool", "Whether it is no number.",
         [](Call& call) -> Outcome {
             return Call::ofBool(std::isnan(call.number(0)));
         }},
        {"is_finite", "F", "", "bool", "Whether it is a number, and no infinity.",
         [](Call& call) -> Outcome {
             return Call::ofBool(std::isfinite(call.number(0)));
         }},
        {"floor", "F", "", "F", "Rounded down.",
         [](Call& call) -> Outcome {
             return call.ofFloat(std::floor(call.number(0)));
         }},
        {"ceil", "F", "", "F", "Rounded up.",
         [](Call& call) -> Outcome {
             return call.ofFloat(std::ceil(call.number(0)));
         }},
        {"round", "F", "", "F", "The nearest whole number; a half goes away from 0.",
         [](Call& call) -> Outcome {
             return call.ofFloat(std::round(call.number(0)));
         }},
        {"trunc", "F", "", "F", "Rounded toward 0.",
         [](Call& call) -> Outcome {
             return call.ofFloat(std::trunc(call.number(0)));
         }},
        {"sqrt", "F", "", "F", "The square root.",
         [](Call& call) -> Outcome {
             return call.ofFloat(std::sqrt(call.number(0)));
         }},
        {"cbrt", "F", "", "F", "The cube root.",
         [](Call& call) -> Outcome {
             return call.ofFloat(std::cbrt(call.number(0)));
         }},
        {"exp", "F", "", "F", "e to this power.",
         [](Call& call) -> Outcome {
             return call.ofFloat(std::exp(call.number(0)));
         }},
        {"ln", "F", "", "F", "The natural logarithm.",
         [](Call& call) -> Outcome {
             return call.ofFloat(std::log(call.number(0)));
         }},
        {"log2", "F", "", "F", "The logarithm to base 2.",
         [](Call& call) -> Outcome {
             return call.ofFloat(std::log2(call.number(0)));
         }},
        {"log10", "F", "", "F", "The logarithm to base 10.",
         [](Call& call) -> Outcome {
             return call.ofFloat(std::log10(call.number(0)));
         }},
        {"sin", "F", "", "F", "The sine, of radians.",
         [](Call& call) -> Outcome {
             return call.ofFloat(std::sin(call.number(0)));
         }},
        {"cos", "F", "", "F", "The cosine, of radians.",
         [](Call& call) -> Outcome {
             return call.ofFloat(std::cos(call.number(0)));
         }},
        {"tan", "F", "", "F", "The tangent, of radians.",
         [](Call& call) -> Outcome {
             return call.ofFloat(std::tan(call.number(0)));
         }},
        {"fract", "F", "", "F", "What is after the point.",
         [](Call& call) -> Outcome {
             return call.ofFloat(call.number(0) - std::trunc(call.number(0)));
         }},
        {"powi", "F", "exponent: i32", "F", "A float to a whole power.",
         [](Call& call) -> Outcome {
             return call.ofFloat(std::pow(call.number(0), static_cast<std::int32_t>(call[1])));
         }},
        {"powf", "F", "exponent: F", "F", "A float to a power.",
         [](Call& call) -> Outcome {
             return call.ofFloat(std::pow(call.number(0), call.number(1)));
         }},
        {"hypot", "F", "other: F", "F", "The distance of the point from 0.",
         [](Call& call) -> Outcome {
             return call.ofFloat(std::hypot(call.number(0), call.number(1)));
         }},
        {"atan2", "F", "x: F", "F", "The angle of the point, in radians.",
         [](Call& call) -> Outcome {
             return call.ofFloat(std::atan2(call.number(0), call.number(1)));
         }},
    };
}

} // namespace assay::ascent
