#include "tests/support/fixture.h"
#include "tests/support/paths.h"

namespace assay::test {
namespace {

constexpr std::string_view oddKeys =
    R"({"max speed": 1, "größe": 2, "and": 3, "ID": 4, "a\"b": 5, "sub": {"ID": 6, "or": 7}})";

auto completionsOf(const Fixture& fixture) -> Completions
{
    return fixture.program->complete(fixture.cursor, fixture.inputs);
}

auto labelsOf(const Completions& completions) -> Strings
{
    Strings labels;
    std::ranges::transform(completions.items, std::back_inserter(labels), &CompletionItem::label);
    return labels;
}

/// The list is exactly `labels`.
void checkCompletion(std::string_view json, std::string_view source, const Strings& labels)
{
    INFO(std::string(source));
    CHECK(labelsOf(completionsOf(Fixture(json, source))) == labels);
}

/// The list starts with `labels`.
void checkFirst(std::string_view json, std::string_view source, const Strings& labels)
{
    Strings found = labelsOf(completionsOf(Fixture(json, source)));
    found.resize(labels.size());
    INFO(std::string(source));
    CHECK(found == labels);
}

auto itemOf(const Completions& completions, const std::string& label) -> CompletionItem
{
    const auto found = std::ranges::find(completions.items, label, &CompletionItem::label);
    INFO(label << " in " << Catch::Detail::stringify(labelsOf(completions)));
    REQUIRE(found != completions.items.end());
    return *found;
}

void checkAccepted(std::string_view json, std::string_view source, const std::string& label, const std::string& result)
{
    const Fixture fixture(json, source);
    const Completions completions = completionsOf(fixture);
    CHECK(applyEdits(fixture.text, {{completions.replaced, itemOf(completions, label).text}}) == result);
}

} // namespace

TEST_CASE("Fields are those at the cursor's place in the data")
{
    checkCompletion(R"({"lane": {"width": 3}})", "lane.w‸", {"width"});
    checkFirst(roads, "‸", {"features"});
    checkFirst(roads, "features.*.‸", {"id", "typeId", "properties"});
    checkFirst(roads, "features[0].‸", {"id", "typeId", "properties"});
    checkCompletion(roads, "**.wi‸", {"width"});
    checkCompletion(roads, "features.*.properties.lanes.*{wi‸}", {"width"});
    checkCompletion(roads, "select(features.*, 0).ty‸", {"typeId"});
    checkCompletion(roads, "features.*['pro‸']", {"properties"});
    checkAccepted(roads, "features.*‸", "id", "features.*.id");
    checkFirst(roads, "// @roots features.*\nty‸", {"typeId"});
    checkFirst(roads, "// @roots fea‸", {"features"});
}

TEST_CASE("Completion works in unclosed brackets, in mid-query and in branches that never run")
{
    checkCompletion(roads, "count(features.*{properties.sp‸", {"speed", "split"});
    checkFirst(roads, "features.*{properties.‸ > 50 and id}.id", {"class"});
    checkFirst(roads, "features.*{\n  id > 1 and\n  pro‸\n}\n#features", {"properties"});
    checkFirst(roads, "false and features.*{id > 99}.ty‸", {"typeId"});
    checkFirst(roads, "count(\nfea‸", {"features"});
    checkAccepted(roads, "features.*.ty‸peid == 1", "typeId", "features.*.typeId == 1");
}

TEST_CASE("A sum step offers its own names and the value's fields")
{
    checkFirst(roads, "sum(features.*, ‸", {"$sum", "$val", "$idx", "id"});
    checkCompletion(roads, "sum(features.*, $sum + $val.pr‸", {"properties"});
    checkCompletion(roads, "sum(features.*, 1, $‸", {});
}

TEST_CASE("Functions, constants, host fields, types and operators are offered where they fit")
{
    checkCompletion("", "cou‸", {"count"});
    CHECK(itemOf(completionsOf(Fixture("", "cou‸")), "count").afterCursor == ")");
    CHECK(itemOf(completionsOf(Fixture("", "cou‸(a)")), "count").afterCursor.empty());
    checkFirst("", "// @const LIMIT = 3\na > LI‸", {"LIMIT"});
    checkCompletion("", "// @const $tile = {\"zoom\": 3}\n$‸", {"$tile"});
    checkCompletion("", "// @const $tile = {\"zoom\": 3}\n$tile.‸", {"zoom"});
    checkCompletion("", "a as ‸", {"bool", "int", "float", "string", "bytes", "null"});
    checkCompletion("", "a ‸", {"and", "or", "as", "within", "contains", "intersects"});
    checkCompletion(roads, "1 // fea‸", {});
    checkCompletion(roads, "re'fea‸'", {});
}

TEST_CASE("Directives complete their names, modes and paths")
{
    checkCompletion("", "// @‸", {"sample", "schema", "dialect", "host", "roots", "mode", "const"});
    checkAccepted("", "// @sa‸", "sample", "// @sample ");
    checkCompletion("", "// @mode f‸", {"filter"});

    TempFolder folder;
    folder.write("data/my roads.geojson", "{}");
    folder.write("data/notes.txt", "");
    folder.write("top.json", "{}");
    const auto paths = [&](std::string_view source) {
        Fixture fixture("", source);
        fixture.inputs.folder = folder.path();
        return labelsOf(completionsOf(fixture));
    };
    CHECK(paths("// @sample ‸") == Strings{"top.json", "data/"});
    CHECK(paths("// @sample data/my r‸") == Strings{"my roads.geojson"});
}

TEST_CASE("A filter puts the fields and values that get through it first")
{
    checkFirst(roads, "features.*.properties.‸", {"class", "speed"});
    checkFirst(roads, "features.*{typeId == 'Sign'}.properties.‸", {"class", "height", "speed"});
    checkFirst(roads, "features.*{typeId == 'Sign' and properties.class == ‸", {"STOP", "PRIMARY"});
}

