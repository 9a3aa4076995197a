#pragma once

#include "engine/host/host.h"
#include "engine/text/file.h"

#include <mutex>

namespace assay {

/// Keeps the summaries of a project true to its files, and reads only those that change. It touches the disk.
/// Thread-safe.
class ProjectIndex {
public:
    /// The texts in an editor that stand for files.
    using Buffers = std::map<std::filesystem::path, std::shared_ptr<const std::string>>;

    ProjectIndex(const Host& host, std::filesystem::path root) : host_(host), root_(std::move(root)) {}

    /// Only the first call looks at the disk, and reads all files.
    [[nodiscard]] auto seenFrom(const std::filesystem::path& file, const Buffers& buffers)
        -> std::shared_ptr<const Project>;

    /// Looks for changes on the disk, unless that was done within `patience`. It holds up no other call meanwhile.
    void rescan(Seconds patience);

private:
    using Path = std::filesystem::path::string_type;

    struct File {
        std::size_t folder = 0;
        FileStamp stamp;
        std::shared_ptr<const void> onDisk;
    };

    struct Listing {
        std::vector<std::filesystem::path> folders;
        std::map<Path, File> files;
    };

    struct Buffer {
        std::shared_ptr<const std::string> text;
        std::shared_ptr<const void> summary;
    };

    /// Nothing if all is as before.
    [[nodiscard]] auto list(const Listing& before) const -> std::optional<Listing>;
    [[nodiscard]] auto folderOf(const Path& file) const -> std::optional<std::size_t>;
    void takeBuffers(const std::filesystem::path& asking, const Buffers& buffers);
    [[nodiscard]] auto assemble() const -> std::shared_ptr<const ProjectFiles>;

    const Host& host_;
    std::filesystem::path root_;
    std::mutex scanMutex_;
    std::optional<Clock::time_point> lastScan_;
    std::once_flag firstScan_;
    std::mutex mutex_;
    /// It changes only under both locks.
    Listing listing_;
    std::map<Path, Buffer> buffers_;
    /// Null once a file has changed.
    std::shared_ptr<const ProjectFiles> files_;
};

/// One index for each project, for as long as someone holds it. Thread-safe.
class ProjectIndexes {
public:
    /// Null if `file` belongs to no project.
    [[nodiscard]] auto of(const Host& host, const std::filesystem::path& file) -> std::shared_ptr<ProjectIndex>;

private:
    std::mutex mutex_;
    std::map<std::pair<std::string_view, std::filesystem::path>, std::weak_ptr<ProjectIndex>> indexes_;
};

} // namespace assay
