#include "engine/simfil/geometry/geometry.h"

#include "engine/simfil/geometry/figure-type.h"
#include "engine/simfil/geometry/geojson.h"
#include "engine/text/format.h"

#include <cmath>

namespace assay::simfil {
namespace geometry {
namespace {

auto badArgument(std::string message) -> tl::unexpected<Failure>
{
    return tl::unexpected(Failure{codes::badArgument, std::move(message)});
}

/// Gathers points, given as such or as an x and a y.
class PointList {
public:
    explicit PointList(std::string_view function) : function_(function) {}

    [[nodiscard]] auto size() const -> std::size_t { return points_.size(); }

    auto add(const Value& value) -> tl::expected<void, Failure>
    {
        const Figure* figure = figureOf(value);
        if (figure != nullptr && figure->kind() == Figure::Kind::Point && !x_) {
            points_.push_back(figure->lowest());
        } else if (!value.isNumber() || !std::isfinite(value.asNumber())) {
            return badArgument(format("`{}` needs {} here, not {}", function_,
                                      x_ ? "a finite number" : "a point or a finite number", describe(value)));
        } else if (x_) {
            points_.push_back({*x_, value.asNumber()});
            x_.reset();
        } else {
            x_ = value.asNumber();
        }
        return {};
    }

    auto finish(Figure::Kind kind, MemoryLease lease = nullptr) && -> Outcome
    {
        if (x_) {
            return badArgument(format("`{}` got an odd count of numbers: the last x has no y", function_));
        }
        return valueOf({kind, std::move(points_)}, std::move(lease));
    }

private:
    std::string_view function_;
    Points points_;
    std::optional<double> x_;
};

auto cutShort(Call& call) -> Flow
{
    return call.fail({codes::cutShort, "the query was " + call.context().budget().explain()});
}

auto geo(Call& call, Receiver receiver) -> Flow
{
    Budget& budget = call.context().budget();
    const auto yieldPart = [&](Part part) {
        if (!part) {
            if (!part.error().empty()) {
                call.warn("bad coordinates give null: " + part.error());
            }
            return receiver(Value());
        }
        const std::size_t bytes = part->pointCount() * sizeof(Point);
        MemoryLease lease = bytes < smallestLeased ? nullptr : budget.lease(bytes);
        return budget.steps(part->pointCount()) ? receiver(valueOf(std::move(*part), std::move(lease)))
                                                : cutShort(call);
    };
    const auto open = [&](const Value& node) {
        return forEachPart(node, yieldPart);
    };
    return call.size() == 0 ? open(call.current()) : call.each(0, open);
}

auto point(std::span<const Value> coordinates) -> Outcome
{
    const Point made{coordinates[0].asNumber(), coordinates[1].asNumber()};
    if (!std::isfinite(made.x) || !std::isfinite(made.y)) {
        return badArgument("`point` needs finite numbers");
    }
    return valueOf({Figure::Kind::Point, {made}});
}

auto boxAround(const Value& value) -> Outcome
{
    const Figure* figure = figureOf(value);
    if (figure == nullptr && !value.isNull()) {
        return badArgument("`bbox` with one argument needs a geometry, such as `geo()`, not " + describe(value));
    }
    if (figure == nullptr || figure->points().empty()) {
        return Value();
    }
    return valueOf({Figure::Kind::Box, {figure->lowest(), figure->highest()}});
}

auto bbox(std::span<const Value> arguments) -> Outcome
{
    if (arguments.size() == 1) {
        return boxAround(arguments.front());
    }
    PointList corners("bbox");
    for (const Value& argument : arguments) {
        if (const auto added = corners.add(argument); !added) {
            return tl::unexpected(added.error());
        }
    }
    if (corners.size() != 2 || arguments.size() == 3) {
        return badArgument("`bbox` takes one geometry, two points or four numbers");
    }
    return std::move(corners).finish(Figure::Kind::Box);
}

auto linestring(Call& call, Receiver receiver) -> Flow
{
    PointList points("linestring");
    MemoryLease lease;
    std::size_t leasedPoints = 0;
    for (std::size_t argument = 0; argument < call.size(); ++argument) {
        const Flow flow = call.each(argument, [&](const Value& value) {
            if (points.size() == leasedPoints) {
                leasedPoints = leasedPoints * 2 + 2;
                lease = call.context().budget().lease(leasedPoints * sizeof(Point));
            }
            if (!lease) {
                return cutShort(call);
            }
            const auto added = points.add(value);
            return added ? Flow::Continue : call.failAt(argument, added.error());
        });
        if (flow == Flow::Stop) {
            return flow;
        }
    }
    const Outcome line = std::move(points).finish(Figure::Kind::Line, std::move(lease));
    return line ? receiver(*line) : call.fail(line.error());
}

auto functions() -> std::vector<Function>
{
    using enum Parameter::Presence;
    const TypeSet number{Type::Int, Type::Float};
    const TypeSet meta{Type::Opaque};
    return {
        {.name = "geo",
         .parameters = {{.name = "node",
                         .help = "A GeoJSON geometry, feature or collection.",
                         .presence = Optional,
                         .fallback = "_"}},
         .help = "One `point`, `linestring` or `polygon` for each part of the GeoJSON in the node or its `geometry`, "
                 "or `null` for bad coordinates. Use it as in `geo() within bbox(11., 48., 12., 49.)`.",
         .yields = meta,
         .body = geo},
        {.name = "point",
         .parameters = {{.name = "x", .help = "In GeoJSON, the longitude.", .types = number},
                        {.name = "y", .help = "In GeoJSON, the latitude.", .types = number}},
         .help = "A point. `...` gives its x and y.",
         .yields = meta,
         .pure = true,
         .body = eager(point)},
        {.name = "bbox",
         .parameters = {{.name = "x1", .help = "The x of a corner, that corner as a point, or a geometry to enclose."},
                        {.name = "y1", .help = "The y of that corner, or the other corner.", .presence = Optional},
                        {.name = "x2", .help = "The x of the other corner.", .presence = Optional},
                        {.name = "y2", .help = "The y of the other corner.", .presence = Optional}},
         .help = "A box, edges included: `bbox(x1, y1, x2, y2)`, `bbox(p1, p2)`, or `bbox(g)` around a geometry. "
                 "`...` gives its two corners.",
         .yields = meta,
         .pure = true,
         .body = eager(bbox)},
        {.name = "linestring",
         .parameters = {{.name = "points", .help = "Points, or an x and a y for each.", .presence = Repeated}},
         .help = "One line through all values of all arguments. `#` counts its points, and `...` lists them.",
         .yields = meta,
         .pure = true,
         .body = linestring},
    };
}

} // namespace
} // namespace geometry

void addGeometry(Environment& environment)
{
    using Kind = geometry::Figure::Kind;
    for (const Kind kind : {Kind::Point, Kind::Box, Kind::Line, Kind::Polygon}) {
        environment.addType(geometry::typeOf(kind));
    }
    for (Function& function : geometry::functions()) {
        environment.addFunction(std::move(function));
    }
}

auto mapEnvironment() -> const EnvironmentPtr&
{
    static const EnvironmentPtr environment = [] {
        auto extended = std::make_shared<Environment>(*Environment::standard());
        addGeometry(*extended);
        return extended;
    }();
    return environment;
}

} // namespace assay::simfil
