#include "engine/molang/jit/machine-code.h"

namespace assay::molang {

auto generateCode(const Ir& /*ir*/) -> std::shared_ptr<void>
{
    return nullptr;
}

} // namespace assay::molang
