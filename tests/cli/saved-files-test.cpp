#include "engine/text/encoding.h"
#include "engine/text/gzip.h"
#include "tests/support/catch.h"
#include "tests/support/marked.h"
#include "tests/support/paths.h"
#include "tests/support/process.h"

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

auto evalOn(const std::string& bytes) -> Finished
{
    TempFolder folder;
    folder.write("f", bytes);
    return runAssay({"eval", "-e", "_", "--sample", "f"}, "", folder.path());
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
    CHECK(evalOn(marked + marked).output == "[1]\n[1]\n");
    CHECK(evalOn(gzip(marked) + gzip("") + gzip("2") + std::string(100, '\0')).output == "[1]\n2\n");
    CHECK(evalOn("\x1E[1]\n\x1E"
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
        const Finished finished = evalOn(bytes);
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
        const Finished finished = evalOn(contentOf(entry));
        CHECK(finished.errors.empty());
        CHECK(std::ranges::count(finished.output, '\n') == 1);
        ++count;
    }
    CHECK(count > 90);
}

} // namespace assay::test
