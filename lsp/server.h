#pragma once

#include "engine/host/hosts.h"

namespace assay::lsp {

/// Serves the protocol on standard input and output until the client says `exit` or goes away, or its process ends.
/// Returns the exit status: 0 after a `shutdown`, 2 if the output could not be written, else 1.
auto serve(const Hosts& hosts, std::optional<std::int64_t> clientProcess) -> int;

} // namespace assay::lsp
