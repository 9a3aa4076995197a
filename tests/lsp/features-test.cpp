#include "lsp/protocol/uri.h"
#include "tests/support/client.h"

namespace assay::test {
namespace {

constexpr std::string_view signs = "{\"signs\": [\n  {\"ö\": 0, \"kind\": \"STOP\"},\n  {\"kind\": \"YIELD\"}\n]}";

auto execute(Client& client, const std::string& command, const Json& argument) -> Json
{
    return client.request("workspace/executeCommand", {{"command", command}, {"arguments", Json::array({argument})}});
}

auto withRange(Json params, const std::array<int, 4>& range) -> Json
{
    params["range"] = rangeOf(range);
    params["context"] = {{"diagnostics", Json::array()}};
    return params;
}

} // namespace

TEST_CASE("A quick fix is a literal, or a command for a client that knows none", "[server]")
{
    const bool literals = GENERATE(true, false);
    Client client;
    client.folder().write("a.json", signs);
    client.initialize(literals ? R"({"textDocument": {"codeAction": {"codeActionLiteralSupport": {}}}})"
                               : R"({"workspace": {"applyEdit": true}})");
    const Json document = client.open("a.simfil", "1\nsigns.*.knd");
    CHECK(pluck(client.request("textDocument/codeAction", withRange(document, {0, 0, 0, 1})), "title") ==
          Strings{"Evaluate"});
    Json action = client.request("textDocument/codeAction", withRange(document, {1, 9, 1, 9})).at(0);
    CHECK(action["title"] == "Change to `kind`");
    if (!literals) {
        client.request("workspace/executeCommand", action);
        action = client.next("workspace/applyEdit");
    }
    CHECK(action["edit"]["changes"][client.uri("a.simfil")] ==
          Json::array({{{"range", rangeOf({1, 8, 1, 11})}, {"newText", "kind"}}}));
}

TEST_CASE("Results stand in place, and the client is told when the data changes them", "[server]")
{
    Client client;
    client.folder().write("a.json", signs);
    client.initialize(
        R"({"workspace": {"inlayHint": {"refreshSupport": true}, "codeLens": {"refreshSupport": true}}})");
    const Json document = withRange(client.open("a.simfil", "#signs // two\nsigns.*{\n  kind\n}"), {0, 0, 9, 0});
    const Json hints = client.request("textDocument/inlayHint", document);
    CHECK(pluck(hints, "label") == Strings{"→ 2", "→ 2 objects"});
    CHECK(hints[1]["position"] == rangeOf({3, 1, 3, 1})["start"]);
    const Json lens = client.request("textDocument/codeLens", document).at(1)["command"];
    CHECK_THAT(lens["title"].get<std::string>(), contains("2 results · "));
    CHECK(lens["command"] == "assay.evaluate");

    client.nextDiagnostics();
    client.folder().write("a.json", R"({"signs": [{"kind": 1}]})");
    client.next("workspace/inlayHint/refresh");
    client.next("workspace/codeLens/refresh");
    CHECK(client.request("textDocument/inlayHint", document)[0]["label"] == "→ 1");
    client.notify("workspace/didChangeConfiguration",
                  Json::parse(R"({"settings": {"assay.results.inlayHints": false}})"));
    CHECK(client.request("textDocument/inlayHint", document).empty());
}

TEST_CASE("assay.evaluate returns the whole result in pages, with traces", "[server]")
{
    Client client;
    client.initialize();
    const Json position = client.open("a.simfil", "‸trace(range(1, 2500)..., 2, 'n') * 1.0")["position"];
    Json argument{{"uri", client.uri("a.simfil")}, {"position", position}, {"offset", 0}};
    std::vector<double> values;
    Json page;
    do {
        page = execute(client, "assay.evaluate", argument);
        REQUIRE(page["values"][0].is_number_float());
        values.insert(values.end(), page["values"].begin(), page["values"].end());
        argument["offset"] = page["nextOffset"];
    } while (!argument["offset"].is_null());
    CHECK(page["offset"] == 2000);
    CHECK(page["count"] == 2500);
    CHECK(page["complete"] == true);
    CHECK(values.size() == 2500);
    CHECK(values.back() == 2500);
    CHECK(page["traces"][0]["name"] == "n");
    CHECK(page["traces"][0]["previews"] == Json{"1", "2"});
}

TEST_CASE("assay.inspect shows a result as a tree, a table, a map, lines or a place", "[server]")
{
    Client client;
    client.folder().write("a.json", R"({"features": [
{"id": 9007199254740993, "properties": {"name": "A"}, "geometry": {"type": "Point", "coordinates": [1, 2.0]}},
{"id": 2, "geometry": {"type": "GeometryCollection", "geometries": [
  {"type": "Polygon", "coordinates": [[[0, 0], [1, 0], ["bad"]], [[5, 6]]]}]}}]})");
    client.initialize();
    const Json position = client.open("a.simfil", "features.*")["position"];
    const auto view = [&](const std::string& name, const std::vector<int>& path = {}) {
        return execute(client, "assay.inspect",
                       {{"uri", client.uri("a.simfil")}, {"position", position}, {"view", name}, {"path", path}});
    };
    const Json table = view("table");
    CHECK(table["hasRows"] == true);
    CHECK(table["columns"] ==
          Json{"id", "properties.name", "geometry.type", "geometry.coordinates", "geometry.geometries"});
    CHECK(table["items"][0]["cells"][0]["text"] == "9007199254740993");
    CHECK(pluck(view("tree", {0, 2, 1})["items"], "text") == Strings{"1", "2.0"});
    CHECK(view("map")["shapes"] == Json::parse(R"([{"kind": "point", "label": "A", "path": [0], "parts": [[1, 2]]},
                                                  {"kind": "area", "label": "2", "path": [1], "parts": [[0, 0, 1, 0], [5, 6]]}])"));
    CHECK(view("lines", {0, 2, 1})["lines"] == "1\n2.0\n");
    CHECK(view("location", {1, 0})["locations"][0]["range"] == rangeOf({2, 7, 2, 8}));

    client.replace("a.simfil", "_");
    CHECK(view("map")["shapes"][1]["path"] == Json{0, 0, 1});
    client.replace("a.simfil", "#features");
    CHECK(view("tree")["hasShapes"] == false);
    CHECK(view("location", {0})["locations"].empty());
}

