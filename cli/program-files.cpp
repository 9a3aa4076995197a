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

struct Listed {
    std::string path;
    /// A folder has it, and only its content can say whether it is ours.
    bool mayBeForeign = false;
};

/// A folder may hold large data, which need not be read whole to tell.
auto isLargeAndForeign(const std::string& path, const std::vector<const Host*>& candidates) -> bool
{
    constexpr std::size_t enough = std::size_t{1} << 20U;
    if (stampOf(path).size <= enough) {
        return false;
    }
    std::string bytes;
    const auto opened = InputFile::open(path, {.maxBytes = limits::sourceBytes});
    const auto start = opened && (*opened)->readInto(bytes, enough) ? decodeUnpacked(std::move(bytes)) : DecodedText();
    return !start || recognize(candidates, start->text) == nullptr;
}

/// A pack has thousands of files, which other threads can open ahead of their turn. Nothing unless it is a host's file:
/// what is wrong with another tool's is not ours to say.
auto openHostFile(const std::string& path, const Hosts& hosts) -> std::optional<ProgramFile>
{
    const std::vector<const Host*> candidates = hosts.candidatesFor(path);
    if (candidates.empty() || hosts.byName(path) != nullptr || isLargeAndForeign(path, candidates)) {
        return std::nullopt;
    }
    auto source = readText(path, limits::sourceBytes);
    const Host* host = source ? recognize(candidates, source->text) : nullptr;
    if (host == nullptr) {
        return std::nullopt;
    }
    DocumentPtr program =
        host->flags().empty() ? Document::open(*host, {.text = source->text, .fileName = path}).value() : nullptr;
    return ProgramFile{path, std::move(*source), host, std::move(program)};
}

/// Reads it, unless that was done ahead, and says what there is to say of its bytes.
auto completed(const std::string& path, std::optional<ProgramFile> opened, const Host* chosen, const Hosts& hosts)
    -> std::optional<ProgramFile>
{
    if (opened && opened->source.warnings.empty()) {
        return opened;
    }
    std::optional<DecodedText> source = readProgram(path);
    if (!source) {
        return std::nullopt;
    }
    const Host* host = chosen != nullptr ? chosen : hostOf(path, source->text, hosts);
    return ProgramFile{path, std::move(*source), host};
}

class FolderWalk {
public:
    FolderWalk(const Hosts& hosts, const Host* only, bool takesHostFiles)
        : hosts_(hosts), only_(only), takesHostFiles_(takesHostFiles)
    {
    }

    /// In the order of their names. A link to a folder is not followed, as it could lead in a circle.
    void addProgramsIn(const fs::path& folder, std::vector<Listed>& files)
    {
        for (const fs::directory_entry& entry : visibleEntriesOf(folder)) {
            std::error_code ignored;
            if (entry.is_directory(ignored)) {
                if (!entry.is_symlink(ignored) && !isBuildFolder(entry.path())) {
                    addProgramsIn(entry.path(), files);
                }
            } else if (!entry.is_other(ignored) && isWanted(entry.path())) {
                const std::string path = entry.path().generic_string();
                files.push_back({path.starts_with("./") ? path.substr(2) : path, hosts_.byName(path) == nullptr});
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
        if (const Host* host = hosts_.byName(file.string())) {
            return only_ == nullptr || host == only_;
        }
        const std::vector<const Host*> candidates = hosts_.candidatesFor(file.string());
        return takesHostFiles_ && (only_ == nullptr ? !candidates.empty() : std::ranges::count(candidates, only_) > 0);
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
    std::vector<Listed> files;
    bool hasFolder = false;
    for (const std::string& path : paths) {
        if (std::error_code ignored; path != "-" && fs::is_directory(path, ignored)) {
            walk.addProgramsIn(path, files);
            hasFolder = true;
        } else {
            files.push_back({path});
        }
    }
    ExitStatus status = walk.failed() ? ExitStatus::BadInput : ExitStatus::Success;
    std::vector<std::optional<ProgramFile>> opened(files.size());
    std::size_t count = 0;
    const auto prepare = [&](std::size_t /*worker*/, std::size_t item, Receiver receiver) {
        if (files[item].mayBeForeign) {
            opened[item] = openHostFile(files[item].path, hosts);
        }
        const bool isOurs =
            !files[item].mayBeForeign || (opened[item] && (chosen == nullptr || opened[item]->host == chosen));
        return isOurs ? receiver(Value::integer(static_cast<std::int64_t>(item))) : Flow::Continue;
    };
    const auto finish = [&](const Value& number) {
        const auto item = static_cast<std::size_t>(number.asInt());
        const std::optional<ProgramFile> file =
            completed(files[item].path, std::exchange(opened[item], std::nullopt), chosen, hosts);
        status = std::max(status, file ? visit(*file) : ExitStatus::BadInput);
        ++count;
        return Flow::Continue;
    };
    runInOrder(files.size(), workersForFiles(), prepare, finish);
    if (hasFolder) {
        flushOutput();
        complain("read " + counted(count, "file"), Severity::Note);
    }
    return status;
}

} // namespace assay::cli
