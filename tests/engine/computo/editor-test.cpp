#include "tests/support/computo.h"

namespace assay::test {
namespace {

const Probe& scripts = computoProbe();

} // namespace

TEST_CASE("A syntax error in a script is reported once, with its fix")
{
    scripts.checkOneMistake("count«(»[1]", "unclosed-bracket", "count([1])");
    scripts.checkOneMistake("[1 «+», 2]", "missing-operand");
    scripts.checkOneMistake("[1 «2»]", "unexpected-token", "[1, 2]");
    scripts.checkOneMistake("count «(»[])", "unexpected-token", "count([])");
    scripts.checkOneMistake("8«/»2", "bad-path", "8 / 2");
    scripts.checkOneMistake("$input«.»title", "bad-path", "$input/title");
    scripts.checkOneMistake("$input«/in»/a", "bad-path", R"(get($input, "/in/a"))");
    scripts.checkOneMistake("true«&&»false", "foreign-operator", "true and false");
    scripts.checkOneMistake("«//» note\n1", "foreign-operator", "-- note\n1");
    scripts.checkOneMistake("«'a'»", "bad-character", "\"a\"");
    scripts.checkOneMistake("concat(«\"a)»", "unclosed-string", "concat(\"a)\"");
    scripts.checkOneMistake("map([1], «x» => x)", "unexpected-token", "map([1], (x) => x)");
    scripts.checkOneMistake("if 1 «=» 2 then 3 else 4", "unexpected-token", "if 1 == 2 then 3 else 4");
    scripts.checkOneMistake("{«if»: 1}", "unexpected-token", "{\"if\": 1}");
    scripts.checkOneMistake("let a =\n«b» = 2\nin b", "unexpected-token");
    scripts.checkOneMistake(R"(["+", 1«,»])", "missing-operand", R"(["+", 1])");
    scripts.checkOneMistake(R"(["+", 1]«]»)", "unexpected-token", R"(["+", 1])");
    CHECK(scripts.diagnostics("-- nothing yet\n").empty());
}

TEST_CASE("Names and counts are checked in every branch, and the run's error is shown in place")
{
    scripts.checkOneMistake("if true then 1 else «fliter»([], (x) => x)", "unknown-operator",
                            "if true then 1 else filter([], (x) => x)");
    scripts.checkOneMistake(R"(["«cuont»", []])", "unknown-operator", R"(["count", []])");
    scripts.checkOneMistake("let total = 1 in «totl»", "unknown-variable", "let total = 1 in total");
    scripts.checkOneMistake("«input»/title", "unknown-variable", "$input/title");
    scripts.checkOneMistake("«reduce»([], (a, x) => a)", "argument-count");
    scripts.checkOneMistake(R"(["obj", ["a", 1], «["b"]»])", "bad-argument");
    scripts.checkOneMistake("map([], «(a, b) => a»)", "argument-count");
    scripts.checkOneMistake("map($input/users, (u) => u/«adress»/city)", "failed-pointer",
                            "map($input/users, (u) => u/address/city)");
    scripts.checkOneMistake(R"(["get", ["$input"], "/\u0075sers/0/«nme»"])", "failed-pointer",
                            R"(["get", ["$input"], "/\u0075sers/0/name"])");
    scripts.checkOneMistake("1 + «$input/title»", "bad-argument");
    scripts.checkOneMistake(R"(permuto.apply({a: "«${/titel}»"}, $input))", "unfilled-placeholder");
    scripts.checkOneMistake("-- @flags «--interpolate»\n1", "bad-directive");
    CHECK(scripts.diagnostics("let f = (x) => x + later  later = 1 in map([1], f)").empty());
    CHECK(scripts.diagnostics("-- @flags --interpolation\npermuto.apply(\"a ${/title}\", $input)").empty());
    CHECK(scripts.on("").diagnostics("$input/users/0").empty());
}

TEST_CASE("Steps of a pointer are completed from the sample, wherever its values have gone")
{
    const Strings keys{"name", "age", "address", "tags"};
    CHECK(scripts.labelsAt("$input/‸") == Strings{"users", "title"});
    for (const char* source : {"map($input/users, (u) => u/‸)", "map($input/users, (u) => u/‸", "$inputs/0/users/1/‸",
                               "reduce($input/users, (total, u) => total + u/‸)",
                               "if false then map(filter($input/users, (u) => false), (u) => u/‸) else 0",
                               "let f = (u) => u/‸ in map(reverse($input/users), f)",
                               "let bad = 1 / 0, w = map($input/users, (u) => {user: u}) in map(w, (x) => x/user/‸)",
                               R"(get(car($input/users), "/‸"))", R"(sort($input/users, ["/‸", "desc"]))",
                               R"(map($input/users, (u) => permuto.apply({a: ["x ${/‸}"]}, u)))",
                               R"(let t = {a: "${/users/0/‸"} in permuto.apply(t, $input))",
                               R"(["map", ["$input", "/users"], ["lambda", ["u"], ["$", "/u/‸"]]])"}) {
        INFO(source);
        CHECK(scripts.labelsAt(source) == keys);
    }
    CHECK(scripts.labelsAt(R"(let p = pick(car($input/users), ["age"]) in p/‸)") == Strings{"age"});
    CHECK(scripts.afterAccepting("$input/users/0/ad‸d/city") == "$input/users/0/address/city");
    CHECK(scripts.afterAccepting("map($input/users, (u) => u/address/z‸)") ==
          R"(map($input/users, (u) => get(u/address, "/zip-code")))");
    CHECK(scripts.afterAccepting(R"(get($input, "‸"))") == R"(get($input, "/users"))");
}

TEST_CASE("Operators and the variables in scope are completed")
{
    CHECK(scripts.afterAccepting("let flag = 1 in fla‸") == "let flag = 1 in flag");
    CHECK(scripts.afterAccepting("flatM‸") == "flatMap()");
    CHECK(scripts.afterAccepting("inp‸") == "$input");
    CHECK(scripts.labelsAt("let a = 1, b = map([], (c) => 1) in [‸").at(0) == "b");
    CHECK(scripts.labelsAt("let qa = 1, qb = qb‸, qbc = 2 in 1").empty());
    CHECK(scripts.labelsAt("if 1 th‸") == Strings{"then"});
    CHECK(scripts.afterAccepting(R"(["redu‸"])") == R"(["reduce"])");
    CHECK(scripts.afterAccepting(R"(["let", [["total", 1]], ["$", "/t‸"]])") ==
          R"(["let", [["total", 1]], ["$", "/total"]])");
    CHECK(scripts.afterAccepting(R"(["let", [["total", 1]], ["$", "‸"]])") ==
          R"(["let", [["total", 1]], ["$", "/total"]])");
    CHECK(scripts.afterAccepting("-- @sa‸") == "-- @sample ");
    for (const char* source :
         {"-- cou‸", "\"cou‸\"", "let cou‸ = 1 in 2", "{cou‸: 1}", "12‸", R"(["concat", "cou‸"])"}) {
        INFO(source);
        CHECK(scripts.labelsAt(source).empty());
    }
}

TEST_CASE("The editor's features work at the end of a long chain of lets")
{
    const std::string sugar = repeated("let u = $input/users in ", 1500);
    const std::string json = repeated(R"(["let", [["u", ["$input", "/users"]]],)"
                                      "\n",
                                      1500);
    for (const std::string& source : {sugar + "u/0/‸age", json + R"(["$", "/u/0/‸age"])" + repeated("]", 1500)}) {
        CHECK(scripts.diagnostics(source).empty());
        CHECK(scripts.labelsAt(source).size() == 4);
        CHECK_THAT(scripts.hoverAt(source), contains("36"));
        const Probe::Opened fixture = scripts.open(source);
        CHECK(scripts.formatted(fixture.program->text()).size() < 3 * source.size());
        CHECK(fixture.program->enclosingSpans(fixture.cursor).size() < 1000);
        const std::string converted = fixture.program->conversion().value().text;
        const Probe other{computo::language(), std::string(users), [](std::string_view text) -> std::string {
                              return text.starts_with('[') ? "a.computo.json" : "a.computo";
                          }};
        CHECK(other.result(converted) == "36");
    }
}

TEST_CASE("Hover shows the values that a part of a script took")
{
    CHECK_THAT(scripts.hoverAt("map($input/users, (u) => u/a‸ge + 1)"),
               contains("u/age: 2 values · int · from 12 to 36"));
    CHECK_THAT(scripts.hoverAt("map($input/users, (u) => u/age ‸+ 1)"),
               contains("from 13 to 37") && contains("The sum"));
    CHECK_THAT(scripts.hoverAt("map($input/users, (u) => u/addr‸ess/city)"), contains("u/address: 2 values · object"));
    CHECK_THAT(scripts.hoverAt("map($input/users, (‸u) => 1)"), contains("u: 2 values · object"));
    CHECK_THAT(scripts.hoverAt("let a = 1 in ‸if a then 42 else 0"), contains("42"));
    CHECK_THAT(scripts.hoverAt("{ke‸y: 6 * 7}"), contains("42"));
    CHECK_THAT(scripts.hoverAt("if true then 1 else ‸2"), contains("never gets here"));
    CHECK_THAT(scripts.hoverAt("map([1, 0], (x) => 1 / ‸x)"),
               contains("2 values") && contains("ended early: division by zero"));
}

TEST_CASE("A selected part of a script is evaluated in its place")
{
    const Probe::Opened fixture = scripts.open("map($input/users, (u) =>« u/age * 2»)");
    const Evaluation evaluation = fixture.program->evaluate(fixture.spans.at(0), fixture.inputs).value();
    REQUIRE(evaluation.values.size() == 2);
    CHECK(evaluation.values[1].asInt() == 24);
    CHECK(fixture.program->results({0, 1}, fixture.inputs).at(0).result == "[72, 24]");
    CHECK(fixture.program->results({0, 1}, {}).at(0).effort == "no sample");
}

TEST_CASE("Renaming follows shadowing and dynamic scope, and refuses to change the meaning")
{
    CHECK(scripts.renamed("let ‸a = 1, b = a/x in let a = a in a", "z") == "let z = 1, b = z/x in let a = z in a");
    CHECK(scripts.renamed("let k = 1, f = (x) => k in let ‸k = 2 in map([k], f)", "z") ==
          "let z = 1, f = (x) => z in let z = 2 in map([z], f)");
    CHECK(scripts.renamed(R"(["let", {"a": 1}, ["$", "/‸a/0"]])", "my \"b") ==
          R"(["let", {"my \"b": 1}, ["$", "/my \"b/0"]])");
    CHECK(scripts.renamed("[map([], (‸a) => a), map([], (b) => b)]", "b") == "[map([], (b) => b), map([], (b) => b)]");
    CHECK_THAT(scripts.renamed("let ‸a = 1 in map([], (b) => a + b)", "b"), contains("would hide"));
    CHECK_THAT(scripts.renamed("let ‸a = 1 in a", "in"), contains("cannot name"));
    CHECK_THAT(scripts.renamed("cou‸nt([])", "b"), contains("only a binding"));
}

