#include "cli/program-files.h"

#include "cli/inputs.h"
#include "cli/messages.h"
#include "engine/text/display.h"
#include "engine/text/format.h"

namespace assay::cli {
namespace {

namespace fs = std::filesystem;

auto isBuildFolder(const fs::path& folder) -> bool
{
    constexpr std::array<std::string_view, 4> names{"build", "dist", "node_modules", "target"};
    constexpr std::array<std::string_view, 2> markers{"CMakeCache.txt", "CACHEDIR.TAG"};
    const std::string name = folder.filename().string();
    const auto isMarked = [&](std::string_view marker) {
        std::error_code ignored;
        return fs::exists(folder / marker, ignored);
    };
    return std::ranges::count(names, name) > 0 || name.starts_with("build-") || std::ranges::any_of(markers, isMarked);
}

class FolderWalk {
public:
    FolderWalk(const Hosts& hosts, const Host* only, bool takesHostFiles)
        : hosts_(hosts), only_(only), takesHostFiles_(takesHostFiles)
    {
    }

    /// In the order of their names. A link to a folder is not followed, as it could lead in a circle.
    void addProgramsIn(const fs::path& folder, std::vector<std::string>& files)
    {
        for (const fs::directory_entry& entry : visibleEntriesOf(folder)) {
            std::error_code ignored;
            if (entry.is_directory(ignored)) {
                if (!entry.is_symlink(ignored) && !isBuildFolder(entry.path())) {
                    addProgramsIn(entry.path(), files);
                }
            } else if (!entry.is_other(ignored) && isWanted(entry.path())) {
                const std::string path = entry.path().generic_string();
                files.push_back(path.starts_with("./") ? path.substr(2) : path);
            }
        }
    }

    [[nodiscard]] auto failed() const -> bool { return failed_; }

private:
    auto visibleEntriesOf(const fs::path& folder) -> std::vector<fs::directory_entry>
    {
        std::vector<fs::directory_entry> entries;
        std::error_code error;
        for (fs::directory_iterator entry(folder, error); !error && entry != fs::directory_iterator();
             entry.increment(error)) {
            if (!entry->path().filename().string().starts_with('.')) {
                entries.push_back(*entry);
            }
        }
        if (error) {
            complain(format("{} cannot be read: {}", folder.string(), error.message()));
            failed_ = true;
        }
        std::sort(entries.begin(), entries.end());
        return entries;
    }

    [[nodiscard]] auto isWanted(const fs::path& file) const -> bool
    {
        const Host* host = hosts_.byName(file.string());
        const std::vector<const Host*> candidates = hosts_.candidatesFor(file.string());
        if (host == nullptr && takesHostFiles_ && !candidates.empty()) {
            // What is wrong with another tool's file is not ours to say.
            const auto decoded = readText(file, limits::sourceBytes);
            host = decoded ? recognize(candidates, decoded->text) : nullptr;
        }
        return host != nullptr && (only_ == nullptr || host == only_);
    }

    const Hosts& hosts_;
    const Host* only_;
    bool takesHostFiles_;
    bool failed_ = false;
};

} // namespace

auto forEachProgram(const std::vector<std::string>& paths, const std::optional<std::string>& languageName,
                    const Hosts& hosts, bool takesHostFiles, FunctionRef<ExitStatus(const ProgramFile&)> visit)
    -> ExitStatus
{
    const Host* chosen = languageName ? hostNamed(*languageName, hosts) : nullptr;
    if (languageName && chosen == nullptr) {
        return ExitStatus::BadInput;
    }
    FolderWalk walk(hosts, chosen, takesHostFiles);
    std::vector<std::string> files;
    bool hasFolder = false;
    for (const std::string& path : paths) {
        if (std::error_code ignored; path != "-" && fs::is_directory(path, ignored)) {
            walk.addProgramsIn(path, files);
            hasFolder = true;
        } else {
            files.push_back(path);
        }
    }
    ExitStatus status = walk.failed() ? ExitStatus::BadInput : ExitStatus::Success;
    for (const std::string& file : files) {
        std::optional<DecodedText> source = readProgram(file);
        const Host* host = chosen != nullptr || !source ? chosen : hostOf(file, source->text, hosts);
        status = std::max(status, source ? visit({file, std::move(*source), host}) : ExitStatus::BadInput);
    }
    if (hasFolder) {
        flushOutput();
        complain("read " + counted(files.size(), "file"), Severity::Note);
    }
    return status;
}

} // namespace assay::cli
