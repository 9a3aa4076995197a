#pragma once

#include "engine/model/schema/declaration.h"

namespace assay::schema {

/// Of JSON Schema's keywords, and of mapget's under `x-mapget`.
[[nodiscard]] auto annotationsOf(const Value& schema) -> Annotations;

/// If mapget's `kind` says that the value is a bitmask or bytes. The schema then only describes how JSON spells it.
[[nodiscard]] auto scalarKindOf(const Value& schema) -> std::optional<Type>;

} // namespace assay::schema
