#include "lsp/transport/framing.h"
#include "tests/support/eval-on.h"
#include "tests/support/marked.h"
#include "tests/support/terminal.h"

namespace assay::test {

TEST_CASE("Samples are plain arguments, in the order given")
{
    TempFolder folder;
    for (const char* name : {"1", "2", "3"}) {
        folder.write(name + std::string(".json"), name);
    }
    folder.write("q.simfil", "_ * 2");
    checkRead(runAssay({"eval", "1.json", "--sample", "2.json", "-e", "_", "3.json", "-"}, "4", folder.path()),
              "1\n2\n3\n4\n");
    checkRead(runAssay({"eval", "q.simfil", "3.json", "1.json"}, "", folder.path()), "6\n2\n");
    checkRead(runAssay({"repl", "2.json"}, "_ + 1", folder.path()), "3\n");
    checkRefused(runAssay({"eval", "a.b", "1.json"}, "", folder.path()), "put -e before it");
}

TEST_CASE("With -r strings print as they are, and --skip-null filters lines")
{
    const std::string lines = R"({"class": "X", "name": "a \"b\"\n\u001b"})"
                              "\n{\"class\": \"Y\"}\n";
    checkRead(runAssay({"eval", "-r", "-e", "arr(name, arr(1))"}, lines), "a \"b\"\n\x1b\n1\nnull\n1\n");
    checkRead(runAssay({"eval", "--skip-null", "-e", "{class == 'Y'}"}, lines), "{\"class\":\"Y\"}\n");
    checkRead(runAssay({"eval", "--skip-null", "-e", "arr(false, 0, '')"}), "false\n0\n\"\"\n");

    TempFolder folder;
    Terminal terminal({"eval", "-r", "-e", "name", folder.write("a.jsonl", lines)}, folder.path());
    CHECK(terminal.await("null") == "a \"b\"\r\n\\u001b\r\nnull");
}

TEST_CASE("A program that reads data takes it from a pipe, unless it has a sample")
{
    checkRead(runAssay({"eval", "-e", "a"}, R"({"a": 1})"), "1\n");
    checkRead(runAssay({"eval", "--lang", "computo", "-e", R"(["$input", "/a"])"}, R"({"a": 1})"), "1\n");
    checkRead(runAssay({"eval", "--lang", "molang", "-e", "q.life_time"}, R"({"query": {"life_time": 2}})"), "2\n");
    CHECK_THAT(runAssay({"eval", "--lang", "ascent", "-e", "relation r(i32);"}, R"({"r": [[7]]})").output,
               contains("[[7]]"));

    TempFolder folder;
    const std::string two = folder.write("two.simfil", "a\na + 1");
    checkRead(runAssay({"eval", two}, R"({"a": 1})"), "1\n2\n");
    checkRead(runAssay({"eval", two}, " \n"), "null\nnull\n");
    checkRead(runAssay({"eval", "-e", "_"}, "\n"), "{}\n");
    checkRead(runAssay({"eval", "-e", "_", "-"}, ""), "");
    folder.write("two.json", R"({"a": 5})");
    checkRead(runAssay({"eval", two}, R"({"a": 1})"), "5\n6\n");
}

TEST_CASE("A program that reads no data does not wait for its standard input")
{
    const Strings arguments = GENERATE(Strings{"-e", "trace(range(1, 1)...{_ > 0}) + 1"},
                                       Strings{"--lang", "computo", "-e", R"(["+", 1, 1])"},
                                       Strings{"--lang", "molang", "-e", "v.a = 1; return v.a + 1;"});
    Strings all{"eval"};
    all.insert(all.end(), arguments.begin(), arguments.end());
    Process process(all);
    CHECK(process.read() == "2\n");
    CHECK(process.wait() == 0);
}

TEST_CASE("An empty result is explained on a terminal or when asked, and nothing else changes")
{
    const std::string json = R"({"name": "a", "speed": 3})";
    checkRead(runAssay({"eval", "-e", "nmae"}, json), "null\n");
    checkRead(runAssay({"eval", "--explain", "-e", "nmae or name"}, json), "\"a\"\n");
    const Finished asked = runAssay({"eval", "--explain", "-e", "nmae"}, json + "\n" + json);
    CHECK(asked.status == 0);
    CHECK(asked.output == "null\nnull\n");
    CHECK_THAT(asked.errors, contains("-e:1:1: warning: no field `nmae` here; did you mean `name`?"));
    CHECK_THAT(runAssay({"eval", "--explain", "-e", "name"}).errors, contains("there is no sample"));

    TempFolder folder;
    folder.write("q.json", json);
    const std::string file = folder.write("q.simfil", "nmae or 1\n\nspeed == '3'");
    const std::string errors = runAssay({"eval", "--explain", file}).errors;
    CHECK_THAT(errors, contains("[type-mismatch]") && !contains("nmae"));
    Terminal terminal({"eval", file}, folder.path());
    terminal.await("[type-mismatch]");
    CHECK(terminal.exitStatus() == 0);
}

TEST_CASE("A long stream is explained by its start, and says so")
{
    TempFolder folder;
    const std::string sample =
        folder.write("a.jsonl", repeated(R"({"name": ")" + repeated("x", 9'000) + "\"}\n", 2500));
    CHECK_THAT(runAssay({"eval", "--explain", "--skip-null", "-e", "nmae", sample}).errors,
               contains("did you mean `name`?") && contains("judged by the first 16"));
}

TEST_CASE("Output that cannot be written is exit status 2, for every subcommand")
{
    const std::string initialize = R"({"jsonrpc": "2.0", "id": 1, "method": "initialize", "params": {}})";
    for (const auto& [arguments, input] :
         std::vector<std::pair<Strings, std::string>>{{{"eval", "-e", "1"}, ""},
                                                      {{"check", "--fail-on", "error", "--format", "json", "-"}, "1"},
                                                      {{"check", "--format", "sarif", "-"}, "1"},
                                                      {{"check", "--format", "github", "-"}, "ANY(a)"},
                                                      {{"fmt", "-"}, "1"},
                                                      {{"repl"}, "1"},
                                                      {{"lsp"}, lsp::framed(initialize)},
                                                      {{"--version"}, ""},
                                                      {{"pack", "--help"}, ""}}) {
        INFO(arguments.front());
        checkRefused(runAssay(arguments, input, {}, {.cannotWrite = true}), "could not be written to standard output");
    }
}

} // namespace assay::test
