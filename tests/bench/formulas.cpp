#include "tests/bench/formulas.h"

#include "engine/molang/library/angles.h"
#include "engine/molang/runner.h"
#include "engine/text/format.h"
#include "tests/bench/timing.h"

#include <iostream>

namespace assay::bench {
namespace {

using molang::radians;

struct Animation {
    std::string_view name;
    std::string_view source;
    /// The same as C++, with no check for zero or infinity. It takes the queries in the order of their first use.
    double (*native)(const double* slots);
};

constexpr auto animations = std::to_array<Animation>({
    {"Walk", "math.cos(query.modified_distance_moved * 38.17) * 80 * query.modified_move_speed",
     [](const double* q) {
         return std::cos(radians(q[0] * 38.17)) * 80 * q[1];
     }},
    {"Idle", "query.is_baby ? 0.5 : 1 + math.sin(query.anim_time * 165) * 0.04",
     [](const double* q) {
         return q[0] != 0 ? 0.5 : 1 + std::sin(radians(q[1] * 165)) * 0.04;
     }},
    {"Spring", "math.exp(-query.anim_time * 0.43) * math.cos(query.anim_time * 842) * 36",
     [](const double* q) {
         return std::exp(-q[0] * 0.43) * std::cos(radians(q[0] * 842)) * 36;
     }},
    {"Frames", "math.mod(math.floor(query.anim_time * 18), 9) / 16",
     [](const double* q) {
         return std::fmod(std::floor(q[0] * 18), 9) / 16;
     }},
    {"Blend", "math.lerp(2, 5.8, math.hermite_blend(math.clamp(query.anim_time / 6, 0, 1)))",
     [](const double* q) {
         const double t = std::clamp(q[0] / 6, 0.0, 1.0);
         return 2 + (5.8 - 2) * (3 * t * t - 2 * t * t * t);
     }},
    {"Fade", "(1 - query.anim_time / query.life_time) * (0.21 + query.modified_move_speed * 0.16)",
     [](const double* q) {
         return (1 - q[0] / q[1]) * (0.21 + q[2] * 0.16);
     }},
});

struct Timed {
    double nanoseconds = 0;
    double sum = 0;
};

template <class Evaluate>
auto timed(std::size_t count, int repeats, const Evaluate& evaluate) -> Timed
{
    Timed result;
    std::vector<double> times;
    while (times.size() < 9) {
        times.push_back(millisecondsOf([&] {
            for (int repeat = 0; repeat < repeats; ++repeat) {
                double sum = 0;
                for (std::size_t index = 0; index < count; ++index) {
                    sum += evaluate(index);
                }
                result.sum = sum;
            }
        }));
    }
    result.nanoseconds = median(times) * 1e6 / repeats / static_cast<double>(count);
    return result;
}

void measure(const Animation& animation, const Sample& contexts)
{
    const molang::ScriptPtr script = molang::compile({.text = std::string(animation.source)});
    molang::FormulaCache cache;
    const molang::FormulaPtr formula = cache.get(*script);
    if (!formula) {
        throw std::runtime_error("there is no JIT on this machine");
    }
    Budget budget;
    molang::RunState state(*script, budget, 1);
    const std::size_t count = contexts.rootCount();
    std::vector<std::vector<double>> slots(count);
    for (std::size_t index = 0; index < count; ++index) {
        molang::Context context(contexts.root(index));
        molang::Interpreter reader(state, context);
        static_cast<void>(formula->fill(slots[index], reader));
    }
    // Through a pointer that the compiler cannot see through, so that both are one call for each context.
    const volatile auto native = animation.native;
    const Timed peer = timed(count, 500, [&](std::size_t index) { return native(slots[index].data()); });
    const Timed compiled = timed(
        count, 500, [&](std::size_t index) { return (*formula)(slots[index].data(), state.random, state.troubles); });
    const Timed cached = timed(count, 200, [&](std::size_t index) {
        return (*cache.get(*script))(slots[index].data(), state.random, state.troubles);
    });
    if (std::fabs(peer.sum - compiled.sum) > 1e-6 || compiled.sum != cached.sum) {
        throw std::runtime_error(format("{} differs from C++", animation.source));
    }
    std::cout << format(R"({{"name": "{}", "source": "{}", "sum": {}, "native": {}, "compiled": {}, "cached": {}}})",
                        animation.name, animation.source, compiled.sum, peer.nanoseconds, compiled.nanoseconds,
                        cached.nanoseconds)
              << '\n';
}

} // namespace

void measureFormulas(const std::filesystem::path& contexts)
{
    const SamplePtr sample = loadSample(contexts).value();
    for (const Animation& animation : animations) {
        measure(animation, *sample);
    }
}

} // namespace assay::bench
