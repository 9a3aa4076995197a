#include "engine/simfil/geometry/geometry.h"
#include "engine/text/diagnostic.h"
#include "tests/support/probe.h"

namespace assay::test {
namespace {

constexpr std::string_view layerSchema = R"({"oneOf": [{"$ref": "#/definitions/Bus"}, {"$ref": "#/definitions/Road"}],
"definitions": {
  "Bus": {"type": "object", "additionalProperties": false, "x-mapget": {"metaType": "Feature", "featureType": "Bus"},
    "properties": {"typeId": {"const": "Bus"},
      "service": {"enum": ["NIGHT", "DAY"]},
      "delay": {"type": "integer", "x-mapget": {"namedValues": [
        {"name": "UNKNOWN", "value": 255}, {"name": "CANCELLED", "value": 254.0}, {"name": "OLD", "value": 9,
          "removed": true}]}},
      "stop": {"x-mapget-multimap": true, "anyOf": [{"type": "string"}, {"type": "array",
        "items": {"type": "string"}}]},
      "doors": {"x-mapget": {"kind": {"affinities": ["bitmask"]}, "bitWidth": 4, "namedValues": [
        {"name": "NONE", "value": 0, "role": "flag"}, {"name": "FRONT", "value": 1, "role": "flag"},
        {"name": "REAR", "value": 2, "role": "flag"}, {"name": "BOTH", "value": 3, "role": "flag"}]}}}},
  "Road": {"type": "object", "additionalProperties": false, "x-mapget": {"metaType": "Feature", "featureType": "Road"},
    "properties": {"typeId": {"const": "Road"},
      "delay": {"type": "integer", "x-mapget": {"namedValues": [{"name": "UNKNOWN", "value": 7}]}},
      "properties": {"additionalProperties": false, "x-mapget": {"metaType": "FeatureProperties"}, "properties": {
        "SPEED_LIMIT": {"additionalProperties": false, "x-mapget": {"metaType": "Attribute",
          "directFields": ["validity", "value", "unit"]},
          "properties": {"unit": {"enum": ["KMH", "MPH"]}, "validity": {"type": "integer"},
            "value": {"type": "integer"}}}}}}}}})";

constexpr std::string_view layerFeatures = R"(
  {"typeId": "Bus", "service": "NIGHT", "delay": 255, "doors": {"_bitmask": true,
    "bits": "0x0000000000000001", "schema": "s", "typeId": 4}}
  {"typeId": "Bus", "service": "DAY", "delay": 7, "stop": "NIGHT"}
  {"typeId": "Road", "delay": 7, "properties": {"SPEED_LIMIT": {"validity": 0, "value": 100, "unit": "MPH"}}})";

constexpr std::string_view savedTile = R"({"mapId": "M", "features": [
  {"typeId": "Road", "geometry": {"type": "GeometryCollection", "geometries": [
     {"type": "LineString", "coordinates": [[11.5, 48.5, 3.5], [12.5, 49.5]]}]},
   "properties": {"name": "A", "pair": [1, 2, 3], "access": {"_bitmask": true, "bits": "0x5", "schema": "s",
     "typeId": 1}}},
  {"typeId": "Sign", "geometry": {"type": "Point", "coordinates": [1.5, 2.5, 0.5]}, "properties": {"name": "B"}}]})";

auto onLayer(std::string_view schema = layerSchema, std::string_view json = layerFeatures) -> Probe
{
    return {.language = simfil::language(),
            .json = std::string(json),
            .schema = schemaOf(schema),
            .flags = {{"dialect", {"next"}}}};
}

} // namespace

TEST_CASE("In next, a schema gives words and lone strings their meaning")
{
    const auto [query, values] = GENERATE(table<std::string, std::string>({
        {"value", "null null 100"},
        {"NIGHT", "true false false"},
        {"('NIGHT')", "true false false"},
        {"'nothing'", R"("nothing" "nothing" "nothing")"},
        {"FRONT", "true false false"},
        {"UNKNOWN", "true false true"},
        {"service == NIGHT", "true false false"},
        {"arr('NIGHT')", R"("NIGHT" "NIGHT" "NIGHT")"},
        {"delay == UNKNOWN", "true false true"},
        {"UNKNOWN > select(delay, 0)", "false true false"},
        {"missing != UNKNOWN", "true true true"},
        {"{delay == UNKNOWN}.typeId", R"("Bus" null "Road")"},
        {"SPEED_LIMIT > 80", "false false true"},
        {"attributes.*{unit == MPH}?", "false false true"},
        {"attributes.*{unit == MPH}.value", "null null null"},
        {"// @const night = 1\nNIGHT", "1 1 1"},
        {"// @roots properties.*\n// @const $name = \"SPEED_LIMIT\"\nSPEED_LIMIT", "true"},
        {"// @roots properties.*\nSPEED_LIMIT + 1", "101"},
        {"// @roots service\n_", R"("NIGHT" "DAY")"},
    }));
    INFO(query);
    CHECK(onLayer().result(query) == values);
    onLayer().checkWhileTyping(query);
}

