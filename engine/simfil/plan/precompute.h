#pragma once

#include "engine/simfil/eval/context.h"

#include <tl/expected.hpp>

namespace assay::simfil {

/// All values of an expression where there is no data. No values if there are too many, or there is a warning.
/// `keys` are those of the fields that it reads.
[[nodiscard]] auto precompute(const Expression& expression, std::vector<Key> keys = {})
    -> tl::expected<std::vector<Value>, Diagnostic>;

} // namespace assay::simfil
