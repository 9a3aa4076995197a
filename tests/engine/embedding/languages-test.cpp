#include "engine/model/procedural.h"
#include "tests/support/fixture.h"

#include <assay/ascent.h>
#include <assay/molang.h>

namespace assay::test {
namespace {

auto failingObject(std::string key) -> Value
{
    const auto fail = [](const Value&) -> Value {
        throw std::runtime_error("the host's store is closed");
    };
    static const SamplePtr empty = sampleOf("{}");
    return ComputedFields({{std::move(key), fail}}).addedTo(empty->root(0));
}

} // namespace

TEST_CASE("An embedded Molang expression reports errors and warnings as values")
{
    CHECK(molang::Expression::compile("1 +").error().at(0).code.name == "missing-operand");
    const auto unset = molang::Expression::compile("v.a + 1").value().evaluate({}).value();
    CHECK(unset.value.asNumber() == 1);
    CHECK(unset.warnings.size() == 1);
    const auto loop = molang::Expression::compile("loop(1000, { loop(1000, { t.a = 1; }); });").value();
    CHECK(loop.evaluate({}, {.allowance = {.steps = 1000}}).error().code.name == "cut-short");
    CHECK(loop.evaluate(Value::integer(1)).error().code.name == "bad-sample");
    CHECK(loop.evaluate(failingObject("query")).error().code.name == "host-error");
}

TEST_CASE("An embedded Molang expression draws the same numbers only for the same seed")
{
    const auto die = molang::Expression::compile("math.random(0, 1)").value();
    const auto draw = [&](std::optional<std::uint64_t> seed) {
        return die.evaluate({}, {.seed = seed}).value().value.asNumber();
    };
    CHECK(draw(1) == draw(1));
    CHECK(draw(1) != draw(2));
    CHECK(draw({}) != draw({}));
}

TEST_CASE("Embedded Ascent rules report errors and notes as values, and their result outlives them")
{
    CHECK(ascent::Rules::compile("r(1);").error().at(0).code.name == "unknown-relation");
    const auto result = ascent::Rules::compile("relation a(String); relation b(u8); a(\"x\".into()); b(other::f());",
                                               ascent::Dialect::Rust)
                            .value()
                            .run()
                            .value();
    CHECK(toJson(result.relations) == R"({"a":[["x"]]})");
    CHECK(result.notes.at(0).code.name == "not-evaluated");
    const auto endless = ascent::Rules::compile("relation r(u64); r(0); r(n + 1) <-- r(n);").value();
    CHECK(endless.run({}, {.steps = 1000}).error().at(0).code.name == "cut-short");
    CHECK(endless.run({sampleOf(R"({"r": [["a"]]})")}).error().at(0).code.name == "bad-tuple");
    CHECK(endless.run({sampleOfRoot(failingObject("r"))}).error().at(0).code.name == "host-error");
}

} // namespace assay::test
