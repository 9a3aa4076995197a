#pragma once

#include "engine/host/hosts.h"

namespace assay::cli {

/// Parses the command line and runs the subcommand that it names. Returns the exit status.
auto runCommandLine(int argumentCount, const char* const* arguments, const Hosts& hosts) -> int;

} // namespace assay::cli
