#include "tests/support/all-requests.h"
#include "tests/support/computo.h"
#include "tests/support/served.h"

namespace assay::test {

TEST_CASE("A Computo script gets every feature, in both notations", "[server]")
{
    const bool isSugar = GENERATE(false, true);
    Client client;
    client.folder().write("a.json", users);
    client.initialize(Client::allCapabilities);
    const std::string name = isSugar ? "a.computo" : "a.computo.json";
    const Json at = client.open(name, isSugar ? "let all = $input/users\nin map(a‸ll, (u) => u)"
                                              : "[\"let\", {\"all\": [\"$input\", \"/users\"]},\n[\"map\", [\"$\", "
                                                "\"/a‸ll\"], [\"lambda\", [\"u\"], [\"$\", \"/u\"]]]]");
    client.awaitDiagnostics({});
    std::map<std::string, Json> answers = allAnswersAt(client, at);
    CHECK_THAT(answers["hover"].dump(), contains("Oulu"));
    CHECK_THAT(answers["codeLens"].dump(), contains("2 elements"));
    CHECK(answers["definition"].at(0)["range"]["start"]["line"] == 0);
    CHECK(answers["references"].size() == 2);
    CHECK(answers["documentSymbol"].at(0)["name"] == "all");
    CHECK(answers["table"]["columns"] == Json{"address.city", "age", "name", "tags", "address.zip-code"});
    CHECK(answers["semanticTokens/full"]["data"].empty() == !isSugar);

    const Json changes = answers["codeAction"].at(0)["edit"]["documentChanges"];
    const std::string other = isSugar ? "a.computo.json" : "a.computo";
    CHECK(changes.at(0) == Json{{"kind", "create"}, {"uri", client.uri(other)}});
    const std::string converted = client.folder().write(other, changes.at(1)["edits"][0]["newText"].get<std::string>());
    CHECK_THAT(runAssay({"eval", converted}).output, contains("Oulu"));
    CHECK_THAT(client.request("textDocument/codeAction", allRequestsAt(at).front().params).dump(),
               contains("a-2.computo"));

    Json renaming = at;
    renaming["newName"] = "people";
    CHECK(client.request("textDocument/rename", renaming)["documentChanges"][0]["edits"].size() == 2);
    renaming["newName"] = "a/b";
    CHECK(client.response(client.startRequest("textDocument/rename", renaming))["error"]["code"] == -32803);
}

TEST_CASE("A Computo script past a limit is refused by name, in the editor and by eval", "[server]")
{
    const std::string hundred = "[" + repeated("1,", 100) + "]";
    const auto [script, limit] = GENERATE_COPY(table<std::string, std::string>({
        {repeated("[", scaled(1'000'000U)), "limit of 1,000"},
        {"reduce(" + hundred + ", (s, x) => concat(s, s), \"x\")", "memory limit"},
        {"reduce(" + hundred + ", (a, x) => append(a, a), [1])", "memory limit"},
        {"reduce(" + hundred + ", (a, x) => [a, a], \"" + repeated("x", 1000) + "\")", "memory limit"},
        {"let a = reduce(" + hundred + ", (a, x) => [a, a], 1) in a == a", "time limit"},
        {"let h = " + hundred + " in " + repeated("every(h, (x) => ", 9) + "true" + repeated(")", 9), "time limit"},
    }));
    checkRefusedByName("a.computo", script, limit);
}

} // namespace assay::test
