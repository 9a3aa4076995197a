#pragma once

#include "cli/commands.h"
#include "engine/text/function-ref.h"

namespace assay::cli {

/// Calls `visit` for each of `paths`, with a folder standing for the programs below it, and gives the worst status.
/// With a `languageName`, a folder stands for that language's programs alone. After a folder it says how many files
/// there were.
auto forEachProgram(const std::vector<std::string>& paths, const std::optional<std::string>& languageName,
                    const Languages& languages, FunctionRef<ExitStatus(const std::string&, const Language&)> visit)
    -> ExitStatus;

} // namespace assay::cli
