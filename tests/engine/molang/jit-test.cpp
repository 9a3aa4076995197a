#include "engine/model/json-writer.h"
#include "engine/molang/runner.h"
#include "engine/text/format.h"
#include "tests/support/probe.h"

#include <thread>

namespace assay::test {
namespace {

constexpr bool hasJit = ASSAY_HAS_JIT != 0;

class FormulaMaker {
public:
    auto expression(int depth) -> std::string
    {
        const auto part = [&] {
            return expression(depth - 1);
        };
        switch (depth <= 0 ? random_() % 2 : random_() % 9) {
        case 0:
            return pick({"0", "1", "2.5", "1e308", "1e-320", "true", "90"});
        case 1:
            return pick(
                {"v.a", "variable.A", "v.b", "q.c", "q.c(0)", "q.c('k')", "v.b.x", "v.a.length", "t.none", "this"});
        case 2:
            return pick({"-", "!", "+"}) + part();
        case 3:
            return joinedInOrder({"(", part(), " ? ", part(), random_() % 3 == 0 ? "" : " : " + part(), ")"});
        case 4:
        case 5:
            return call(depth);
        default:
            return joinedInOrder({"(", part(),
                                  pick({"+", "-", "*", "/", "/", "<", "<=", ">", ">=", "==", "!=", "&&", "||", "??"}),
                                  part(), ")"});
        }
    }

    auto context() -> std::string
    {
        const auto value = [&] {
            return random_() % 6 == 0
                       ? pick({R"("text")", R"("")", "[]", "[1, 2]", R"({"x": 0, "0": 4, "k": "s"})",
                               R"({"query": {}})"})
                       : pick({"0", "-0.0", "1", "-3", "0.25", "1e308", "-1e-308", "true", "false", "null"});
        };
        return joinedInOrder({R"({"variable": {"a": )", value(), R"(, "b": )", value(), R"(}, "query": {"c": )",
                              value(), R"(}, "this": 3})"});
    }

private:
    /// Unlike the operands of `+`, the items of a list are made from left to right.
    static auto joinedInOrder(const Strings& parts) -> std::string
    {
        return std::accumulate(parts.begin(), parts.end(), std::string());
    }

    auto pick(const Strings& choices) -> std::string { return choices[random_() % choices.size()]; }

    auto call(int depth) -> std::string
    {
        const molang::MathFunction& function = molang::mathFunctions()[random_() % molang::mathFunctions().size()];
        std::string text = "math." + function.name + "(";
        for (std::size_t position = 0; position < function.parameters.size(); ++position) {
            text += (position > 0 ? ", " : "") + expression(depth - 1);
        }
        return text + ")";
    }

    std::mt19937 random_{10};
};

/// Each result, then each warning with its place. Also the number of runs that were compiled.
auto transcript(const molang::Script& script, const SamplePtr& sample, const molang::FormulaPtr& formula)
    -> std::pair<std::string, std::uint64_t>
{
    Budget budget;
    molang::Runner runner(script, budget, 5, formula);
    std::string text;
    runner.runOn({sample}, [&](const Value& result) {
        text += toJson(result) + "\n";
        return Flow::Continue;
    });
    for (const Diagnostic& warning : runner.warnings(true)) {
        text += format("{}-{} {}\n", warning.span.begin, warning.span.end, warning.message);
    }
    return {text, runner.compiledRuns()};
}

} // namespace

TEST_CASE("Compiled formulas give the interpreter's results and warnings")
{
    FormulaMaker maker;
    molang::FormulaCache cache;
    const int rounds = scaled(4000);
    constexpr int contexts = 12;
    std::uint64_t compiledRuns = 0;
    int divisionsByZero = 0;
    for (int round = 0; round < rounds; ++round) {
        const molang::ScriptPtr script = molang::compile({.text = maker.expression(1 + round % 6)});
        std::string lines;
        for (int line = 0; line < contexts; ++line) {
            lines += maker.context() + "\n";
        }
        INFO(script->tree.source << "\n" << lines);
        const molang::FormulaPtr formula = cache.get(*script);
        REQUIRE((formula != nullptr) == hasJit);
        const SamplePtr sample = sampleOf(lines);
        const auto [compiled, count] = transcript(*script, sample, formula);
        REQUIRE(compiled == transcript(*script, sample, nullptr).first);
        compiledRuns += count;
        divisionsByZero += compiled.find("divides by zero") != std::string::npos ? 1 : 0;
    }
    // Most runs are compiled, and those with a slot that is no number are not.
    const auto allRuns = static_cast<std::uint64_t>(rounds) * contexts;
    CHECK((compiledRuns > allRuns / 2) == hasJit);
    CHECK(compiledRuns < allRuns * 9 / 10);
    CHECK(divisionsByZero > rounds / 20);
}

TEST_CASE("Only a pure numeric expression is compiled")
{
    for (const char* source : {"1;", "t.a = 1", "'a' == v.b", "[1]", "v.a[0]", "c.a->q.b", "q.a(v.b)", "{1}",
                               "loop(1, 1)", "1 +", "", "texture.a"}) {
        INFO(source);
        CHECK_FALSE(molang::lower(*molang::compile({.text = source})));
    }
    CHECK(molang::lower(*molang::compile({.text = "return v.x * Variable.X + q.position(0) + q.position(1);"}))
              ->slots.size() == 3);
}

TEST_CASE("The cache keeps the formulas that were used last, for any thread", "[threads]")
{
    molang::FormulaCache cache(2);
    const auto get = [&](const std::string& source) {
        return cache.get(*molang::compile({.text = source}));
    };
    const molang::FormulaPtr first = get("1 + v.a");
    const molang::FormulaPtr second = get("2 + v.a");
    if (!hasJit) {
        CHECK_FALSE(first);
        return;
    }
    CHECK(get("1 + v.a") == first);
    get("3 + v.a");
    CHECK(get("1 + v.a") == first);
    CHECK(get("2 + v.a") != second);

    std::array<double, 2> sums{};
    const auto work = [&](double& sum) {
        molang::Random random(1);
        molang::Troubles troubles(4);
        const double slot = 10;
        for (int round = 0; round < 100; ++round) {
            sum += (*get(format("{} + v.a", round % 5)))(&slot, random, troubles) + (*second)(&slot, random, troubles);
        }
    };
    std::thread other(work, std::ref(sums[0]));
    work(sums[1]);
    other.join();
    CHECK(sums == std::array{2400.0, 2400.0});
}

} // namespace assay::test
