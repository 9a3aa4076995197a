#include "engine/simfil/geometry/geojson.h"

#include <cmath>

namespace assay::simfil::geometry {
namespace {

using Kind = Figure::Kind;

struct Keys {
    Key geometry{"geometry"};
    Key type{"type"};
    Key features{"features"};
    Key geometries{"geometries"};
    Key coordinates{"coordinates"};
};

auto pointAt(const Value& position) -> std::optional<Point>
{
    if (!position.is(Type::Array) || position.size() < 2) {
        return std::nullopt;
    }
    const auto isCoordinate = [](const Value& value) {
        return value.isNumber() && std::isfinite(value.asNumber());
    };
    const Value x = position.at(0);
    const Value y = position.at(1);
    return isCoordinate(x) && isCoordinate(y) ? std::optional(Point{x.asNumber(), y.asNumber()}) : std::nullopt;
}

/// The same for the usual position of a pool, two floats, without making values. Nothing for any other.
auto usualPointAt(const Pool& pool, Handle position) -> std::optional<Point>
{
    const std::span<const Handle> members = pool.membersOf(position);
    if (!position.isIn(Handle::Column::Array) || members.size() < 2) {
        return std::nullopt;
    }
    const Point point{members[0].asFloat(), members[1].asFloat()};
    return std::isfinite(point.x) && std::isfinite(point.y) ? std::optional(point) : std::nullopt;
}

/// None if any is bad.
auto pointsAt(const Value& positions) -> Points
{
    Points points;
    if (!positions.is(Type::Array)) {
        return points;
    }
    points.reserve(positions.size());
    const Pool* pool = positions.pool();
    const std::span<const Handle> stored =
        pool != nullptr ? pool->membersOf(Handle::container(false, positions.poolIndex())) : std::span<const Handle>();
    for (std::size_t position = 0, count = positions.size(); position < count; ++position) {
        std::optional<Point> point = pool != nullptr ? usualPointAt(*pool, stored[position]) : std::nullopt;
        point = point ? point : pointAt(positions.at(position));
        if (!point) {
            return {};
        }
        points.push_back(*point);
    }
    return points;
}

auto readPoint(const Value& coordinates) -> Part
{
    const std::optional<Point> point = pointAt(coordinates);
    return point ? Part(Figure(Kind::Point, {*point})) : tl::unexpected<std::string>("a point is `[x, y]`");
}

auto readLine(const Value& coordinates) -> Part
{
    Points points = pointsAt(coordinates);
    if (points.empty()) {
        return tl::unexpected<std::string>("a line is `[[x, y], …]`");
    }
    return Figure(Kind::Line, std::move(points));
}

auto readPolygon(const Value& coordinates) -> Part
{
    std::vector<Points> rings;
    for (const Value ring : coordinates) {
        rings.push_back(pointsAt(ring));
    }
    if (!coordinates.is(Type::Array) || rings.empty() || std::ranges::any_of(rings, &Points::empty)) {
        return tl::unexpected<std::string>("a polygon is `[[[x, y], …], …]`");
    }
    Points outer = std::move(rings.front());
    rings.erase(rings.begin());
    return Figure(Kind::Polygon, std::move(outer), std::move(rings));
}

/// `[]`, or as some programs write an empty polygon, `[[]]`.
auto isEmptyGeometry(const Value& coordinates) -> bool
{
    const auto isEmptyArray = [](const Value& value) {
        return value.is(Type::Array) && value.size() == 0;
    };
    return isEmptyArray(coordinates) ||
           (coordinates.is(Type::Array) && coordinates.size() == 1 && isEmptyArray(coordinates.at(0)));
}

using Reader = Part (*)(const Value&);

auto readerFor(std::string_view type) -> Reader
{
    if (type == "Point") {
        return readPoint;
    }
    if (type == "LineString") {
        return readLine;
    }
    return type == "Polygon" ? readPolygon : nullptr;
}

template <class Visit>
auto forEachChild(const Value& parent, const Visit& visit) -> Flow
{
    for (const Value child : parent) {
        if (visit(child) == Flow::Stop) {
            return Flow::Stop;
        }
    }
    return Flow::Continue;
}

} // namespace

auto forEachPart(const Value& node, FunctionRef<Flow(Part)> receiver) -> Flow
{
    thread_local Keys keys;
    const auto field = [&](Key& key) {
        return node.get(key).value_or(Value());
    };
    if (const Value geometry = field(keys.geometry); geometry.is(Type::Object)) {
        return forEachPart(geometry, receiver);
    }
    const Value typeField = field(keys.type);
    const std::string_view type = typeField.is(Type::String) ? typeField.asText() : "";
    if (type == "GeometryCollection" || type == "FeatureCollection") {
        return forEachChild(field(type == "FeatureCollection" ? keys.features : keys.geometries),
                            [&](const Value& member) { return forEachPart(member, receiver); });
    }
    constexpr std::string_view multi = "Multi";
    const bool isMulti = type.starts_with(multi);
    const Reader read = readerFor(type.substr(isMulti ? multi.size() : 0));
    if (read == nullptr) {
        return Flow::Continue;
    }
    const Value coordinates = field(keys.coordinates);
    const auto yieldPart = [&](const Value& part) {
        return receiver(isEmptyGeometry(part) ? tl::unexpected(std::string()) : read(part));
    };
    if (!isMulti) {
        return yieldPart(coordinates);
    }
    if (!coordinates.is(Type::Array)) {
        return receiver(tl::unexpected("a " + std::string(type) + " is an array of its parts"));
    }
    return forEachChild(coordinates, yieldPart);
}

auto partsRead() -> Projection
{
    const Keys keys;
    Projection read;
    for (const Key& key : {keys.geometry, keys.type, keys.features, keys.geometries, keys.coordinates}) {
        read = read.with(Projection::ofField(key.text(), Projection::whole()));
    }
    return read;
}

} // namespace assay::simfil::geometry
