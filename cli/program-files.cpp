#include "cli/program-files.h"

#include "cli/inputs.h"
#include "cli/messages.h"
#include "engine/language/ordered-jobs.h"
#include "engine/text/display.h"
#include "engine/text/file.h"
#include "engine/text/format.h"

#include <utility>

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

/// A folder may hold large data, which need not be read to tell. What is wrong with another tool's file is not ours to
/// say, so that is empty.
auto startOf(const fs::path& file) -> std::string
{
    constexpr std::size_t enough = std::size_t{64} << 10U;
    std::string bytes;
    const auto opened = InputFile::open(file, {.maxBytes = limits::sourceBytes});
    if (!opened || !(*opened)->readInto(bytes, std::min((*opened)->sizeLeft(), enough))) {
        return "";
    }
    auto decoded = decodeUnpacked(std::move(bytes));
    return decoded ? std::move(decoded->text) : "";
}

/// A pack has thousands of files, which other threads can open ahead of their turn. Nothing if there is anything to
/// say.
auto openQuietly(const std::string& path, const Hosts& hosts) -> std::optional<ProgramFile>
{
    const std::vector<const Host*> candidates = hosts.candidatesFor(path);
    if (candidates.empty() || hosts.byName(path) != nullptr) {
        return std::nullopt;
    }
    auto source = readText(path, limits::sourceBytes);
    const Host* host = source && source->warnings.empty() ? recognize(candidates, source->text) : nullptr;
    if (host == nullptr || !host->flags().empty()) {
        return std::nullopt;
    }
    DocumentPtr program = Document::open(*host, {.text = source->text, .fileName = path}).value();
    return ProgramFile{path, std::move(*source), host, std::move(program)};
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
        std::ranges::sort(
            entries, {}, [](const fs::directory_entry& entry) -> const auto& { return entry.path().native(); });
        return entries;
    }

    [[nodiscard]] auto isWanted(const fs::path& file) const -> bool
    {
        const Host* host = hosts_.byName(file.string());
        const std::vector<const Host*> candidates = hosts_.candidatesFor(file.string());
        if (host == nullptr && takesHostFiles_ && !candidates.empty()) {
            host = recognize(candidates, startOf(file));
        }
        return host != nullptr && (only_ == nullptr || host == only_);
    }

    const Hosts& hosts_;
    const Host* only_;
    bool takesHostFiles_;
    bool failed_ = false;
};

} // namespace

auto ProgramFile::open(const Hosts& hosts, const FlagValues& flags) const -> DocumentPtr
{
    return program ? program
                   : parseProgram({.text = source.text, .fileName = path}, host != nullptr ? *host : hosts.fallback(),
                                  flags);
}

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
    std::vector<std::optional<ProgramFile>> opened(files.size());
    const auto prepare = [&](std::size_t /*worker*/, std::size_t item, Receiver receiver) {
        opened[item] = chosen == nullptr ? openQuietly(files[item], hosts) : std::nullopt;
        return receiver(Value::integer(static_cast<std::int64_t>(item)));
    };
    const auto finish = [&](const Value& number) {
        const auto item = static_cast<std::size_t>(number.asInt());
        std::optional<ProgramFile> file = std::exchange(opened[item], std::nullopt);
        if (std::optional<DecodedText> source = file ? std::nullopt : readProgram(files[item])) {
            const Host* host = chosen != nullptr ? chosen : hostOf(files[item], source->text, hosts);
            file = {files[item], std::move(*source), host};
        }
        status = std::max(status, file ? visit(*file) : ExitStatus::BadInput);
        return Flow::Continue;
    };
    runInOrder(files.size(), workersForFiles(), prepare, finish);
    if (hasFolder) {
        flushOutput();
        complain("read " + counted(files.size(), "file"), Severity::Note);
    }
    return status;
}

} // namespace assay::cli
