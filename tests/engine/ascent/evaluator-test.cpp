#include "engine/ascent/ascent.h"
#include "engine/model/json-writer.h"
#include "engine/text/format.h"
#include "tests/support/probe.h"

#include <set>

namespace assay::test {
namespace {

const Probe datalog{ascent::language(), ""};

/// The tuples of `r` as JSON, or the error.
auto tuplesOf(std::string_view columns, std::string_view rules, std::string_view sample = "") -> std::string
{
    const std::string result = datalog.on(sample).result(format("relation r({}); {}", columns, rules));
    const std::size_t start = result.rfind("\"r\":");
    return result.starts_with('{') ? result.substr(start + 4, result.size() - start - 5) : result;
}

/// With 2 and 2.0 alike.
auto canonical(const Value& value) -> std::string
{
    if (value.isNumber()) {
        return format("{}", value.asNumber());
    }
    std::string text = value.is(Type::Array) || value.is(Type::Object) ? "(" : toJson(value);
    for (const Value part : value) {
        text += canonical(part) + ")";
    }
    return text;
}

auto asSet(const Value& tuples) -> std::multiset<std::string>
{
    std::multiset<std::string> rows;
    for (const Value tuple : tuples) {
        rows.insert(canonical(tuple));
    }
    return rows;
}

} // namespace

TEST_CASE("Ascent's conformance cases hold")
{
    const auto [suite, count] = GENERATE(table<std::string, std::size_t>({{"ascent", 160}, {"ascent-rust", 30}}));
    const std::vector<InlineCase> cases = inlineCases(suite);
    REQUIRE(cases.size() > count);
    for (const InlineCase& testCase : cases) {
        INFO(testCase.source);
        const Probe probe{.language = datalog.language, .json = testCase.json, .flags = testCase.flags};
        const Probe::Opened opened = probe.open(testCase.source);
        const Outcome outcome = run(*opened.program, opened.inputs);
        REQUIRE(outcome.succeeded == testCase.expected.has_value());
        const SamplePtr found = sampleOf(outcome.succeeded ? outcome.values : "{}");
        for (std::size_t position = 0; testCase.expected && position < testCase.expected->size(); ++position) {
            CHECK(asSet(found->root(0).get(testCase.expected->keyAt(position)).value()) ==
                  asSet(testCase.expected->at(position)));
        }
    }
}

TEST_CASE("Ascent's expressions compute as Rust's do, wrapping round")
{
    for (const auto& [type, expression, value] : std::initializer_list<std::array<const char*, 3>>{
             {"i8", "127 + 1", "-128"},
             {"i8", "(-128i8).abs()", "-128"},
             {"u8", "2u8.pow(9) + 0xf_f", "255"},
             {"i32", "-7 / 2 * 10 + -7 % 2", "-31"},
             {"i32", "1 + 2 << 3 & 0b11100 ^ 1 | 0o100", "89"},
             {"i32", "-8 >> 1u8", "-4"},
             {"u16", "!0", "65535"},
             {"u128", "0 - 1", "340282366920938463463374607431768211455"},
             {"i128", "-1i8 as u64 as i128 * -4", "-73786976294838206460"},
             {"u8", "300.7 as u8 - (-1.5) as u8 - (0.0 / 0.0) as u8", "255"},
             {"u8", "-1i32", "255"},
             {"f32", "16777217i32", "16777216.0"},
             {"f32", "1.00000005960464477539062500001", "1.0000001"},
             {"f32", "0.1", "0.1"},
             {"(f64, f64)", "(1.0 / 0.0, 7.5 % 2.0)", R"(["inf",1.5])"},
             {"bool", R"x(-0.0 < 0.0 && Dual(1) > Dual(2) && None < Some(0) && (1, "b") > (1, "ab"))x", "true"},
             {"bool", "true || 1 / 0 == 0", "true"},
             {"(char, u32)", R"((97u8 as char, '\u{e9}' as u32 + true as u32))", R"(["a",234])"},
             {"usize", R"("é\x41\n".len() + r#"\""#.len())", "6"},
             {"i32", "((1, 2), Dual(3)).0.1 + Dual(3).0 + { *&4 }.clone().max(1)", "9"},
             {"Option<Option<()>>", "if false { None } else if true { Some(None) } else { Some(Some(())) }",
              R"({"Some":null})"},
         }) {
        INFO(expression);
        CHECK(tuplesOf(type, format("r({});", expression)) == format("[[{}]]", value));
    }
    CHECK(tuplesOf("i8", "r(1 / 0), r(-128 % -1), r(1 << 8), r(1 >> -1), r(5);") == "[[5]]");
}

TEST_CASE("Ascent's body items bind and filter")
{
    CHECK(tuplesOf("u8", "macro m() { &'a ~ :- } #[x(&'a, &'b)] relation a(); r(µ) <-- let µ = 1;") == "[[1]]");
    CHECK(tuplesOf("u8", "r(x) <-- for x in 254..=255;") == "[[254],[255]]");
    CHECK(tuplesOf("i64", "r(y) <-- for x in [3_000_000_000], let y = x + 1;") == "[[3000000001]]");
    CHECK(tuplesOf("i32", "r(n) <-- for (n @ (1 | -2), _) | (0, n) in [(1, 5), (-2, 6), (0, 7), (9, 8)];") ==
          "[[-2],[1],[7]]");
    CHECK(tuplesOf("i32", "relation e(i32, i32); e(1, 2); e(2, 2); e(3, 4); r(x) <-- e(x, x + 1) if x > 1;") ==
          "[[3]]");
    CHECK(tuplesOf("f64, usize",
                   "relation e(i8, u8); e(100, 0); e(100, 1); e(1, 2);"
                   "r(m, n) <-- agg m = mean(x) in e(x, _), agg n = count() in e(7, _);") == "[[67.0,0]]");
    CHECK(tuplesOf("", "relation e(i32); r() <-- (agg _ = sum(x) in e(x) | e(_));") == "[]");
    CHECK(tuplesOf("Dual<(i32, i32)>",
                   "lattice l(Dual<(i32, i32)>); l(Dual((1, 9))); l(Dual((2, 0))); r(x) <-- l(x);") == "[[[1,9]]]");
}

TEST_CASE("An Ascent result depends on the order of neither heads nor facts")
{
    CHECK(tuplesOf("i64, Dual<u32>", "r(i, Dual(i)) <-- for i in 0..2;") == "[[0,0],[1,1]]");
    CHECK(tuplesOf("u8, i32", "r(i, i * 200) <-- let i = 2;") == "[[2,400]]");
    CHECK(tuplesOf("f64",
                   "relation a(i32, f64); a(1, 0.2); a(1, 0.3); a(1, 0.1);"
                   "r(n) <-- (agg n = sum(x) in a(1, x) | agg n = sum(x) in a(_, x));") == "[[0.6000000000000001]]");
}

TEST_CASE("Ascent's tuples come in ascending order, whatever their last column")
{
    CHECK(tuplesOf("i64", "r(x) <-- for x in [64, -1, 63, -65, 0, 1 << 63];") ==
          "[[-9223372036854775808],[-65],[-1],[0],[63],[64]]");
    CHECK(tuplesOf("bool, Dual<u8>", "r(x > 1, Dual(x)) <-- for x in [0, 200, 1, 63, 3];") ==
          "[[false,1],[false,0],[true,200],[true,63],[true,3]]");
    CHECK(tuplesOf("f32", "r(x) <-- for x in [1.0, -2.0, -1.0];") == "[[-2.0],[-1.0],[1.0]]");
    CHECK(tuplesOf("String", R"(r("b"); r("a");)") == R"([["a"],["b"]])");
    const std::string many =
        tuplesOf("usize", "relation n(u64, u64); n(x % 3, x * 64) <-- for x in 0..100_000, for _ in 0..2;"
                          "r(c) <-- agg c = count() in n(_, _), n(1, 64), !n(1, 65);");
    CHECK(many == "[[100000]]");
}

TEST_CASE("Ascent reads a sample by its declarations")
{
    const std::string extremes = "[[-170141183460469231731687303715884105728,18446744073709551615]]";
    CHECK(tuplesOf("i128, u64", "", R"({"r": )" + extremes + "}") == extremes);
    CHECK(tuplesOf("u8", "r(2);", "{\"r\": [[3], [2]]}\n{\"r\": [[1.0]]}") == "[[1],[2],[3]]");
    CHECK_THAT(tuplesOf("u64", "", R"({"r": [[18446744073709551616]]})"), contains("bad-tuple") && contains("`r[0]`"));
    CHECK_THAT(tuplesOf("char", "", R"({"r": [["é"], ["ab"], [""]]})"), contains("`r[1]`") && contains("1 more"));
    CHECK_THAT(tuplesOf("Option<i32>", "", R"({"r": [[1]]})"), contains(R"(takes `null` or `{"Some": …}`)"));
    CHECK_THAT(tuplesOf("i32", "", R"({"r": [1]})"), contains("no array of 1 value"));
    CHECK_THAT(tuplesOf("i32", "", "[]"), contains("bad-sample"));
}

TEST_CASE("A rule past the limit on its body or its alternatives is refused by name")
{
    CHECK(tuplesOf("", "r(); r() <-- " + repeated("if true, ", 999) + "r();") == "[[]]");
    CHECK_THAT(tuplesOf("", "r() <-- " + repeated("if true, ", 1000) + "r();"), contains("limit of 1,000 items"));
    CHECK_THAT(tuplesOf("", "r() <-- " + repeated("(r() | r()), ", 14) + "r();"),
               contains("limit of 10,000 combinations"));
}

TEST_CASE("Relations write themselves as the general JSON writer would")
{
    const Probe::Opened opened = datalog.open(R"(relation e(u8); relation t(); t();
        relation r(i64, u64, u128, f32, String, Option<(char, bool)>);
        r(-x, !(x as u64), !0, 0.1, "\u{1}", Some(('é', true))) <-- for x in 0..200;)");
    const Evaluation evaluation = opened.program->evaluate({}, opened.inputs).value();
    CHECK(toJson(evaluation.values.at(0)) == toJson(evaluation.values.at(0), {.maxDepth = 100}));
}

TEST_CASE("An Ascent program that does not end names the rule that was still growing")
{
    const Marked source("relation n(u64); relation m(u64); n(0); m(x) <-- n(x); «n(x + 1) <-- n(x);»");
    const auto failureOf = [&](const FlagValues& flags, const Allowance& allowance) {
        const Outcome outcome =
            run(*ascent::language()->parseWithFlags({.text = source.text}, flags).value(), {.allowance = allowance});
        CHECK(outcome.values.empty());
        CHECK(outcome.messages.at(0).span == source.spans[0]);
        return outcome.messages.at(0).message;
    };
    CHECK_THAT(failureOf({{"max-rounds", {"50"}}}, {}),
               contains("still growing `n`, which had 51 tuples after 50 rounds"));
    CHECK_THAT(failureOf({}, {.memory = 100'000}), contains("memory limit") && contains("still growing `n`"));
}

} // namespace assay::test
