#include "tests/support/all-requests.h"
#include "tests/support/client.h"

#include <set>

namespace assay::test {

TEST_CASE("The check against the protocol's model finds faults")
{
    const MetaModel model(Json::parse(R"({
      "requests": [{"method": "m", "result": {"kind": "array", "element": {"kind": "reference", "name": "Item"}}}],
      "enumerations": [{"name": "Kind", "values": [{"value": 1}]}],
      "structures": [
        {"name": "Base", "properties": [{"name": "line", "type": {"kind": "base", "name": "uinteger"}}]},
        {"name": "Item", "extends": [{"name": "Base"}],
         "properties": [{"name": "kind", "optional": true, "type": {"kind": "reference", "name": "Kind"}}]}]})"));
    const auto faultIn = [&](const char* item) {
        return model.faultIn({{"jsonrpc", "2.0"}, {"id", 1}, {"result", Json::array({Json::parse(item)})}}, "m");
    };
    CHECK(faultIn(R"({"line": 0, "kind": 1})").empty());
    CHECK(faultIn(R"({"kind": 1})") == "m/0 lacks line");
    CHECK(faultIn(R"({"line": -1})") == "m/0/line is -1, not uinteger");
    CHECK(faultIn(R"({"line": 0, "kind": 2})") == "m/0/kind is 2, not Kind");
    CHECK(faultIn(R"({"line": 0, "other": 2})") == "m/0/other is unknown");
}

TEST_CASE("Every kind of message fits the protocol's model, for a client with all capabilities or none", "[server]")
{
    if (MetaModel::published() == nullptr) {
        WARN(skippedWithoutCorpora);
        return;
    }
    const std::string_view capabilities =
        GENERATE(std::string_view("{}"), R"({"workspace": {"applyEdit": true}})", Client::allCapabilities);
    const bool isCapable = capabilities == Client::allCapabilities;
    Client client;
    client.folder().write("a.json", contentOf(sourcePath("examples/town.geojson")));
    client.folder().write("bad.json", "{]");
    client.initialize(capabilities);
    const Json at = client.open(
        "a.simfil", "// @sample a.json\n// Name\nfeaturs\ncount(\n  featu‸res\n)+1\n// @sample bad.json\n1");
    std::set<std::string> empty;
    for (const auto& [method, params] : allRequestsAt(at)) {
        if (client.request(method, params).empty()) {
            empty.insert(method);
        }
    }
    CHECK(empty == std::set<std::string>{"textDocument/documentColor", "textDocument/prepareRename"});

    const auto execute = [&](const Json& command) {
        client.request("workspace/executeCommand", command);
    };
    execute(client.request("textDocument/codeLens", at).at(0).at("command"));
    client.next(isCapable ? "window/showDocument" : "window/showMessage");
    if (!isCapable && capabilities != "{}") {
        execute(client.request("textDocument/codeAction", allRequestsAt(at).front().params).at(0));
        client.next("workspace/applyEdit");
    }
    client.notify("textDocument/didChange", 5);
    client.next("window/logMessage");
    client.folder().write("a.json", "{}");
    if (isCapable) {
        for (const char* method :
             {"workspace/configuration", "$/progress", "workspace/inlayHint/refresh", "workspace/codeLens/refresh"}) {
            client.next(method);
        }
    }
    client.close("a.simfil");
    client.awaitDiagnostics({});
    CHECK(client.quit() == 0);
}

} // namespace assay::test
