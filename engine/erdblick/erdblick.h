#pragma once

#include "engine/host/host.h"
#include "engine/simfil/eval/environment.h"

namespace assay::erdblick {

/// erdblick's style sheets. Their expressions can name what `environment` holds.
[[nodiscard]] auto host(simfil::EnvironmentPtr environment) -> HostPtr;

} // namespace assay::erdblick
