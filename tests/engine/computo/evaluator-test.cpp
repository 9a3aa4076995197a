#include "tests/support/computo.h"
#include "tests/support/scale.h"

#include <assay/computo.h>

namespace assay::test {
namespace {

auto valueOf(std::string_view source) -> std::string
{
    const Probe::Opened fixture = computoProbe().open(source);
    const Outcome outcome = run(*fixture.program, fixture.inputs);
    return outcome.succeeded ? outcome.values : outcome.messages.at(0).message;
}

auto pathOfError(const std::string& json) -> std::string
{
    return computo::evaluate(*computo::compile(json), {}).error().path;
}

} // namespace

TEST_CASE("Ints stay exact, and become floats only past 64 bits")
{
    CHECK(valueOf("[9223372036854775807 + 1 + -1, 9223372036854775807 + 1, 4611686018427387904 * 4 * 0]") ==
          "[9223372036854775807,9.223372036854776e+18,0]");
    CHECK(valueOf(R"(["%", -9223372036854775808, -1])") == "0");
    CHECK(valueOf("[9007199254740993 == 9007199254740992.0, 7.5 % 2, 7 % 4 % 2.0]") == "[false,1.5,1.0]");
    CHECK(valueOf(R"(concat(1e15, " ", 1e14, " ", 0.0001, " ", 0.00001, " ", ["\u0001é/"]))") ==
          R"("1e+15 100000000000000.0 0.0001 1e-05 [\"\\u0001é/\"]")");
}

TEST_CASE("An error has the path of the calls that led to it")
{
    CHECK(pathOfError(R"(["let", [], ["map", [1], ["lambda", ["x"], ["$", "/y"]]]])") == "/let/body/map/lambda[0]/$");
    CHECK(pathOfError(R"(["if", ["get", 1, "/a"], 1, 2])") == "/if/condition/get");
    CHECK(pathOfError(R"(["obj", "a", 1, ["concat"], 2])") == "/obj/key[1]/concat");
    CHECK(pathOfError(R"(["let", {"a": 1, "b": [0, ["filter", ["car", []], 1]]}, 1])") ==
          "/let/bindings[1]/value/array[1]/filter/array/car");
    CHECK(pathOfError(R"(["let", [["f", ["lambda", ["x"], ["/", ["$", "/x"]]]]], ["map", [1, 0], ["$", "/f"]]])") ==
          "/let/body/map/lambda[1]//");
    CHECK(pathOfError(R"({"array": 1})") == "/");
}

TEST_CASE("Recursion runs up to its limit on any thread, and is an error past it", "[threads]")
{
    const std::string countDown = "let f = (n) => if n == 0 then 0 else 1 + car(map([n - 1], f)) in car(map([";
    CHECK(valueOf(countDown + (isSanitized ? "1000], f))" : "9999], f))")) == (isSanitized ? "1000" : "9999"));
    if (!isSanitized) { // ThreadSanitizer follows at most 65,536 frames of a thread.
        const std::string refusal = valueOf(countDown + "-1], f))");
        CHECK_THAT(refusal, contains("limit of 10,000"));
        CHECK(refusal.size() < 500);
    }
}

TEST_CASE("Scripts and values nest up to the limit, and no further")
{
    CHECK(valueOf(repeated(R"(["if", true, )", 1000) + "7" + repeated(", 0]", 1000)) == "7");
    for (const std::string& source : {repeated("(", 50'000), "[\"+\", " + repeated("[", 50'000),
                                      "1" + repeated(" + 1 - 1", 5000), repeated("not ", 5000)}) {
        CHECK(valueOf(source) == "the script is nested deeper than the limit of 1,000");
    }
    CHECK_THAT(valueOf("reduce([" + repeated("1,", 1100) + "], (a, x) => [a], 0)"),
               contains("a value is nested deeper"));
}

TEST_CASE("A chain of lets is no nesting")
{
    const std::string link = R"(["let", [["a", ["+", ["$", "/a"], 1]]], )";
    const auto inJson = [&](std::size_t count) {
        return R"(["let", {"a": 0}, )" + repeated(link, count) + R"(["$", "/a"])" + repeated("]", count + 1);
    };
    constexpr std::size_t links = isSanitized ? 1500 : 10'000;
    CHECK(valueOf(inJson(links)) == std::to_string(links));
    CHECK(valueOf("let a = 0 in " + repeated("let a = a + 1 in ", links) + "a") == std::to_string(links));
    CHECK(valueOf("let a = 0 in " + repeated("(let a = a + 1 in ", 1500) + "a" + repeated(")", 1500)) == "1500");
    CHECK(valueOf("let a = 1 in (let a = 2 in a) * 3 + a") == "7");
    CHECK(valueOf(repeated("let a = 1 in ", 1500) + "a / 0").size() < 400);

    for (const std::string& source : {inJson(12'000), repeated("let a = ", 1500) + "1" + repeated(" in a", 1500),
                                      repeated(R"(["let", {"a": )", 1500) + "1" + repeated("}, 1]", 1500),
                                      repeated("let a = 1 in (", 1500) + "a" + repeated(") + 1", 1500),
                                      repeated("let a = 1 in ", 1500) + repeated("(", 1500)}) {
        CHECK(valueOf(source) == "the script is nested deeper than the limit of 1,000");
    }
    // AddressSanitizer takes minutes to unwind so many frames.
    if (!isSanitized) {
        CHECK_THAT(valueOf(repeated("let a = 1 in ", 12'000) + "a"), contains("nested deeper than the limit"));
    }
    // As data, it is as deep as it looks.
    CHECK_THAT(valueOf(R"(["lambda", [], )" + inJson(links) + "]"), contains("a value is nested deeper"));
    CHECK_THAT(valueOf(R"(["keys", {"a": )" + inJson(links) + "}]"), contains("a value is nested deeper"));
}

TEST_CASE("Lists that grow in place never show it")
{
    CHECK(valueOf("let a = append([1, 2, 3], [4]) b = append(a, [5]) c = append(a, [6]) d = append(b, [b]) in [a, b, "
                  "c, d]") == "[[1,2,3,4],[1,2,3,4,5],[1,2,3,4,6],[1,2,3,4,5,[1,2,3,4,5]]]");
    CHECK(valueOf("let a = cons(1, [2, 3, 4]) b = cons(0, a) c = cons(9, a) in [b, c, cdr(cdr(a)), append(a, [5])]") ==
          "[[0,1,2,3,4],[9,1,2,3,4],[3,4],[1,2,3,4,5]]");
}

TEST_CASE("Building, walking and patching a long list take steps in proportion to it")
{
    const std::size_t count = scaled(20'000U);
    const SamplePtr sample = sampleOf("[" + repeated("1,", count - 1) + "1]");
    for (const char* source :
         {"reduce($input, (a, x) => append(a, [x]), [])", "reduce($input, (a, x) => cons(x, a), [])",
          "append($input, reduce($input, (a, x) => cdr(a), $input))", "map($input, (x) => count($input))",
          "patch($input, diff($input, map($input, (x) => 2)))"}) {
        INFO(source);
        const computo::ScriptPtr script = computo::compile(source, {.sugar = true});
        CHECK(computo::evaluate(*script, {sample->root(0)}, {.steps = 100 * count}).value().size() == count);
    }
}

TEST_CASE("A patch fails where the standard says so")
{
    CHECK(
        valueOf(
            R"(patch({a: [1, 2]}, [{op: "move", from: "/a/0", path: "/b"}, {op: "copy", from: "", path: "/a/-"}]))") ==
        R"({"a":[2,{"a":[2],"b":1}],"b":1})");
    CHECK_THAT(valueOf(R"(patch([[1], [2]], [{op: "move", from: "/0", path: "/0/0"}]))"), contains("into itself"));
    CHECK_THAT(valueOf(R"(patch({a: 1}, [{op: "test", path: "/a", value: 1.0}, {op: "add", path: "/a/b", value: 1}]))"),
               contains("step 1 of the patch fails: no `b` in int `1`"));
    CHECK_THAT(valueOf(R"(patch([1], [{op: "add", path: "/2", value: 1}]))"), contains("no index `2`"));
}

TEST_CASE("A host's operator runs, is shown by the editor, and fails as an error")
{
    const auto registry = std::make_shared<computo::Registry>(*computo::Registry::standard());
    registry->add({"half", {{"number"}}, "Half of it.", [](computo::Call& call) {
                       const double number = call.number(0).asNumber();
                       return number >= 0 ? Value::floating(number / 2) : throw std::domain_error("too small");
                   }});
    const auto parse = [&](const std::string& text) {
        return computo::language(registry)->parse({.text = text, .fileName = "a.computo"});
    };
    CHECK(run(*parse("half(3)"), {}).values == "1.5");
    CHECK(run(*parse("[half(-1)]"), {}).messages.at(0).message == "too small (at /array[0]/half)");
    CHECK(parse("half(")->signatureHelp(5)->label == "half(number)");
    CHECK(parse("hal")->complete(3, {}).items.at(0).detail == "half(number)");
}

} // namespace assay::test
