#include "engine/text/encoding.h"
#include "engine/text/gzip.h"
#include "tests/support/eval-on.h"
#include "tests/support/marked.h"

namespace assay::test {
namespace {

auto withLineEnds(std::string_view text, std::string_view lineEnd) -> std::string
{
    std::string changed;
    for (const char& c : text) {
        changed += c == '\n' ? lineEnd : std::string_view(&c, 1);
    }
    return changed;
}

} // namespace

TEST_CASE("A query and its sample give the same however they are saved, and fmt keeps the form")
{
    const TextForm form = GENERATE(TextForm{Encoding::Utf8, true}, TextForm{Encoding::Utf16LittleEndian, true},
                                   TextForm{Encoding::Utf16BigEndian, false}, TextForm{Encoding::Windows1252},
                                   TextForm{Encoding::Windows1252, true}, TextForm{Encoding::Utf8, false, true},
                                   TextForm{Encoding::Utf16BigEndian, true, true});
    const std::string lineEnd = GENERATE("\r\n", "\r");
    const auto saved = [&](std::string_view text) {
        return encodeText(withLineEnds(text, lineEnd), form);
    };
    TempFolder folder;
    const std::string suffix = form.gzipped ? ".GZ" : "";
    folder.write("A.JSONL" + suffix, saved("{\"größe\": 1,}\n\n// note\n{\"größe\": NaN} {}\n"));
    const std::string query = folder.write("A.SIMFIL" + suffix, saved("// Size\n['größe']\n  +1\n"));
    const Finished finished = runAssay({"eval", query});
    CHECK(finished.output == "2\n\"NaN\"\nnull\n");
    CHECK(finished.errors.empty() == (form.encoding != Encoding::Windows1252));
    CHECK(runAssay({"fmt", query}).status == 0);
    CHECK(contentOf(query) == saved("// Size\n['größe']\n  + 1\n"));
}

TEST_CASE("Files that were joined end to end read as one")
{
    const std::string marked = std::string(utf8Mark) + "[1]\n";
    CHECK(evalOn("f", marked + marked).output == "[1]\n[1]\n");
    CHECK(evalOn("f", gzip(marked) + gzip("") + gzip("2") + std::string(100, '\0')).output == "[1]\n2\n");
    CHECK(evalOn("f", "\x1E[1]\n\x1E"
                      "2\n")
              .output == "[1]\n2\n");
}

TEST_CASE("A gzip file that is cut short or damaged says so")
{
    const std::string whole = gzip("[1, 2, 3]");
    for (std::size_t size = 2; size < whole.size(); ++size) {
        CHECK(gunzip(whole.substr(0, size), 100).error() == "is a gzip file that is cut short");
    }
    std::string damaged = whole;
    damaged[damaged.size() - 6] ^= 1;
    for (const auto& [bytes, cause] : {std::pair(whole.substr(0, 20), "f is a gzip file that is cut short"),
                                       std::pair(damaged, "f is a damaged gzip file"),
                                       std::pair(gzip("[1,\n 2 3]"), "f:2:4:"), std::pair(gzip(""), "empty")}) {
        const Finished finished = evalOn("f", bytes);
        CHECK(finished.status == 2);
        CHECK_THAT(finished.errors, contains(cause));
    }
}

TEST_CASE("Gzipped JSON Lines stream in less memory than they unpack to")
{
    TempFolder folder;
    const std::string megabyte = gzip(repeated("[\"" + repeated("x", 99'995) + "\"]\n", 10));
    const std::string sample = folder.write("a.jsonl.gz", repeated(megabyte, scaled(200U)));
    CHECK(runAssay({"eval", "-e", "#_", "--sample", sample}, "", {}, {.megabytes = 128}).output ==
          repeated("1\n", scaled(2000U)));
}

TEST_CASE("Every document that a JSON parser must accept loads")
{
    const auto folder = corpusPath("json-accept");
    if (!folder) {
        WARN(skippedWithoutCorpora);
        return;
    }
    int count = 0;
    for (const auto& entry : std::filesystem::directory_iterator(*folder)) {
        INFO(entry.path());
        const Finished finished = evalOn("f", contentOf(entry));
        CHECK((finished.errors.empty() || finished.errors.ends_with("[inexact-number]\n")));
        CHECK(std::ranges::count(finished.output, '\n') == 1);
        ++count;
    }
    CHECK(count > 90);
}

TEST_CASE("A float of any length is the nearest double")
{
    checkRead(evalOn("a.json", R"({"a": 0.12345678901234567890})", "a"), "0.12345678901234568\n");
    checkRead(evalOn("a.jsonl", "48.13715400000000244063\n-1234567890123456789.5e-18\n"),
              "48.137154\n-1.2345678901234567\n");
}

TEST_CASE("An integer past 64 bits is a float with one warning, and prints as it was written")
{
    const std::string json = R"({"id": 18446744073709551615, "next": 18446744073709551616})";
    checkRead(evalOn("a.json", json, "_"), "{\"id\":18446744073709551615,\"next\":18446744073709551616}\n",
              "a.json:1:8: warning: ");
    checkRead(evalOn("a.json", json, "arr(typeof id, id + 0)"), "\"float\"\n1.8446744073709552e+19\n",
              "[inexact-number]");
}

TEST_CASE("One stray byte does not garble the rest, in a file or a stream")
{
    const std::string padding = repeated("{}\n", 400'000);
    const std::string good = "{\"a\": \"Zürich\"}\n";
    const std::string stray = "{\"a\": \"x\xFFy\"}\n";
    const auto filtered = [](const std::string& lines) {
        TempFolder folder;
        folder.write("q.simfil", "a\nnull");
        const Finished whole =
            runAssay({"eval", "--skip-null", "q.simfil", folder.write("a.jsonl", lines)}, "", folder.path());
        Finished streamed = runAssay({"eval", "--skip-null", "-e", "a", (folder.path() / "a.jsonl").string()});
        CHECK(whole.output == streamed.output);
        CHECK(whole.errors == streamed.errors);
        return streamed;
    };
    checkRead(filtered(good + padding + stray), "\"Zürich\"\n\"x\uFFFDy\"\n", "a.jsonl:400002:9: warning: ");
    checkRead(filtered(stray + padding + good), "\"x\uFFFDy\"\n\"Zürich\"\n", "a.jsonl:1:9: warning: ");
    checkRead(filtered(stray + padding + stray), "\"xÿy\"\n\"xÿy\"\n", "Windows-1252");
}

TEST_CASE("Half a surrogate pair, an empty JSON Lines file and text after a gzip file are all read")
{
    checkRead(evalOn("a.json", R"({"a": "cut \ud83d", "b": 1})"), "{\"a\":\"cut \uFFFD\",\"b\":1}\n", "a.json:1:12: ");
    checkRead(evalOn("a.json", R"({"\udc00": "\ud83d\ud83d\ude00"})"), "{\"\uFFFD\":\"\uFFFD😀\"}\n",
              "[replaced-character]");
    checkRead(evalOn("a.jsonl", ""), "");
    checkRead(evalOn("a.ndjson.gz", gzip("\n")), "");
    checkRead(evalOn("a.json.gz", gzip("[1]") + "junk"), "[1]\n", "[trailing-bytes]");
    checkRead(evalOn("a.jsonl.gz", gzip("1\n2\n") + "junk"), "1\n2\n", "[trailing-bytes]");
}

TEST_CASE("A sample's path means the file that the system would open")
{
    TempFolder folder;
    folder.write("real/s.json", "1");
    folder.write("s.json", "2");
    folder.write("real/queries/q.simfil", "// @sample ../s.json\n_");
    std::filesystem::create_directory_symlink("real/queries", folder.path() / "link");
    checkRead(runAssay({"eval", "link/q.simfil"}, "", folder.path()), "1\n");
}

} // namespace assay::test