TEST_CASE("Nothing is rewritten in 0.7")
{
    Probe old = onLayer();
    old.flags.clear();
    CHECK(old.result("arr(value, NIGHT, attributes)") == R"(null "NIGHT" null null "NIGHT" null null "NIGHT" null)");
}

TEST_CASE("A named value needs a value that still has its type")
{
    for (const std::string_view query :
         {"delay + 0 == UNKNOWN", "delay as int == UNKNOWN", "delay == CANCELLED", "service == UNKNOWN"}) {
        CHECK_THAT(onLayer().result(query), contains("cannot be compared"));
    }
}

TEST_CASE("A lone enum string is searched along a schema that contains itself")
{
    const Probe tree =
        onLayer(R"({"additionalProperties": false, "properties": {
                                   "kind": {"enum": ["LEAF"]}, "note": {"type": "string"},
                                     "parts": {"items": {"$ref": "#"}}}})",
                R"({"parts": [{}, {"parts": [{"parts": [{"kind": "LEAF"}]}]}]} {"parts": [{"note": "LEAF"}]})");
    CHECK(tree.result("LEAF") == "true false");
    CHECK_THAT(tree.hoverAt("‸LEAF"), contains("searched along the schema"));
}

TEST_CASE("A bitmask has its operators and functions, and refuses all else")
{
    const Probe bus = onLayer(layerSchema, layerFeatures.substr(0, layerFeatures.find("}}") + 2));
    CHECK(bus.result("arr(typeof doors, doors as string, not doors, (doors & 0)?)") ==
          R"("bitmask" "0x0000000000000001" false true)");
    CHECK(bus.result("arr(hasFlag(doors, 'FRONT'), hasFlag(doors, 'BOTH'), hasFlag(doors, 'NONE'), hasFlag(doors & 0, "
                     "'NONE'))") == "true false false true");
    CHECK(bus.result(
              "arr(doors == 1, 1 != doors, doors == null, doors == FRONT, (doors | 2) == FRONT, doors == doors)") ==
          "true false false true false true");
    CHECK(bus.result("arr(~doors == 14, (doors ^ 3) == 2, (~doors << 3) == 0, (doors >> 1) == 0, bitmask(doors, '0XF') "
                     "== 15)") == "true true true true true");
    CHECK(bus.result("doors << 1") == R"({"_bitmask":true,"bits":"0x0000000000000002","schema":"s","typeId":4})");
    for (const std::string_view query :
         {"doors + 1", "doors as int", "doors < 2", "#doors", "-doors", "'a' + doors", "doors & null", "doors == -1",
          "doors == 1.0", "doors | 16", "doors << 4", "1 << doors", "max(doors, 1)", "doors...",
          "hasFlag(doors, 'SIDE')", "hasFlag(delay, 'FRONT')", "bitmask(doors, '16')", "bitmask(doors, '-1')",
          "doors > FRONT"}) {
        INFO(query);
        CHECK(bus.result(query).starts_with("bad-"));
    }
    Probe unknown = bus;
    unknown.schema = nullptr;
    CHECK(unknown.result("doors == 1") == "true");
    CHECK_THAT(unknown.result("hasFlag(doors, 'FRONT')"), contains("no schema declares"));
}

