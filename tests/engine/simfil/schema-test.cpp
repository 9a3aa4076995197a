#include "engine/computo/computo.h"
#include "engine/model/json-writer.h"
#include "tests/support/paths.h"
#include "tests/support/probe.h"

namespace assay::test {
namespace {

constexpr std::string_view roadSchema = R"({
  "type": "object", "additionalProperties": false,
  "properties": {
    "class": {"enum": ["MOTORWAY", "PRIMARY", "TRACK"], "description": "Its *rank*."},
    "speed": {"type": "integer", "minimum": 5, "maximum": 130, "unit": "km/h"},
    "toll": {"type": "object", "additionalProperties": false, "properties": {"price": {"type": "number"}}},
    "lanes": {"type": "array", "items": {"$ref": "#/$defs/lane"}},
    "tags": {"type": "object", "properties": {"surface": {"type": "string"}}},
    "names": {"type": "object", "additionalProperties": false, "patternProperties": {"^[a-z]{2}$": {"type": "string"}}},
    "detour": {"$ref": "#"}
  },
  "$defs": {"lane": {"type": "object", "additionalProperties": false, "properties": {"width": {"type": "number"}}}}
})";

auto declaring(std::string_view schema, std::string_view json = "") -> Probe
{
    return {.language = simfil::language(), .json = std::string(json), .schema = schemaOf(schema)};
}

/// Each as its severity and code.
auto verdictsOn(const Probe& probe, std::string_view source) -> std::string
{
    std::string verdicts;
    for (const Diagnostic& found : probe.diagnostics(source)) {
        verdicts += (verdicts.empty() ? "" : ", ") + std::string(nameOf(found.code.severity)) + " " +
                    std::string(found.code.name);
    }
    return verdicts;
}

auto itemAt(const Probe& probe, std::string_view source) -> CompletionItem
{
    const Probe::Opened opened = probe.open(source);
    return opened.program->complete(opened.cursor, opened.inputs).items.at(0);
}

auto publicSchema(const std::string& name) -> std::optional<Probe>
{
    const auto path = corpusPath("schemas/" + name);
    return path ? std::optional(declaring(contentOf(*path))) : std::nullopt;
}

} // namespace

TEST_CASE("With a schema and no sample, fields and values complete")
{
    const Probe road = declaring(roadSchema);
    CHECK(road.afterAccepting("lanes.*.wi‸") == "lanes.*.width");
    CHECK(road.afterAccepting("detour.detour.lanes[0].wi‸") == "detour.detour.lanes[0].width");
    CHECK(road.afterAccepting("lanes.*{wi‸}") == "lanes.*{width}");
    CHECK(road.afterAccepting("pric‸") == "**.price");
    CHECK(road.afterAccepting("class == TR‸") == "class == TRACK");
    CHECK(road.labelsAt("class == '‸") == Strings{"MOTORWAY", "PRIMARY", "TRACK"});
    CHECK(itemAt(road, "spe‸").detail == "int · declared");
    road.checkWhileTyping("detour.**.lanes.*{width > 3 and names.de == 'x'}[\"tags\"].surface == TRACK");
}

TEST_CASE("With a schema and no sample, hover and definition come from it")
{
    const Probe road = declaring(roadSchema);
    CHECK(road.hoverAt("‸speed") == "speed: Declared: int · in km/h\n\nFrom 5 to 130");
    CHECK_THAT(road.hoverAt("‸class"), contains("Its *rank*.\n\nAllowed: \"MOTORWAY\", \"PRIMARY\", \"TRACK\""));
    const Probe::Opened opened = road.open("toll.‸price");
    const Matches matches = opened.program->findMatches(opened.cursor, 1, opened.inputs);
    CHECK(toJson(matches.values.at(0)) == R"({"type":"number"})");
    CHECK(matches.samples == road.schema->documents());
}

