#pragma once

#include "engine/host/host.h"

namespace assay::bedrock {

/// The JSON files of Minecraft Bedrock's resource and behaviour packs.
[[nodiscard]] auto host() -> HostPtr;

} // namespace assay::bedrock
