#pragma once

#include <filesystem>

// Paths as the system reads them, in the user's spelling where that means the same.
namespace assay {

/// Without `.` and `..`. Unlike in `lexically_normal`, the `..` after a symbolic link is the parent of its target.
[[nodiscard]] auto resolvedPath(const std::filesystem::path& path) -> std::filesystem::path;

/// Without any symbolic link. A path that is relative, or cannot be followed, stays as it is.
[[nodiscard]] auto realPath(const std::filesystem::path& path) -> std::filesystem::path;

/// The first of `path` and the folders above it that is `folder`, under whatever name. Empty if there is none.
[[nodiscard]] auto ancestorThatIs(std::filesystem::path path, const std::filesystem::path& folder)
    -> std::filesystem::path;

} // namespace assay