TEST_CASE("A schema warns of what it rules out, and only notes what it leaves open")
{
    const Probe road = declaring(roadSchema);
    road.checkOneMistake("detour.lanes.*.«widht»", "unknown-field", "detour.lanes.*.width");
    road.checkOneMistake("«price»", "unknown-field", "toll.price");
    road.checkOneMistake("class == «TRAK»", "unknown-value", "class == TRACK");
    road.checkOneMistake("«speed == '50'»", "type-mismatch", "speed == 50");
    road.checkOneMistake("tags.«surfce»", "undeclared-field", "tags.surface");
    for (const std::string_view impossible :
         {"speed > 130", "4 >= speed", "speed == 200", "class == arr(TRACK, 'x')"}) {
        CHECK(verdictsOn(road, impossible) == "warning unknown-value");
    }
    CHECK(verdictsOn(road, "names.deu") == "warning unknown-field");
    CHECK(verdictsOn(road, "names.de > 1") == "warning type-mismatch");
    for (const std::string_view sound :
         {"speed >= 130", "speed != 200", "tags.lit.when > 1", "names.de == 'x'", "**.lit", "class == null"}) {
        CHECK(verdictsOn(road, sound).empty());
    }
}

TEST_CASE("A sample and a schema merge")
{
    const Probe road =
        declaring(roadSchema, R"({"class": "PRIMARY", "speed": 50, "tags": {"lit": true}} {"class": "GRAVEL"})");
    CHECK(itemAt(road, "tol‸").detail == "object · declared, but absent from this sample");
    CHECK_THAT(itemAt(road, "spe‸").detail, contains("in 1 of 2"));
    CHECK(road.labelsAt("class == '‸") == Strings{"PRIMARY", "GRAVEL", "MOTORWAY", "TRACK"});
    CHECK_THAT(road.hoverAt("‸toll"), contains("Absent from this sample"));
    for (const std::string_view sound :
         {"toll.price", "class == TRACK", "class == GRAVEL", "tags.lit", "tags.surface"}) {
        CHECK(verdictsOn(road, sound).empty());
    }
    CHECK(verdictsOn(road, "{toll.price > 1}") == "note empty-filter");
    CHECK(verdictsOn(road, "{class == TRACK}") == "note empty-filter");
    CHECK(verdictsOn(road, "{speed > 60}") == "warning empty-filter");
    CHECK(verdictsOn(road, "class == FERRY") == "warning unknown-value");
    CHECK(verdictsOn(road, "toll.prize") == "warning unknown-field");
    CHECK(verdictsOn(road, "tags.foo") == "warning unknown-field");
}

TEST_CASE("Each keyword of JSON Schema allows what it should, and no more")
{
    const auto [schema, sound, wrong] = GENERATE(table<std::string, std::string, std::string>({
        {R"({"oneOf": [{"properties": {"a": {"const": 1}}, "additionalProperties": false},
                       {"properties": {"a": {"const": 2}, "b": {}}, "additionalProperties": false}]})",
         "a == 2 and b.c", "a == 3"},
        {R"({"allOf": [{"properties": {"a": {"type": ["string", "number"]}}},
             {"properties": {"a": {"type": "string"}}}]})",
         "a == 'x'", "a == 1"},
        {R"({"$ref": "#/$defs/a", "properties": {"b": {}}, "unevaluatedProperties": false,
             "$defs": {"a": {"properties": {"a": {}}}}})",
         "a + b", "c"},
        {R"({"if": {"properties": {"k": {"const": "x"}}}, "then": {"properties": {"a": {"enum": ["p"]}}},
             "properties": {"k": {"type": "string"}}, "unevaluatedProperties": false})",
         "k == 'y' and a == 'p'", "a == 'q'"},
        {R"({"properties": {"a": {"type": "string"}},
             "dependentSchemas": {"k": {"properties": {"a": {"enum": ["p"]}}}}})",
         "a == 'q'", "a == 1"},
        {R"({"type": ["string", "object"], "allOf": [{"properties": {"a": {}}}]})", "_ == 'x'", "_ == 1"},
        {R"({"prefixItems": [{"type": "string"}], "items": {"type": "boolean"}})", "[0] == 'x' and [1] == true",
         "* == 1"},
        {R"({"items": [{"type": "string"}], "additionalItems": false})", "* == 'x'", "* == 1"},
        {R"({"additionalProperties": {"type": "integer"}, "properties": {"a": false}})", "b > 1", "b == 'x'"},
        {R"({"$ref": "#/$defs/a~1b%20c/0", "$defs": {"a/b c": [{"type": "string"}]}})", "_ == 'x'", "_ == 1"},
        {R"({"$ref": "#leaf", "$defs": {"a": {"$anchor": "leaf", "type": "string"}}})", "_ == 'x'", "_ == 1"},
        {R"({"$id": "https://example.org/s/top", "$ref": "sub", "$defs": {"t": {"type": "integer"},
             "s": {"$id": "https://example.org/s/sub", "$ref": "#/$defs/t", "$defs": {"t": {"type": "string"}}}}})",
         "_ == 'x'", "_ == 1"},
        {R"({"$dynamicAnchor": "n", "properties": {"next": {"$dynamicRef": "#n"}}, "additionalProperties": false})",
         "next.next", "next.x"},
        {R"({"type": "string", "allOf": [{"$ref": "#"}]})", "_ == 'x'", "_ == 1"},
    }));
    INFO(schema);
    const Probe probe = declaring(schema);
    CHECK(probe.schema->problems().empty());
    CHECK(verdictsOn(probe, sound).empty());
    CHECK(verdictsOn(probe, wrong).starts_with("warning"));
}

