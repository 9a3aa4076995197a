#pragma once

#include "engine/simfil/eval/environment.h"

namespace assay::simfil {

/// The name of the function that `call` calls, if that is one of ours and takes its arguments. Else it is empty, and
/// nothing is known of the function: a host may have put its own under any name.
[[nodiscard]] auto builtInCalledBy(const Node& call, const Environment& environment) -> std::string_view;

} // namespace assay::simfil
