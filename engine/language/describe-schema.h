#pragma once

#include "engine/model/shape.h"
#include "engine/text/markup.h"

// What a schema declares, for hovers and completions. Each takes any nodes, and looks only at those of a schema.
namespace assay {

using ShapeNodes = std::vector<const ShapeNode*>;

[[nodiscard]] auto declaredAmong(const ShapeNodes& nodes) -> ShapeNodes;

/// "string | null"
[[nodiscard]] auto declaredTypes(const ShapeNodes& nodes) -> std::string;

/// The values of their `enum` and `const`, each once.
[[nodiscard]] auto declaredValues(const ShapeNodes& nodes) -> std::vector<Value>;

/// Type, description, unit, range and allowed values. Empty if nothing is declared.
[[nodiscard]] auto describeDeclared(const ShapeNodes& nodes) -> Markup;

} // namespace assay
