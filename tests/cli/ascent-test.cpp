#include "tests/support/catch.h"
#include "tests/support/paths.h"
#include "tests/support/process.h"

namespace assay::test {
namespace {

auto ascentRepl(const std::string& lines) -> Finished
{
    return runAssay({"repl", "--lang", "ascent"},
                    "relation a(i32); relation b(i32);\nb(x) <-- for x in 1..3,\n  !a(x);\n" + lines);
}

const std::string afterSetUp = "(ok)\n  b: 2 tuples (+2)\n";

} // namespace

TEST_CASE("Ascent's REPL withdraws conclusions, undoes entries and retracts lines")
{
    CHECK(ascentRepl("a(1);\n:undo\n:undo\n:src\n").output ==
          afterSetUp +
              "  a: 1 tuple (+1)\n  b: 1 tuple (-1)\n  a: 0 tuples (-1)\n  b: 2 tuples (+1)\n  b: 0 tuples (-2)\n"
              "relation a(i32); relation b(i32);\n");
    const Finished retracted = ascentRepl("a(7);\n:retract b(1)\n:retract   a(7)\n:retract !a(x);\n:retract relation "
                                          "a(i32); relation b(i32);\n:rels\n:clear\n:rels\n");
    CHECK(retracted.output ==
          afterSetUp + "  a: 1 tuple (+1)\n  a: 0 tuples (-1)\n  a: 0 tuples\n  b: 2 tuples\n(ok)\n(no relations)\n");
    CHECK_THAT(retracted.errors, contains("`b(1)` was not found") && contains("`!a(x);` was not found") &&
                                     contains("nothing is changed"));
    CHECK(ascentRepl(":q b(0x2)\n:retract b(x) <-- for x in 1..3, !a(x)\n").output ==
          afterSetUp + "b (1 tuple):\n  (2)\n  b: 0 tuples (-2)\n");
    CHECK(ascentRepl("relation s(String); s(\"a\n//b\");\n").output == afterSetUp + "  s: 1 tuple (+1)\n");
}

TEST_CASE("Ascent's REPL keeps no entry that is wrong or abandoned")
{
    const Finished finished = ascentRepl("a(x) <-- b(x);\na(1),\n\n:count a\n:dump\na(2)");
    CHECK(finished.output == afterSetUp + "0\nb (2 tuples):\n  (1)\n  (2)\n");
    CHECK_THAT(finished.errors, contains("[unstratified]") && contains("[abandoned-entry]"));
}

TEST_CASE("Ascent's REPL lists the tuples that match, from a sample too")
{
    const Finished finished = runAssay(
        {"repl", "--lang", "ascent", "--sample", sourcePath("examples/ferries.json")},
        "relation ferry(String, String, u32);\n:q ferry(Mainland, _, 35)\n:query ferry(_, \"Seal Rock\")\n:q fery\n");
    CHECK(finished.output == "  ferry: 7 tuples (+7)\nferry (1 tuple):\n  (\"Mainland\", \"Gull Isle\", 35)\n"
                             "ferry (1 tuple):\n  (\"Gull Isle\", \"Seal Rock\", 25)\n");
    CHECK_THAT(finished.errors, contains("did you mean `ferry`"));
}

TEST_CASE("eval and the REPL say why a tuple holds, with the place of each rule and fact")
{
    TempFolder folder;
    folder.write("edge.csv", "from,to\n1,2\n2,3\n");
    folder.write("main.rs", "ascent! { relation other(u8); }\n"
                            "ascent! {\n// @sample edge.csv\nrelation edge(u8, u8); relation hop(u8, u8);\n"
                            "hop(a, c) <-- edge(a, b), edge(b, c);\n}\n");
    const Finished finished = runAssay({"eval", "main.rs", "--why", "hop(1, 3)"}, "", folder.path());
    CHECK(finished.status == 0);
    CHECK(finished.output == "hop(1, 3)  by `hop(a, c) <-- edge(a, b), edge(b, c)`  (main.rs:5:1)\n"
                             "  edge(1, 2)  is in the sample  (edge.csv:2:1)\n"
                             "  edge(2, 3)  is in the sample  (edge.csv:3:1)\n");
    const Finished refused = runAssay({"eval", "main.rs", "--why", "hop(1)"}, "", folder.path());
    CHECK(refused.status == 1);
    CHECK_THAT(refused.errors, contains("has 2 columns, not 1"));
    CHECK_THAT(ascentRepl(":why b(2)\n").output, contains("!a(x)  no tuple matches, with x = 2"));
}

TEST_CASE("A table is the facts of the relation that it is named after, with a header or without")
{
    const auto [name, content] = GENERATE(table<std::string, std::string>(
        {{"edge.csv", "from,to\n1,1\n2,3\n"}, {"edge.csv", "1,1\r\n2,3"}, {"edge.tsv", "1\t1\n2\t3\n"}}));
    TempFolder folder;
    folder.write(name, content);
    const Finished finished =
        runAssay({"eval", "--lang", "ascent", "-e", "relation edge(u8, u8);", "--sample", name}, "", folder.path());
    CHECK(finished.output == "{\"edge\":[[1,1],[2,3]]}\n");
    CHECK(finished.errors.empty());
}

TEST_CASE("simfil's dialect leaves the Ascent files of a folder as they are, and an unknown one is refused")
{
    TempFolder folder;
    folder.write("a.ascent", "relation a(u8);");
    CHECK(runAssay({"check", "--dialect", "next", "."}, "", folder.path()).status == 0);
    CHECK_THAT(runAssay({"check", "--dialect", "rsut", "."}, "", folder.path()).errors, contains("takes `rust`"));
}

TEST_CASE("check and fmt take the language of standard input from --lang")
{
    CHECK(runAssay({"fmt", "--lang", "ascent", "-"}, "relation a( );").output == "relation a();\n");
    CHECK_THAT(runAssay({"check", "--lang", "ascent", "-"}, "a();").errors, contains("[unknown-relation]"));
    CHECK(runAssay({"check", "--lang", "prolog", "-"}).status == 2);
}

TEST_CASE("eval prints all of an Ascent program's relations, or nothing")
{
    const Strings command{"eval", "--lang", "ascent", "-e", "relation b(); relation a(u8); b();", "--sample", "-"};
    CHECK(runAssay(command, R"({"a": [[2], [1]]})").output == "{\"a\":[[1],[2]],\"b\":[[]]}\n");
    const Finished refused = runAssay(command, R"({"a": [[256]]})");
    CHECK(refused.status == 1);
    CHECK(refused.output.empty());
    CHECK(runAssay({"eval", "--lang", "ascent", "-e", "", "--max-rounds", "0"}).status == 2);
}

} // namespace assay::test
