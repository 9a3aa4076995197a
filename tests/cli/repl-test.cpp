#include "tests/support/catch.h"
#include "tests/support/paths.h"
#include "tests/support/process.h"
#include "tests/support/terminal.h"

namespace assay::test {
namespace {

constexpr std::string_view streets = R"({"name": "High Street", "speedLimit": 30, "speedSign": true, "größe": 12}
{"name": "Bypass", "speedLimit": 100})";

constexpr std::string_view prompt = "simfil> ";

/// Types `keys`, and returns what is printed from the end of the line up to the next prompt.
auto answerTo(Terminal& terminal, const std::string& keys) -> std::string
{
    terminal.type(keys + "\r");
    terminal.await("\n");
    const std::string answer = terminal.await("\nsimfil");
    terminal.await("> ");
    return answer.substr(0, answer.rfind("\r\nsimfil"));
}

} // namespace

TEST_CASE("The REPL works from a pipe, and goes on after an error")
{
    TempFolder folder;
    folder.write("my streets.jsonl", streets);
    const Finished finished = runAssay({"repl"},
                                       "\xEF\xBB\xBF/load my streets.jsonl\r\nspeedLimit\n\n// a comment\n1 +\n"
                                       "/any\nspeedLimit > 50\n/any\n/load nowhere.json\n/mt\ntrace(name)\n/verbose\n"
                                       "/const A = 2\n1 + A * 3\n/verbose\nnmae\n/lod\n/load\n/mode x\n/quit\n99\n",
                                       folder.path());
    CHECK(finished.status == 0);
    CHECK(finished.output == "30\n100\nfalse\ntrue\n\"High Street\"\n\"Bypass\"\n7\n7\nnull\nnull\n");
    for (const char* message : {"repl:1:3: error: expected a value after `+` [missing-operand]\n  1 +\n    ^\n",
                                "nowhere.json does not exist", "threads: ", "trace name: 2 calls",
                                "read as (1 + (A * 3))", "2 results in", "did you mean `name`?",
                                "did you mean `/load`?", "/load takes FILE", "/mode takes values, filter or search"}) {
        CHECK_THAT(finished.errors, contains(message));
    }
}

TEST_CASE("The REPL takes the flags of eval, and lists its commands")
{
    const std::string town = sourcePath("examples/town.geojson");
    CHECK(runAssay({"repl", "--sample", town, "--roots", "features[0]"}, "typeof geo()\n/roots\n#features").output ==
          "\"linestring\"\n14\n");
    const std::string help = runAssay({"repl"}, "/help").output;
    for (const char* command : {"/any", "/mt", "/verbose", "/load FILE", "/help"}) {
        CHECK_THAT(help, contains(command));
    }
    CHECK(runAssay({"repl", "--sample", "-"}).status == 2);
    CHECK(runAssay({"repl", "--sample", "nowhere.json"}).status == 2);
    CHECK(runAssay({"repl", "--mode", "x"}).status == 2);
}

TEST_CASE("Ctrl+C stops a query or drops a line, and not the REPL", "[threads]")
{
    const TempFolder home;
    Terminal terminal({"repl"}, home.path());
    terminal.await(prompt);
    terminal.type("arr(6 * 7, count(range(1, 9000000000000)...))\r");
    terminal.await("42");
    terminal.interrupt();
    terminal.await("stopped on request");
    terminal.await(prompt);
    terminal.type("junk(");
    terminal.await("junk(");
    terminal.interrupt();
    terminal.await(prompt);
    CHECK(answerTo(terminal, "2 + 3") == "5");
    terminal.type("\x04");
    CHECK(terminal.exitStatus() == 0);
}

#if ASSAY_HAS_LIBEDIT

TEST_CASE("On a terminal, Tab completes fields, values, commands and files")
{
    TempFolder home;
    home.write("streets.jsonl", streets);
    Terminal terminal({"repl"}, home.path());
    terminal.await(prompt);
    CHECK_THAT(answerTo(terminal, "/lo\tstr\t"), contains("2 roots"));
    CHECK(answerTo(terminal, "name == 'By\t") == "false\r\ntrue");
    CHECK(answerTo(terminal, "'é' + _.grö\t") == "\"é12\"\r\n\"énull\"");
    CHECK(answerTo(terminal, "arr(naxx)\x02\x02\x02\t") == "\"High Street\"\r\n\"Bypass\"");
    terminal.type("spe\t\t");
    CHECK_THAT(terminal.await("speedSign (bool)"), contains("speedLimit (int)"));
    terminal.await("simfil> speed");
    CHECK(answerTo(terminal, "L\t") == "30\r\n100");
    terminal.type("\x04");
    CHECK(terminal.exitStatus() == 0);
}

TEST_CASE("The REPL's history outlasts it")
{
    const TempFolder home;
    for (const std::string keys : {"'ü' + 6 * 7", "\x1b[A"}) {
        Terminal terminal({"repl"}, home.path());
        terminal.await(prompt);
        CHECK(answerTo(terminal, keys) == "\"ü42\"");
    }
}

TEST_CASE("Tab and Ctrl+C work with vi's keys too")
{
    TempFolder folder;
    folder.write(".editrc", "bind -v\n");
    Terminal terminal({"repl", folder.write("a.jsonl", streets)}, folder.path());
    terminal.await(prompt);
    terminal.type("junk(\x03");
    terminal.await(prompt);
    CHECK(answerTo(terminal, "speedL\t") == "30\r\n100");
    // Only vi takes Escape, 0 and x to delete the first character.
    CHECK(answerTo(terminal, "17\x1b"
                             "0x") == "7\r\n7");
}

#endif

} // namespace assay::test
