#pragma once

#include "cli/commands.h"
#include "engine/host/document.h"
#include "engine/text/encoding.h"
#include "engine/text/function-ref.h"

namespace assay::cli {

struct ProgramFile {
    std::string path;
    DecodedText source;
    /// Null if neither `--lang`, nor its name, nor its text tells.
    const Host* host = nullptr;
    /// If that was done ahead.
    DocumentPtr program;

    /// Complains if it returns null.
    [[nodiscard]] auto open(const Hosts& hosts, const FlagValues& flags) const -> DocumentPtr;
};

/// Reads each of `paths`, with a folder standing for the programs below it, calls `visit`, and gives the worst status.
/// With a `languageName`, a folder stands for that language's programs alone; without `takesHostFiles`, for none that
/// live in a host's file. After a folder it says how many files there were. The calls come in order and one at a
/// time, though not always from the same thread.
auto forEachProgram(const std::vector<std::string>& paths, const std::optional<std::string>& languageName,
                    const Hosts& hosts, bool takesHostFiles, FunctionRef<ExitStatus(const ProgramFile&)> visit)
    -> ExitStatus;

} // namespace assay::cli