TEST_CASE("Signature help counts arguments in both notations")
{
    for (const char* source : {"reduce([1, 2], ‸", "reduce([], (a, b‸) => 1)", R"(["reduce", [1, 2], ‸])"}) {
        const Probe::Opened fixture = scripts.open(source);
        const SignatureHelp help = fixture.program->signatureHelp(fixture.cursor).value();
        CHECK(std::string(help.parameters.at(help.activeParameter).span.in(help.label)) == "f(acc, x)");
    }
}

TEST_CASE("Formatting a script sets spaces and indentation, and keeps line breaks and comments")
{
    CHECK(scripts.formatted("let\na=- -1,   -- one  \n\n\n      b=map( [1 ,2],(x)=>{\nk:x/a+\n1\n})\n  in "
                            "if(a)\nthen\nb\nelse not(b)") ==
          "let\n  a = - -1, -- one\n\n  b = map([1, 2], (x) => {\n    k: x/a +\n      1\n  })\nin if (a)\nthen\n  "
          "b\nelse not (b)\n");
    CHECK(scripts.formatted("[\"+\",{\"a\":1},\r\n[\r\n2]\r\n    ]") ==
          "[\"+\", {\"a\": 1},\r\n  [\r\n    2]\r\n]\r\n");
    CHECK(scripts.formatted("count( [1") == "count( [1");
}

TEST_CASE("Conversion gives what a person would write")
{
    const auto converted = [](std::string_view source) {
        return scripts.open(source).program->conversion().value().text;
    };
    CHECK(
        converted(
            R"(["map", ["get", ["$input"], "/users"], ["lambda", ["u"], ["obj", ["n", ["*", ["+", ["$", "/u/age"], 1], 2]]]]])") ==
        "map($input/users, (u) => {n: (u/age + 1) * 2})\n");
    CHECK(converted(R"(["let", {"a-b": 1}, ["$", "/a-b/x y"]])") == "let a_b = 1 in get(a_b, \"/x y\")\n");
    CHECK(converted("[x/a, {k: 1}]") == R"({"array": [["$", "/x/a"], ["obj", "k", 1]]})"
                                        "\n");
    CHECK_FALSE(scripts.open("nope(1)").program->conversion());
}

} // namespace assay::test
