#include "engine/bedrock/project/folders.h"

#include <algorithm>
#include <array>

namespace assay::bedrock {
namespace {

namespace fs = std::filesystem;

auto hasManifest(const fs::path& folder) -> bool
{
    std::error_code ignored;
    return fs::exists(folder / "manifest.json", ignored);
}

auto isUsualSubfolder(const fs::path& folder) -> bool
{
    constexpr std::array<std::string_view, 7> names{
        "entity", "entities", "attachables", "animations", "particles", "animation_controllers", "render_controllers"};
    return std::ranges::count(names, folder.filename().string()) > 0;
}

} // namespace

auto addOnFolderOf(const fs::path& file) -> std::optional<fs::path>
{
    std::optional<fs::path> guess;
    for (fs::path folder = file.parent_path(); folder.has_relative_path(); folder = folder.parent_path()) {
        if (hasManifest(folder)) {
            return folder.parent_path();
        }
        guess = !guess && isUsualSubfolder(folder) ? folder.parent_path() : guess;
    }
    return guess;
}

auto packsIn(const fs::path& root) -> std::vector<fs::path>
{
    std::vector<fs::path> packs;
    std::vector<fs::path> subfolders;
    std::error_code error;
    for (fs::directory_iterator entry(root, error); !error && entry != fs::directory_iterator();
         entry.increment(error)) {
        if (hasManifest(entry->path())) {
            packs.push_back(entry->path());
        } else if (isUsualSubfolder(entry->path())) {
            subfolders.push_back(entry->path());
        }
    }
    std::ranges::sort(packs);
    std::ranges::sort(subfolders);
    return packs.empty() ? subfolders : packs;
}

} // namespace assay::bedrock
