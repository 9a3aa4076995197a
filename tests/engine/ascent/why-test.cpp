#include "engine/text/format.h"
#include "tests/support/fixture.h"

#include <assay/ascent.h>

namespace assay::test {
namespace {

auto why(const std::string& program, std::string_view tuple, std::string_view json = "{}") -> std::string
{
    const auto answer = ascent::Rules::compile(program).value().why(tuple, {sampleOf(std::string(json))});
    return answer ? *answer : "refused: " + answer.error();
}

const std::string paths = R"(relation edge(i32, i32); relation path(i32, i32);
    path(x, y) <-- edge(x, y);
    path(x, z) <-- edge(x, y), path(y, z), if x != z;)";

} // namespace

TEST_CASE("A tuple is explained by a shortest derivation, also in a cycle")
{
    CHECK(why(paths, "path(1, 4)", R"({"edge": [[1, 2], [2, 3], [3, 4], [2, 4], [2, 1]]})") ==
          "path(1, 4)  by `path(x, z) <-- edge(x, y), path(y, z), if x != z`\n"
          "  edge(1, 2)  is in the sample\n"
          "  path(2, 4)  by `path(x, y) <-- edge(x, y)`\n"
          "    edge(2, 4)  is in the sample\n");
}

TEST_CASE("A derivation is as high as the shortest path is long")
{
    constexpr int size = 23;
    const std::string program = paths + format("edge(n, (n * k + 1) % {0}) <-- for n in 0..{0}, for k in 1..3;", size);
    std::map<int, int> distances{{0, 0}};
    for (int distance = 0; distance < size; ++distance) {
        for (const auto& [node, own] : std::map(distances)) {
            distances.insert({{(node + 1) % size, own + 1}, {(node * 2 + 1) % size, own + 1}});
        }
    }
    REQUIRE(distances.size() == size);
    for (int node = 1; node < size; ++node) {
        const std::string tree = why(program, format("path(0, {})", node));
        int steps = 0;
        for (std::size_t at = 0; (at = tree.find("by `path(", at + 1)) != std::string::npos;) {
            ++steps;
        }
        CHECK(steps == distances[node]);
    }
}

TEST_CASE("For a tuple that does not hold, each rule names the clause at which it fails")
{
    const std::string answer = why(paths, "path(1, 1)", R"({"edge": [[1, 2], [2, 1]]})");
    CHECK_THAT(answer, contains("path(1, 1)  does not hold\n") &&
                           contains("\n    edge(x, y)  no tuple of `edge` matches, with x = 1, y = 1\n") &&
                           contains("\n    if x != z  "));
}

TEST_CASE("A derivation goes through lattices, negations and closed relations")
{
    const std::string program = R"(
        relation road(u8, u8, u32); lattice far(u8, Dual<u32>); #[ds(eqrel)] relation same(u8, u8); relation end(u8);
        road(1, 2, 5); road(2, 3, 1); road(1, 3, 9); far(1, Dual(0));
        far(b, Dual(d + w)) <-- far(a, ?Dual(d)), road(a, b, w);
        same(a, b) <-- road(a, b, w), if *w < 9;
        end(b) <-- road(_, b, _), !road(b, _, _);)";
    CHECK_THAT(why(program, "far(3, Dual(6))"), contains("  far(2, Dual(5))  by") && !contains("road(1, 3, 9)"));
    CHECK_THAT(why(program, "far(3, Dual(9))"), contains("the lattice has `far(3, Dual(6))`"));
    CHECK_THAT(why(program, "same(3, 1)"),
               contains("by `eqrel`") && contains("road(1, 2, 5)  is a fact") && contains("road(2, 3, 1)  is a fact"));
    CHECK_THAT(why(program, "end(3)"), contains("!road(b, _, _)  no tuple matches, with b = 3"));
}

TEST_CASE("A question that is no tuple of the program is refused with the cause")
{
    CHECK_THAT(why(paths, "pth(1, 2)"), contains("refused") && contains("did you mean `path`?"));
    CHECK_THAT(why(paths, "path(1)"), contains("has 2 columns, not 1"));
    CHECK_THAT(why(paths, "path(1, 2), path(2, 3)"), contains("is not one tuple"));
}

} // namespace assay::test
