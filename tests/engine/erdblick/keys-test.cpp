#include "tests/support/paths.h"
#include "tests/support/sheets.h"

namespace assay::test {
namespace {

auto withLineRule(std::string_view lines) -> std::string
{
    return lines.empty() ? "" : sheetWith("  - geometry: line\n    " + std::string(lines) + "\n");
}

} // namespace

TEST_CASE("A sheet is known by its content")
{
    const auto isOurs = [](std::string_view text, bool wasOurs = false) {
        return sheets().host->recognizes(text, wasOurs);
    };
    CHECK(isOurs("name: a\nrules:\n- geometry: line"));
    CHECK(isOurs(R"({"name": "a", "rules": [{}, {"label-text-expression": "id"}]})"));
    CHECK(isOurs("name: a\nbase: &b {color: red}\nrules: [{<<: *b}]"));
    CHECK(isOurs("name: a\nrules:\n- geometry: [line\n  filter: **.a\n"));
    CHECK(!isOurs("name: CI\nrules:\n- if: $CI\n  labels: {color: red}"));
    CHECK(!isOurs("name: a\nfeatures:\n- geometry: line # rules"));
    CHECK(!isOurs("rules:\n- geometry: line"));
    CHECK(!isOurs("name: a\nrules: []\ncolor: red"));
    CHECK(isOurs("name: a\nrules:\n- ", true));
    CHECK(!isOurs("name: a\n", true));
}

TEST_CASE("A wrong key or value of a rule is marked, and mended where that is clear")
{
    const auto [lines, code, fixed] = GENERATE(table<std::string, std::string, std::string>({
        {"«colour»: red", "unknown-key", "color: red"},
        {"'«widht»': 2", "unknown-key", "'width': 2"},
        {"color: «gren»", "bad-value", "color: green"},
        {"color: '«#12345»'", "bad-value", ""},
        {"color: «ff8800»", "bad-value", "color: \"#ff8800\""},
        {"color: «#f00» # red", "bad-value", "color: \"#f00\" # red"},
        {"color: '«#ff000080»'", "doubtful-value", ""},
        {"«color»:", "bad-value", ""},
        {"opacity: «1.5»", "bad-value", ""},
        {"width: «wide»", "bad-value", ""},
        {"dashed: «ture»", "bad-value", "dashed: true"},
        {"arrow: \"«foward»\"", "bad-value", "arrow: \"forward\""},
        {"mode: [hover, «selected»]", "bad-value", "mode: [hover, selection]"},
        {"offset: «[1, 2]»", "bad-value", ""},
        {"lod-range: [0, «8»]", "bad-value", ""},
        {"lod-range: «[3, 1]»", "bad-value", ""},
        {"type: «Road(»", "bad-regex", ""},
        {"type: Sign|«Raod»|Tunnel", "unknown-value", "type: Sign|Road|Tunnel"},
        {"geometry-name: «centreline»", "unknown-value", "geometry-name: centerline"},
        {"«aspect»: relation", "outdated-key", "scope: relation"},
        {"«lod»: 1", "outdated-key", ""},
        {"width: 1\n    «width»: 2", "repeated-key", ""},
        {"color: red\n    «color-expression»: \"'red'\"", "conflicting-keys", ""},
        {"fidelity: low\n    «lod-range»: [0, 1]", "conflicting-keys", ""},
        {"all-of: [{«fidelity»: low}]", "conflicting-keys", ""},
        {"all-of: [{«scope»: attribute}]", "conflicting-keys", ""},
        {"scope: relation\n    «all-of»: [{width: 1}]", "conflicting-keys", ""},
        {"«point-merge-grid-cell»: [1, 1, 1]", "conflicting-keys", ""},
        {"first-of: «[]»", "bad-value", ""},
        {"«attribute-type»: SPEED", "unknown-key", ""},
        {"glow: {«radis»: 1}", "unknown-key", "glow: {radius: 1}"},
        {"width-scale: {«stops»: [[1, 1]]}", "missing-key", ""},
        {"width-scale: {mode: linear, expression: roadId, stops: [[2, 1], [«1», 2]]}", "bad-value", ""},
        {"color-scale: {expression: roadId, stops: [[1, «rde»]]}", "bad-value",
         "color-scale: {expression: roadId, stops: [[1, red]]}"},
        {"filter: «**.speed > 1»", "bad-yaml", "filter: \"**.speed > 1\""},
        {"filter: «'a' == id»", "bad-yaml", "filter: \"'a' == id\""},
        {"filter: «#id > 1»", "bad-value", "filter: \"#id > 1\""},
        {"filter: «!»showRoads", "bad-value", "filter: not showRoads"},
        {"offset: «[»1, 2, 3", "bad-yaml", "offset: [1, 2, 3]"},
    }));
    sheets().checkOneMistake(withLineRule(lines), code, withLineRule(fixed));
}

TEST_CASE("The root of a sheet, its options and its presets are checked")
{
    const auto [lines, code] = GENERATE(table<std::string, std::string>({
        {"lod-thresholds: [7, 6, 5, 4, 3, «3», 1]", "bad-value"},
        {"presets: [{id: a, values: [{optionId: «absent», value: true}]}]", "bad-value"},
        {"options: [{id: a, internal: true}]\npresets: [{values: [{optionId: «a»}]}]", "bad-value"},
        {"options: [{id: a, default: «2»}]", "bad-value"},
        {"options: [{id: a, type: color, default: «nothing at all»}]", "bad-value"},
        {"options: [{id: a}, {id: «a»}]", "doubtful-value"},
        {"options: [{«label»: a}]", "missing-key"},
        {"interaction-effects: {hover: {tint: {option: «absent»}}}", "doubtful-value"},
        {"«stage»: 1", "outdated-key"},
    }));
    sheets().checkOneMistake("name: a\nversion: 2\nrules: [{geometry: line}]\n" + lines, code);
    sheets().checkOneMistake("name: a\nrules: [{geometry: line, «z-index»: 1}]", "unknown-key");
    sheets().checkOneMistake("name: a\nversion: «3»\nrules: [{geometry: line}]", "bad-value");
    sheets().checkOneMistake("name: a\nrules:\n- «color»: red\n  all-of: [{width: 1}, {width: 2}]", "no-geometry");
}

TEST_CASE("Sound sheets draw no remark, however they are written")
{
    const std::string sheet = GENERATE(
        withLineRule("color: 0xFF8800\n    dashed: yes\n    width: '2'\n    gap-color: DarkRed\n    filter: ''"),
        withLineRule("type: Tunnel|Lane.*\n    filter: properties.onlyOfTunnels > 1"),
        "name: a\nx-shared:\n  road: &road {geometry: line, color: red}\nrules:\n- <<: *road\n  color-expression: "
        "\"'red'\"",
        "\xEF\xBB\xBFname: a\nrules: [{geometry: line, aspect: attribute, lod: 1}]");
    CHECK(sheets().diagnostics(sheet).empty());
}

TEST_CASE("Keys and values are completed for the sheet's version and its tile")
{
    const auto labelsAt = [](std::string_view rules) {
        return sheets().labelsAt(sheetWith(rules));
    };
    CHECK(sheets().afterAccepting(withLineRule("opac‸\n    width: 1")) == withLineRule("opacity: \n    width: 1"));
    CHECK(sheets().afterAccepting(withLineRule("opac‸: 1")) == withLineRule("opacity: 1"));
    CHECK(labelsAt("  - geometry: line\n  - ‸").front() == "type");
    CHECK(labelsAt("  - geometry: line\n    geometry‸") == Strings{"geometry-name", "relation-line-geometry"});
    CHECK(labelsAt("  - geometry: line\n    scop‸").front() == "scope");
    CHECK(sheets().labelsAt("name: a\nrules:\n  - geometry: line\n    aspec‸") == Strings{"aspect"});
    CHECK(labelsAt("  - geometry: line\n    glow: {color: red, ‸}") == Strings{"radius", "opacity"});
    CHECK(labelsAt("  - geometry: [line, po‸") == Strings{"point", "polygon"});
    CHECK(labelsAt("  - geometry:\n      - mes‸") == Strings{"mesh"});
    CHECK(labelsAt("  - geometry: line\n    dashed: ‸") == Strings{"true", "false"});
    CHECK(labelsAt("  - color: 'rebec‸'") == Strings{"rebeccapurple"});
    CHECK(labelsAt("  - color: red\n    type: ‸") == Strings{"Road", "Building", "Sign"});
    CHECK(labelsAt("  - color: red\n    type: \"Road|Si‸\"") == Strings{"Sign"});
    CHECK(labelsAt("  - color: red\n    attribute-type: ‸") == Strings{"SPEED", "TOLL"});
    CHECK(labelsAt("  - color: red\npresets:\n  - values:\n      - optionId: ‸") == Strings{"showRoads"});
    CHECK(labelsAt("  - color: red # re‸").empty());
    CHECK(labelsAt("  - color: red\n    label-text: re‸").empty());
}

TEST_CASE("A hover explains a key, and says which names a pattern matches")
{
    CHECK_THAT(sheets().hoverAt(withLineRule("opac‸ity: 1")), contains("a number from 0 to 1"));
    CHECK_THAT(sheets().hoverAt(withLineRule("type: R‸.*")),
               contains("Matches 1 name") && contains("leaves out Building and Sign"));
}

TEST_CASE("The indent of a folded expression has no hover")
{
    CHECK_THAT(sheets().hoverAt(withLineRule("filter: >-\n      id ==\n      ‸typeId")), contains("typeId: "));
    CHECK(sheets().hoverAt(withLineRule("filter: >-\n      id ==\n     ‸ typeId")).empty());
}

TEST_CASE("Every answer is sound while a sheet is typed")
{
    sheets().checkWhileTyping(contentOf(sourcePath("examples/town-style.yaml")).substr(23));
    sheets().checkWhileTyping(
        "name: a\r\nrules:\r\n- &r {color: \"#f00\", filter: 'id == ''é'' '}\r\n- <<: *r\r\n  filter: >-\r\n    1\r\n");
}

TEST_CASE("Aliases that multiply or nest rules end at a limit")
{
    std::string many = "name: a\nr0: &r0 {geometry: line}\n";
    std::string deep = many;
    for (int level = 1; level <= 60; ++level) {
        const std::string opening = "r" + std::to_string(level) + ": &r" + std::to_string(level) + " {all-of: [";
        const std::string below = "*r" + std::to_string(level - 1);
        many.append(opening).append(level < 20 ? repeated(below + ", ", 9) : "").append("]}\n");
        deep.append(opening).append(below).append("]}\n");
    }
    CHECK_THAT(sheets().result(many + "rules: [*r19]"), contains("limit of 10,000 rules"));
    CHECK_THAT(sheets().result(deep + "rules: [*r60]"), contains("too-deep"));
}

} // namespace assay::test
