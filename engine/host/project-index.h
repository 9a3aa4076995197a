#pragma once

#include "engine/host/host.h"
#include "engine/text/file.h"

#include <mutex>

namespace assay {

/// The files of a project at one moment, each as its host summarized it.
struct Project {
    std::filesystem::path root;
    std::map<std::filesystem::path, std::shared_ptr<const void>> files;
    /// Differs for any two.
    std::uint64_t serial = 0;
};

/// Keeps a `Project` true to its files, and reads only those that change. It touches the disk. Thread-safe.
class ProjectIndex {
public:
    /// The text in an editor that stands for a file, or null.
    using BufferOf = FunctionRef<std::shared_ptr<const std::string>(const std::filesystem::path&)>;

    ProjectIndex(const Host& host, std::filesystem::path root) : host_(host), root_(std::move(root)) {}

    /// Looks at `file` anew, and at all others too unless that was done within `patience`.
    [[nodiscard]] auto refreshed(const std::filesystem::path& file, Seconds patience, BufferOf bufferOf,
                                 const std::stop_token& stop) -> std::shared_ptr<const Project>;

private:
    struct File {
        std::shared_ptr<const std::string> buffer;
        FileStamp stamp;
        std::shared_ptr<const void> summary;
    };

    [[nodiscard]] auto listFiles() const -> std::vector<std::filesystem::path>;
    void refresh(const std::filesystem::path& path, BufferOf bufferOf);

    const Host& host_;
    std::filesystem::path root_;
    std::mutex mutex_;
    std::map<std::filesystem::path, File> files_;
    std::optional<Clock::time_point> lastListing_;
    /// Null once a file has changed.
    std::shared_ptr<const Project> project_;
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
