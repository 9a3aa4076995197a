#include "tests/support/client.h"

namespace assay::test {

TEST_CASE("A schema is followed through its files as they change, and definitions lead into them", "[server]")
{
    Client client;
    client.folder().write("top.json", R"({"properties": {"lane": {"$ref": "lane.json"}}})");
    client.folder().write("lane.json", "{\"additionalProperties\": false, \"properties\": {\n\"width\": {}}}");
    client.initialize();
    const Json position = client.open("a.simfil", "// @schema top.json\nlane.‸width + lane.height");
    client.awaitDiagnostics({"unknown-field"});
    const Json definition = client.request("textDocument/definition", position).at(0);
    CHECK(definition["uri"] == client.uri("lane.json"));
    CHECK(definition["range"]["start"]["line"] == 1);
    CHECK(client.request("textDocument/documentLink", position).at(0)["target"] == client.uri("top.json"));

    client.open("lane.json", R"({"properties": {"height": {}}})", "json");
    client.awaitDiagnostics({});
    client.replace("lane.json", "{");
    client.awaitDiagnostics({"partial-schema"});
    std::filesystem::remove(client.folder().path() / "top.json");
    client.awaitDiagnostics({"bad-schema"});
}

TEST_CASE("The dialect and the schema are settings, and a hint has the protocol's severity", "[server]")
{
    Client client;
    client.folder().write("s.json", R"({"additionalProperties": false, "properties": {"a": {"enum": ["ON"]}}})");
    client.initialize();
    const Json position = client.open("a.simfil", "a == ‸OFF");
    CHECK(client.awaitDiagnostics({"differs-in-next"})[0]["severity"] == 4);
    const auto set = [&](const std::string& name, const std::string& value) {
        client.notify("workspace/didChangeConfiguration", {{"settings", {{"assay", {{name, value}}}}}});
    };
    set("dialect", "next");
    client.awaitDiagnostics({"former-symbol"});
    set("schema", "s.json");
    client.awaitDiagnostics({"unknown-field"});
    CHECK_THAT(client.hoverText(client.replace("a.simfil", "‸ON")), contains("_.a == 'ON'"));
}

} // namespace assay::test