TEST_CASE("assay.samples names the samples at a position", "[server]")
{
    Client client;
    client.folder().write("a.json", "{}");
    client.initialize();
    Json argument{{"uri", client.uri("a.simfil")},
                  {"position", client.open("a.simfil", "‸1\n// @sample b.json\n2")["position"]}};
    client.awaitDiagnostics({"bad-sample"});
    CHECK(execute(client, "assay.samples", argument).at(0)["name"] == "a.json");
    argument["position"]["line"] = 2;
    CHECK(pluck(execute(client, "assay.samples", argument), "name") == Strings{"b.json"});
}

TEST_CASE("The lens opens the result as a file, or says where it is", "[server]")
{
    const bool canShow = GENERATE(true, false);
    Client client;
    client.folder().write("a.json", signs);
    client.answerWith("window/showDocument", {{"success", true}});
    client.initialize(canShow ? R"({"window": {"showDocument": {"support": true}}})" : "{}");
    const Json lens = client.request("textDocument/codeLens", client.open("a.simfil", "signs.*.kind")).at(0);
    const std::string uri = client.request("workspace/executeCommand", lens["command"])["file"];
    const std::filesystem::path path = lsp::pathOf(uri);
    if (canShow) {
        CHECK(client.next("window/showDocument")["uri"] == uri);
    } else {
        CHECK_THAT(client.next("window/showMessage")["message"].get<std::string>(), contains(path));
    }
    CHECK(Json::parse(contentOf(path)) == Json{"STOP", "YIELD"});
    client.quit();
    CHECK_FALSE(std::filesystem::exists(path.parent_path()));
}

TEST_CASE("assay.selectSample outranks a sibling, but not a directive", "[server]")
{
    Client client;
    client.folder().write("a.json", R"({"n": 111})");
    client.folder().write("data/b.json", R"({"n": 222})");
    client.initialize();
    const Json position = client.open("a.simfil", "‸n");
    const auto select = [&](const Json& sample) {
        return execute(client, "assay.selectSample", {{"uri", client.uri("a.simfil")}, {"sample", sample}});
    };
    CHECK(select(client.uri("data/b.json")).empty());
    CHECK_THAT(client.hoverText(position), contains("222"));
    select(nullptr);
    CHECK_THAT(client.hoverText(position), contains("111"));

    const Json underDirective = client.replace("a.simfil", "// @sample a.json\n‸n");
    CHECK(select("data/b.json")["edit"]["changes"][client.uri("a.simfil")][0]["newText"] == "data/b.json");
    CHECK_THAT(client.hoverText(underDirective), contains("111"));
}

