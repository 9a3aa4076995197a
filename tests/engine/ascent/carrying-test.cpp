#include "engine/ascent/ascent.h"
#include "engine/text/display.h"
#include "engine/text/format.h"
#include "tests/support/probe.h"

#include <random>

namespace assay::test {
namespace {

/// `@` is where a test of `x` may go, which keeps it from being carried in groups.
auto withTest(std::string_view rules, std::string_view test) -> std::string
{
    std::string program;
    for (const char character : rules) {
        program += character == '@' ? test : std::string_view(&character, 1);
    }
    return program;
}

/// The values lie on both sides of zero and of the next boundary between groups.
auto randomPairs(std::mt19937& random, int count, int spacing) -> std::string
{
    Strings pairs;
    std::generate_n(std::back_inserter(pairs), count, [&] {
        const std::array columns{static_cast<int>(random() % 24) - 6, static_cast<int>(random() % 24) - 6};
        return format("[{},{}]", columns[0] * spacing, columns[1] * spacing);
    });
    return joined(pairs, ",");
}

} // namespace

TEST_CASE("A last column that is carried in groups gives the same tuples as one that is not")
{
    const std::string_view rules = R"(
        relation address(i32, i32); relation assign(i32, i32); relation load(i32, i32); relation store(i32, i32);
        relation points(i32, i32); relation reached(i32); relation wide(i32, i32, i32);
        #[ds(trrel)] relation closed(i32, i32); #[ds(eqrel)] relation same(i32, i32); lattice most(i32, i32);
        points(p, x) <-- address(p, x) @;
        points(p, x) <-- assign(p, q), points(q, x) @;
        points(p, x) <-- load(p, q), points(q, r), points(r, x) @;
        points(r, x) <-- store(p, q), points(p, r), points(q, x) @;
        reached(x) <-- load(p, _), points(p, x) @;
        reached(x) <-- reached(p), assign(p, x) @;
        wide(p, 60 / q, x) <-- store(p, q), !load(q, _), points(q, x) @;
        wide(q, p, x) <-- wide(p, q, x), reached(p) @;
        closed(p, x) <-- load(p, q), address(q, x) @;
        same(p, x) <-- store(p, q), closed(q, x) @;
        most(p, x) <-- assign(p, q), points(q, x) @;
        wide(p, p, x) <-- load(p, q), (same(q, x) | most(q, x) | closed(q, x)) @;)";
    std::mt19937 random(21);
    for (int round = 0; round < 60; ++round) {
        Strings relations;
        for (const std::string_view name : {"address", "assign", "load", "store"}) {
            relations.push_back(format(R"("{}": [{}])", name, randomPairs(random, 4 + round / 2, 1 + round % 5 * 3)));
        }
        const Probe probe{ascent::language(), "{" + joined(relations, ",") + "}"};
        INFO(probe.json);
        const std::string expected = probe.result(withTest(rules, ", if x < 1000"));
        REQUIRE(expected.starts_with('{'));
        CHECK(probe.result(withTest(rules, "")) == expected);
    }
}

} // namespace assay::test
