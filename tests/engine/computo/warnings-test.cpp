#include "tests/support/computo.h"

namespace assay::test {
namespace {

auto onCars() -> Probe
{
    return computoProbe().on(R"({"cars": [{"o": "USA", "hp": 1, "at": {"city": "Oulu"}}, {"o": "Japan", "hp": 2}]})");
}

void checkQuiet(const Probe& probe, std::initializer_list<std::string> sources)
{
    for (const std::string& source : sources) {
        INFO(source);
        CHECK(probe.diagnostics(source).empty());
    }
}

} // namespace

TEST_CASE("A string that the sample never holds draws a warning in Computo")
{
    const Probe cars = onCars();
    CHECK(cars.checkOneMistake(R"(filter($input/cars, (c) => c/o == «"Jpan"»))", "unknown-value",
                               R"(filter($input/cars, (c) => c/o == "Japan"))") ==
          R"(`c/o` is never `"Jpan"` in this sample; did you mean `"Japan"`?)");
    cars.checkOneMistake(R"(["some", ["$input", "/cars"], ["lambda", ["c"], ["!=", «"usa"», ["$", "/c/o"]]]])",
                         "unknown-value",
                         R"(["some", ["$input", "/cars"], ["lambda", ["c"], ["!=", "USA", ["$", "/c/o"]]]])");
    cars.checkOneMistake(R"(let f = (o) => o == «"Jpan"» in filter(map($input/cars, (c) => c/o), f))", "unknown-value",
                         R"(let f = (o) => o == "Japan" in filter(map($input/cars, (c) => c/o), f))");
    CHECK_THAT(cars.on(R"(["on", "off", "on", "on"])")
                   .checkOneMistake(R"(filter($input, (x) => x == «"broken"»))", "unknown-value"),
               contains(R"(its values are `"on"` and `"off"`)"));
}

TEST_CASE("Computo says nothing of a string where it does not know all values")
{
    checkQuiet(
        onCars(),
        {R"(filter($input/cars, (c) => c/hp > 1 and c/o == "USA"))", R"(filter($input/cars, (c) => c/o == "Sweden"))",
         R"(let mode = "fast" in mode == "last")",
         R"(map($input/cars, (c) => (if c/hp > 1 then concat("J", "pan") else c/o) == "Jpan"))",
         R"(filter(cons({o: "Jpan"}, $input/cars), (c) => c/o == "Jpan"))",
         R"(filter(append($input/cars, {array: [{o: "Jpan"}]}), (c) => c/o == "Jpan"))",
         R"(map($input/cars, (c) => get(merge(c, objFromPairs([["o", "Jpan"]])), "/o") == "Jpan"))",
         R"(reduce([1, 2], (acc, x) => if acc == "Jpan" then 1 else "Jpan", $input/cars/0/o))",
         R"(get(patch($input, [{op: "add", path: "/cars/0/o", value: "Jpan"}]), "/cars/0/o") == "Jpan")",
         R"(let f = (c) => c/o == "Jpan" in [map($input/cars, f), map([{o: "Jpan"}], car([f]))])",
         "filter(append($input/cars, [" + repeated(R"({o: "a"},)", 70) + R"({o: "Jpan"}]), (c) => c/o == "Jpan"))"});

    std::string many = R"(["Japan", "Japan")";
    for (int number = 0; number < 600; ++number) {
        many += ", \"" + std::to_string(number) + "\"";
    }
    checkQuiet(computoProbe().on(many + "]"), {R"(filter($input, (x) => x == "Jpan"))"});
}

TEST_CASE("The sample's strings complete in a comparison in Computo")
{
    const Probe cars = onCars();
    for (const char* source : {R"(filter($input/cars, (c) => c/o == "‸"))", R"(filter($input/cars, (c) => "‸" != c/o))",
                               R"(filter($input/cars, (c) => c/o == "‸)",
                               R"(["filter", ["$input", "/cars"], ["lambda", ["c"], ["==", ["$", "/c/o"], "‸"]]])"}) {
        INFO(source);
        CHECK(cars.labelsAt(source) == Strings{"USA", "Japan"});
    }
    CHECK(cars.afterAccepting(R"($input/cars/0/o == "J‸pan")") == R"($input/cars/0/o == "Japan")");
    CHECK(cars.afterAccepting("[$input/cars/0/o == ‸]") == R"([$input/cars/0/o == "USA"])");
    CHECK(cars.afterAccepting(R"(["==", ["$input", "/cars/0/o"], ‸])") == R"(["==", ["$input", "/cars/0/o"], "USA"])");
}

TEST_CASE("A key that no element has draws a warning")
{
    const Probe cars = onCars();
    CHECK(cars.checkOneMistake(R"(["sort", ["$input", "/cars"], "/«hpp»"])", "unknown-field",
                               R"(["sort", ["$input", "/cars"], "/hp"])") ==
          "no element has `hpp`; did you mean `hp`?");
    cars.checkOneMistake(R"(sort($input/cars, "/o", ["/at/«cty»", "desc"]))", "unknown-field",
                         R"(sort($input/cars, "/o", ["/at/city", "desc"]))");
    cars.checkOneMistake(R"(uniqueSorted($input/cars, "/«weight»", "lasts"))", "unknown-field");
    cars.checkOneMistake(R"(map($input/cars, (c) => pick(c, ["o", "«hpp»"])))", "unknown-field",
                         R"(map($input/cars, (c) => pick(c, ["o", "hp"])))");
    cars.checkOneMistake(R"(omit(car($input/cars), ["«hpp»"]))", "unknown-field", R"(omit(car($input/cars), ["hp"]))");

    checkQuiet(cars,
               {R"(sort($input/cars, "/at/city"))", R"(sort($input/cars, "desc"))", R"(sort([], "/hpp"))",
                R"(sort(zip($input/cars, $input/cars), "/0/hp"))", R"(omit($input, ["password"]))",
                R"(omit($input, ["car", "cars"]))", R"(sort(map($input/cars, (c) => merge(c, {hpp: {}})), "/hpp"))",
                R"(sort(map($input/cars, (c) => obj("a", 1, c/o, 2)), "/USA"))"});
    checkQuiet(cars.on(""), {R"(sort(cons({a: 1}, $input), "/b"))"});
}

TEST_CASE("A JSON script in a file for sugar draws a warning, and a plain list does not")
{
    Probe sugar = onCars();
    sugar.fileNameOf = [](std::string_view) -> std::string {
        return "folder/x.computo";
    };
    CHECK_THAT(sugar.checkOneMistake(R"(«["count"», ["$input", "/cars"]])", "json-as-sugar"),
               contains("name the file `x.computo.json`"));
    sugar.checkOneMistake("-- a note\n«[\"$input\"»]", "json-as-sugar");
    checkQuiet(sugar, {R"(["a", 1])", R"(["map", "filter", "sort"])", R"(["+", "-"])", R"(["count", 3])",
                       R"(["count", $input/cars])", R"((["+", 1, 2]))", "[]"});
}

} // namespace assay::test
