#include "tests/support/catch.h"
#include "tests/support/paths.h"
#include "tests/support/process.h"

namespace assay::test {

TEST_CASE("eval runs Molang on each line of a sample, and warns once for each place")
{
    const std::string lines =
        "{\"query\": {\"health\": 4}}\n{\"query\": {\"health\": 0}}\n{\"query\": {\"health\": [1, 2]}}\n{}\n";
    const Strings command{"eval", "--lang", "molang", "-e", "-1 / q.health", "--sample", "-"};
    const Finished compiled = runAssay(command, lines);
    CHECK(compiled.status == 0);
    CHECK(compiled.output == "-0.25\n0\n-0.5\n0\n");
    CHECK_THAT(
        compiled.errors,
        contains("-e:1:1: warning: this divides by zero, which gives 0 (in 2 of 4 contexts, first in number 2)"));
    Strings interpreting = command;
    interpreting.emplace_back("--no-jit");
    const Finished interpreted = runAssay(interpreting, lines);
    CHECK(interpreted.output + interpreted.errors == compiled.output + compiled.errors);

    CHECK(runAssay(command, "{}\n{\n").status == 2);
    CHECK(runAssay({"eval", "--lang", "molang", "-e", "q.health"}).errors.empty());
    CHECK(runAssay({"eval", "--lang", "molang", "-e", ""}).output == "0\n");
    CHECK(runAssay({"eval", "--lang", "molang", "-e", "1", "--seed", "x"}).status == 2);
}

TEST_CASE("Molang's REPL keeps variables from line to line")
{
    const Finished finished =
        runAssay({"repl", "--lang", "molang"},
                 "v.a = 2\nt.b.c = 'x';\nv.a = 9; break;\n/verbose\nv.a * 3 + 1\n/vars\n/reset\nv.a\n");
    CHECK(finished.output == "2\n0\n7\ntemp.b = {\"c\": \"x\"}\nvariable.a = 2\n0\n");
    CHECK_THAT(finished.errors,
               contains("`break` is in no") && contains("read as ((v.a * 3) + 1)") && !contains("warning"));
    const std::string twice =
        runAssay({"repl", "--lang", "molang"}, "/seed 4\nmath.random(0, 1)\n/seed 4\nmath.random(0, 1)\n").output;
    CHECK(twice.substr(0, twice.size() / 2) == twice.substr(twice.size() / 2));
    CHECK_THAT(twice, contains("0."));
}

} // namespace assay::test
