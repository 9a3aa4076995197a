#include "tests/support/client.h"

namespace assay::test {

TEST_CASE("A change of settings keeps those that it does not name", "[server]")
{
    Client client;
    client.folder().write("x.json", R"({"a": 41})");
    client.folder().write("y.json", R"({"a": 42})");
    client.initialize("{}", R"({"sample": "x.json"})");
    const Json at = client.open("q.simfil", "‸a");
    const auto afterChange = [&](std::string_view settings) {
        client.notify("workspace/didChangeConfiguration", {{"settings", Json::parse(settings)}});
        return client.hoverText(at);
    };
    CHECK_THAT(afterChange(R"({"python": {"path": "x"}})"), contains("41"));
    CHECK_THAT(afterChange(R"({"assay": {"sample": "y.json"}})"), contains("42"));
    CHECK_THAT(afterChange(R"({"assay": {"results": {"codeLens": false}}})"), contains("42"));
    CHECK(client.request("textDocument/codeLens", at).empty());
    CHECK_THAT(afterChange(R"({"assay.sample": null})"), contains("41"));
}

TEST_CASE("Each workspace folder has its own settings", "[server]")
{
    Client client;
    client.folder().write("one/x.json", R"({"first": 1})");
    client.folder().write("two/y.json", R"({"second": 1})");
    client.answerWith("workspace/configuration", Json::parse(R"([{}, {"sample": "${workspaceFolder}/x.json"},
                                                                 {"sample": "y.json"},
                                                                 {"sample": "${workspaceFolder:Two}/y.json"}])"));
    const auto folder = [&](const std::string& path, const std::string& name) {
        return Json{{"uri", client.uri(path)}, {"name", name}};
    };
    client.request("initialize", {{"processId", nullptr},
                                  {"capabilities", {{"workspace", {{"configuration", true}}}}},
                                  {"workspaceFolders", {folder("one", "One"), folder("two", "Two")}}});
    client.notify("initialized", Json::object());
    CHECK(client.next("workspace/configuration")["items"][2]["scopeUri"] == client.uri("two"));
    client.notify("workspace/didChangeWorkspaceFolders",
                  {{"event", {{"added", Json::array({folder("three", "Three")})}, {"removed", Json::array()}}}});
    CHECK(client.next("workspace/configuration")["items"].size() == 4);
    for (const auto& [name, field] : {std::pair("one/sub/q.simfil", "first"), std::pair("two/q.simfil", "second"),
                                      std::pair("three/q.simfil", "second")}) {
        client.open(name, "zzz");
        CHECK_THAT(client.awaitDiagnostics({"unknown-field"})[0]["message"].get<std::string>(), contains(field));
    }
}

} // namespace assay::test
