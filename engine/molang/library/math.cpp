#include "engine/molang/library/math.h"

#include "engine/molang/library/angles.h"
#include "engine/molang/library/easing.h"
#include "engine/molang/library/random.h"
#include "engine/text/display.h"
#include "engine/text/format.h"
#include "engine/text/function-ref.h"

#include <algorithm>

namespace assay::molang {
namespace {

auto sumOfDraws(double count, FunctionRef<double()> draw) -> double
{
    double sum = 0;
    for (int drawn = 0; drawn < std::min(count, mostPasses); ++drawn) {
        sum += draw();
    }
    return sum;
}

auto plainFunctions() -> std::vector<MathFunction>
{
    return {
        {"pi",
         {},
         "The ratio of a circle to its diameter: 3.14159…",
         [](Random&, double, double, double) {
             return std::numbers::pi;
         }},
        {"abs",
         {"x"},
         "`x` without its sign.",
         [](Random&, double x, double, double) {
             return std::fabs(x);
         }},
        {"sqrt",
         {"x"},
         "The square root.",
         [](Random&, double x, double, double) {
             return std::sqrt(x);
         }},
        {"exp",
         {"x"},
         "e to the power of `x`.",
         [](Random&, double x, double, double) {
             return std::exp(x);
         }},
        {"ln",
         {"x"},
         "The logarithm to base e.",
         [](Random&, double x, double, double) {
             return std::log(x);
         }},
        {"pow",
         {"base", "exponent"},
         "`base` to the power of `exponent`.",
         [](Random&, double base, double exponent, double) {
             return std::pow(base, exponent);
         }},
        {"floor",
         {"x"},
         "Rounds down.",
         [](Random&, double x, double, double) {
             return std::floor(x);
         }},
        {"ceil",
         {"x"},
         "Rounds up.",
         [](Random&, double x, double, double) {
             return std::ceil(x);
         }},
        {"trunc",
         {"x"},
         "Rounds toward zero.",
         [](Random&, double x, double, double) {
             return std::trunc(x);
         }},
        {"round",
         {"x"},
         "The nearest whole number; halves go away from zero.",
         [](Random&, double x, double, double) {
             return std::round(x);
         }},
        {"sign",
         {"x"},
         "1 if `x` is above 0, else -1. So 0 gives -1.",
         [](Random&, double x, double, double) {
             return x > 0 ? 1.0 : -1.0;
         }},
        {"copy_sign",
         {"x", "y"},
         "The size of `x`, negative if `y` is.",
         [](Random&, double x, double y, double) {
             return y < 0 ? -std::fabs(x) : std::fabs(x);
         }},
        {"min",
         {"x", "y"},
         "The smaller of the two.",
         [](Random&, double x, double y, double) {
             return std::min(x, y);
         }},
        {"max",
         {"x", "y"},
         "The larger of the two.",
         [](Random&, double x, double y, double) {
             return std::max(x, y);
         }},
        {"clamp",
         {"x", "low", "high"},
         "`x`, kept between `low` and `high`.",
         [](Random&, double x, double low, double high) {
             return x > high ? high : std::max(x, low);
         }},
        {"mod",
         {"x", "y"},
         "The remainder of `x / y`, with the sign of `x`.",
         [](Random&, double x, double y, double) {
             return std::fmod(x, y);
         }},
        {"sin",
         {"angle"},
         "The sine of an angle in degrees.",
         [](Random&, double angle, double, double) { return std::sin(radians(angle)); },
         1},
        {"cos",
         {"angle"},
         "The cosine of an angle in degrees.",
         [](Random&, double angle, double, double) { return std::cos(radians(angle)); },
         1},
        {"asin",
         {"x"},
         "The angle, in degrees, whose sine is `x`.",
         [](Random&, double x, double, double) {
             return degrees(std::asin(x));
         }},
        {"acos",
         {"x"},
         "The angle, in degrees, whose cosine is `x`.",
         [](Random&, double x, double, double) {
             return degrees(std::acos(x));
         }},
        {"atan",
         {"x"},
         "The angle, in degrees, whose tangent is `x`.",
         [](Random&, double x, double, double) {
             return degrees(std::atan(x));
         }},
        {"atan2",
         {"y", "x"},
         "The angle, in degrees, of the point (`x`, `y`).",
         [](Random&, double y, double x, double) {
             return degrees(std::atan2(y, x));
         }},
        {"min_angle",
         {"angle"},
         "The same direction, from -180 up to 180 degrees.",
         [](Random&, double angle, double, double) {
             return smallestAngle(angle);
         }},
        {"lerp",
         {"start", "end", "t"},
         "From `start` to `end` as `t` goes from 0 to 1. `t` is not clamped.",
         [](Random&, double start, double end, double t) {
             return start + (end - start) * t;
         }},
        {"inverse_lerp",
         {"start", "end", "x"},
         "How far `x` is from `start` (0) to `end` (1).",
         [](Random&, double start, double end, double x) {
             return (x - start) / (end - start);
         }},
        {"lerprotate",
         {"start", "end", "t"},
         "Like `math.lerp`, the short way round a circle of 360 degrees.",
         [](Random&, double start, double end, double t) {
             return start + smallestAngle(end - start) * t;
         }},
        {"hermite_blend",
         {"t"},
         "3t² - 2t³: from 0 to 1, slow at both ends.",
         [](Random&, double t, double, double) {
             return 3 * t * t - 2 * t * t * t;
         }},
    };
}

auto randomFunctions() -> std::vector<MathFunction>
{
    return {
        {"random",
         {"low", "high"},
         "A random number, both ends included.",
         [](Random& random, double low, double high, double) {
             return random.real(low, high);
         }},
        {"random_integer",
         {"low", "high"},
         "A random whole number, both ends included.",
         [](Random& random, double low, double high, double) {
             return random.integer(low, high);
         }},
        {"die_roll",
         {"count", "low", "high"},
         "The sum of `count` random numbers, at most 1,024.",
         [](Random& random, double count, double low, double high) {
             return sumOfDraws(count, [&] { return random.real(low, high); });
         }},
        {"die_roll_integer",
         {"count", "low", "high"},
         "The sum of `count` random whole numbers, at most 1,024.",
         [](Random& random, double count, double low, double high) {
             return sumOfDraws(count, [&] { return random.integer(low, high); });
         }},
    };
}

} // namespace

auto MathFunction::signature() const -> std::string
{
    return parameters.empty() ? "math." + name : format("math.{}({})", name, joined(parameters, ", "));
}

auto mathFunctions() -> std::span<const MathFunction>
{
    static const std::vector<MathFunction> all = [] {
        std::vector<MathFunction> functions = plainFunctions();
        for (MathFunction& function : randomFunctions()) {
            function.draws = true;
            functions.push_back(std::move(function));
        }
        addEasings(functions);
        std::ranges::sort(functions, {}, &MathFunction::name);
        return functions;
    }();
    return all;
}

auto mathFunction(std::string_view name) -> const MathFunction*
{
    const auto found = std::ranges::lower_bound(mathFunctions(), name, std::less(), &MathFunction::name);
    return found != mathFunctions().end() && found->name == name ? &*found : nullptr;
}

} // namespace assay::molang
