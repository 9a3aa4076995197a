#include "tests/support/served.h"

namespace assay::test {

TEST_CASE("An Ascent program gets every feature", "[server]")
{
    Client client;
    client.folder().write("a.json", R"({"edge": [[1, "*a|"], [2, "b"]]})");
    client.initialize(Client::allCapabilities);
    Json at = client.open("a.ascent", "relation edge(i32, String);\nrelation from(i32);\nfrom(x)<-- ed‸ge(x, _);\n");
    client.awaitDiagnostics({});
    std::map<std::string, Json> answers = allAnswersAt(client, at);
    CHECK_THAT(answers["hover"]["contents"]["value"].get<std::string>(), contains(R"(| "\*a\|" )"));
    CHECK(answers["codeLens"].size() == 1);
    CHECK(answers["definition"].at(0)["range"] == rangeOf({0, 9, 0, 13}));
    CHECK(answers["references"].size() == 2);
    CHECK(pluck(answers["documentSymbol"], "name") == Strings{"edge", "from", "from(x)"});
    CHECK(answers["formatting"].size() == 1);
    CHECK(answers["semanticTokens/full"]["data"].size() > 50);

    const auto tableAt = [&](const std::vector<int>& path) {
        const Json argument{
            {"uri", client.uri("a.ascent")}, {"position", at["position"]}, {"view", "table"}, {"path", path}};
        return client.request("workspace/executeCommand",
                              {{"command", "assay.inspect"}, {"arguments", Json::array({argument})}});
    };
    CHECK(tableAt({})["tables"] == Json::parse(R"([{"name": "edge", "size": 2, "columns": ["i32", "String"]},
                                                   {"name": "from", "size": 2, "columns": ["i32"]}])"));
    CHECK(pluck(tableAt({0, 0})["items"].at(1)["cells"], "text") == Strings{"2", "\"b\""});

    client.replace("a.ascent", "relation a(); relation b();\na() <-- !b();\nb() <-- a();");
    CHECK(client.awaitDiagnostics({"unstratified"}).at(0)["relatedInformation"].size() == 2);
}

TEST_CASE("In a Rust file, a code action says why a tuple holds, and each line has its place", "[server]")
{
    Client client;
    client.folder().write("facts.json", "{\"edge\": [\n[1, 2]]}");
    client.answerWith("window/showDocument", {{"success", true}});
    client.initialize(Client::allCapabilities);
    const Json at = client.open("main.rs",
                                "// @sample facts.json\nascent! {\nrelation edge(u8, u8); relation from(u8);\n"
                                "fr‸om(a) <-- edge(a, _);\n}\nfn main() {}\n",
                                "rust");
    client.awaitDiagnostics({});
    const Json actions =
        client.request("textDocument/codeAction", {{"textDocument", at["textDocument"]},
                                                   {"range", {{"start", at["position"]}, {"end", at["position"]}}},
                                                   {"context", {{"diagnostics", Json::array()}}}});
    REQUIRE(pluck(actions, "title") == Strings{"Evaluate", "Why from(_)?"});
    const Json& command = actions[1];
    const Json answer = client.request("workspace/executeCommand",
                                       {{"command", command["command"]}, {"arguments", command["arguments"]}});
    REQUIRE(pluck(answer["lines"], "claim") == Strings{"from(1)", "edge(1, 2)"});
    CHECK(answer["lines"][0]["location"]["range"]["start"]["line"] == 3);
    CHECK(answer["lines"][1]["location"] == Json{{"uri", client.uri("facts.json")}, {"range", rangeOf({1, 0, 1, 6})}});
    CHECK(client.next("window/showDocument")["uri"] == answer["file"]);
}

TEST_CASE("An Ascent program past a limit is refused by name, in the editor and by eval", "[server]")
{
    const auto [program, limit] = GENERATE(table<std::string, std::string>({
        {"r(" + repeated("(", scaled(1'000'000U)), "limit of 1,000"},
        {"relation r(" + repeated("Option<", 5000), "limit of 1,000"},
        {"relation r(); r() <-- for a in 0..1u64 << 60, if a < 0;", "time limit"},
        {"relation r(" + repeated("u64, ", 50) + "); r(" + repeated("x, ", 50) + ") <-- for x in 0..1 << 60;",
         "memory limit"},
    }));
    checkRefusedByName("a.ascent", program, limit);
}

} // namespace assay::test
