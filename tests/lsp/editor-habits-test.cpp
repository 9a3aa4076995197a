#include "lsp/workspace/text-changes.h"
#include "tests/support/all-requests.h"
#include "tests/support/client.h"

#include <random>
#include <thread>

namespace assay::test {
namespace {

void initializeWith(Client& client, const Json& params)
{
    client.request("initialize", params);
    client.notify("initialized", Json::object());
}

auto positionAt(Json at, std::uint64_t line, std::uint64_t character) -> Json
{
    at["position"] = {{"line", line}, {"character", character}};
    return at;
}

} // namespace

TEST_CASE("A document is the same however its URI is spelled, and keeps its own spelling", "[server]")
{
    Client client;
    client.folder().write("my größe/a b.JSON", R"({"a": 41})");
    client.initialize();
    const std::string plain = "file://" + client.folder().path().string() + "/my%20größe/a%20b.simfil";
    client.open(plain, "");
    CHECK(client.next("textDocument/publishDiagnostics")["uri"] == plain);
    CHECK_THAT(client.hoverText(client.replace("my größe/a b.simfil", "‸a")), contains("41"));

    client.open("file:///C:/maps/d.json", R"({"b": 42})");
    client.open("file:///c%3A/maps/d.simfil", "");
    CHECK_THAT(client.hoverText(client.replace("file:///C:/maps/d.simfil", "// @sample d.json\n‸b")), contains("42"));
}

TEST_CASE("With no workspace root, or several, each document finds its own sample", "[server]")
{
    Client client;
    client.folder().write("one/sample.json", R"({"a": 111})");
    client.folder().write("two/sample.json", R"({"a": 222})");
    SECTION("none")
    {
        initializeWith(client, {{"rootUri", nullptr}, {"workspaceFolders", nullptr}});
        CHECK_THAT(client.hoverText(client.open("one/q.simfil", "‸a")), contains("111"));
        CHECK_THAT(client.hoverText(client.open("untitled:1", "40 ‸+ 2")), contains("42"));
        client.open("untitled:2", "// @sample a.json\na");
        CHECK_THAT(client.awaitDiagnostics({"unplaced-sample"}).dump(), contains("no folder"));
    }
    SECTION("several")
    {
        const Json one{{"uri", client.uri("one")}, {"name", "1"}};
        const Json two{{"uri", client.uri("two") + "/"}, {"name", "2"}};
        initializeWith(client, {{"workspaceFolders", {one, two}}});
        CHECK_THAT(client.hoverText(client.open("one/deep/q.simfil", "‸a")), contains("111"));
        const Json inTwo = client.open("two/deep/q.simfil", "‸a");
        CHECK_THAT(client.hoverText(inTwo), contains("222"));
        client.notify("workspace/didChangeWorkspaceFolders",
                      {{"event", {{"added", Json::array()}, {"removed", Json::array({two})}}}});
        CHECK_THAT(client.hoverText(inTwo), !contains("222"));
    }
}

TEST_CASE("An edit at or past the end of a CRLF line, or of the file, lands at that end", "[server]")
{
    Client client;
    client.initialize();
    const Json at = client.open("a.simfil", "4‸\r\n5\r\n6");
    client.edit("a.simfil", {0, 1, 0, 1}, "1");
    client.edit("a.simfil", {1, 99, 1, 99}, "2");
    client.edit("a.simfil", {7, 0, 9, 9}, "3");
    CHECK_THAT(client.hoverText(at), contains("41"));
    CHECK_THAT(client.hoverText(positionAt(at, 1, 1000)), contains("52"));
    CHECK_THAT(client.hoverText(positionAt(at, UINT32_MAX + 5ULL, 0)), contains("63"));
}

TEST_CASE("Changes that come together give what they give one by one")
{
    const Strings pieces{"a", "😀", "\n", "\r", "\r\n", "", std::string(700, 'x')};
    std::mt19937 random(11);
    const auto below = [&](std::uint32_t bound) {
        return static_cast<std::uint32_t>(random() % bound);
    };
    for (int round = 0; round < scaled(20'000); ++round) {
        std::string text;
        for (int count = 0; count < 7; ++count) {
            text += pieces[below(7)];
        }
        const auto encoding = static_cast<lsp::PositionEncoding>(below(3));
        std::vector<lsp::DidChangeParams::Change> changes;
        std::string expected = text;
        for (int count = 0; count < 3; ++count) {
            const lsp::Position start{below(3), below(4)};
            changes.push_back(
                {lsp::Range{start, {start.line + below(4) / 3, start.character + below(2)}}, pieces[below(6)]});
            const Span span = lsp::PositionMap(expected, encoding).spanOf(*changes.back().range);
            expected.replace(span.begin, span.size(), changes.back().text);
        }
        REQUIRE(lsp::applyChanges(text, changes, encoding) == expected);
    }
}

TEST_CASE("Every request is answered on a file that is empty or only junk", "[server]")
{
    Client client;
    client.folder().write("a.json", R"({"a": 1})");
    client.initialize(GENERATE(std::string_view("{}"), Client::allCapabilities));
    for (const char* text : {"", "(", "§", "\n", "\xEF\xBB\xBF", "//", "// @sample", "'"}) {
        const Json at = client.open("a.simfil", text);
        for (const Json& position : {at, positionAt(at, 0, 1), positionAt(at, 50, 50)}) {
            for (const auto& [method, params] : allRequestsAt(position)) {
                const Json response = client.response(client.startRequest(method, params));
                INFO(text << " " << method << " " << response.dump());
                CHECK((response.contains("result") ||
                       response["error"]["message"] == "there is nothing to evaluate here"));
            }
        }
    }
}

TEST_CASE("An edit that holds no valid Unicode is not lost, and moves no position", "[server]")
{
    const auto [encoding, junk, width] =
        GENERATE(table<std::string, std::string, int>({{"utf-16", "\\ud83d", 1},
                                                       {"utf-16", "\\ude00\\ud83d\\ude00", 3},
                                                       {"utf-16", "\xF6", 1},
                                                       {"utf-8", "\xF6\xFF", 2}}));
    Client client;
    client.initialize(R"({"general": {"positionEncodings": [")" + encoding + R"("]}})");
    client.open("untitled:1", "");
    client.process().write(lsp::framed(R"({"method": "textDocument/didChange", "params": {
        "textDocument": {"uri": "untitled:1", "version": 1}, "contentChanges": [{"text": "')" +
                                       junk + R"(' +"}]}})"));
    CHECK(client.awaitDiagnostics({"missing-operand"})[0]["range"] == rangeOf({0, width + 3, 0, width + 4}));
}

TEST_CASE("Each request refuses parameters of any wrong type, and the server goes on", "[server]")
{
    Client client;
    client.initialize();
    const Json at = client.open("a.simfil", "40 ‸+ 2");
    for (const auto& [method, params] : allRequestsAt(at)) {
        const std::string part = params.contains("command") ? "/arguments/0/uri" : "/textDocument/uri";
        for (const Json& wrong : {Json(), Json(-1.5), Json::array({1}), Json::object()}) {
            for (const std::string& pointer : {std::string(), part}) {
                Json changed = params;
                changed[Json::json_pointer(pointer)] = wrong;
                CHECK(client.response(client.startRequest(method, changed))["error"]["code"] == -32602);
            }
        }
    }
    for (const std::string& body :
         {std::string("[]"), std::string(R"({"id": [], "method": "x"})"), repeated("[", 1'000'000)}) {
        client.process().write(lsp::framed(body));
        CHECK(client.response(nullptr)["error"]["code"] == -32600);
    }
    CHECK_THAT(client.hoverText(at), contains("42"));
}

TEST_CASE("A message may come a byte at a time", "[server]")
{
    Client client;
    client.initialize();
    for (const char byte : lsp::framed(R"({"method": "textDocument/didOpen", "params": {"textDocument":
                                          {"uri": "untitled:ö", "version": 1, "text": "("}}})")) {
        client.process().write({&byte, 1});
        std::this_thread::sleep_for(std::chrono::microseconds(200));
    }
    CHECK(client.next("textDocument/publishDiagnostics")["uri"] == "untitled:ö");
}

