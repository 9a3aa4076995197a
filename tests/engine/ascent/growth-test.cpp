#include "engine/ascent/eval/database.h"
#include "engine/model/json-writer.h"
#include "engine/text/format.h"
#include "tests/support/catch.h"
#include "tests/support/paths.h"

namespace assay::test {
namespace {

auto runWith(const std::string& rules, int size, const Allowance& allowance) -> ascent::DatabasePtr
{
    const ascent::RulesetPtr ruleset = ascent::compile({.text = format("const N: i32 = {};\n{}", size, rules)});
    REQUIRE(ruleset->errors.empty());
    return ascent::runRules(ruleset, {}, allowance);
}

} // namespace

// A quadratic plan would take some 10,000 steps for each unit of the size.
TEST_CASE("No ordinary rule takes steps that are quadratic in its input and output")
{
    constexpr int size = 10'000;
    const std::string name = GENERATE(as<std::string>(), "expression", "let", "order", "triangles", "lattice");
    INFO(name);
    const std::string rules = contentOf(sourcePath("tests/bench/growth/" + name + ".ascent"));
    const auto database = runWith(rules, size, {.steps = std::uint64_t{size} * 500});
    REQUIRE(database->isComplete());
    const Value answer = relationsAsValue(database, {database->ruleset->relationNamed("answer")});
    CHECK(toJson(answer.at(0)) == format("[[{}]]", size));
}

TEST_CASE("An equivalence of four hundred million pairs fits in a few megabytes")
{
    const std::string rules = R"(#[ds(eqrel)] relation same(i32, i32); relation near(i32);
        same(n, n + 1) <-- for n in 1..N;
        near(n) <-- same(1, n);)";
    const auto database = runWith(rules, 20'000, {.memory = std::size_t{8} << 20U, .steps = 10'000'000});
    REQUIRE(database->isComplete());
    CHECK(database->tables[database->ruleset->relationNamed("same")].size() == 400'000'000);
    CHECK(database->tables[database->ruleset->relationNamed("near")].size() == 20'000);
}

} // namespace assay::test
