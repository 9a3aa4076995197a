#include "engine/text/encoding.h"
#include "tests/support/catch.h"
#include "tests/support/paths.h"
#include "tests/support/process.h"

#include <nlohmann/json.hpp>
#include <sys/stat.h>
#include <unistd.h>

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
    std::istringstream lines(contentOf(sourcePath("engine/text/codes.h")));
    for (std::string line; std::getline(lines, line);) {
        if (line.starts_with("inline constexpr Code ")) {
            const std::size_t begin = line.find('"') + 1;
            CHECK_THAT(docs, contains("\n| `" + line.substr(begin, line.rfind('"') - begin) + "` |"));
            ++codes;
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

TEST_CASE("fmt leaves alone what its name does not call a program")
{
    TempFolder folder;
    for (const auto& [name, text] : {std::pair("a.csv", "2024-01-05\n"), std::pair("a.sh", "ls -la /tmp\n")}) {
        const std::string path = folder.write(name, text);
        CHECK(runAssay({"fmt", path}).status == 2);
        CHECK(runAssay({"fmt", "--check", path}).status == 2);
        CHECK(contentOf(path) == text);
        CHECK(runAssay({"fmt", "--lang", "simfil", path}).status == 0);
        CHECK(contentOf(path) != text);
    }
    const std::string damaged = "1+1 // ö\xFF\n";
    CHECK(runAssay({"fmt", folder.write("a.simfil", damaged)}).status == 2);
    CHECK(contentOf(folder.path() / "a.simfil") == damaged);
}

TEST_CASE("fmt keeps a second hard link, and another owner")
{
    TempFolder folder;
    const std::string linked = folder.write("a.simfil", "1+1\n");
    fs::create_hard_link(linked, folder.path() / "b");
    CHECK(runAssay({"fmt", linked}).status == 0);
    CHECK(contentOf(folder.path() / "b") == "1 + 1\n");

    const std::string owned = folder.write("c.simfil", "1+1\n");
    if (::chown(owned.c_str(), 1234, 4321) == 0) { // Only root may.
        CHECK(runAssay({"fmt", owned}).status == 0);
        struct stat status {};
        REQUIRE(::stat(owned.c_str(), &status) == 0);
        CHECK(std::pair(status.st_uid, status.st_gid) == std::pair(1234U, 4321U));
    }
}

TEST_CASE("A file of no known extension is said to be read as simfil, before its errors")
{
    TempFolder folder;
    folder.write("x.dl", "path(x, y) :- edge(x, y).");
    for (const char* command : {"check", "eval"}) {
        const std::string errors = runAssay({command, "x.dl"}, "", folder.path()).errors;
        CHECK_THAT(errors.substr(0, errors.find('\n')), contains("x.dl is read as simfil") && contains("--lang"));
    }
    CHECK_THAT(runAssay({"check", "--lang", "simfil", "x.dl"}, "", folder.path()).errors, !contains("--lang"));
}

TEST_CASE("check and fmt walk a folder, and skip what is not ours, hidden or a build's")
{
    TempFolder folder;
    const Strings skipped{
        "a.txt", "a.json", ".a.simfil", ".git/a.simfil", "build/a.simfil", "x/node_modules/a.simfil", "out/a.simfil"};
    for (const std::string& name : skipped) {
        folder.write(name, "1+(");
    }
    folder.write("out/CMakeCache.txt", "");
    folder.write("buildings/b.simfil", "1+1\n");
    folder.write("x/y/c.molang", "1 +");
    fs::create_directory_symlink("..", folder.path() / "x/up");

    const Finished checked = runAssay({"check", "."}, "", folder.path());
    CHECK(checked.status == 1);
    CHECK(checked.errors.starts_with("x/y/c.molang:1:"));
    CHECK(checked.errors.ends_with("read 2 files\n"));
    const Finished formatted = runAssay({"fmt", "--lang", "simfil", folder.path()});
    CHECK(formatted.status == 0);
    CHECK(formatted.errors.ends_with("read 1 file\n"));
    CHECK(contentOf(folder.path() / "buildings/b.simfil") == "1 + 1\n");
}

TEST_CASE("check reports for GitHub and as SARIF")
{
    TempFolder folder;
    folder.write("sample.json", R"({"speed": 80, "100%": 1})");
    folder.write("a, b.simfil", "'😀' + sped\nzzz\nANY(speed)");
    const Finished github = runAssay({"check", "--format", "github", "a, b.simfil"}, "", folder.path());
    CHECK(github.status == 1);
    CHECK(github.output.starts_with("::warning file=a%2C b.simfil,line=1,endLine=1,col=7,endColumn=11,"
                                    "title=unknown-field::no field `sped` here; did you mean `speed`?\n"));
    CHECK_THAT(github.output, contains("`100%25`") && contains("\n::notice file="));

    const auto sarif = nlohmann::json::parse(runAssay({"check", "--format", "sarif", "."}, "", folder.path()).output);
    CHECK(sarif["version"] == "2.1.0");
    const auto& results = sarif["runs"][0]["results"];
    REQUIRE(results.size() == 3);
    CHECK(results[2]["level"] == "note");
    CHECK(sarif["runs"][0]["tool"]["driver"]["rules"][results[2]["ruleIndex"].get<std::size_t>()]["id"] ==
          "original-differs");
    const auto& place = results[0]["locations"][0]["physicalLocation"];
    CHECK(place["artifactLocation"]["uri"] == "a%2C%20b.simfil");
    CHECK(place["region"]["startColumn"] == 7);
    CHECK(results[0]["fixes"][0]["artifactChanges"][0]["replacements"][0]["insertedContent"]["text"] == "speed");
}

} // namespace assay::test
