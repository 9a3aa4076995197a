#include "tests/support/catch.h"
#include "tests/support/paths.h"
#include "tests/support/process.h"

namespace assay::test {

TEST_CASE("eval takes Computo's flags, and each root of each sample as an input")
{
    TempFolder folder;
    const std::string lines = folder.write("a.jsonl", "{\"b\": 1, \"a\": 2}\n3\n");
    CHECK(runAssay({"eval", "--lang", "computo", "-e", R"(["$inputs"])", "--sample", lines, "--sample", "-"}, "4")
              .output == "[{\"a\":2,\"b\":1},3,4]\n");
    CHECK(runAssay({"eval", folder.write("a.computo.json", R"(["permuto.apply", "<</a>>!", ["$input"]] // note)"),
                    "--comments", "--start=<<", "--end", ">>", "--interpolation"})
              .output == "\"2!\"\n");
    CHECK(runAssay({"eval", "--lang", "computo", "--sugar", "-e", "[1]", "--pretty=0"}).output == "[\n1\n]\n");
    CHECK_THAT(runAssay({"eval", "--lang", "computo", "-e", "x + 2"}).errors, contains("--sugar"));
    for (const char* flag : {"--max-depth=0", "--missing-key=x", "--start=}", "--mode=filter"}) {
        CHECK(runAssay({"eval", "--lang", "computo", "-e", "1", flag}).status == 2);
    }
    CHECK_THAT(runAssay({"eval", "-e", "1", "--sugar"}).errors, contains("--sugar is no flag of simfil"));
}

TEST_CASE("check and fmt tell Computo's notations by the file's name")
{
    TempFolder folder;
    const std::string script = folder.write("a.computo.json", R"(["if",true,1,["cuont",[]]])");
    CHECK(runAssay({"eval", script}).output == "1\n");
    CHECK_THAT(runAssay({"check", script}).errors,
               contains("a.computo.json:1:16: error: unknown operator `cuont`; did you mean `count`?"));
    CHECK(runAssay({"fmt", script}).status == 0);
    CHECK(contentOf(script) == "[\"if\", true, 1, [\"cuont\", []]]\n");
}

TEST_CASE("eval and check warn of a JSON script in a file for sugar")
{
    TempFolder folder;
    const std::string script = folder.write("x.computo", R"(["+", 1, 2])");
    const Finished finished = runAssay({"eval", script});
    CHECK(finished.status == 0);
    CHECK(finished.output == "[\"+\",1,2]\n");
    CHECK_THAT(finished.errors, contains("name the file `x.computo.json`"));
    CHECK_THAT(runAssay({"check", script}).errors, contains("[json-as-sugar]"));
}

TEST_CASE("Computo's REPL reads JSON and sugar, and its flags are commands")
{
    const Finished finished = runAssay({"repl", "--lang", "computo"},
                                       "[\"+\", 1, 2]\n/verbose\n2 * 3\n/interpolation\npermuto.apply(\"a${}\", "
                                       "1)\n/max-depth 0\n/sugar\n[\"+\", 1]\n");
    CHECK(finished.output == "3\n6\n\"a1\"\n[\"+\",1]\n");
    CHECK_THAT(finished.errors, contains(R"(read as ["*", 2, 3])") && contains("a whole number from 1"));
}

} // namespace assay::test
