#include "engine/text/encoding.h"
#include "engine/text/format.h"
#include "engine/text/gzip.h"
#include "tests/support/eval-on.h"

namespace assay::test {

TEST_CASE("YAML's scalars follow the core schema")
{
    checkRead(
        evalOn("a.yaml", "[no, True, ~, null, 010, 0x1f, 0o17, +1, 1_000, 1e3, .5, -.inf, 2024-01-05, '1', 1:30]"),
        R"(["no",true,null,null,10,31,15,1,"1_000",1000.0,0.5,"-Infinity","2024-01-05","1","1:30"])"
        "\n");
    checkRead(evalOn("a.yml", "a: !!str 1\nb: !!float 2\n3: |\n  x\n  y\nd:\n"),
              "{\"a\":\"1\",\"b\":2.0,\"3\":\"x\\ny\\n\",\"d\":null}\n");
    checkRead(evalOn("a.yaml", "a: !Ref b"), "{\"a\":\"b\"}\n", "a.yaml:1:4: note: the tag `!Ref`");
    checkRead(evalOn("a.yaml", "a: 1\na: 2"), "{\"a\":2}\n", "a.yaml:2:1: warning: ");
    checkRefused(evalOn("a.yaml", "größe: [1,\nb: 2"), "a.yaml:");
}

TEST_CASE("YAML has a root for each document, and aliases within a bound")
{
    checkRead(evalOn("a.yaml", "a: 1\n---\na: 2\n", "a"), "1\n2\n");
    checkRead(evalOn("a.yaml", "base: &b {x: 1, y: 2}\nown: {y: 3, <<: *b}\ncopy: *b", "arr(own, copy)"),
              "{\"y\":3,\"x\":1}\n{\"x\":1,\"y\":2}\n");
    std::string bomb = "a0: &a0 [x, x]\n";
    for (int level = 1; level < 60; ++level) {
        bomb += format("a{0}: &a{0} [*a{1}, *a{1}]\n", level, level - 1);
    }
    checkRefused(evalOn("a.yaml", bomb), "the aliases expand to more than the limit");
    checkRefused(evalOn("a.yaml", "&a [*a]"), "a.yaml:1:5: ");
    checkRefused(evalOn("a.yaml", std::string(100'000, '[')), "nested deeper");
}

TEST_CASE("A table is an array of objects, however it is saved")
{
    const std::string expected = R"([{"zip":"007","n":1,"name":"a, \"b\""},{"zip":"12","n":null,"name":"ö"}])"
                                 "\n";
    const std::string commas = "zip,n,name\r\n007,1,\"a, \"\"b\"\"\"\r\n12,,ö\r\n";
    checkRead(evalOn("a.csv", commas), expected);
    checkRead(evalOn("a.csv", std::string(utf8Mark) + commas), expected);
    checkRead(evalOn("a.csv", encodeText(commas, {Encoding::Utf16LittleEndian, true})), expected);
    checkRead(evalOn("A.CSV.gz", gzip(commas)), expected);
    checkRead(evalOn("a.csv", "zip;n;name\r007;1;\"a, \"\"b\"\"\"\r\r12;;ö"), expected);
    checkRead(evalOn("a.tsv", "zip\tn\tname\n007\t1\ta, \"b\"\n12\t\tö\n"), expected);
}

TEST_CASE("What is doubtful in a table is said once, with its place")
{
    checkRead(evalOn("a.csv", "a,b\n1\n2\n3,4\n", "*.b"), "4\n", "a.csv:2:2: warning: this row has 1 cell");
    checkRead(evalOn("a.csv", "a,a\n1,2\n"), "[{\"a\":1,\"a_2\":2}]\n", "a.csv:1:3: warning: ");
    checkRead(evalOn("a.csv", "a;b\nx;1,5\ny;2\n", "*.b"), "\"1,5\"\n\"2\"\n", "a.csv:2:3: note: `1,5` is no number");
    checkRefused(evalOn("a.csv", "a,b\n1,2\n1,2\n1,2,3\n"), "a.csv:4:5: ");
    checkRefused(evalOn("a.csv", "a,b\n1,2\n1,\"2\n"), "a.csv:3:3: ");
}

TEST_CASE("Data with no telling name is known by its content, or by --sample-format")
{
    checkRead(runAssay({"eval", "-e", "*.b"}, "a,b\n1,2\n"), "2\n", "was read as CSV");
    checkRead(runAssay({"eval", "-e", "b"}, "a: 1\nb: 2\n"), "2\n", "was read as YAML");
    checkRead(runAssay({"eval", "-e", "*.a", "--sample-format", "csv"}, "a\n1\n"), "1\n");
    checkRefused(runAssay({"eval", "-e", "a"}, "{\"a\": 1 2}"), "<stdin>:1:9: ");
}

TEST_CASE("YAML and tables serve every language, are found beside a program, and can be packed")
{
    TempFolder folder;
    folder.write("q.csv", "n\n1\n2\n");
    folder.write("c.yaml", "n: 3");
    folder.write("m.yml", "query: {life_time: 4}");
    folder.write("d.yaml", "edge: [[1, 2]]");
    const auto outputOf = [&](const std::string& name, std::string_view text) {
        return runAssay({"eval", folder.write(name, text)}).output;
    };
    CHECK(outputOf("q.simfil", "sum(*.n)") == "3\n");
    CHECK(outputOf("c.computo.json", R"(["$input", "/n"])") == "3\n");
    CHECK(outputOf("m.molang", "q.life_time * 2") == "8\n");
    CHECK_THAT(outputOf("d.ascent", "relation edge(i32, i32);"), contains("[[1,2]]"));
    CHECK(runAssay({"pack", "q.csv", "-o", "p.assay"}, "", folder.path()).status == 0);
    checkRead(runAssay({"eval", "-e", "_", "p.assay"}, "", folder.path()), "[{\"n\":1},{\"n\":2}]\n");
}

} // namespace assay::test
