#pragma once

#include "engine/molang/library/math.h"

namespace assay::molang {

/// `ease_in_`, `ease_out_` and `ease_in_out_` for each of ten curves.
void addEasings(std::vector<MathFunction>& functions);

} // namespace assay::molang
