#include "engine/erdblick/match/tile.h"

#include "engine/model/outline.h"
#include "engine/model/overlay.h"
#include "engine/model/serial.h"
#include "engine/simfil/file/roots.h"

namespace assay::erdblick {
namespace {

auto kindOf(const Value& geometry) -> GeometryKinds
{
    constexpr auto kinds = std::to_array<std::pair<std::string_view, std::string_view>>({{"Point", "point"},
                                                                                         {"MultiPoint", "point"},
                                                                                         {"LineString", "line"},
                                                                                         {"Polygon", "polygon"},
                                                                                         {"MultiPolygon", "mesh"}});
    for (const auto& [type, kind] : kinds) {
        if (type == textAt(geometry, "type")) {
            return geometryKindNamed(kind);
        }
    }
    return 0;
}

auto featureFrom(const Value& value, std::string_view layerOfTile) -> Feature
{
    Feature feature{.value = value, .id = textAt(value, "id"), .type = textAt(value, "typeId")};
    const std::string_view layer = value.get("layerId") ? textAt(value, "layerId") : layerOfTile;
    feature.layer = layer.empty() ? std::nullopt : std::optional(layer);
    for (const Value& geometry : simpleGeometriesOf(memberOf(value, "geometry"))) {
        feature.geometries.push_back({geometry, kindOf(geometry), textAt(geometry, "geometryName")});
    }
    return feature;
}

/// For each root that mapget makes of the samples, the layer that its tile names.
auto layersOfTiles(const std::vector<SamplePtr>& samples) -> std::vector<std::string_view>
{
    std::vector<std::string_view> layers;
    for (const SamplePtr& sample : samples) {
        for (std::size_t index = 0; index < sample->rootCount(); ++index) {
            const Value features = memberOf(sample->root(index), "features");
            layers.insert(layers.end(), features.is(Type::Array) ? features.size() : 1,
                          textAt(sample->root(index), "mapgetLayerId"));
        }
    }
    return layers;
}

void addAttributes(const Feature& feature, Element element, std::vector<Element>& all)
{
    const Value layers = memberOf(memberOf(feature.value, "properties"), "layer");
    for (std::size_t outer = 0; layers.is(Type::Object) && outer < layers.size(); ++outer) {
        const Value layer = layers.at(outer);
        element.layer = layers.keyAt(outer);
        for (std::size_t inner = 0; layer.is(Type::Object) && inner < layer.size(); ++inner) {
            element.name = layer.keyAt(inner);
            element.value = layer.at(inner);
            // mapget's own notes start with an underscore.
            if (element.name != "id" && !element.name.starts_with('_')) {
                all.push_back(element);
                ++element.index;
            }
        }
    }
}

void addRelations(const Feature& feature, Element element, std::vector<Element>& all)
{
    const Value relations = memberOf(feature.value, "relations");
    for (; relations.is(Type::Array) && element.index < relations.size(); ++element.index) {
        element.value = relations.at(element.index);
        element.name = textAt(element.value, "name");
        all.push_back(element);
    }
}

void addPositions(const Value& coordinates, Element& element, std::vector<Element>& all)
{
    if (coordinates.size() > 0 && coordinates.at(0).isNumber()) {
        element.value = coordinates;
        all.push_back(element);
        ++element.index;
        return;
    }
    for (const Value inner : coordinates) {
        addPositions(inner, element, all);
    }
}

void addShapePoints(const Feature& feature, Element element, std::vector<Element>& all)
{
    for (; element.geometry < feature.geometries.size(); ++element.geometry) {
        element.index = 0;
        addPositions(memberOf(feature.geometries[element.geometry].value, "coordinates"), element, all);
    }
}

void addItself(const Feature& feature, Element element, std::vector<Element>& all)
{
    element.value = feature.value;
    all.push_back(std::move(element));
}

auto count(std::size_t number) -> Value
{
    return Value::integer(static_cast<std::int64_t>(number));
}

} // namespace

auto memberOf(const Value& object, std::string_view key) -> Value
{
    return object.get(key).value_or(Value());
}

auto textAt(const Value& object, std::string_view key) -> std::string_view
{
    const Value member = memberOf(object, key);
    return member.is(Type::String) ? member.asText() : std::string_view();
}

auto validitiesOf(const Element& attribute) -> std::vector<Value>
{
    const Value validity = memberOf(attribute.value, "validity");
    if (!validity.is(Type::Array)) {
        return validity.isNull() ? std::vector<Value>() : std::vector{validity};
    }
    std::vector<Value> all;
    for (const Value one : validity) {
        all.push_back(one);
    }
    return all;
}

auto Tile::read(std::vector<SamplePtr> samples, simfil::SettingsPtr settings, Version version, Budget& budget)
    -> TilePtr
{
    constexpr std::size_t stepsPerFeature = 10;
    auto tile = std::make_shared<Tile>();
    const std::vector<std::string_view> layers = layersOfTiles(samples);
    if (!budget.steps(layers.size() * stepsPerFeature)) {
        return nullptr;
    }
    std::size_t position = 0;
    const auto add = [&](const Value& root) {
        if (root.get("typeId") || root.get("geometry")) {
            tile->features_.push_back(featureFrom(root, layers.at(position)));
            tile->byId_.emplace(tile->features_.back().id, tile->features_.size() - 1);
        }
        ++position;
        return budget.step() ? Flow::Continue : Flow::Stop;
    };
    if (simfil::forEachRoot(*settings, samples, budget, add) != Flow::Continue) {
        return nullptr;
    }
    tile->byId_.erase("");
    tile->samples_ = std::move(samples);
    tile->settings_ = std::move(settings);
    tile->version_ = version;
    tile->serial_ = nextSerial();
    return tile;
}

auto Tile::elements(Scope scope) const -> const std::vector<Element>&
{
    constexpr std::array adders{addItself, addAttributes, addRelations, addShapePoints};
    const auto slot = static_cast<std::size_t>(scope);
    std::call_once(listed_.at(slot), [&] {
        for (ElementId feature = 0; feature < features_.size(); ++feature) {
            adders.at(slot)(features_[feature], {.feature = feature}, elements_.at(slot));
        }
    });
    return elements_.at(slot);
}

auto Tile::nameFor(std::string_view key, const Element& element) const -> std::optional<std::string_view>
{
    if (key == "layer" || key == "type") {
        return key == "layer" ? featureOf(element).layer : featureOf(element).type;
    }
    return key == "attribute-layer-type" ? element.layer : element.name;
}

auto Tile::namesFor(std::string_view key) const -> std::map<std::string_view, std::size_t>
{
    const Scope ofRest = key == "relation-type" ? Scope::Relation : Scope::Feature;
    std::map<std::string_view, std::size_t> names;
    for (const Element& element : elements(key.starts_with("attribute-") ? Scope::Attribute : ofRest)) {
        if (key != "geometry-name") {
            ++names[nameFor(key, element).value_or("")];
            continue;
        }
        for (const Geometry& geometry : featureOf(element).geometries) {
            ++names[geometry.name];
        }
    }
    names.erase("");
    return names;
}

auto Tile::targetOf(const Element& relation) const -> const Feature*
{
    const auto found = byId_.find(textAt(relation.value, "target"));
    return found != byId_.end() ? &features_[found->second] : nullptr;
}

auto Tile::isTwoWay(const Element& relation) const -> bool
{
    const Feature* target = targetOf(relation);
    const Value others = target != nullptr ? memberOf(target->value, "relations") : Value();
    bool leadsBack = false;
    for (const Value other : others) {
        leadsBack = leadsBack || textAt(other, "target") == featureOf(relation).id;
    }
    return leadsBack;
}

auto Tile::rootOf(Root root, const Element& element, std::size_t validity) const -> Value
{
    const Value& feature = featureOf(element).value;
    if (root == Root::Feature) {
        return feature;
    }
    if (root == Root::MergedPoint || root == Root::ShapePoint) {
        return withOverlay(feature,
                           {{fieldsOf(root, version_).front(), count(root == Root::MergedPoint ? 1 : element.index)}});
    }
    if (root == Root::Attribute) {
        const std::size_t validities = validitiesOf(element).size();
        std::vector<OverlayField> fields{{"$feature", feature},
                                         {"$layer", Value::stringView(element.layer)},
                                         {"$name", Value::stringView(element.name)},
                                         {"$validityIndex", count(validity)},
                                         {"$validityCount", count(std::max<std::size_t>(validities, 1))}};
        if (version_ == Version::Two) {
            fields.insert(fields.end(), {{"$attributeIndex", count(element.index)},
                                         {"$hasValidity", Value::boolean(validities > 0)}});
        }
        return withOverlay(element.value, std::move(fields));
    }
    const Value target = targetOf(element) != nullptr ? targetOf(element)->value : Value();
    std::vector<OverlayField> fields{
        {"$source", feature}, {"$target", target}, {"$twoway", Value::boolean(isTwoWay(element))}};
    if (root == Root::Relation) {
        return withOverlay(element.value, std::move(fields));
    }
    // The manuals show these styles both as seeing the feature and as seeing the relation.
    fields.push_back({"name", Value::stringView(element.name)});
    return withOverlay(root == Root::Source ? feature : target, std::move(fields));
}

} // namespace assay::erdblick