TEST_CASE("A comparison offers what the field holds, commonest first, with counts")
{
    checkFirst(roads, "**.class == ‸", {"PRIMARY", "MOTORWAY", "STOP"});
    CHECK(itemOf(completionsOf(Fixture(roads, "**.class == ‸")), "PRIMARY").detail == "2× (50%)");
    checkFirst(roads, "**.class == arr(STOP, MO‸", {"MOTORWAY"});
    checkCompletion(roads, "**.speed > 1‸", {"130"});
    checkAccepted(roads, "**.typeId == Ro‸", "'Road'", "**.typeId == 'Road'");
    checkAccepted(roads, "features.*{typeId == \"R‸}", "Road", "features.*{typeId == \"Road\"}");
    checkAccepted(roads, "**.typeId == '‸'", "Sign", "**.typeId == 'Sign'");
    checkAccepted(roads, "**.typeId == 'S‸ or a == 'b'", "Sign", "**.typeId == 'Sign' or a == 'b'");
    checkFirst(roads, "typeof **.speed == '‸", {"null", "int"});
}

TEST_CASE("A rare value among very many is found by what was typed")
{
    std::string json = "[";
    for (int number = 0; number < 3000; ++number) {
        json += "\"name " + std::to_string(number) + "\",";
    }
    checkCompletion(json + "\"last\"]", "* == 'name 1234‸", {"name 1234"});
}

TEST_CASE("An item shows its types, how often it is present and an example")
{
    CHECK(itemOf(completionsOf(Fixture(roads, "features.*.properties.‸")), "speed").detail ==
          "int · in 3 of 4 (75%) · e.g. 130");
}

TEST_CASE("Matching uses smart case and prefers prefixes")
{
    const std::string_view json = R"({"a": {"maxSpeed": 1, "Speed": 1, "speedLimit": 1}})";
    checkCompletion(json, "a.spee‸", {"Speed", "speedLimit", "maxSpeed"});
    checkCompletion(json, "a.Spee‸", {"Speed", "maxSpeed"});
    checkFirst(json, "a.sL‸", {"speedLimit"});
}

TEST_CASE("A long list is cut and says so, and typing on finds the rest")
{
    std::string json = "{";
    for (int id = 0; id < 500; ++id) {
        json += "\"way" + std::to_string(id) + "\": {},";
    }
    json.back() = '}';
    const Completions all = completionsOf(Fixture(json, "_.‸"));
    CHECK(all.items.size() == 100);
    CHECK(all.incomplete);
    checkCompletion(json, "_.way499‸", {"way499"});
    CHECK_FALSE(completionsOf(Fixture(roads, "features.*.‸")).incomplete);
}

TEST_CASE("Accepting an item gives a query that reads that key")
{
    checkAccepted(oddKeys, "max‸", "max speed", "[\"max speed\"]");
    checkAccepted(oddKeys, "grö‸", "größe", "[\"größe\"]");
    checkAccepted(oddKeys, "an‸", "and", "[\"and\"]");
    checkAccepted(oddKeys, "I‸", "ID", "_.ID");
    checkAccepted(oddKeys, "sub.I‸", "ID", "sub.ID");
    checkAccepted(oddKeys, "sub[o‸]", "or", "sub[\"or\"]");
    checkAccepted(R"({"addr:city": 1})", "addr:‸", "addr:city", "[\"addr:city\"]");
    checkAccepted(R"({"max-speed": 1})", "_.max-s‸ > 1", "max-speed", "_.[\"max-speed\"] > 1");
    checkAccepted(oddKeys, "[\"a‸\"]", "a\"b", R"(["a\"b"])");
    // A subscript would fail on the scalars that `**` yields.
    checkAccepted(oddKeys, "**.max‸", "max speed", "**.max\\ speed");
    checkAccepted(oddKeys, "**.o‸", "or", "**.{typeof _ == 'model'}[\"or\"]");
    CHECK(itemOf(completionsOf(Fixture(oddKeys, "max‸")), "max speed").filterText == "max speed");
    CHECK(itemOf(completionsOf(Fixture(oddKeys, "['max‸")), "max speed").filterText == "'max speed'");
}

TEST_CASE("A field that exists only deeper, and a lone constant, become searches")
{
    checkCompletion(roads, "wid‸", {"**.width"});
    checkAccepted(roads, "features.*.wid‸", "**.width", "features.*.**.width");
    checkCompletion(roads, "MOT‸", {"** == MOTORWAY", "** == MOT"});
    checkCompletion(roads, "// @mode search\nMOT‸", {"MOTORWAY"});
    checkCompletion(roads, "130‸", {"** == 130"});
    checkAccepted(roads, "'Ro‸", "** == 'Road'", "** == 'Road'");
}

TEST_CASE("After a filter, a field's share is of all that get there, or else of the first 1,000")
{
    const auto detailOf = [](std::size_t signs, std::string_view query) {
        const std::string json =
            "[" + repeated(R"({"tags": [1, 2], "height": 2}, {"tags": []}, )", signs) + R"({"tags": []}])";
        return itemOf(completionsOf(Fixture(json, query)), "height").detail;
    };
    CHECK_THAT(detailOf(999, "*{#tags > 0}.hei‸"), contains("in 999 of 999"));
    CHECK_THAT(detailOf(999, "*{any(tags.* == 1)}['hei‸']"), contains("in 999 of 999"));
    CHECK_THAT(detailOf(1001, "*{#tags > 0}.hei‸"), contains("in 100% of the first 1,000"));
}

} // namespace assay::test
