#pragma once

#include "engine/ascent/data/cells.h"
#include "engine/ascent/syntax/tree.h"

namespace assay::ascent {

/// Any operator but `&&` and `||`, on operands that the checks allow. Nothing if it fails.
/// For one operand, `right` is ignored.
[[nodiscard]] auto operate(Cells& cells, Operator op, Cell left, TypeId leftType, Cell right, TypeId rightType)
    -> std::optional<Cell>;

/// As `as` does.
[[nodiscard]] auto cast(Cells& cells, Cell cell, TypeId from, TypeId to) -> Cell;

} // namespace assay::ascent