TEST_CASE("What a schema refers to in vain allows anything, and is named")
{
    const Probe probe = declaring(R"({"$ref": "https://example.org/base.json", "unevaluatedProperties": false,
                                      "properties": {"a": {"$ref": "#/nowhere"}, "b": {"type": "text"}}})");
    CHECK(verdictsOn(probe, "a.x + b.y + inherited").empty());
    REQUIRE(probe.schema->problems().size() == 3);
    CHECK_THAT(probe.schema->problems()[0], contains("nothing is fetched"));
}

TEST_CASE("A schema describes the document, a feature of it, or what @roots yields")
{
    constexpr std::string_view feature = R"({"additionalProperties": false, "properties": {"typeId": {}, "toll": {}}})";
    const Probe probe = declaring(feature, R"({"features": [{"typeId": "Road"}]})");
    CHECK(probe.afterAccepting("features.*.to‸") == "features.*.toll");
    for (const std::string header : {"// @roots features.*\n", "// @host mapget\n"}) {
        for (const Probe& one : {probe, probe.on("")}) {
            CHECK(verdictsOn(one, header + "toll").empty());
            CHECK(verdictsOn(one, header + "tol") == "warning unknown-field");
        }
    }
    CHECK(declaring(roadSchema).afterAccepting("// @roots lanes.*\nwi‸") == "// @roots lanes.*\nwidth");
    CHECK(verdictsOn(declaring(roadSchema, R"({"roads": [{"speed": 9}]})"), "// @roots roads.*\ntoll.price").empty());
}

TEST_CASE("Computo's pointers complete from a schema")
{
    const Probe road{.language = computo::language(),
                     .fileNameOf = [](std::string_view) { return std::string("a.computo"); },
                     .schema = schemaOf(roadSchema)};
    CHECK(road.afterAccepting("$input/detour/toll/pr‸") == "$input/detour/toll/price");
    CHECK(road.afterAccepting("map($input/lanes, (lane) => lane/wi‸)") == "map($input/lanes, (lane) => lane/width)");
    CHECK(road.on(R"({"toll": {"paid": true}})").labelsAt("$input/toll/‸") == Strings{"paid", "price"});
    CHECK_THAT(itemAt(road.on("{}"), "$input/spe‸").detail, contains("absent"));
}

TEST_CASE("Public schemas complete and warn with no sample")
{
    const auto [name, typed, sound, wrong] = GENERATE(table<std::string, std::string, std::string, std::string>({
        {"compose-spec.json", "services.*.healthcheck.interval",
         R"(services.web["x-own"].a or services.*.ports.*.target == 80)", "services.*.imag"},
        {"compose-spec.json", "services.web.depends_on.*.condition", "services.*.environment.any == 'x'",
         "services.*.cgroup == 'hots'"},
        {"openapi-3.2.json", "paths.*.post.callbacks.*.*.post.operationId",
         R"(paths["/a"].get.parameters.*.style == 'form')", "paths.*.get.sumary"},
        {"openapi-3.2.json", "components.securitySchemes.*.bearerFormat", "components.schemas.*.properties.*.type",
         "info.version == 3"},
        {"geojson-feature.json", "geometry.geometries.*.coordinates", "properties.a.b > 1 or foreign",
         "geometry.type == 'Pointt'"},
    }));
    const std::optional<Probe> probe = publicSchema(name);
    if (!probe) {
        WARN(skippedWithoutCorpora);
        return;
    }
    INFO(typed);
    CHECK(probe->schema->problems().empty());
    CHECK(probe->afterAccepting(typed.substr(0, typed.size() - 2) + "‸") == typed);
    CHECK(verdictsOn(*probe, sound).empty());
    CHECK(verdictsOn(*probe, wrong).starts_with("warning"));
}

} // namespace assay::test
