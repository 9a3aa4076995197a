#pragma once

#include "engine/erdblick/sheet/sheet.h"

// What can be wrong with a sheet, whatever the data.
namespace assay::erdblick {

/// Each key, and the form of its value.
[[nodiscard]] auto checkKeys(const yaml::File& file, Version version, std::vector<Diagnostic>& problems) -> Layout;

/// One scalar, or what stands in the place of one. `entry` has it as its value, or among its elements.
[[nodiscard]] auto checkValue(const yaml::File& file, Version version, const KeyInfo& key, const Entry& entry,
                              NodeId value) -> std::optional<Diagnostic>;

/// The options, and what refers to them.
[[nodiscard]] auto checkOptions(const Sheet& sheet) -> std::vector<Diagnostic>;

/// What the keys of a rule mean together.
[[nodiscard]] auto checkRules(const Sheet& sheet) -> std::vector<Diagnostic>;

/// In order and each once, with YAML's own error in the place of those that follow from it.
[[nodiscard]] auto withSyntaxError(const yaml::File& file, Version version, std::vector<Diagnostic> problems)
    -> std::vector<Diagnostic>;

} // namespace assay::erdblick
