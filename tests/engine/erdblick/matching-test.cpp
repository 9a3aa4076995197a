#include "tests/support/sheets.h"

namespace assay::test {

TEST_CASE("A rule's heading counts what it draws, or names the condition that dropped the last one")
{
    const auto [rule, heading] = GENERATE(table<std::string, std::string>({
        {"geometry: line", "3 of 5 features"},
        {"geometry: [point, polygon]", "2 of 5 features"},
        {"geometry: line, geometry-name: topology", "1 of 5 features"},
        {"geometry: line, geometry-name: '*', mode: hover, fidelity: low", "3 of 5 features"},
        {"geometry: line, filter: showRoads and attributes.speed > 50", "2 of 5 features"},
        {"geometry: line, filter: '**.kph == 80'", "1 of 5 features"},
        {"geometry: line, filter: 'geometry.coordinates.*.lat > 3'", "2 of 5 features"},
        {"geometry: point, point-merge-grid-cell: [1, 1, 1], filter: $mergeCount == 1", "1 of 5 features"},
        {"geometry: line, scope: attribute", "3 of 3 attributes"},
        {"geometry: line, scope: attribute, filter: roadId == 1, attribute-filter: kph < 100", "1 of 3 attributes"},
        {"geometry: line, scope: attribute, attribute-layer-type: lim.*, attribute-validity-geom: none",
         "1 of 3 attributes"},
        {"geometry: line, scope: attribute, attribute-validity-geom: required", "2 of 3 attributes"},
        {"geometry: line, scope: attribute, attribute-filter: $validityIndex == 1", "1 of 3 attributes"},
        {"geometry: line, scope: attribute, attribute-filter: 'arr(false, true)'",
         "0 of 3 attributes · attribute-filter drops the last 3 attributes"},
        {"geometry: line, scope: relation, relation-type: next", "2 of 3 relations"},
        {"geometry: line, scope: relation, filter: $twoway and $target.roadId == 2", "1 of 3 relations"},
        {"geometry: point, scope: relation", "0 of 3 relations · the last feature has no relations"},
        {"geometry: line, scope: shapepoint, point-filter: $pointIndex == 2", "1 of 14 shape points"},
        {"geometry: line, type: Roa", "0 of 5 features · type drops the last 5 features"},
        {"geometry: line, type: Sign", "0 of 5 features · geometry drops the last feature"},
        {"geometry: line, filter: not showRoads", "0 of 5 features · filter drops the last 3 features"},
        {"geometry: line, filter: 1 +", "0 of 5 features · filter fails on the last 3 features"},
        {"color: red", "0 of 5 features · it has no geometry"},
    }));
    CHECK(headingsOf(sheets(), sheetWith("  - {" + rule + "}")) == Strings{heading});
}

TEST_CASE("A sheet's layer is held against each feature's, else its tile's")
{
    const std::string rule = "  - geometry: line\nlayer: ";
    CHECK(headingsOf(sheets(), sheetWith(rule + "Ro.*")) == Strings{"3 of 5 features"});
    CHECK(headingsOf(sheets(), sheetWith(rule + "Ro")) == Strings{"0 of 5 features · layer drops the last 5 features"});
    CHECK_THAT(headingsOf(sheets().on(""), sheetWith(rule + "Ro")).at(0), contains("# @sample"));
    CHECK_THAT(sheets().on("[1]").result(sheetWith(rule + "Ro")), contains("the sample is no tile"));
}

TEST_CASE("Branches see what their parent admits, and a parent matches where a branch does")
{
    const std::string branches = R"(
      - filter: properties.speed > 100
      - filter: properties.speed > 50
      - filter: properties.speed > 60
)";
    CHECK(headingsOf(sheets(), sheetWith("  - geometry: line\n    all-of:" + branches)) ==
          Strings{"2 of 5 features", "1 of 5 features", "2 of 5 features", "2 of 5 features"});
    const std::string firstOf = sheetWith("  - geometry: line\n    first-of:" + branches);
    CHECK(headingsOf(sheets(), firstOf) ==
          Strings{"2 of 5 features", "1 of 5 features", "1 of 5 features",
                  "0 of 5 features · the branches above take all that it could match"});
    const std::vector<Diagnostic> found = sheets().diagnostics(firstOf);
    REQUIRE(found.size() == 1);
    CHECK(found[0].code == Code{"unreached-branch", Severity::Note});
    CHECK(found[0].span.begin == firstOf.rfind("filter"));