TEST_CASE("The editor knows a layer's names, and shows what a query was rewritten to")
{
    const Probe bare = onLayer().on("");
    CHECK_THAT(bare.hoverAt("‸SPEED_LIMIT > 80"), contains("_.properties.SPEED_LIMIT.value > 80"));
    CHECK_THAT(onLayer().hoverAt("‸NIGHT"), contains("_.service == 'NIGHT'"));
    CHECK_THAT(bare.hoverAt("delay == ‸CANCELLED"), contains("delay == 254"));
    CHECK(bare.afterAccepting("service == NI‸") == R"(service == "NIGHT")");
    CHECK(bare.afterAccepting("delay == CANC‸") == "delay == CANCELLED");
    CHECK(std::ranges::count(bare.labelsAt("delay == ‸"), "OLD") == 0);
    CHECK(bare.labelsAt("hasFlag(doors, '‸") == Strings{"NONE", "FRONT", "REAR", "BOTH"});
    CHECK(bare.afterAccepting("attributes.SP‸") == "attributes.SPEED_LIMIT");
    CHECK(bare.afterAccepting("SPEED‸ > 80") == "SPEED_LIMIT > 80");
    bare.checkOneMistake("hasFlag(doors, «'FRNT'»)", "unknown-value", "hasFlag(doors, 'FRONT')");
    bare.checkOneMistake("doors == «UNKNOWN»", "unknown-value");
    bare.checkOneMistake("«SPEED_LIMIT == 'fast'»", "type-mismatch");
    bare.checkOneMistake("_.stop.«first»", "unknown-field");
    for (const std::string_view sound :
         {"SPEED_LIMIT > 80 and service == DAY", "doors == 3 or delay == UNKNOWN", "MPH", "stop == 'x'"}) {
        CHECK(bare.diagnostics(sound).empty());
        CHECK(onLayer().diagnostics(sound == "stop == 'x'" ? "stop == 'NIGHT'" : sound).empty());
    }
}

TEST_CASE("The layers of a reply to /sources are alternatives, each with references of its own")
{
    const auto layer = [](const std::string& field) {
        return R"({"featureModelSchema": {"$ref": "#/definitions/F",
             "definitions": {"F": {"additionalProperties": false,
                   "properties": {")" +
               field + R"(": {}}}}}})";
    };
    const Probe probe = onLayer(
        R"([{"layers": {"A": )" + layer("toll") + R"(, "B": {}}}, {"layers": {"C": )" + layer("height") + "}}]", "");
    CHECK(probe.diagnostics("toll + height").empty());
    probe.checkOneMistake("1 + «heigth»", "unknown-field", "1 + height");
}

TEST_CASE("In mapget, each feature is a root, with its alias and its positions' fields")
{
    const Probe tile{.language = simfil::language(simfil::mapEnvironment()),
                     .json = std::string(savedTile),
                     .flags = {{"host", {"mapget"}}}};
    CHECK(tile.result("attributes.name") == R"("A" "B")");
    CHECK(tile.result("arr(count(**.name), count(keys(_)), attributes.pair.lon)") == "1 3 null 1 3 null");
    CHECK(tile.result("geometry.**.arr(lon, lat, elevation)") == "11.5 48.5 3.5 12.5 49.5 0.0 1.5 2.5 0.5");
    CHECK(tile.result("typeof attributes.access") == R"("bitmask" "null")");
    CHECK(tile.result("any(geo() within bbox(0, 0, 5, 5))") == "false true");
    CHECK(tile.result("// @roots attributes\nname") == R"("A" "B")");
    CHECK(tile.on(std::string(savedTile) + "\n" + std::string(savedTile)).result("#typeId") == "4 4 4 4");
    CHECK(tile.afterAccepting("attr‸") == "attributes");
    CHECK(tile.afterAccepting("geometry.coordinates.ele‸") == "geometry.coordinates.elevation");
    CHECK(tile.diagnostics("attributes.access == 5 and **.lat > 1").empty());
    tile.checkOneMistake("attributes.«nme»", "unknown-field", "attributes.name");
    tile.checkOneMistake("attributes.pair.«lon»", "unknown-field");
    const Probe::Opened opened = tile.open("attributes.‸name");
    CHECK(opened.program->findMatches(opened.cursor, 9, opened.inputs).values.size() == 2);
}

TEST_CASE("A mapget tile draws one hint that offers the host, and other GeoJSON none")
{
    const auto offers = [](std::string_view json, std::string_view source) {
        const Fixture fixture(json, source);
        Strings fixed;
        for (const Diagnostic& found : fixture.program->diagnose(fixture.inputs, Effort::Full).diagnostics) {
            if (found.code == simfil::codes::mapgetTile) {
                fixed.push_back(applyEdits(fixture.text, found.fixes.at(0).edits));
            }
        }
        return fixed;
    };
    CHECK(offers(savedTile, "// Name\n1\n2") == Strings{"// @host mapget\n// Name\n1\n2"});
    CHECK(offers(savedTile, "// @roots features.*\ntypeId") == Strings{"// @host mapget\ntypeId"});
    CHECK(offers(savedTile, "// @host none\n1").empty());
    CHECK(offers(roads, "1").empty());
}

} // namespace assay::test
