#include "tests/support/client.h"

namespace assay::test {

TEST_CASE("The server takes the editor's process from its command line", "[server]")
{
    std::optional<Process> editor(std::in_place, Strings{"repl"});
    Client client({}, {"lsp", "--stdio", "--clientProcessId=" + std::to_string(editor->id())});
    client.initialize();
    CHECK_THAT(client.hoverText(client.open("a.simfil", "40 ‸+ 2")), contains("42"));
    editor.reset();
    CHECK(client.process().wait() == 1);
}

TEST_CASE("A client without code lenses evaluates through a code action", "[server]")
{
    const bool hasLenses = GENERATE(false, true);
    Client client;
    client.initialize(hasLenses ? R"({"textDocument": {"codeLens": {}}})" : "{}");
    Json params = client.open("a.simfil", "40 + 2\n\n// nothing");
    params["range"] = rangeOf({0, 0, 0, 1});
    const Json actions = client.request("textDocument/codeAction", params);
    REQUIRE(actions.size() == (hasLenses ? 0 : 1));
    if (!hasLenses) {
        CHECK(client.request("workspace/executeCommand", actions[0])["values"] == Json::array({42}));
        params["range"] = rangeOf({2, 3, 2, 3});
        CHECK(client.request("textDocument/codeAction", params).empty());
    }
}

TEST_CASE("A client gets the kinds that it knows, and the format that it names first", "[server]")
{
    const bool isModern = GENERATE(false, true);
    Client client;
    client.initialize(isModern ? R"({"textDocument": {"documentSymbol": {"symbolKind": {"valueSet": [5, 12, 23]}},
                                                      "hover": {"contentFormat": ["markdown", "plaintext"]}}})"
                               : R"({"textDocument": {"hover": {"contentFormat": ["plaintext", "markdown"]}}})");
    const Json at = client.open("a.ascent", "relation ‸r(i32);");
    CHECK(client.request("textDocument/documentSymbol", at)[0]["kind"] == (isModern ? 23 : 5));
    CHECK(client.request("textDocument/hover", at)["contents"]["kind"] == (isModern ? "markdown" : "plaintext"));
}

TEST_CASE("References leave out the definition when asked to", "[server]")
{
    Client client;
    client.folder().write("a.json", R"([{"n": 1}, {"n": 2}])");
    client.initialize();
    for (const auto& [name, text] :
         {std::pair("a.simfil", "*.‸n"), std::pair("b.simfil", "// @const k = 1\n‸k"),
          std::pair("c.molang", "v.‸a = 1; return v.a;"), std::pair("d.ascent", "relation ‸r(i32); r(1);"),
          std::pair("e.computo", "let x = 1 in ‸x")}) {
        INFO(name);
        Json at = client.open(name, text);
        const Json definition = client.request("textDocument/definition", at).at(0);
        at["context"]["includeDeclaration"] = true;
        CHECK(client.request("textDocument/references", at).size() == 2);
        at["context"]["includeDeclaration"] = false;
        const Json others = client.request("textDocument/references", at);
        REQUIRE(others.size() == 1);
        CHECK(others[0] != definition);
    }
}

TEST_CASE("A rename names the version that it is for, if the client can check that", "[server]")
{
    Client client;
    client.initialize(R"({"workspace": {"workspaceEdit": {"documentChanges": true}}})");
    client.open("a.molang", "");
    Json params = client.replace("a.molang", "v.‸a = 1;");
    params["newName"] = "b";
    CHECK(client.request("textDocument/rename", params)["documentChanges"][0]["textDocument"]["version"] == 2);
}

TEST_CASE("A place in a sample counts in the client's units", "[server]")
{
    const auto [encoding, column] = GENERATE(std::pair("utf-8", 8), std::pair("utf-16", 6), std::pair("utf-32", 5));
    Client client;
    client.folder().write("a.json", "[\"😀\" 2]");
    client.initialize(Json{{"general", {{"positionEncodings", {encoding}}}},
                           {"textDocument", {{"publishDiagnostics", {{"relatedInformation", true}}}}}}
                          .dump());
    client.open("a.simfil", "_");
    CHECK(client.awaitDiagnostics({"bad-sample"})[0]["relatedInformation"][0]["location"]["range"] ==
          rangeOf({0, column, 0, column}));
}

TEST_CASE("A buffer that is not said to be a program is not formatted", "[server]")
{
    Client client;
    client.initialize();
    CHECK(client.request("textDocument/formatting", client.open("a.sh", "ls -la /tmp", "shellscript")).empty());
    CHECK(client.request("textDocument/formatting", client.open("a.csv", "2024-01-05", "plaintext")).empty());
    CHECK_FALSE(client.request("textDocument/formatting", client.open("b.txt", "1+1", "simfil")).empty());
}

} // namespace assay::test
