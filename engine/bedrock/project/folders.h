#pragma once

#include <filesystem>
#include <optional>
#include <vector>

namespace assay::bedrock {

/// The folder around the pack of `file`, which may hold the add-on's other pack. Where there is no manifest, a folder
/// with the usual subfolders counts as a pack, and as its own root.
[[nodiscard]] auto addOnFolderOf(const std::filesystem::path& file) -> std::optional<std::filesystem::path>;

[[nodiscard]] auto packsIn(const std::filesystem::path& root) -> std::vector<std::filesystem::path>;

} // namespace assay::bedrock
