#include "engine/text/encoding.h"
#include "tests/support/catch.h"
#include "tests/support/paths.h"
#include "tests/support/process.h"

#include <sstream>

namespace assay::test {

namespace fs = std::filesystem;

TEST_CASE("check fails on errors and warnings, not on notes")
{
    TempFolder folder;
    folder.write("sample.json", R"({"speed": 80})");
    const std::string typo = folder.write("typo.simfil", "sped > 50");
    const Finished warned = runAssay({"check", typo});
    CHECK(warned.status == 1);
    CHECK_THAT(warned.errors,
               contains("typo.simfil:1:1: warning: no field `sped` here; did you mean `speed`? [unknown-field]"));
    CHECK(runAssay({"check", "--fail-on", "error", typo}).status == 0);
    CHECK(runAssay({"check", folder.write("note.simfil", "ANY(speed)")}).status == 0);
    CHECK(runAssay({"check", "--fail-on", "error", folder.write("broken.simfil", "(")}).status == 1);

    const Finished unreadable = runAssay({"check", folder.write("lost.simfil", "// @sample lost.json\nx"), typo});
    CHECK(unreadable.status == 2);
    CHECK_THAT(unreadable.errors, contains("typo.simfil"));
}

TEST_CASE("The examples are formatted and have not one diagnostic")
{
    std::size_t examples = 0;
    for (const fs::directory_entry& entry : fs::directory_iterator(sourcePath("examples"))) {
        if (entry.path().extension() == ".simfil") {
            CHECK(runAssay({"check", "--format", "json", entry.path()}).output == "[]\n");
            CHECK(runAssay({"fmt", "--check", entry.path()}).status == 0);
            ++examples;
        }
    }
    CHECK(examples >= 2);
}

TEST_CASE("Every diagnostic code has a line in the docs")
{
    const std::string docs = contentOf(sourcePath("docs/diagnostics.md"));
    std::size_t codes = 0;
    for (const char* table : {"engine/text/diagnostic.h", "engine/simfil/codes.h", "engine/computo/codes.h",
                              "engine/molang/codes.h", "engine/ascent/codes.h"}) {
        std::istringstream lines(contentOf(sourcePath(table)));
        for (std::string line; std::getline(lines, line);) {
            if (line.starts_with("inline constexpr Code ")) {
                const std::size_t begin = line.find('"') + 1;
                CHECK_THAT(docs, contains("\n| `" + line.substr(begin, line.rfind('"') - begin) + "` |"));
                ++codes;
            }
        }
    }
    CHECK(codes > 30);
}

TEST_CASE("fmt rewrites a file, and keeps its encoding, line ends, permissions and links")
{
    const TextForm form{Encoding::Utf16LittleEndian, true};
    TempFolder folder;
    const std::string file = folder.write("a.simfil", encodeText("'ö'+1\r\nb", form));
    const fs::perms permissions = fs::perms::owner_all | fs::perms::group_read;
    fs::permissions(file, permissions);
    fs::create_symlink(file, folder.path() / "link.simfil");

    const Finished checked = runAssay({"fmt", "--check", file});
    CHECK(checked.status == 1);
    CHECK_THAT(checked.errors, contains("a.simfil:1: not formatted"));
    CHECK(contentOf(file) == encodeText("'ö'+1\r\nb", form));

    CHECK(runAssay({"fmt", folder.path() / "link.simfil"}).status == 0);
    CHECK(contentOf(file) == encodeText("'ö' + 1\r\nb\r\n", form));
    CHECK(fs::status(file).permissions() == permissions);
    CHECK(fs::is_symlink(folder.path() / "link.simfil"));
    CHECK(runAssay({"fmt", "--check", file}).status == 0);
}

TEST_CASE("fmt filters standard input, and refuses data")
{
    CHECK(runAssay({"fmt", "-"}, "1+1").output == "1 + 1\n");
    TempFolder folder;
    CHECK(runAssay({"fmt", folder.write("a.json", "[ 1 ]")}).status == 2);
}

} // namespace assay::test