    CHECK(sheets().result("name: a\nrules:\n- {geometry: line, first-of: [{aspect: attribute}, {type: Sign}]}") ==
          R"({"rule":0,"matches":2,"of":5,"scope":"feature","line":3,"branches":[)"
          R"({"rule":0,"matches":3,"of":3,"scope":"attribute","line":3},)"
          R"({"rule":1,"matches":0,"of":5,"scope":"feature","line":3,"why":"`type` drops the last 3 features"}]})");
}

TEST_CASE("A branch that no data can reach is a warning, unless the view decides")
{
    const std::string parent = "name: a\nrules:\n- geometry: line\n  first-of:\n";
    sheets().on("").checkOneMistake(parent + "  - width: 1\n  - «filter»: id", "unreached-branch");
    sheets().checkOneMistake(parent + "  - type: Road\n  - «type»: Road\n    filter: id", "unreached-branch");
    CHECK(sheets().diagnostics(parent + "  - lod: 1\n  - width: 1").empty());
}

TEST_CASE("An expression is checked on the roots that get to it")
{
    const auto [rule, code] = GENERATE(table<std::string, std::string>({
        {"type: Sign, geometry: point, filter: properties.«speed» > 1", "unknown-field"},
        {"geometry: line, filter: roadId == 3, all-of: [{label-text-expression: «relations».*.name}]", "unknown-field"},
        {"geometry: line, scope: attribute, attribute-type: TOLL, attribute-filter: «kph» > 1", "unknown-field"},
        {"geometry: line, scope: attribute, attribute-filter: '**.«roadId» > 1'", "unknown-field"},
        {"geometry: line, scope: attribute, filter: «$layer» == 'a'", "unknown-field"},
        {"geometry: line, filter: «$mergeCount» > 1", "unknown-field"},
        {"geometry: line, color-expression: «properties.speed > 1»", "type-mismatch"},
    }));
    sheets().checkOneMistake(sheetWith("  - {" + rule + "}"), code);

    const auto [mistake, mended] = GENERATE(table<std::string, std::string>({
        {"filter: «showRoad»", "filter: showRoads"},
        {"filter: not showRoads, label-text-expression: properties.«nmae»",
         "filter: not showRoads, label-text-expression: properties.name"},
        {"scope: attribute, attribute-filter: $feature.attributes.«sped»",
         "scope: attribute, attribute-filter: $feature.attributes.speed"},
        {"scope: relation, filter: $source.«roadid» > 1", "scope: relation, filter: $source.roadId > 1"},
    }));
    sheets().checkOneMistake(sheetWith("  - {geometry: line, " + mistake + "}"), "unknown-field",
                             sheetWith("  - {geometry: line, " + mended + "}"));
}

TEST_CASE("What a tile cannot show draws no warning")
{
    const std::string rule = GENERATE(
        "scope: relation, filter: $target.properties.ofAnotherTile > 1",
        "scope: relation, relation-source-style: {label-text-expression: roadId + $source.roadId}",
        "scope: relation, relation-target-style: {label-text-expression: ofAnotherTile}",
        "filter: properties.class == 'TRACK', label-text-expression: properties.surface",
        "color-expression: properties.ownColour or 'red'",
        "geometry: point, point-merge-grid-cell: [1, 1, 1], color-expression: $mergeCount > 1 and 'red' or 'blue'");
    const std::string geometry = rule.starts_with("geometry") ? "" : "geometry: line, ";
    const std::string sheet = sheetWith("  - {" + geometry + rule + "}");
    for (const Diagnostic& diagnostic : sheets().diagnostics(sheet)) {
        INFO(rule << ": " << diagnostic.message);
        CHECK(diagnostic.code.severity == Severity::Note);
    }
    CHECK_THAT(sheets().result(sheet), contains("matches"));
}

