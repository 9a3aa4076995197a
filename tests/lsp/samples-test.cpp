#include "engine/text/gzip.h"
#include "lsp/workspace/sample-store.h"
#include "tests/support/all-requests.h"
#include "tests/support/client.h"

#include <sys/stat.h>

#include <thread>

namespace assay::test {

TEST_CASE("Two documents share one load of a sample, which shows its progress", "[server]")
{
    Client client;
    client.folder().write("my data.json", R"({"a": 41})");
    client.initialize(R"({"window": {"workDoneProgress": true}})");
    CHECK_THAT(client.hoverText(client.open("one.simfil", "// @sample my data.json\n‸a")), contains("41"));
    CHECK_THAT(client.hoverText(client.open("sub/two.simfil", "// @sample ../my data.json\n‸a")), contains("41"));
    const Json token = client.next("window/workDoneProgress/create")["token"];
    const Json begin = client.next("$/progress");
    CHECK(begin["token"] == token);
    CHECK(begin["value"]["title"] == "Loading my data.json");
    CHECK(client.next("$/progress")["value"]["kind"] == "end");
    CHECK(client.backlog("window/workDoneProgress/create") == 0);
}

TEST_CASE("The sample setting comes from the client's configuration", "[server]")
{
    Client client;
    client.folder().write("data/x.json", R"({"a": 1})");
    client.answerWith("workspace/configuration", Json::parse(R"([{"sample": "data/x.json"}])"));
    client.initialize(R"({"workspace": {"configuration": true}})");
    client.open("untitled:1", "b");
    CHECK_THAT(client.awaitDiagnostics({"unknown-field"})[0]["message"].get<std::string>(), contains("`a`"));
}

TEST_CASE("A missing or malformed sample is one diagnostic on its directive", "[server]")
{
    Client client;
    client.folder().write("bad.json", "{\n  \"a\": 1 2}");
    client.initialize(R"({"textDocument": {"publishDiagnostics": {"relatedInformation": true}}})");
    client.open("a.simfil", "// @sample bad.json\nx.y\nrange(1, n)");
    const Json malformed = client.awaitDiagnostics({"bad-sample"})[0];
    CHECK(malformed["range"] == rangeOf({0, 11, 0, 19}));
    CHECK_THAT(malformed["message"].get<std::string>(), contains("bad.json:2:10: expected"));
    CHECK(malformed["relatedInformation"][0]["location"]["uri"] == client.uri("bad.json"));

    client.open("b.simfil", "// @sample none.json\nx.y");
    CHECK_THAT(client.awaitDiagnostics({"bad-sample"})[0]["message"].get<std::string>(),
               contains("none.json does not exist"));
}

TEST_CASE("Results follow a sample on disk without the client's help", "[server]")
{
    Client client;
    client.initialize();
    const Json position = client.open("a.simfil", "‸speed");
    client.awaitDiagnostics({});
    client.folder().write("a.json", R"({"sped": 1})");
    client.awaitDiagnostics({"unknown-field"});
    client.folder().write("a.json", R"({"speed": 42})");
    CHECK_THAT(client.hoverText(position), contains("42"));
    client.awaitDiagnostics({});
}

TEST_CASE("Results follow a sample that is created, broken, replaced by a rename and deleted", "[server]")
{
    Client client;
    client.initialize();
    const Json position = client.open("a.simfil", "// @sample data/b.json\n‸speed");
    const auto problem = [&] {
        return client.awaitDiagnostics({"bad-sample"}).dump();
    };
    CHECK_THAT(problem(), contains("does not exist"));
    const std::string path = client.folder().write("data/b.json", R"({"speed": 111})");
    client.awaitDiagnostics({});
    client.folder().write("data/b.json", R"({"speed": 1)");
    CHECK_THAT(problem(), contains("last good version"));
    CHECK_THAT(client.hoverText(position), contains("111"));
    std::filesystem::rename(client.folder().write("new", gzip(R"({"speed": 222})")), path);
    client.awaitDiagnostics({});
    CHECK_THAT(client.hoverText(position), contains("222"));
    std::filesystem::remove(path);
    CHECK_THAT(problem(), contains("does not exist"));
    CHECK_THAT(client.hoverText(position), !contains("222"));
}

TEST_CASE("A sample that is rewritten at once, with the same size, is never stale", "[server]")
{
    Client client;
    client.initialize();
    const Json position = client.open("a.simfil", "‸speed");
    for (int speed = 100; speed < 130; ++speed) {
        client.folder().write("a.json", R"({"speed": )" + std::to_string(speed) + "}");
        CHECK_THAT(client.hoverText(position), contains(std::to_string(speed)));
    }
}

TEST_CASE("A folder, a device or a pipe as a sample is refused, and blocks nothing", "[server]")
{
    Client client;
    REQUIRE(::mkfifo((client.folder().path() / "pipe.json").c_str(), 0600) == 0);
    client.initialize();
    client.open("a.simfil", "// @sample .\n// @sample /dev/zero\n// @sample pipe.json\na");
    const Strings messages = pluck(client.awaitDiagnostics(Strings(3, "bad-sample")), "message");
    CHECK_THAT(messages[0], contains("is a folder"));
    CHECK_THAT(messages[1], contains("is a device or a pipe"));
    CHECK_THAT(messages[2], contains("is a device or a pipe"));
}

TEST_CASE("A sample that changes faster than it loads still gets loaded", "[server]")
{
    TempFolder folder;
    std::function<void()> load;
    lsp::SampleStore store({.runLoad = [&](std::function<void()> started) { load = std::move(started); },
                            .beginProgress = [](const auto&, std::size_t) { return nullptr; },
                            .onLoaded =
                                [] {
                                }});
    std::string lines = "1\n";
    const lsp::SlotPtr slot = store.acquire(folder.write("log.jsonl", lines));
    for (int round = 0; round < 100 && !slot->state({}, {}).sample; ++round) {
        const std::function<void()> underWay = load;
        std::this_thread::sleep_for(std::chrono::milliseconds(100));
        CHECK(store.acquire(folder.write("log.jsonl", lines += "1\n")) == slot);
        underWay();
    }
    CHECK(slot->state({}, {}).sample);
}

TEST_CASE("The memory of a sample that is no longer used is given back", "[server]")
{
    Client client;
    const std::string line = R"({"text": ")" + repeated("x", 4000) + "\"}\n";
    client.folder().write("large.jsonl", repeated(line, scaled(20'000U)));
    client.initialize();
    const Json at = client.open("a.simfil", "// @sample large.jsonl\n‸_");
    for (const auto& [method, params] : allRequestsAt(at)) {
        client.request(method, params);
    }
    const std::size_t loaded = client.process().residentBytes();
    if (GENERATE(false, true)) {
        client.close("a.simfil");
    } else {
        client.replace("a.simfil", "_");
    }
    // A sanitizer holds on to freed memory.
    for (int waited = 0; !isSanitized && client.process().residentBytes() > loaded / 2; ++waited) {
        REQUIRE(waited < 3000);
        std::this_thread::sleep_for(std::chrono::milliseconds(10));
    }
}

TEST_CASE("An open sample is read from its buffer, and its last good version outlasts a typo", "[server]")
{
    Client client;
    client.folder().write("a.json", R"({"speed": 111})");
    client.initialize();
    const Json position = client.open("a.simfil", "‸speed");
    client.open("a.json", R"({"speed": 222})");
    CHECK_THAT(client.hoverText(position), contains("222"));
    client.replace("a.json", R"({"speed": )");
    CHECK_THAT(client.awaitDiagnostics({"bad-sample"})[0]["message"].get<std::string>(), contains("last good version"));
    CHECK_THAT(client.hoverText(position), contains("222"));
    client.close("a.json");
    CHECK_THAT(client.hoverText(position), contains("111"));
}

TEST_CASE("Go to definition leads into YAML and tables, also unsaved", "[server]")
{
    Client client;
    client.folder().write("a.yaml", "größe😀: 1\r\n---\r\nlist:\r\n  - {é: x, n: 42}\r\n");
    client.folder().write("b.csv", "name,n\n\"😀\nx\",7\n");
    client.initialize();
    const auto placeOf = [&](const Json& at) {
        return client.request("textDocument/definition", at).at(0)["range"];
    };
    CHECK(placeOf(client.open("a.simfil", "list.*.‸n")) == rangeOf({3, 14, 3, 16}));
    const Json inTable = client.open("b.simfil", "*.‸n");
    CHECK(placeOf(inTable) == rangeOf({2, 3, 2, 4}));
    client.open("b.csv", "n;name\n99;x", "csv");
    CHECK(placeOf(inTable) == rangeOf({1, 0, 1, 2}));
}

TEST_CASE("A document that is no local file finds its sample if it can, and is not blamed if not", "[server]")
{
    Client client;
    client.folder().write("sub/s.json", R"({"a": 42})");
    client.initialize();
    const std::string version = "git:" + client.folder().path().string() + "/sub/q.simfil?%7B%22ref%22%3A%22a/b%22%7D";
    CHECK_THAT(client.hoverText(client.open(version, "// @sample s.json\n‸a")), contains("42"));
    for (const char* uri : {"untitled:1", "git:/nowhere/q.simfil?HEAD", "file://host/share/q.simfil"}) {
        client.open(uri, "// @sample s.json\na");
        CHECK(client.awaitDiagnostics({"unplaced-sample"})[0]["severity"] == 3);
    }
}

TEST_CASE("Samples and their buffers are found through links", "[server]")
{
    Client client;
    client.folder().write("real/s.json", R"({"a": 41})");
    client.folder().write("real/queries/keep", "");
    client.folder().write("s.json", R"({"a": 0})");
    std::filesystem::create_directory_symlink("real/queries", client.folder().path() / "link");
    std::filesystem::create_directory_symlink("real", client.folder().path() / "other");
    client.initialize();
    const Json at = client.open("link/q.simfil", "// @sample ../s.json\n‸a");
    CHECK_THAT(client.hoverText(at), contains("41"));
    client.open("other/s.json", R"({"a": 42})");
    CHECK_THAT(client.hoverText(at), contains("42"));
}

} // namespace assay::test
