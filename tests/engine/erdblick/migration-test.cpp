#include "tests/support/sheets.h"

namespace assay::test {
namespace {

struct Migrated {
    std::string text;
    Strings remarks;
    Strings problems;
};

auto migrated(const std::string& sheet) -> Migrated
{
    const Migration migration = sheets().open(sheet).program->migration({});
    Migrated result{applyEdits(sheet, migration.edits)};
    for (const Diagnostic& remark : migration.remarks) {
        result.remarks.emplace_back(remark.span.in(sheet));
    }
    for (const Diagnostic& problem : migration.problems) {
        result.problems.emplace_back(problem.code.name);
    }
    return result;
}

} // namespace

TEST_CASE("A migration rewrites keys and expressions, and keeps comments, anchors and layout")
{
    const std::string before = R"(# Roads
name: a   # the name
stage: 1
rules:

  - &road
    geometry:   [ line ]
    aspect: attribute  # one a limit
    filter: 'properties.class == MOTORWAY'
    attribute-filter: >-
      $name ==
      SPEED
    label-font: &font "800 18px Open Sans" # bold
    label-horizontal-origin: &c CENTER
    label-vertical-origin: *c
    label-scale: 2
    label-style: FILL
    label-outline-color: red # unseen
    label-background-color: black
    label-eye-offset:
      - 0
      - 1
      - 2
    fidelity: high
  - <<: *road
    label-font: *font
    label-text: *font
  - geometry: line
    first-of:
      - lod: 0
      - {lod: 1, width: 2, label-vertical-origin: BELOW}
)";
    const Migrated after = migrated(before);
    CHECK(after.text == R"(# Roads
name: a   # the name
version: 2
# not in version 2: stage: 1
rules:

  - &road
    geometry:   [ line ]
    scope: attribute  # one a limit
    filter: 'properties.class == ''MOTORWAY'''
    attribute-filter: >-
      $name ==
      'SPEED'
    label-font-weight: 800
    label-size: 18
    label-font-family: &font Open Sans # bold
    label-text-anchor: &c middle
    label-alignment-baseline: center
    label-size-scale: 2
    # unseen
    label-background: true
    label-background-color: black
    # not in version 2: label-eye-offset:
      # - 0
      # - 1
      # - 2
    fidelity: high
  - <<: *road
    label-font-weight: 800
    label-size: 18
    label-font-family: *font
    label-text: 800 18px Open Sans
  - geometry: line
    first-of:
      - {} # not in version 2: lod: 0
      # not in version 2: lod: 1
      # not in version 2: label-vertical-origin: BELOW
      - {width: 2}
)");
    CHECK(after.remarks == Strings{"stage", "label-eye-offset", "fidelity", "lod", "lod", "label-vertical-origin"});
    CHECK(sheets().result(after.text).substr(0, 40) == sheets().result(before).substr(0, 40));
    CHECK_THAT(sheets().result(after.text), contains(R"({"rule":0,"matches":2,)"));
    CHECK(migrated(after.text).text == after.text);
}

TEST_CASE("A migration keeps the file's line ends, and works in flow style")
{
    CHECK(migrated("name: a\r\nrules:\r\n- color: red\r\n  label-font: 9pt A").text ==
          "name: a\r\nversion: 2\r\nrules:\r\n- color: red\r\n  label-size: 12\r\n  label-font-family: A");
    CHECK(migrated(R"({"name": "a", "version": "1.0", "rules": [{"color": "red", "aspect": "relation"}]})").text ==
          R"({"name": "a", "version": 2, "rules": [{"color": "red", "scope": "relation"}]})");
}

TEST_CASE("A migration keeps an outline that another rule needs, and lists what version 2 refuses")
{
    const Migrated shared = migrated("name: a\nrules:\n- label-outline-width: 2\n  all-of:\n  - color: red\n"
                                     "  - color: blue\n    label-style: FILL\n    aspect: relation\n");
    CHECK_THAT(shared.text, contains("label-outline-width: 2"));
    CHECK(shared.remarks == Strings{"label-style", "aspect"});
}

TEST_CASE("A sheet that cannot be migrated whole is left as it is")
{
    const auto [rules, code] = GENERATE(table<std::string, std::string>({
        {"- color: red\n  filter: a ==", "missing-operand"},
        {"- color: [red", "bad-yaml"},
        {"- color: red\n  lod: &n 2\n  width: *n", "unmigrated"},
    }));
    const Migrated result = migrated("name: a\nrules:\n" + rules);
    CHECK(result.text == "name: a\nrules:\n" + rules);
    CHECK(result.problems == Strings{code});
}

} // namespace assay::test
