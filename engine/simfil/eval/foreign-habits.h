#pragma once

#include "engine/simfil/eval/causes.h"
#include "engine/simfil/syntax/tree.h"
#include "engine/text/function-ref.h"

namespace assay::simfil {

/// The types of the operand at a span. Empty if they are not known.
using TypesAt = FunctionRef<TypeSet(Span)>;

/// What other languages write and simfil lacks, such as `x in […]`, each with simfil's way. The query may be broken.
[[nodiscard]] auto foreignHabits(const SyntaxTree& tree, TypesAt typesAt) -> std::vector<Cause>;

/// The query that yields each element of the array that `operand` yields.
[[nodiscard]] auto elementsOf(std::string_view operand) -> std::string;

} // namespace assay::simfil
