#include "tests/support/packs.h"
#include "tests/support/process.h"

#include <regex>

namespace assay::test {

TEST_CASE("check takes a pack, with the one beside it, and passes over other JSON")
{
    TempFolder folder;
    writeAddOn(folder);
    folder.write("rp/texts/data.json", "{]");
    const Finished clean = runAssay({"check", "."}, "", folder.path());
    CHECK(clean.errors == "assay: note: read 8 files\n");
    folder.write("rp/animations/boat.json", boatAnimation("q.property('ns:wod')"));
    const Finished found = runAssay({"check", "rp"}, "", folder.path());
    CHECK(found.status == 1);
    CHECK_THAT(found.errors, contains("rp/animations/boat.json:2:50: warning: `ns:boat` has no property `ns:wod`"));
    CHECK(runAssay({"fmt", "--check", "."}, "", folder.path()).status == 0);

    std::filesystem::remove(folder.path() / "bp/manifest.json");
    CHECK(runAssay({"check", "rp"}, "", folder.path()).status == 0);
}

TEST_CASE("The example pack is clean, and eval prints what its manual shows")
{
    CHECK(runAssay({"check", sourcePath("examples/ferry-pack")}).status == 0);
    const Finished finished =
        runAssay({"eval", "examples/ferry-pack/animations/ferry.animation.json"}, "", sourcePath(""));
    CHECK_THAT(finished.output, contains("[-4.5]"));
    CHECK_THAT(contentOf(sourcePath("docs/bedrock.md")), contains(finished.output));
}

TEST_CASE("Public packs draw only the findings that are known to be true")
{
    const std::optional<std::filesystem::path> corpus = corpusPath("bedrock");
    if (!corpus) {
        WARN(skippedWithoutCorpora);
        return;
    }
    const std::string errors = runAssay({"check", "."}, "", *corpus).errors;
    const std::regex finding(R"(/([\w.]+):\d+:\d+: (error|warning): .*\[([\w-]+)\])");
    std::map<std::string, int> counts;
    for (std::sregex_iterator found(errors.begin(), errors.end(), finding); found != std::sregex_iterator(); ++found) {
        ++counts[found->format("$1 $3")];
    }
    CHECK(counts == std::map<std::string, int>{{"seat.entity.json unknown-query", 4},
                                               {"player.entity.json unknown-query", 1},
                                               {"player.ac.json undeclared-name", 3},
                                               {"phantom.animation.json undeclared-name", 1},
                                               {"witchspell.json missing-return", 1}});
}

} // namespace assay::test
