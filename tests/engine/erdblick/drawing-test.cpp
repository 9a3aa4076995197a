#include "engine/text/format.h"
#include "tests/support/sheets.h"

namespace assay::test {
namespace {

auto drawingOf(std::string_view rules, const SwitchValues& switches = {}) -> Drawing
{
    const Probe::Opened opened = sheets().open(sheetWith(rules));
    return dynamic_cast<const Document&>(*opened.program).draw(switches, opened.inputs);
}

auto styledMarksOf(const Drawing& drawing) -> Strings
{
    Strings described;
    for (const Drawing::Mark& mark : drawing.marks) {
        if (mark.origin) {
            described.push_back(format("{} {} {} {} {}/{} {}", mark.name, hexOf(mark.colour), mark.colour.alpha,
                                       mark.width, mark.dash, mark.gap, mark.label ? mark.label->text : "-"));
        }
    }
    return described;
}

} // namespace

TEST_CASE("A drawing has the colour, width, dashes, opacity and label that each rule gives")
{
    CHECK(styledMarksOf(drawingOf(R"(
  - geometry: polygon
  - geometry: point
    mode: hover
  - geometry: line
    geometry-name: centerline
    color: red
    opacity: 0.5
    label-text-expression: properties.speed
    first-of:
      - {filter: roadId == 1, dashed: true, color-expression: "'#00f'"}
      - {dashed: true, dash-length: 4, dash-gap: 2, width: 3}
)")) == Strings{"Building.1 #000000 1 1 0/0 -", "Road.1 #0000ff 0.5 1 16/16 120", "Road.2 #ff0000 0.5 3 4/2 70"});
}

TEST_CASE("A linear scale blends between its stops, and a categorical one needs an equal key of the same type")
{
    CHECK(styledMarksOf(drawingOf(R"(
  - geometry: line
    filter: roadId > 1
    color-scale: {mode: linear, expression: properties.speed, stops: [[45, black], [95, "#0000fe"]]}
    width-scale: {mode: categorical, expression: roadId, stops: [["2", 7], [3, 5]], fallback: 9}
)")) == Strings{"Road.2 #00007f 1 9 0/0 -", "Road.3 #000000 1 5 0/0 -"});
}

TEST_CASE("A switch changes a drawing, and what no rule draws stays in it")
{
    const std::string rules = "  - {geometry: line, filter: showRoads}";
    CHECK(styledMarksOf(drawingOf(rules)).size() == 4);
    const Drawing off = drawingOf(rules, {{"showRoads", "false"}});
    CHECK(styledMarksOf(off).empty());
    CHECK(off.marks.size() == 6);
    REQUIRE(off.switches.size() == 1);
    CHECK(off.switches[0].value == "false");
}

TEST_CASE("An attribute is drawn where it is valid, and a relation from its source to its target")
{
    const auto lastOutlineOf = [](const std::string& rule) {
        return drawingOf("  - {geometry: line, geometry-name: centerline, " + rule + "}")
            .marks.back()
            .outline.parts.at(0);
    };
    CHECK(lastOutlineOf("scope: attribute, attribute-filter: kph == 120") == std::vector<double>{0, 0, 4, 0, 5, 0});
    const std::vector<double> line = lastOutlineOf("scope: relation, relation-type: previous");
    CHECK(std::vector(line.begin(), line.begin() + 2) == std::vector<double>{10, 2});
    CHECK(line.at(3) == 0);
}

} // namespace assay::test
