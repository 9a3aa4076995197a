#pragma once

#include "engine/erdblick/sheet/expressions.h"
#include "engine/simfil/file/settings.h"

#include <mutex>
#include <unordered_map>

namespace assay::erdblick {

/// A position among a tile's elements of one scope.
using ElementId = std::uint32_t;

struct Geometry {
    Value value;
    GeometryKinds kind = 0;
    std::string_view name;
};

struct Feature {
    Value value;
    std::string_view id;
    std::string_view type;
    /// Nothing if neither it nor its tile says.
    std::optional<std::string_view> layer;
    std::vector<Geometry> geometries;
};

/// A feature, or one of its attributes, relations or shape points.
struct Element {
    ElementId feature = 0;
    /// Among those of its feature. For a shape point: within its geometry, which comes next.
    std::uint32_t index = 0;
    std::uint32_t geometry = 0;
    /// For a shape point, its position.
    Value value;
    std::string_view name;
    std::string_view layer;
};

/// The features of some samples, as mapget shows them. Threads can share one.
class Tile {
public:
    /// Null if `budget` runs out.
    [[nodiscard]] static auto read(std::vector<SamplePtr> samples, simfil::SettingsPtr settings, Version version,
                                   Budget& budget) -> std::shared_ptr<const Tile>;

    [[nodiscard]] auto samples() const -> const std::vector<SamplePtr>& { return samples_; }
    [[nodiscard]] auto serial() const -> std::uint64_t { return serial_; }
    [[nodiscard]] auto featureOf(const Element& element) const -> const Feature& { return features_[element.feature]; }

    /// In the order of their features.
    [[nodiscard]] auto elements(Scope scope) const -> const std::vector<Element>&;

    /// What the pattern under `key` is matched against. Nothing if the tile does not say.
    [[nodiscard]] auto nameFor(std::string_view key, const Element& element) const -> std::optional<std::string_view>;

    /// All of those, or for `geometry-name` the names of geometries, with how often each occurs.
    [[nodiscard]] auto namesFor(std::string_view key) const -> std::map<std::string_view, std::size_t>;

    /// Null if it lies outside the tile.
    [[nodiscard]] auto targetOf(const Element& relation) const -> const Feature*;

    /// With its `$` fields. An attribute is a root once for each of its validities.
    [[nodiscard]] auto rootOf(Root root, const Element& element, std::size_t validity = 0) const -> Value;

private:
    [[nodiscard]] auto isTwoWay(const Element& relation) const -> bool;

    std::vector<SamplePtr> samples_;
    /// The features borrow from its schema.
    simfil::SettingsPtr settings_;
    Version version_ = Version::Two;
    std::uint64_t serial_ = 0;
    std::vector<Feature> features_;
    std::unordered_map<std::string_view, ElementId> byId_;
    mutable std::array<std::once_flag, 4> listed_;
    mutable std::array<std::vector<Element>, 4> elements_;
};

using TilePtr = std::shared_ptr<const Tile>;

[[nodiscard]] auto validitiesOf(const Element& attribute) -> std::vector<Value>;

/// Null if there is none.
[[nodiscard]] auto memberOf(const Value& object, std::string_view key) -> Value;

/// Empty unless it is a string.
[[nodiscard]] auto textAt(const Value& object, std::string_view key) -> std::string_view;

} // namespace assay::erdblick
