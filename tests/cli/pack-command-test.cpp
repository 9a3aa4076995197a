#include "tests/support/catch.h"
#include "tests/support/paths.h"
#include "tests/support/process.h"

namespace assay::test {

TEST_CASE("A pack is accepted wherever a sample is")
{
    TempFolder folder;
    const std::string pack = folder.path() / "roads.assay";
    REQUIRE(runAssay({"pack", "-", "-o", pack}, "{\"speed\": 50}\n{\"speed\": 80}\n").status == 0);
    CHECK(runAssay({"eval", "-e", "speed", "--sample", pack}).output == "50\n80\n");
    CHECK(runAssay({"eval", "-e", "speed", "--sample", "-"}, contentOf(pack)).output == "50\n80\n");
    CHECK(runAssay({"eval", folder.write("a.simfil", "// @sample roads.assay\nspeed")}).output == "50\n80\n");
    CHECK_THAT(runAssay({"check", folder.write("roads.simfil", "sped")}).errors, contains("did you mean `speed`"));
}

TEST_CASE("pack loses neither its input nor an earlier pack")
{
    TempFolder folder;
    const std::string sample = folder.write("a.json", "[1]");
    CHECK(runAssay({"pack", sample, "-o", sample}).status == 2);
    CHECK(contentOf(sample) == "[1]");
    const std::string earlier = folder.write("a.assay", "earlier");
    CHECK(runAssay({"pack", folder.write("bad.json", "[1"), "-o", earlier}).status == 2);
    CHECK(contentOf(earlier) == "earlier");
    CHECK_THAT(runAssay({"pack", sample, "-o", folder.path() / "none/a.assay"}).errors, contains("cannot be written"));
}

} // namespace assay::test
