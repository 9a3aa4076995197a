#pragma once

#include "engine/computo/eval/script.h"
#include "engine/language/script-program.h"

namespace assay::computo {

inline constexpr DirectiveInfo flagsDirective{
    "flags", "--FLAG…", "Flags of `assay eval` for this script, such as `--interpolation`. A value follows `=`.",
    [](std::string_view flags) {
        return flags.starts_with("--");
    }};
inline constexpr std::array knownDirectives{sampleDirective, schemaDirective, flagsDirective};

inline constexpr std::string_view sugarExtension = ".computo";
inline constexpr std::string_view jsonExtension = ".computo.json";

/// A script with its directives, each of which holds for all of it.
struct ScriptFile {
    ScriptPtr script;
    ScriptDirectives directives;
    /// About the file as a whole. They do not keep it from running.
    std::vector<Diagnostic> warnings;
};

[[nodiscard]] auto isSugarFile(std::string_view fileName) -> bool;

/// `flags` win over directives. Fails only for a bad one among them.
[[nodiscard]] auto parseScriptFile(Source source, const FlagValues& flags, RegistryPtr registry)
    -> tl::expected<ScriptFile, std::string>;

/// Each root of each sample, as an array.
[[nodiscard]] auto inputsFrom(const std::vector<SamplePtr>& samples) -> Value;

} // namespace assay::computo
