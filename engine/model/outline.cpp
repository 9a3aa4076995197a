#include "engine/model/outline.h"

#include <array>
#include <cmath>

namespace assay {
namespace {

struct GeometryKind {
    std::string_view type;
    std::string_view drawnAs;
    /// How many arrays lie around a position.
    std::size_t nesting;
};

constexpr auto geometryKinds = std::to_array<GeometryKind>({{"Point", "point", 0},
                                                            {"MultiPoint", "point", 1},
                                                            {"LineString", "line", 1},
                                                            {"MultiLineString", "line", 2},
                                                            {"Polygon", "area", 2},
                                                            {"MultiPolygon", "area", 3}});

void addPositions(const Value& coordinates, std::size_t nesting, Outline& outline, std::size_t& visitsLeft)
{
    if (visitsLeft == 0) {
        return;
    }
    --visitsLeft;
    if (nesting == 1) {
        outline.parts.emplace_back();
    }
    if (nesting > 0) {
        for (const Value inner : coordinates) {
            addPositions(inner, nesting - 1, outline, visitsLeft);
        }
        return;
    }
    const auto isCoordinate = [&](std::size_t axis) {
        return axis < coordinates.size() && coordinates.at(axis).isNumber() &&
               std::isfinite(coordinates.at(axis).asNumber());
    };
    if (isCoordinate(0) && isCoordinate(1)) {
        outline.parts.back().insert(outline.parts.back().end(),
                                    {coordinates.at(0).asNumber(), coordinates.at(1).asNumber()});
    }
}

} // namespace

auto simpleGeometriesOf(const Value& geometry) -> std::vector<Value>
{
    const std::optional<Value> members = geometry.get("geometries");
    if (!members) {
        return geometry.is(Type::Object) ? std::vector{geometry} : std::vector<Value>();
    }
    std::vector<Value> all;
    for (const Value member : *members) {
        std::ranges::move(simpleGeometriesOf(member), std::back_inserter(all));
    }
    return all;
}

auto outlineOf(const Value& geometry, std::size_t& visitsLeft) -> std::optional<Outline>
{
    const Value type = geometry.get("type").value_or(Value());
    const auto* kind =
        std::ranges::find(geometryKinds, type.is(Type::String) ? type.asText() : "", &GeometryKind::type);
    if (kind == geometryKinds.end()) {
        return std::nullopt;
    }
    Outline outline{.kind = kind->drawnAs, .parts = {{}}};
    addPositions(geometry.get("coordinates").value_or(Value()), kind->nesting, outline, visitsLeft);
    std::erase_if(outline.parts, [](const std::vector<double>& part) { return part.empty(); });
    return outline.parts.empty() ? std::nullopt : std::optional(std::move(outline));
}

} // namespace assay
