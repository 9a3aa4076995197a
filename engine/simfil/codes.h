#pragma once

#include "engine/text/diagnostic.h"

/// Another name for `assay::codes`, which programs that embed the library use.
namespace assay::simfil::codes {
using namespace assay::codes; // NOLINT(google-build-using-namespace): an alias could not be reopened
} // namespace assay::simfil::codes
