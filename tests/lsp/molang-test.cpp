#include "tests/support/served.h"

namespace assay::test {

TEST_CASE("A Molang script gets every feature", "[server]")
{
    Client client;
    client.folder().write("a.json", R"({"query": {"health": 7}})");
    client.initialize(Client::allCapabilities);
    Json at =
        client.open("a.molang", "t.sum=0;\nloop(2, {\nt.sum = math.max(t.s‸um, 1) + q.health;\n});\nreturn t.sum;");
    client.awaitDiagnostics({});
    std::map<std::string, Json> answers = allAnswersAt(client, at);
    CHECK_THAT(answers["hover"].dump(), contains("| `2`    | `8`     |"));
    CHECK(answers["codeLens"].size() == 1);
    CHECK(answers["definition"].at(0)["range"] == rangeOf({0, 2, 0, 5}));
    CHECK(answers["references"].size() == 4);
    CHECK(answers["documentSymbol"].at(0)["name"] == "t.sum");
    CHECK(answers["signatureHelp"]["signatures"][0]["label"] == "math.max(x, y)");
    CHECK(answers["formatting"].size() == 4);
    CHECK(answers["semanticTokens/full"]["data"].size() > 50);
    CHECK(pluck(client.request("textDocument/inlayHint",
                               {{"textDocument", at["textDocument"]}, {"range", rangeOf({0, 0, 9, 0})}}),
                "label") == Strings{"→ 0", "→ 2 values: 8, 15", "→ 15"});

    at = client.replace("a.molang", "q.hea‸lth");
    CHECK(client.request("textDocument/definition", at).at(0)["uri"] == client.uri("a.json"));
}

TEST_CASE("A Molang script past a limit is refused by name, in the editor and by eval", "[server]")
{
    const auto [script, limit] = GENERATE(table<std::string, std::string>({
        {repeated("(", scaled(1'000'000U)), "limit of 1,000"},
        {"loop(1000, loop(1000, loop(1000, loop(1000, t.n = 1))));", "time limit"},
        {"t.a.x = 0; loop(400, { t.b.x = 0; loop(400, t.b.x = t.b); t.a.x = t.a; t.a.y = t.b; });", "memory limit"},
    }));
    checkRefusedByName("a.molang", script, limit);
}

} // namespace assay::test