TEST_CASE("A branch runs on what the branches above leave, but may name all that its parent admits")
{
    const auto withFallback = [](const std::string& keys) {
        return sheetWith("  - geometry: line\n    first-of:\n    - filter: roadId == 1\n    - " + keys);
    };
    CHECK(sheets().diagnostics(withFallback("label-text-expression: 10 / (roadId - 1)")).empty());
    CHECK(sheets().diagnostics(withFallback("label-text-expression: properties.name")).empty());
    sheets().checkOneMistake(withFallback("label-text-expression: 10 «/» (roadId - 2)"), "division-by-zero");
    CHECK_THAT(sheets().withHints(withFallback("filter: roadId < 3")), contains("roadId < 3«1 of 2 true»"));

    const std::string guarded =
        sheetWith("  - {geometry: line, filter: roadId > 9, z-index-expression: 1 / (roadId - 1)}");
    CHECK(!hasErrors(sheets().diagnostics(guarded)));
}

TEST_CASE("A slip in an option or a host's field is marked without a tile")
{
    const Probe bare = sheets().on("");
    bare.checkOneMistake(sheetWith("  - {geometry: line, filter: «showRaods»}"), "unknown-field",
                         sheetWith("  - {geometry: line, filter: showRoads}"));
    bare.checkOneMistake(sheetWith("  - {geometry: line, scope: relation, filter: «$twowy»}"), "unknown-field",
                         sheetWith("  - {geometry: line, scope: relation, filter: $twoway}"));
    CHECK(bare.diagnostics(sheetWith("  - {geometry: line, filter: showRoads and properties.showRoad and toll}"))
              .empty());
}

TEST_CASE("The version decides the dialect")
{
    const std::string rules = "rules: [{geometry: line, filter: properties.class == PRIMARY}]";
    CHECK(headingsOf(sheets(), "name: a\n" + rules) == Strings{"2 of 5 features"});
    CHECK_THAT(headingsOf(sheets(), "name: a\nversion: 2\n" + rules).at(0), contains("0 of 5"));
}

TEST_CASE("Completion, hover and hints in an expression use its rule's context")
{
    const auto labelsAt = [](const std::string& lines) {
        Strings labels = sheets().labelsAt(sheetWith("  - geometry: [line, point]\n    " + lines));
        std::ranges::sort(labels);
        return labels;
    };
    CHECK(labelsAt("filter: properties.kin‸\n    type: Sign") == Strings{"kind"});
    CHECK(labelsAt("filter: properties.kin‸\n    type: Road").empty());
    CHECK(labelsAt("scope: relation\n    filter: $‸") == Strings{"$source", "$target", "$twoway"});
    CHECK(labelsAt("scope: attribute\n    attribute-filter: $name == '‸'") == Strings{"SPEED", "TOLL"});
    CHECK(labelsAt("color-expression: \"id and 'rebec‸'\"") == Strings{"rebeccapurple"});
    CHECK(sheets().on("").labelsAt(sheetWith("  - color: red\n    filter: showR‸")) == Strings{"showRoads"});

    const std::string rule = "  - geometry: line\n    filter: \"properties.speed > 50\"";
    const std::string label = "\n    label-text-expression: properties.spe";
    CHECK_THAT(sheets().hoverAt(sheetWith(rule + label + "‸ed")),
               contains("from 70 to 120") && contains("the 2 features"));
    CHECK(sheets().withHints(sheetWith(rule + label + "ed # km/h")) ==
          sheetWith(rule + "«2 of 3 true»" + label + "ed«2 values: 120, 70» # km/h"));
}

TEST_CASE("An option is found and renamed in expressions and presets")
{
    const std::string sheet = "name: a\nversion: 2\noptions: [{id: show}]\npresets: [{values: [{optionId: 'show'}]}]\n"
                              "rules: [{geometry: line, filter: \"sh‸ow and a.show == 'show'\"}]";
    CHECK(sheets().withMatches(sheet) ==
          "name: a\nversion: 2\noptions: [{id: ««show»»}]\npresets: [{values: [{optionId: '«show»'}]}]\n"
          "rules: [{geometry: line, filter: \"«show» and a.show == 'show'\"}]");
    CHECK(sheets().renamed(sheet, "all") ==
          "name: a\nversion: 2\noptions: [{id: all}]\npresets: [{values: [{optionId: 'all'}]}]\n"
          "rules: [{geometry: line, filter: \"all and a.show == 'show'\"}]");
    CHECK_THAT(sheets().renamed(sheet, "a b"), contains("one name"));
    CHECK_THAT(sheets().renamed(sheet, "a"), contains("something else"));
}

} // namespace assay::test
