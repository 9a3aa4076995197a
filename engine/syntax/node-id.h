#pragma once

#include <cstdint>

namespace assay::syntax {

/// A node's position in its tree, in which children come before their parents.
using NodeId = std::uint32_t;
inline constexpr NodeId noNode = UINT32_MAX;

} // namespace assay::syntax
