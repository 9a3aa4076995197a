#include "tests/support/sheets.h"

#include "engine/erdblick/erdblick.h"
#include "engine/simfil/geometry/geometry.h"

namespace assay::test {

const std::string_view mapgetTile = R"({"type": "FeatureCollection", "mapgetLayerId": "Roads", "features": [
  {"id": "Road.1", "typeId": "Road", "roadId": 1,
   "geometry": {"type": "GeometryCollection", "geometries": [
     {"type": "LineString", "geometryName": "centerline", "coordinates": [[0, 0, 0], [4, 0, 0], [10, 0, 0]]},
     {"type": "LineString", "geometryName": "topology", "coordinates": [[0, 0, 0], [10, 0, 0]]}]},
   "properties": {"class": "MOTORWAY", "speed": 120, "name": "It's \"A\" 1", "a b": 1, "layer": {"limits": {"id": 7,
     "_multimap": true,
     "SPEED": [{"kph": 120, "validity": {"offsetType": "RelativeLengthOffset", "start": 0.0, "end": 0.5}}, {"kph": 80}]}}},
   "relations": [{"name": "next", "target": "Road.2"}]},
  {"id": "Road.2", "typeId": "Road", "roadId": 2,
   "geometry": {"type": "LineString", "geometryName": "centerline", "coordinates": [[10, 0, 0], [10, 4, 0]]},
   "properties": {"class": "PRIMARY", "speed": 70, "layer": {"rules": {"TOLL": {"euros": 2, "validity": [{}, {}]}}}},
   "relations": [{"name": "previous", "target": "Road.1"}, {"name": "next", "target": "Road.99"}]},
  {"id": "Road.3", "typeId": "Road", "roadId": 3,
   "geometry": {"type": "LineString", "coordinates": [[0, 4, 0], [4, 4, 0]]},
   "properties": {"class": "PRIMARY", "speed": 20}},
  {"id": "Sign.1", "typeId": "Sign", "geometry": {"type": "MultiPoint", "coordinates": [[1, 1, 0]]},
   "properties": {"kind": "STOP"}},
  {"id": "Building.1", "typeId": "Building",
   "geometry": {"type": "Polygon", "coordinates": [[[2, 2, 0], [3, 2, 0], [3, 3, 0], [2, 2, 0]]]}}
]})";

auto sheets() -> Probe
{
    static const HostPtr host = erdblick::host(simfil::mapEnvironment());
    return {.json = std::string(mapgetTile), .host = host};
}

auto sheetWith(std::string_view rules) -> std::string
{
    return "name: Test\nversion: 2\noptions: [{id: showRoads, default: true}]\nrules:\n" + std::string(rules);
}

auto headingsOf(const Probe& probe, std::string_view sheet) -> Strings
{
    const Probe::Opened opened = probe.open(sheet);
    Strings headings;
    for (const ResultSummary& summary : opened.program->results({0, opened.text.size()}, opened.inputs)) {
        if (!summary.heading.empty()) {
            headings.push_back(summary.heading);
        }
    }
    return headings;
}

} // namespace assay::test
