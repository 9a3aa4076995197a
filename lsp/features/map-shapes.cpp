#include "lsp/features/map-shapes.h"

#include "engine/model/outline.h"
#include "engine/model/preview.h"
#include "engine/text/display.h"

namespace assay::lsp {
namespace {

constexpr std::size_t maxShapes = 5000;
constexpr std::size_t maxVisits = 500'000;

auto member(const Value& object, std::string_view key) -> Value
{
    return object.get(key).value_or(Value());
}

auto labelOf(const Value& feature) -> std::string
{
    for (const Value& name :
         {member(member(feature, "properties"), "name"), member(feature, "name"), member(feature, "id")}) {
        if (!name.isNull()) {
            return name.is(Type::String) ? printable(abbreviated(name.asText(), 60)) : preview(name);
        }
    }
    return "";
}

class ShapeCollector {
public:
    ShapeCollector(std::vector<MapShape>& shapes, std::size_t shapeLimit, std::size_t visitLimit)
        : shapes_(shapes), shapeLimit_(shapeLimit), visitsLeft_(visitLimit)
    {
    }

    /// False if it stopped at a limit.
    auto visitChildren(const Value& list, Span positions) -> bool
    {
        for (std::size_t position = positions.begin; position < positions.end; ++position) {
            if (isFull()) {
                return false;
            }
            path_.push_back(position);
            const bool isWhole = visit(list.at(position));
            path_.pop_back();
            if (!isWhole) {
                return false;
            }
        }
        return true;
    }

private:
    [[nodiscard]] auto isFull() const -> bool { return shapes_.size() >= shapeLimit_ || visitsLeft_ == 0; }

    auto visit(const Value& value) -> bool
    {
        --visitsLeft_;
        if (value.is(Type::Array)) {
            return value.size() == 0 || !value.at(0).is(Type::Object) || visitChildren(value, {0, value.size()});
        }
        for (std::size_t position = 0; position < std::min<std::size_t>(value.size(), 20); ++position) {
            if (value.keyAt(position) == "features") {
                return visitChildren(value, {position, position + 1});
            }
        }
        const Value geometry = member(value, "geometry");
        addGeometry(geometry.is(Type::Object) ? geometry : value, value);
        return visitsLeft_ > 0;
    }

    void addGeometry(const Value& geometry, const Value& owner)
    {
        for (const Value& part : simpleGeometriesOf(geometry)) {
            if (std::optional<Outline> outline = isFull() ? std::nullopt : outlineOf(part, visitsLeft_)) {
                shapes_.push_back({.kind = std::string(outline->kind),
                                   .label = labelOf(owner),
                                   .path = path_,
                                   .parts = std::move(outline->parts)});
            }
        }
    }

    std::vector<MapShape>& shapes_;
    std::size_t shapeLimit_;
    std::size_t visitsLeft_;
    std::vector<std::size_t> path_;
};

} // namespace

auto holdsGeometry(const Value& list) -> bool
{
    constexpr std::size_t visits = 200;
    std::vector<MapShape> shapes;
    ShapeCollector(shapes, 1, visits).visitChildren(list, {0, list.size()});
    return !shapes.empty();
}

auto collectShapes(const Value& list, Span positions, std::vector<MapShape>& shapes) -> bool
{
    return ShapeCollector(shapes, maxShapes, maxVisits).visitChildren(list, positions);
}

} // namespace assay::lsp
