#pragma once

#include "engine/simfil/batch/constant-comparison.h"

namespace assay::simfil::batch {

/// `operand OP constant`
[[nodiscard]] auto comparing(Span place, ExpressionPtr operand, ConstantComparison comparison) -> ExpressionPtr;

/// `start.** OP constant`, where `start` may be null and a null does not compare true. Its true values are counted
/// by a scan of one column.
[[nodiscard]] auto searching(Span place, ExpressionPtr start, ConstantComparison comparison) -> ExpressionPtr;

} // namespace assay::simfil::batch
