#pragma once

#include "engine/model/shape.h"

namespace assay::simfil {

/// How data looks inside a host, where that is not quite its JSON. Nothing is copied.
struct View {
    /// Gives numbers their names and fields their aliases. It may be null.
    const ShapeNode* type = nullptr;
    bool findsBitmasks = false;
    /// The value is a feature in mapget, with `attributes` and with positions that have fields.
    bool isMapgetFeature = false;
};

[[nodiscard]] auto viewed(const Value& value, const View& view) -> Value;

/// mapget's other name for a feature's `properties`, and its names for the parts of a position.
inline constexpr std::string_view attributesAlias = "attributes";
inline constexpr std::array<std::string_view, 3> positionFields{"lon", "lat", "elevation"};

} // namespace assay::simfil
