#include "tests/support/catch.h"
#include "tests/support/paths.h"
#include "tests/support/process.h"

namespace assay::test {

TEST_CASE("Each language's example runs, is clean and formatted, and stands in its manual")
{
    const auto [name, manual, output] = GENERATE(table<std::string, std::string, std::string>({
        {"town-report.computo", "computo.md", R"([{"lanes":3,"limit":"120 KMH","name":"Valley Motorway"},)"},
        {"crossings.simfil", "dialects.md",
         "null\n{\"name\":\"North Light\",\"season\":\"SUMMER\",\"wait\":255}\nfalse\ntrue"},
        {"town-style.yaml", "style-sheets.md", R"({"rule":2,"matches":3,"of":14,)"},
        {"wolf.molang", "molang.md", "11.99247"},
        {"ferries.ascent", "ascent.md", R"(["Long Holm",75],["Mainland",0],["North Light",130])"},
    }));
    const std::string example = sourcePath("examples/" + name);
    CHECK_THAT(runAssay({"eval", example}).output, contains(output));
    CHECK_THAT(contentOf(sourcePath("docs/" + manual)), contains(contentOf(example)));
    CHECK(runAssay({"check", example}).status == 0);
    CHECK(runAssay({"fmt", "--check", example}).status == 0);
}

} // namespace assay::test
