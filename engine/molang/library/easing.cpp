#include "engine/molang/library/easing.h"

#include "engine/molang/library/angles.h"
#include "engine/text/format.h"

// Mojang publishes no formulas. These are the usual curves, after Robert Penner.
namespace assay::molang {
namespace {

using Curve = double (*)(double);

template <int Power>
auto polynomial(double t) -> double
{
    double product = t;
    for (int factor = 1; factor < Power; ++factor) {
        product *= t;
    }
    return product;
}

auto sine(double t) -> double
{
    return 1 - std::cos(radians(90 * t));
}

auto exponential(double t) -> double
{
    return t == 0 ? 0 : std::exp2(10 * t - 10);
}

auto circular(double t) -> double
{
    return 1 - std::sqrt(1 - t * t);
}

template <bool IsInOut>
auto back(double t) -> double
{
    constexpr double overshoot = 1.70158 * (IsInOut ? 1.525 : 1);
    return t * t * ((overshoot + 1) * t - overshoot);
}

template <bool IsInOut>
auto elastic(double t) -> double
{
    constexpr double period = IsInOut ? 0.45 : 0.3;
    return -exponential(t) * std::sin(radians(360 * (t - 1) / period - 90));
}

auto bounce(double t) -> double
{
    const double fallen = 1 - t;
    const auto arc = [&](double centre, double height) {
        return 1 - (7.5625 * polynomial<2>(fallen - centre / 2.75) + height);
    };
    const double stage = 2.75 * fallen;
    if (stage < 2) {
        return stage < 1 ? arc(0, 0) : arc(1.5, 0.75);
    }
    return stage < 2.5 ? arc(2.25, 0.9375) : arc(2.625, 0.984375);
}

template <Curve In, Curve InOut = In>
void addCurve(std::vector<MathFunction>& functions, std::string_view name, std::string_view shape)
{
    const auto add = [&](std::string_view mode, std::string_view where, MathCall call) {
        functions.push_back(
            {format("ease_{}_{}", mode, name),
             {"start", "end", "t"},
             format("From `start` to `end` as `t` goes from 0 to 1, {} {}. `t` is not clamped.", shape, where),
             call});
    };
    add("in", "at the start", [](Random&, double a, double b, double t) { return a + (b - a) * In(t); });
    add("out", "at the end", [](Random&, double a, double b, double t) { return a + (b - a) * (1 - In(1 - t)); });
    add("in_out", "at both ends", [](Random&, double a, double b, double t) {
        return a + (b - a) * (t < 0.5 ? InOut(2 * t) / 2 : 1 - InOut(2 - 2 * t) / 2);
    });
}

} // namespace

void addEasings(std::vector<MathFunction>& functions)
{
    addCurve<polynomial<2>>(functions, "quad", "slow as a square");
    addCurve<polynomial<3>>(functions, "cubic", "slow as a cube");
    addCurve<polynomial<4>>(functions, "quart", "slow as a fourth power");
    addCurve<polynomial<5>>(functions, "quint", "slow as a fifth power");
    addCurve<sine>(functions, "sine", "slow as a sine wave");
    addCurve<exponential>(functions, "expo", "slow as an exponential");
    addCurve<circular>(functions, "circ", "slow as a quarter circle");
    addCurve<back<false>, back<true>>(functions, "back", "overshooting");
    addCurve<elastic<false>, elastic<true>>(functions, "elastic", "springing");
    addCurve<bounce>(functions, "bounce", "bouncing");
}

} // namespace assay::molang
