#pragma once

#include <string>
#include <vector>

namespace assay::fuzz {

struct Target {
    /// Throws if something that must hold does not.
    void (*check)(const std::string& input);
    /// Inputs to start from.
    std::vector<std::string> (*seeds)();
};

auto simfilTarget() -> Target;
auto computoTarget() -> Target;
auto molangTarget() -> Target;
auto ascentTarget() -> Target;
auto sheetTarget() -> Target;
auto bedrockTarget() -> Target;
auto rustTarget() -> Target;
auto grammarTarget() -> Target;
auto jsonTarget() -> Target;
auto yamlTarget() -> Target;
auto tableTarget() -> Target;
auto schemaTarget() -> Target;
auto packTarget() -> Target;
auto protocolTarget() -> Target;

void require(bool holds, std::string_view what);

/// A file of the project.
auto sourceFile(const std::string& relativePath) -> std::string;

} // namespace assay::fuzz
