#include "engine/text/paths.h"

#include <algorithm>

namespace assay {

auto resolvedPath(const std::filesystem::path& path) -> std::filesystem::path
{
    if (std::find(path.begin(), path.end(), "..") == path.end()) {
        const std::filesystem::path normal = path.lexically_normal();
        return normal.has_filename() ? normal : normal.parent_path();
    }
    std::filesystem::path resolved;
    for (const std::filesystem::path& part : path) {
        std::error_code error;
        if (part == ".." && std::filesystem::is_symlink(resolved, error)) {
            resolved = realPath(std::filesystem::absolute(resolved, error));
        }
        resolved = (resolved / part).lexically_normal();
        if (!resolved.has_filename()) {
            resolved = resolved.parent_path(); // With a slash at its end, a link would count as its target.
        }
    }
    return resolved;
}

auto realPath(const std::filesystem::path& path) -> std::filesystem::path
{
    std::error_code error;
    const std::filesystem::path real = path.is_absolute() ? std::filesystem::weakly_canonical(path, error) : path;
    return error ? path : real;
}

auto ancestorThatIs(std::filesystem::path path, const std::filesystem::path& folder) -> std::filesystem::path
{
    std::error_code ignored;
    while (path != folder && !std::filesystem::equivalent(path, folder, ignored)) {
        if (!path.has_relative_path()) {
            return {};
        }
        path = path.parent_path();
    }
    return path;
}

} // namespace assay
