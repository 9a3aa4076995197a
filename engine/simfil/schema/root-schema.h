#pragma once

#include "engine/model/schema/index.h"
#include "engine/model/schema/schema.h"

namespace assay::simfil {

/// A schema, and where in it a query's data lies.
struct RootSchema {
    SchemaPtr schema;
    /// The type of what `@roots` runs on. Null if the schema describes only what `@roots` yields.
    const ShapeNode* start = nullptr;
    /// From the types of the query's roots.
    std::shared_ptr<const SchemaIndex> index;

    /// As `start`, but the schema of one feature also describes a document that holds `features`.
    [[nodiscard]] auto startFor(bool holdsFeatures) const -> const ShapeNode*
    {
        const bool isOfEach = holdsFeatures && start == &schema->root() && schema->collection() != nullptr;
        return isOfEach ? schema->collection() : start;
    }
};

using RootSchemaPtr = std::shared_ptr<const RootSchema>;

} // namespace assay::simfil
