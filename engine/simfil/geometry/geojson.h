#pragma once

#include "engine/model/projection.h"
#include "engine/model/value.h"
#include "engine/simfil/geometry/figure.h"

#include <tl/expected.hpp>

namespace assay::simfil::geometry {

/// A figure, or what is wrong with its coordinates. That is nothing for an empty geometry, which GeoJSON allows.
using Part = tl::expected<Figure, std::string>;

/// Streams the points, lines and polygons of the GeoJSON in `node` or in its `geometry`. None if there is no such.
auto forEachPart(const Value& node, FunctionRef<Flow(Part)> receiver) -> Flow;

/// All that `forEachPart` can read of a node.
[[nodiscard]] auto partsRead() -> Projection;

} // namespace assay::simfil::geometry
