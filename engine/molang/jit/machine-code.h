#pragma once

#include "engine/molang/jit/ir.h"

namespace assay::molang {

/// `troubles` has an entry for each node of the script.
using NativeFunction = double(const double* slots, Random* random, std::uint16_t* troubles);

/// The code is freed with the last pointer to it. Null in a build without asmjit, on a processor other than x86-64,
/// or where the system gives no executable memory.
[[nodiscard]] auto generateCode(const Ir& ir) -> std::shared_ptr<void>;

} // namespace assay::molang
