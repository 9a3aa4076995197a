#include "engine/model/json-writer.h"
#include "engine/molang/molang.h"
#include "tests/support/paths.h"
#include "tests/support/probe.h"

namespace assay::test {
namespace {

const Probe runs{molang::language(), R"({
 "query": {"anim_time": 1.5, "is_item_name_any": 1, "position": {"0": 10, "1": 64, "*": 0}, "property": {"a:B,1.5": 3}},
 "variable": {"pos": {"x": 2, "y": 3}, "None": null},
 "context": {"other": {"query": {"health": 7}, "variable": {"mood": 2}}, "twin": {"query": {"health": 7}}},
 "array": {"skins": ["texture.red", "Texture.Blue"], "sizes": [4, 5, 6]},
 "this": 30})"};

auto runWith(const FlagValues& flags, const std::string& source, const Inputs& inputs = {}) -> Outcome
{
    return run(*molang::language()->parseWithFlags({.text = source}, flags).value(), inputs);
}

} // namespace

TEST_CASE("Molang's conformance cases hold, with the JIT and without")
{
    const std::vector<InlineCase> cases = inlineCases("molang");
    REQUIRE(cases.size() > 600);
    for (const InlineCase& testCase : cases) {
        INFO(testCase.source);
        for (const FlagValues& flags : {FlagValues(), FlagValues{{"no-jit", {""}}}}) {
            const Outcome outcome = runWith(flags, testCase.source, runs.on(testCase.json).open("").inputs);
            REQUIRE(outcome.succeeded == testCase.expected.has_value());
            if (testCase.expected && testCase.expected->isNumber()) {
                CHECK(std::stod(outcome.values) == Approx(testCase.expected->asNumber()).epsilon(1e-9).margin(1e-9));
            } else if (testCase.expected) {
                CHECK(outcome.values == toJson(*testCase.expected));
            }
        }
    }
}

TEST_CASE("Molang reads its context as the manual says")
{
    for (const auto& [source, result] : std::initializer_list<std::pair<const char*, const char*>>{
             {"q.position(1) + q.position(2) - this", "34"},
             {"q.property('A:b', 3 / 2) + q.property('x')", "3"},
             {"c.other->q.health * c.other->v.mood", "14"},
             {"c.nobody->q.health ?? v.none ?? 9", "9"},
             {"t.e = c.other; t.e->v.mood = 5; return c.other->v.mood;", "5"},
             {"c.other->v.me = c.other; c.other->v.me->v.a.b = 4; return c.other->v.a.b;", "4"},
             {"(c.other == c.other) * 2 + (c.other == c.twin) + (c.other == 0)", "2"},
             {"t.p = v.pos; t.p.x = 9; return v.pos.x + t.p.y;", "5"},
             {"t.a = 1; t.a.query.c = 2; t.a.d = 3; return t.a.query.c * t.a.d;", "6"},
             {"c.other.query", "0"},
             {"array.sizes[4.9] * 10 + array.sizes[-2] + array.sizes[1e300] * 0", "54"},
             {"Array.skins[3]", R"("texture.blue")"},
             {"array.skins[0] == Texture.RED && array.skins[0] != 'texture.red'", "1"},
             {"[][0] ?? v.pos[0] ?? array.sizes.length", "3"},
             {"q.in_range(2, 1, 2) + q.any('a', 1, 'a') + q.all(1, 1, 2) + q.approx_eq(1, 1.00000001)", "3"},
             {"q.count([1, 2], 'ab') + q.log(4)", "7"},
             {"7 / 0 + math.round(-2.5) + math.sign(0) + 1e999", "-4"},
             {"0 * -1", "0"},
             {"math.ease_in_bounce(0, 1, 0.5) + math.lerprotate(350, 10, 0.25) + math.pi() - math.pi", "355.234375"},
             {"loop(2.5, t.n = t.n + 1); return t.n;", "3"},
             {"for_each(t.a.b, [1, 2, 3], t.a.b == 2 ? break); return t.a.b;", "2"},
             {"loop(3, { t.n = t.n + (t.m = continue); }); return t.n ?? t.m ?? 'neither';", R"("neither")"},
             {"t.a ?? t.b = 4", "4"},
             {"{ 2 } + { 2; }", "2"},
             {"0 ? break", "0"},
             {";;", "0"},
         }) {
        INFO(source);
        CHECK(runs.result(source) == result);
    }
    CHECK(runs.on("{}\n{\"variable\": {\"n\": 5}}\n{}").result("v.n = v.n + 1; return v.n;") == "1 6 1");
    CHECK_THAT(runs.on("{} [1]").result("1"), contains("context 2 of the sample is of type array"));
}