TEST_CASE("A client that reads late loses nothing and holds up nothing, even at the exit", "[server]")
{
    Client client;
    client.initialize();
    const Json argument{{"uri", "untitled:1"},
                        {"position", client.open("untitled:1", "sum(range(1, 14)..., $sum + $sum, 'x')")["position"]}};
    const Json command{
        {"command", "assay.evaluate"}, {"arguments", Json::array({argument})}, {"padding", repeated("x", 4000)}};
    client.request("workspace/executeCommand", command);
    // Far more than a pipe holds, in both directions.
    std::vector<int> ids(100);
    std::ranges::generate(ids, [&] { return client.startRequest("workspace/executeCommand", command); });
    const int shutdown = client.startRequest("shutdown", nullptr);
    client.notify("exit", nullptr);
    std::this_thread::sleep_for(std::chrono::milliseconds(2500));
    for (const int id : ids) {
        CHECK(client.response(id).at("result").at("count") == 1);
    }
    CHECK(client.response(shutdown).at("result").is_null());
    CHECK(client.process().wait() == 0);
}

TEST_CASE("The server exits when the editor's process is gone, though its input stays open", "[server]")
{
    Client client;
    auto editor = std::make_unique<Process>(Strings{"repl"});
    initializeWith(client, {{"processId", editor->id()}});
    editor.reset();
    CHECK(client.process().wait() == 1);
}

TEST_CASE("An editor whose process cannot be seen is served all the same", "[server]")
{
    Client client;
    initializeWith(client, {{"processId", INT32_MAX}});
    std::this_thread::sleep_for(std::chrono::milliseconds(1200));
    CHECK(client.quit() == 0);
}

TEST_CASE("Diagnostics of a slow run do not follow newer ones, or the closing of their document", "[server]")
{
    Client client;
    client.initialize("{}", R"({"evaluation": {"timeoutSeconds": 0.1}})");
    client.open("a.simfil", "count(range(1, 9000000000000)...)\n(");
    client.awaitDiagnostics({"missing-operand"});
    if (GENERATE(false, true)) {
        client.close("a.simfil");
    } else {
        client.replace("a.simfil", "1");
    }
    client.awaitDiagnostics({});
    client.open("b.simfil", "count(range(1, 9000000000000)...)\ncount(range(2, 9000000000000)...)");
    // Once two later runs have timed out, the first one would have too.
    Json published;
    do {
        published = client.next("textDocument/publishDiagnostics");
        CHECK(published["uri"] == client.uri("b.simfil"));
    } while (published["diagnostics"].size() < 2);
}

} // namespace assay::test
