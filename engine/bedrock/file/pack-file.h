#pragma once

#include "engine/bedrock/file/sites.h"
#include "engine/bedrock/file/summary.h"
#include "engine/host/region.h"
#include "engine/molang/eval/script.h"

namespace assay::bedrock {

/// One file of a pack, broken or not. It needs no other.
struct PackFile {
    struct Script {
        Site site;
        Region region;
        molang::ScriptPtr compiled;
    };

    explicit PackFile(std::shared_ptr<const std::string> text);

    json::File json;
    ScriptDirectives directives;
    /// In order.
    std::vector<Script> scripts;
    Summary summary;
};

using PackFilePtr = std::shared_ptr<const PackFile>;

/// Whether a key at its root is a pack's. It reads no more than it has to.
[[nodiscard]] auto isPackFile(std::string_view text) -> bool;

/// What the JSON declares and refers to, without what its scripts do.
[[nodiscard]] auto unitsOf(const json::File& file) -> std::vector<Unit>;

/// When a script runs, among those of its entity or particle.
enum class Turn { Once, EachFrame, Later };

[[nodiscard]] auto turnOf(const json::File& file, const Site& site) -> Turn;

/// Adds what a script sets and reads.
void addScript(const json::File& file, const PackFile::Script& script, Unit& unit);

} // namespace assay::bedrock
