#include "engine/ascent/ascent.h"
#include "engine/text/display.h"
#include "engine/text/format.h"
#include "tests/support/probe.h"

#include <random>

namespace assay::test {
namespace {

const Probe closing{ascent::language(), ""};

} // namespace

TEST_CASE("A closed relation equals a plain one with the rules of its closure")
{
    const std::string transitive = "r(k, a, c) <-- r(k, a, b), r(k, b, c), if a != c;";
    const std::string reflexive = transitive + "r(k, a, a), r(k, b, b) <-- r(k, a, b);";
    const std::string symmetric = reflexive + "r(k, b, a) <-- r(k, a, b);";
    std::mt19937 random(7);
    for (int round = 0; round < 30; ++round) {
        Strings tuples;
        std::generate_n(std::back_inserter(tuples), 1 + round / 2, [&] {
            const std::array columns{random() % 2, random() % 9, random() % 9};
            return format("[{},{},{}]", columns[0], columns[1], columns[2]);
        });
        const std::string sample = format(R"({{"{}": [{}]}})", round % 2 == 0 ? "r" : "e", joined(tuples, ","));
        const std::string program = R"(relation r(u8, u8, u8); relation e(u8, u8, u8); relation n(u8, usize);
            r(k, a, b) <-- e(k, a, b);
            r(0, a / 2, c) <-- r(1, a, b), r(1, b, c), if a > c;
            n(a, size) <-- for a in 0..9, !r(1, a, a), agg size = count() in r(0, a, _);)";
        for (const auto& [storage, rules] :
             {std::pair{"trrel", transitive}, {"trrel_uf", reflexive}, {"eqrel", symmetric}}) {
            INFO(storage << " on " << sample);
            const std::string expected = closing.on(sample).result(program + rules);
            REQUIRE(expected.starts_with('{'));
            CHECK(closing.on(sample).result(format("#[ds({})] {}", storage, program)) == expected);
        }
    }
}

TEST_CASE("A storage is named by the end of its path, for one relation or for all")
{
    CHECK(closing.result("#[ds(::byods::eqrel)] #[inline] relation r(u8, u8); r(1, 2);") ==
          R"({"r":[[1,1],[1,2],[2,1],[2,2]]})");
    CHECK(closing.result("#[ds(trrel)] relation r(u8, u8); r(1, 2); r(2, 1); r(3, 3);") ==
          R"({"r":[[1,2],[2,1],[3,3]]})");
    CHECK(closing.result("#![ds(trrel_uf)] lattice l(u8); #[ds(rel)] relation p(u8); relation r(u8, u8); r(1, 2);") ==
          R"({"l":[],"p":[],"r":[[1,1],[1,2],[2,2]]})");
}

TEST_CASE("A storage that does not fit is an error, and one that is not known a note")
{
    closing.checkOneMistake("#[ds(eqrel)] lattice «r»(u8, u8);", "wrong-type");
    closing.checkOneMistake("#[ds(trrel)] relation «r»(u8, String);", "wrong-type");
    closing.checkOneMistake("#![ds(trrel)] relation «r»(u8);", "wrong-type");
    closing.checkOneMistake("#![ds(«eqrell»)] relation r(u8, u8); relation s(u8, u8);", "unknown-storage",
                            "#![ds(eqrel)] relation r(u8, u8); relation s(u8, u8);");
    CHECK(closing.result("#[ds(mine)] relation r(u8, u8); r(1, 2);") == R"({"r":[[1,2]]})");
}

} // namespace assay::test
