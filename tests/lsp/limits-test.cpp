#include "engine/text/limits.h"
#include "tests/support/all-requests.h"
#include "tests/support/client.h"
#include "tests/support/runaways.h"

namespace assay::test {
namespace {

constexpr ProcessLimits serverCap{.megabytes = 2048};
constexpr std::string_view smallBudget = R"({"evaluation": {"timeoutSeconds": 0.2, "memoryMegabytes": 4}})";

/// Asks everything at once, and meanwhile something of another document.
void checkStillAnswers(Client& client, const Json& at)
{
    std::vector<int> ids;
    for (const auto& [method, params] : allRequestsAt(at)) {
        ids.push_back(client.startRequest(method, params));
    }
    CHECK_THAT(client.hoverText(client.open("other.simfil", "40 ‸+ 2")), contains("42"));
    for (const int id : ids) {
        const Json response = client.response(id);
        INFO(response.dump().substr(0, 300));
        CHECK((response.contains("result") || response["error"]["code"] == -32803));
    }
}

/// `markdown` without its code spans, code blocks and escaped characters.
auto activeMarkdown(std::string_view markdown) -> std::string
{
    std::string active;
    while (!markdown.empty()) {
        const std::string_view fence = markdown.substr(0, markdown.find_first_not_of('`'));
        if (!fence.empty()) {
            markdown.remove_prefix(markdown.find(fence, fence.size()) + fence.size());
        } else if (markdown.front() == '\\') {
            markdown.remove_prefix(2);
        } else {
            active += markdown.front();
            markdown.remove_prefix(1);
        }
    }
    return active;
}

} // namespace

TEST_CASE("A query past a limit gets a diagnostic that names it, and the server goes on answering", "[server]")
{
    const Runaway runaway = GENERATE(from_range(runaways()));
    INFO(runaway.query.substr(0, 60));
    Client client(serverCap);
    client.folder().write("a.json", deepSample());
    client.initialize(Client::allCapabilities, smallBudget);
    Json at = client.open("a.simfil", runaway.query);
    CHECK_THAT(client.awaitDiagnostics({runaway.code}).dump(), contains(runaway.limit));
    at["position"]["character"] = runaway.query.size() - 2;
    checkStillAnswers(client, at);
}

TEST_CASE("An endless result ends at a limit, and says so", "[server]")
{
    Client client(serverCap);
    client.initialize("{}", smallBudget);
    const Json at = client.open("untitled:1", "range(1, 9000000000000)‸...");
    checkStillAnswers(client, at);
    const Json argument{{"uri", "untitled:1"}, {"position", at["position"]}, {"limit", 2}};
    const Json result = client.request("workspace/executeCommand",
                                       {{"command", "assay.evaluate"}, {"arguments", Json::array({argument})}});
    CHECK(result["values"] == Json{1, 2});
    CHECK(result["error"]["code"] == "cut-short");
}

TEST_CASE("A document or a sample past its limit gets one diagnostic", "[server]")
{
    Client client(serverCap);
    client.folder().write("deep.json", repeated("[", 1'000'000));
    std::filesystem::resize_file(client.folder().write("huge.json", ""), limits::sampleBytes + 1);
    client.initialize();
    const Json at = client.open("a.simfil", "// @sample deep.json\n// @sample huge.json\n‸a");
    const Strings messages = pluck(client.awaitDiagnostics({"bad-sample", "bad-sample"}), "message");
    CHECK_THAT(messages[0], contains("deep.json:1:1001: the data is nested deeper than the limit of 1,000"));
    CHECK_THAT(messages[1], contains("larger than the limit of 4 GB"));
    if (!isSanitized) { // There, reading 16 MB of JSON takes a minute.
        client.replace("a.simfil", repeated("a + 1\n\n\n", limits::sourceBytes / 8 + 1));
        CHECK_THAT(client.awaitDiagnostics({"too-large"}).dump(), contains("16 MB"));
    }
    checkStillAnswers(client, at);
}

TEST_CASE("A file of very many queries, arguments or directives says where the checks end", "[server]")
{
    std::string constants;
    for (int number = 0; number < 1100; ++number) {
        constants += "// @const A" + std::to_string(number) + " = 1\n";
    }
    const auto [text, limit] = GENERATE_COPY(table<std::string, std::string>({
        {repeated("1\n", 10'000 + scaled(100'000U)), "limit of 10,000 queries"},
        {"arr(" + repeated("b, ", scaled(200'000U)) + "b)", "limit of 10,000 parts"},
        {repeated("// @mode values\n", 11'000), "limit of 10,000 directives"},
        {constants, "limit of 1,000 samples and constants"},
    }));
    Client client(serverCap);
    client.folder().write("a.json", R"({"a": 1})");
    client.initialize("{}", smallBudget);
    Json at = client.open("a.simfil", text + "\n(");
    const Json diagnostics = client.nextDiagnostics();
    CHECK_THAT(diagnostics.at(0).dump(), contains(limit));
    CHECK(diagnostics.at(1)["code"] == "missing-operand");
    at["position"]["character"] = text.size() - 2;
    checkStillAnswers(client, at);
}

TEST_CASE("A file of more tokens than tree-sitter can parse at once has them all coloured", "[server]")
{
    const int lines = 15'000 + scaled(25'000);
    const auto lineCount = static_cast<std::size_t>(lines);
    Client client(serverCap);
    client.initialize("{}", smallBudget);
    Json document = client.open("a.simfil", repeated("a + 1 < 'b'\n", lineCount));
    CHECK(client.request("textDocument/semanticTokens/full", document)["data"].size() == lineCount * 5 * 5);
    client.edit("a.simfil", {0, 0, 0, 0}, "c\n");
    document["range"] = rangeOf({lines, 0, lines, 1});
    CHECK(client.request("textDocument/semanticTokens/range", document)["data"] == Json{lines, 0, 1, 1, 0});
}

TEST_CASE("Text from a sample stays text in Markdown, snippets and fixes", "[server]")
{
    const std::string junk = "![x](y) <img> ``` *z*\n# $1 ${2:}} \x1b[2J\\";
    Client client;
    client.folder().write("a.json", Json{{"$ref", junk}, {junk, {{"k", junk}}}, {"o", {{"a`}$0'b", 42}}}}.dump());
    client.initialize(Client::allCapabilities);
    std::string shown;
    for (const char* text : {"‸_", "‸*", "‸$ref", "*.‸k", "‸keys(_)", "$ref ‸+ ''", "‸trace($ref, 1, $ref)"}) {
        shown += client.hoverText(client.open("a.simfil", text)) + "\n";
    }
    for (const char* text : {"‸", "$ref == ‸", "['‸", "**.‸"}) {
        for (const Json answer = client.request("textDocument/completion", client.open("a.simfil", text));
             const Json& item : answer["items"]) {
            shown += item.value("documentation", Json::object()).value("value", "") + "\n";
            CHECK(item["label"].get<std::string>().find_first_of("\n\x1b") == std::string::npos);
            if (item.contains("insertTextFormat")) {
                const std::string snippet = activeMarkdown(item["textEdit"]["newText"].get<std::string>());
                CHECK(snippet.find_first_of("$}") == snippet.rfind("$0"));
            }
        }
    }
    CHECK_THAT(shown, contains("<img>"));
    CHECK_THAT(shown, !contains("\x1b"));
    CHECK_THAT(activeMarkdown(shown), !contains("<img") && !contains("](") && !contains("*z*") && !contains("\n#"));

    const std::string query = R"(o["a`}$0'c"])";
    Json at = client.open("a.simfil", query);
    at["range"] = rangeOf({0, 0, 0, 12});
    const Json edit = client.request("textDocument/codeAction", at).at(0)["edit"]["documentChanges"][0]["edits"].at(0);
    client.edit("a.simfil", {0, edit["range"]["start"]["character"], 0, edit["range"]["end"]["character"]},
                edit["newText"]);
    CHECK_THAT(client.request("textDocument/inlayHint", at).dump(), contains("42"));
}

} // namespace assay::test