TEST_CASE("Definition, references and links lead into the sample", "[server]")
{
    Client client;
    client.folder().write("my signs.json", signs);
    client.initialize();
    const std::string sample = client.uri("my signs.json");
    const Json position = client.open("a.simfil", "// @sample my signs.json\nsigns.*.‸kind");
    CHECK(client.request("textDocument/definition", position) ==
          Json::array({{{"uri", sample}, {"range", rangeOf({1, 19, 1, 25})}}}));
    CHECK(client.request("textDocument/references", position).at(1)["range"] == rangeOf({2, 11, 2, 18}));
    CHECK(client.request("textDocument/documentLink", position) ==
          Json::array({{{"target", sample}, {"range", rangeOf({0, 11, 0, 24})}}}));

    client.open("my signs.json", "{\"signs\": [" + repeated("{\"kind\": 1},\n", 999) + "{}]}");
    const Json references = client.request("textDocument/references", position);
    CHECK(references.size() == 200);
    CHECK(references.back()["range"]["start"]["line"] == 199);
}

TEST_CASE("Signatures, symbols, folds, selections and formatting reach the client", "[server]")
{
    const bool modern = GENERATE(true, false);
    Client client;
    client.initialize(modern ? R"({"textDocument": {"documentSymbol": {"hierarchicalDocumentSymbolSupport": true},
        "signatureHelp": {"signatureInformation": {"parameterInformation": {"labelOffsetSupport": true}}}}})"
                             : "{}");
    Json position = client.open("a.simfil", "// Some\n// more\na and\n  range(1,\n    ‸2\n  )+1\n");

    const Json help = client.request("textDocument/signatureHelp", position);
    CHECK(help["activeParameter"] == 1);
    CHECK(help["signatures"][0]["parameters"][1]["label"] == (modern ? Json{13, 17} : Json("last")));

    const Json symbol = client.request("textDocument/documentSymbol", position).at(0);
    CHECK(symbol["name"] == "Some");
    CHECK((modern ? symbol : symbol["location"])["range"] == rangeOf({0, 0, 5, 5}));

    CHECK(
        client.request("textDocument/foldingRange", position) ==
        Json::parse(
            R"([{"startLine": 0, "endLine": 1, "kind": "comment"}, {"startLine": 2, "endLine": 5}, {"startLine": 3, "endLine": 4}])"));

    position["positions"] = Json::array({position["position"]});
    const Json selection = client.request("textDocument/selectionRange", position).at(0);
    CHECK(selection["range"] == rangeOf({4, 4, 4, 5}));
    CHECK(selection["parent"]["parent"]["range"] == rangeOf({3, 2, 5, 3}));

    CHECK(pluck(client.request("textDocument/formatting", position), "newText") == Strings{" ", " "});
}

TEST_CASE("Semantic tokens follow edits, for the whole file or a range", "[server]")
{
    Client client;
    const Json legend = client.initialize()["semanticTokensProvider"]["legend"]["tokenTypes"];
    const auto tokens = [&](const std::string& kind, const Json& params) {
        const Json data = client.request("textDocument/semanticTokens/" + kind, params)["data"];
        Strings described;
        for (std::size_t index = 0; index < data.size(); index += 5) {
            described.push_back(data[index].dump() + "," + data[index + 1].dump() + "," + data[index + 2].dump() + " " +
                                legend.at(data[index + 3].get<std::size_t>()).get<std::string>());
        }
        return described;
    };
    const Json document = client.open("a.simfil", "'😀' or f(ID) // c\n_.ID < 1");
    CHECK(tokens("full", document) == Strings{"0,0,4 string", "0,5,2 keyword", "0,3,1 function", "0,2,2 enumMember",
                                              "0,4,4 comment", "1,0,1 keyword", "0,2,2 property", "0,3,1 operator",
                                              "0,2,1 number"});
    client.edit("a.simfil", {1, 0, 1, 8}, "re''");
    CHECK(tokens("range", withRange(document, {1, 0, 2, 0})) == Strings{"1,0,3 regexp", "0,3,1 regexp"});
}

TEST_CASE("assay check reports what the editor shows", "[server]")
{
    const std::string text = "sgns\nsigns.*{kind == STOPP}\n1 / 0\nANY(signs)\nsigns &&";
    Client client;
    client.folder().write("a.json", signs);
    const Finished checked = runAssay({"check", "--format", "json", client.folder().write("a.simfil", text)});
    const Json reported = Json::parse(checked.output);
    REQUIRE(reported.size() == 5);
    CHECK(reported[1]["column"] == 17);
    CHECK(reported[1]["fixes"][0]["edits"][0]["text"] == "STOP");
    client.initialize();
    client.open("a.simfil", text);
    CHECK(pluck(client.awaitDiagnostics(pluck(reported, "code")), "message") == pluck(reported, "message"));
}

} // namespace assay::test
