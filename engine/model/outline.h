#pragma once

#include "engine/model/value.h"

#include <vector>

namespace assay {

/// A GeoJSON geometry, ready to draw.
struct Outline {
    /// "point", "line" or "area"
    std::string_view kind;
    /// Each is x, y, x, y, …
    std::vector<std::vector<double>> parts;
};

/// The members of a GeometryCollection, at any depth. Any other geometry is its own.
[[nodiscard]] auto simpleGeometriesOf(const Value& geometry) -> std::vector<Value>;

/// Nothing if it has no position. It stops once `visitsLeft` is used up.
[[nodiscard]] auto outlineOf(const Value& geometry, std::size_t& visitsLeft) -> std::optional<Outline>;

} // namespace assay
