#pragma once

#include "cli/commands.h"
#include "engine/host/document.h"

namespace assay::cli {

/// Each line ends with its place as `file:line:column`, which terminals make a link of.
[[nodiscard]] auto printWhy(const Document& program, const std::string& question, const Inputs& inputs,
                            const std::string& fileName) -> ExitStatus;

} // namespace assay::cli
