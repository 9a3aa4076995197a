#include "tests/support/served.h"
#include "tests/support/sheets.h"

namespace assay::test {

TEST_CASE("A style sheet gets every feature but those of YAML's own tools", "[server]")
{
    Client client;
    client.folder().write("a.json", mapgetTile);
    client.initialize(Client::allCapabilities);
    Json at = client.open(
        "a.yaml",
        sheetWith("  - geometry:   line\n    color: red\n    filter: >\n      properties.sp‸eed\n      > 50\n"),
        "yaml");
    client.awaitDiagnostics({});
    std::map<std::string, Json> answers = allAnswersAt(client, at);
    CHECK_THAT(answers["hover"].dump(), contains("from 20 to 120"));
    CHECK(answers["codeLens"].size() == 1);
    CHECK(answers["codeLens"].at(0)["command"]["title"] == "2 of 5 features");
    CHECK(answers["definition"].at(0)["uri"] == client.uri("a.json"));
    CHECK(answers["semanticTokens/full"]["data"].at(0) == 7);
    CHECK(answers["semanticTokens/full"]["data"].at(1) == 6);
    CHECK(answers["formatting"].empty());
    CHECK(answers["foldingRange"].empty());
    CHECK(answers["documentSymbol"].empty());
    CHECK(answers["drawing"]["marks"].back()["color"] == "#ff0000");
    CHECK(answers["drawing"]["marks"].back()["origin"] == rangeOf({4, 4, 4, 12}));
    CHECK(answers["drawing"]["switches"].at(0)["id"] == "showRoads");

    const Json swatch = answers["documentColor"].at(0);
    CHECK(swatch["range"] == rangeOf({5, 11, 5, 14}));
    Json picked = swatch;
    picked["textDocument"] = at["textDocument"];
    picked["color"]["blue"] = 1;
    CHECK(client.request("textDocument/colorPresentation", picked).at(0)["textEdit"]["newText"] == "\"#ff00ff\"");

    client.folder().write("a.json", R"({"typeId": "Sign", "geometry": {"type": "Point"}})");
    client.awaitDiagnostics({"draws-nothing"});
}

TEST_CASE("A code action migrates a sheet of version 1", "[server]")
{
    Client client;
    client.initialize(Client::allCapabilities);
    Json at = client.open("a.yaml", "name: a\nversion: ‸1.0\nrules: [{geometry: line, filter: a == B}]", "yaml");
    client.awaitDiagnostics({"old-version", "differs-in-next"});
    const Json action = allAnswersAt(client, at)["codeAction"].at(0);
    CHECK(action["title"] == "Migrate to version 2");
    CHECK(pluck(action["edit"]["documentChanges"].at(0)["edits"], "newText") == Strings{"2", "'B'"});
}

TEST_CASE("The server is silent in YAML that is no sheet, and notices when that changes", "[server]")
{
    Client client;
    client.initialize(Client::allCapabilities);
    const Json at = client.open("ci.yaml", "name: CI\nrules:\n  - ‸if: [", "yaml");
    for (const char* method : {"hover", "codeLens", "documentColor", "formatting"}) {
        CHECK(client.request(std::string("textDocument/") + method, at).empty());
    }
    CHECK(client.request("textDocument/completion", at)["items"].empty());
    client.close("ci.yaml");
    client.open("b.yaml", "name: a\n", "yaml");
    client.replace("b.yaml", sheetWith("  - geometry: lines"));
    CHECK(client.next("textDocument/publishDiagnostics")["uri"] == client.uri("b.yaml"));
    client.replace("b.yaml", sheetWith("  - geomtry: line"));
    client.awaitDiagnostics({"unknown-key"});
    client.replace("b.yaml", "name: a\n");
    client.awaitDiagnostics({});
}

} // namespace assay::test
