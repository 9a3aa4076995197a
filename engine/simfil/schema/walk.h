#pragma once

#include "engine/simfil/eval/context.h"
#include "engine/simfil/schema/root-schema.h"

namespace assay::simfil {

/// Yields whether the current value, a root, holds the named value or enum string `name` where the schema declares it.
[[nodiscard]] auto walkingWithSchema(Span place, RootSchemaPtr schema, std::string name) -> ExpressionPtr;

} // namespace assay::simfil
