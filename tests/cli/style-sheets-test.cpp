#include "tests/support/paths.h"
#include "tests/support/process.h"
#include "tests/support/sheets.h"

#include <regex>

namespace assay::test {

namespace fs = std::filesystem;

TEST_CASE("check takes style sheets, and passes over other YAML")
{
    TempFolder folder;
    folder.write("roads.json", mapgetTile);
    folder.write("roads.yaml", sheetWith("  - geometry: line\n    filter: \"properties.sped > 1\"\n"));
    folder.write("ci.yml", "name: CI\nrules: [{if: [}]\n");
    const Finished all = runAssay({"check", "."}, "", folder.path());
    CHECK(all.status == 1);
    CHECK_THAT(all.errors,
               contains("roads.yaml:6:25: warning: no field `sped`") && contains("read 1 file") && !contains("ci.yml"));

    const Finished other = runAssay({"check", "ci.yml"}, "", folder.path());
    CHECK(other.status == 0);
    CHECK_THAT(other.errors, contains("ci.yml is skipped"));
    CHECK(runAssay({"check", "--lang", "erdblick", "ci.yml"}, "", folder.path()).status == 1);
    CHECK_THAT(runAssay({"check", "-"}, sheetWith("  - geometry: lines"), folder.path()).errors, contains("`line`"));
}

TEST_CASE("eval prints a line for each top-level rule")
{
    TempFolder folder;
    const std::string sheet =
        folder.write("a.yaml", sheetWith("  - geometry: line\n  - {geometry: line, type: Sign}\n"));
    const std::string tile = folder.write("tile.json", mapgetTile);
    const Finished finished = runAssay({"eval", sheet, "--sample", tile});
    CHECK(finished.output + finished.errors ==
          R"({"rule":0,"matches":3,"of":5,"scope":"feature","line":5})"
          "\n"
          R"({"rule":1,"matches":0,"of":5,"scope":"feature","line":6,"why":"`geometry` drops the last feature"})"
          "\n");
    CHECK_THAT(runAssay({"eval", sheet}, repeated(mapgetTile, 2)).output, contains(R"("matches":6,"of":10)"));

    const Finished bare = runAssay({"eval", sheet});
    CHECK(bare.status == 1);
    CHECK_THAT(bare.errors, contains("there is no tile"));
    folder.write("a.yaml", sheetWith("  - {geometry: line, filter: 'count(range(0, 1000000000000)...) > roadId'}"));
    const Finished slow = runAssay({"eval", sheet, tile, "--timeout", "0.05"});
    CHECK(slow.output.empty());
    CHECK_THAT(slow.errors, contains("time limit"));
    folder.write("a.yaml", sheetWith("  - geometry: lines"));
    CHECK(runAssay({"eval", sheet, tile}).status == 1);
}

TEST_CASE("migrate rewrites a sheet and lists what needs a person; fmt leaves it alone")
{
    TempFolder folder;
    const std::string before = "name: a\nrules:\n-   geometry: line\n    filter: a==B\n    lod: 1\n";
    const std::string sheet = folder.write("a.yaml", before);
    CHECK(runAssay({"fmt", sheet}).status == 0);
    CHECK(runAssay({"migrate", "--check", sheet}).status == 1);
    CHECK(contentOf(sheet) == before);
    const Finished finished = runAssay({"migrate", folder.path()});
    CHECK(finished.status == 0);
    CHECK_THAT(finished.errors, contains("a.yaml:6:5: note: `lod: 1` has no counterpart"));
    CHECK(contentOf(sheet) ==
          "name: a\nversion: 2\nrules:\n-   geometry: line\n    filter: a=='B'\n    # not in version 2: lod: 1\n");
    CHECK(runAssay({"migrate", "--check", sheet}).status == 0);
}

TEST_CASE("erdblick's own sheets have an error just if they are invalid, and match the same after a migration")
{
    const std::optional<fs::path> corpus = corpusPath("erdblick");
    if (!corpus) {
        WARN(skippedWithoutCorpora);
        return;
    }
    const std::regex invalid("test-(bad-|invalid-|mixed-branches|ambiguous-lod|nested-lod).*");
    const std::regex lineNumber(R"("line":\d+)");
    int count = 0;
    for (const fs::directory_entry& entry : fs::recursive_directory_iterator(*corpus)) {
        const std::string text = entry.path().extension() == ".yaml" ? contentOf(entry.path()) : "";
        if (!sheets().host->recognizes(text, false)) {
            continue;
        }
        INFO(entry.path().string());
        const bool isInvalid = std::regex_match(entry.path().filename().string(), invalid);
        const std::string after = applyEdits(text, sheets().open(text).program->migration({}).edits);
        for (const char* tile : {"ours-road.json", "ours-ways.json", "mapget-fixture-excerpt.json"}) {
            const Probe probe = sheets().on(contentOf(*corpus / "tiles" / tile));
            CHECK(hasErrors(probe.diagnostics(text)) == isInvalid);
            CHECK(std::regex_replace(probe.result(after), lineNumber, "") ==
                  std::regex_replace(probe.result(text), lineNumber, ""));
        }
        ++count;
    }
    CHECK(count >= 40);
}

} // namespace assay::test
