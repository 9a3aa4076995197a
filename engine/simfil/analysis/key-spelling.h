#pragma once

#include "engine/language/describe-schema.h"
#include "engine/simfil/analysis/possible.h"
#include "engine/simfil/eval/environment.h"

// How to write a read of the data so that it works where it stands.
namespace assay::simfil {

struct KeyPlace {
    bool afterDot = false;
    /// Scalars get here too. A name gives null on them, but a subscript fails.
    bool amongScalars = false;
};

[[nodiscard]] auto hasScalars(const Possible& values) -> bool;

/// An operand that reads `key`: `width`, `_.ID`, `["max speed"]`.
[[nodiscard]] auto spellKey(std::string_view key, KeyPlace place, const Environment& environment) -> std::string;

[[nodiscard]] auto pathFromRoot(const ShapeNode& node) -> ShapeNodes;

/// From one of `starts` down to `target`, which lies below them.
[[nodiscard]] auto shortestPath(const ShapeNodes& starts, const ShapeNode& target) -> ShapeNodes;

/// The steps from the first node of `path` to its last: `lanes.*.width`.
[[nodiscard]] auto spellPath(const ShapeNodes& path, bool afterDot, const Environment& environment) -> std::string;

/// A string as a symbol where it can be one, else as a literal.
[[nodiscard]] auto spellString(std::string_view text, const Environment& environment) -> std::string;

} // namespace assay::simfil
