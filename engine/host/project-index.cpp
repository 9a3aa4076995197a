#include "engine/host/project-index.h"

#include "engine/host/hosts.h"
#include "engine/model/serial.h"
#include "engine/text/encoding.h"
#include "engine/text/limits.h"

namespace assay {

namespace fs = std::filesystem;

auto ProjectIndex::listFiles() const -> std::vector<fs::path>
{
    std::vector<fs::path> paths;
    std::error_code error;
    fs::recursive_directory_iterator entry(root_, fs::directory_options::skip_permission_denied, error);
    for (; !error && entry != fs::recursive_directory_iterator(); entry.increment(error)) {
        const std::string name = entry->path().filename().string();
        if (name.starts_with('.')) {
            entry.disable_recursion_pending();
        } else if (extensionOf(host_, name)) {
            paths.push_back(entry->path());
        }
    }
    std::ranges::sort(paths);
    return paths;
}

void ProjectIndex::refresh(const fs::path& path, BufferOf bufferOf)
{
    File now{.buffer = bufferOf(path)};
    now.stamp = now.buffer ? FileStamp() : stampOf(path);
    File& known = files_[path];
    if (known.buffer == now.buffer && known.stamp == now.stamp) {
        return;
    }
    if (now.buffer) {
        now.summary = host_.summarize(path, *now.buffer);
    } else {
        waitOutTick(now.stamp);
        const auto decoded = readText(path, limits::sourceBytes);
        now.summary = decoded ? host_.summarize(path, decoded->text) : nullptr;
    }
    known = std::move(now);
    project_ = nullptr;
}

auto ProjectIndex::refreshed(const fs::path& file, Seconds patience, BufferOf bufferOf, const std::stop_token& stop)
    -> std::shared_ptr<const Project>
{
    const std::scoped_lock lock(mutex_);
    if (!lastListing_ || Clock::now() - *lastListing_ >= patience) {
        const std::vector<fs::path> paths = listFiles();
        const auto isGone = [&](const auto& known) {
            return !std::ranges::binary_search(paths, known.first) && !bufferOf(known.first);
        };
        if (std::erase_if(files_, isGone) > 0) {
            project_ = nullptr;
        }
        for (auto path = paths.begin(); path != paths.end() && !stop.stop_requested(); ++path) {
            refresh(*path, bufferOf);
        }
        lastListing_ = stop.stop_requested() ? lastListing_ : Clock::now();
    }
    refresh(file, bufferOf);
    if (!project_) {
        Project project{.root = root_, .serial = nextSerial()};
        for (const auto& [path, known] : files_) {
            if (known.summary) {
                project.files.emplace_hint(project.files.end(), path, known.summary);
            }
        }
        project_ = std::make_shared<const Project>(std::move(project));
    }
    return project_;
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
