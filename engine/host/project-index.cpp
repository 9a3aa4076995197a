#include "engine/host/project-index.h"

#include "engine/host/hosts.h"
#include "engine/language/ordered-jobs.h"
#include "engine/model/serial.h"
#include "engine/text/encoding.h"
#include "engine/text/limits.h"

namespace assay {

namespace fs = std::filesystem;

namespace {

void addFilesIn(const fs::path& folder, const Host& host, FunctionRef<void(const fs::path&)> add)
{
    std::error_code error;
    fs::recursive_directory_iterator entry(folder, fs::directory_options::skip_permission_denied, error);
    for (; !error && entry != fs::recursive_directory_iterator(); entry.increment(error)) {
        const std::string name = entry->path().filename().string();
        if (name.starts_with('.') || name == "node_modules") {
            entry.disable_recursion_pending();
        } else if (extensionOf(host, name)) {
            add(entry->path());
        }
    }
}

} // namespace

auto ProjectIndex::list(const Listing& before) const -> std::optional<Listing>
{
    Listing now{.folders = host_.projectFoldersOf(root_)};
    std::vector<std::pair<const Path*, File*>> changed;
    for (std::size_t folder = 0; folder < now.folders.size(); ++folder) {
        addFilesIn(now.folders[folder], host_, [&](const fs::path& path) {
            auto& [key, file] = *now.files.emplace(path.native(), File{folder, stampOf(path)}).first;
            if (const auto known = before.files.find(key);
                known != before.files.end() && known->second.stamp == file.stamp) {
                file.onDisk = known->second.onDisk;
            } else {
                changed.emplace_back(&key, &file);
            }
        });
    }
    const auto summarize = [&](std::size_t /*worker*/, std::size_t item, Receiver /*receiver*/) {
        const auto [path, file] = changed[item];
        waitOutTick(file->stamp);
        if (auto decoded = readText(*path, limits::sourceBytes)) {
            file->onDisk = host_.summarize(std::make_shared<const std::string>(std::move(decoded->text)));
        }
        return Flow::Continue;
    };
    runInOrder(changed.size(), workersForFiles(), summarize, [](const Value& /*none*/) { return Flow::Continue; });
    const bool isSame = changed.empty() && now.files.size() == before.files.size() && now.folders == before.folders;
    return isSame ? std::nullopt : std::optional(std::move(now));
}

void ProjectIndex::rescan(Seconds patience)
{
    const std::scoped_lock scanning(scanMutex_);
    if (lastScan_ && Clock::now() - *lastScan_ < patience) {
        return;
    }
    if (std::optional<Listing> now = list(listing_)) {
        const std::scoped_lock lock(mutex_);
        listing_ = std::move(*now);
        files_ = nullptr;
    }
    lastScan_ = Clock::now();
}

auto ProjectIndex::folderOf(const Path& file) const -> std::optional<std::size_t>
{
    if (const auto listed = listing_.files.find(file); listed != listing_.files.end()) {
        return listed->second.folder;
    }
    const auto found =
        std::ranges::find_if(listing_.folders, [&](const fs::path& folder) { return isWithin(file, folder); });
    return found != listing_.folders.end() ? std::optional(static_cast<std::size_t>(found - listing_.folders.begin()))
                                           : std::nullopt;
}

void ProjectIndex::takeBuffers(const fs::path& asking, const Buffers& buffers)
{
    if (std::erase_if(buffers_, [&](const auto& known) { return !buffers.contains(known.first); }) > 0) {
        files_ = nullptr;
    }
    for (const auto& [path, text] : buffers) {
        const auto known = buffers_.find(path.native());
        const bool isKnown = known != buffers_.end() && known->second.text == text;
        if (!isKnown && path != asking && extensionOf(host_, path.filename().string()) && folderOf(path.native())) {
            buffers_[path.native()] = {text, host_.summarize(text)};
            files_ = nullptr;
        }
    }
}

auto ProjectIndex::assemble() const -> std::shared_ptr<const ProjectFiles>
{
    std::map<std::basic_string_view<Path::value_type>, std::shared_ptr<const void>> summaries;
    for (const auto& [path, file] : listing_.files) {
        summaries.emplace_hint(summaries.end(), path, file.onDisk);
    }
    for (const auto& [path, buffer] : buffers_) {
        summaries[path] = buffer.summary;
    }
    auto all = std::make_shared<ProjectFiles>();
    for (const auto& [path, summary] : summaries) {
        if (const std::optional<std::size_t> folder = summary ? folderOf(Path(path)) : std::nullopt) {
            all->files.push_back({path, *folder, summary});
        }
    }
    all->serial = nextSerial();
    all->links = host_.link(*all);
    return all;
}

auto ProjectIndex::seenFrom(const fs::path& file, const Buffers& buffers) -> std::shared_ptr<const Project>
{
    std::call_once(firstScan_, [&] { rescan(Seconds::max()); });
    const std::scoped_lock lock(mutex_);
    takeBuffers(file, buffers);
    files_ = files_ ? files_ : assemble();
    const auto own =
        std::ranges::lower_bound(files_->files, file.native(), {},
                                 [](const ProjectFiles::File& other) -> const Path& { return other.path.native(); });
    const bool isListed = own != files_->files.end() && own->path.native() == file.native();
    return std::make_shared<const Project>(
        Project{files_, isListed ? &*own : nullptr, folderOf(file.native()).value_or(0)});
}

auto ProjectIndexes::of(const Host& host, const fs::path& file) -> std::shared_ptr<ProjectIndex>
{
    const std::optional<fs::path> root = file.empty() ? std::nullopt : host.projectRootOf(file);
    if (!root) {
        return nullptr;
    }
    const std::scoped_lock lock(mutex_);
    std::weak_ptr<ProjectIndex>& known = indexes_[{host.name(), *root}];
    std::shared_ptr<ProjectIndex> index = known.lock();
    if (!index) {
        known = index = std::make_shared<ProjectIndex>(host, *root);
    }
    return index;
}

} // namespace assay