TEST_CASE("Molang's random numbers keep to their range, and follow the seed")
{
    const Inputs inputs = runs.on(repeated("{}\n", 300)).open("").inputs;
    const auto drawn = [&](const std::string& source, const std::string& seed) {
        return runWith({{"seed", {seed}}}, source, inputs).values;
    };
    CHECK(drawn("math.random(0, 1)", "7") == drawn("math.random(0, 1)", "7"));
    CHECK(drawn("math.random(0, 1)", "7") != drawn("math.random(0, 1)", "8"));
    CHECK(runWith({}, "math.random(0, 1)", inputs).values != runWith({}, "math.random(0, 1)", inputs).values);
    const auto digitsOf = [](std::string text) {
        std::ranges::sort(text);
        text.erase(std::unique(text.begin(), text.end()), text.end());
        return text;
    };
    CHECK(digitsOf(drawn("math.random_integer(3, 0.5)", "1")) == " 123");
    CHECK(digitsOf(drawn("math.die_roll_integer(2, 1, 3)", "1")) == " 23456");
    CHECK(digitsOf(drawn("math.floor(math.die_roll(2, 1, 2))", "1")) == " 23");
    CHECK(runs.result("math.die_roll(1e9, 1, 1)") == "1024");
}

TEST_CASE("Molang scripts up to the limit on depth run, and deeper ones are refused")
{
    const auto nests = GENERATE(table<std::string, std::string>({{"(", ")"},
                                                                 {"-", ""},
                                                                 {"[", "]"},
                                                                 {"{", "}"},
                                                                 {"1+", ""},
                                                                 {"1?", ""},
                                                                 {"0?0:", ""},
                                                                 {"t.a=", ""},
                                                                 {"t.a??", ""},
                                                                 {"math.abs(", ")"},
                                                                 {"loop(1,", ")"},
                                                                 {"", ".a"}}));
    const auto nested = [&](std::size_t depth) {
        return repeated(std::get<0>(nests), depth) + "v.pos" + repeated(std::get<1>(nests), depth);
    };
    INFO(nested(2));
    CHECK_THAT(runs.result(nested(990)), !contains(":"));
    CHECK_THAT(runs.result(nested(scaled(100'000U))), contains("limit of 1,000"));
    CHECK_THAT(runs.result("loop(1024, t.a = [t.a]);"), contains("this value is nested deeper"));
}

TEST_CASE("No script of Mojang's sample packs gets an error")
{
    const auto path = corpusPath("molang-real.jsonl");
    if (!path) {
        WARN(skippedWithoutCorpora);
        return;
    }
    const SamplePtr scripts = loadSample(*path).value();
    REQUIRE(scripts->rootCount() == 1500);
    const Probe bare = runs.on("");
    for (std::size_t index = 0; index < scripts->rootCount(); index += isSanitized ? 20 : 1) {
        const std::string source(scripts->root(index).asText());
        INFO(source);

        const Outcome outcome = runWith({{"seed", {"1"}}}, source);
        CHECK(outcome.succeeded);
        CHECK_FALSE(hasErrors(bare.diagnostics(source)));
        CHECK(grammarAccepts("molang", source));
        CHECK(runWith({{"seed", {"1"}}, {"no-jit", {""}}}, bare.formatted(source)).values == outcome.values);
    }
}

} // namespace assay::test
