#pragma once

#include "engine/model/sample.h"
#include "engine/text/budget.h"
#include "engine/text/file.h"

#include <condition_variable>
#include <functional>
#include <map>

namespace assay::lsp {

using TextPtr = std::shared_ptr<const std::string>;

struct SampleState {
    /// The last good data. It stays while a newer version loads or is malformed.
    SamplePtr sample;
    std::optional<ReadError> error;
    bool loading = false;
    /// Differs for any two states, also of different samples.
    std::uint64_t generation = 0;
};

/// One data file, through all its versions. It lives as long as a document or a request uses it. Thread-safe.
class SampleSlot {
public:
    explicit SampleSlot(std::filesystem::path path) : path_(std::move(path)) {}
    SampleSlot(const SampleSlot&) = delete;
    auto operator=(const SampleSlot&) -> SampleSlot& = delete;
    ~SampleSlot() { loadStop_.request_stop(); }

    [[nodiscard]] auto path() const -> const std::filesystem::path& { return path_; }

    /// Waits for a load until it has taken `patience` in all.
    [[nodiscard]] auto state(Seconds patience, const std::stop_token& stop) const -> SampleState;

private:
    friend class SampleStore;

    /// The editor's buffer if there is one, else the file.
    struct Version {
        TextPtr buffer;
        FileStamp stamp;

        auto operator==(const Version&) const -> bool = default;
    };

    /// A file that changes faster than it loads, as a log can, would never be shown. So after a while its changes are
    /// ignored, until one load is through and its results could be shown.
    [[nodiscard]] auto isRestless() const -> bool;

    std::filesystem::path path_;
    mutable std::mutex mutex_;
    mutable std::condition_variable_any loaded_;
    std::optional<Version> version_;
    SampleState state_;
    /// Of the present load, and of the first of those that each replaced the one before.
    Clock::time_point loadStart_;
    Clock::time_point waitStart_;
    Clock::time_point restUntil_;
    std::stop_source loadStop_;
};

using SlotPtr = std::shared_ptr<SampleSlot>;

/// Hears of one load, on the loading thread. It is destroyed when the load is over.
class LoadProgress {
public:
    virtual ~LoadProgress() = default;
    virtual void report(double share) = 0;
};

/// Loads each sample once, however many documents use it, and again when it changes. Thread-safe.
class SampleStore {
public:
    struct Host {
        std::function<void(std::function<void()>)> runLoad;
        /// May return null.
        std::function<std::unique_ptr<LoadProgress>(const std::filesystem::path&, std::size_t bytes)> beginProgress;
        std::function<void()> onLoaded;
    };

    explicit SampleStore(Host host) : host_(std::move(host)) {}

    /// Looks at the file, and starts a load if it is new or has changed. It does not wait for that.
    [[nodiscard]] auto acquire(const std::filesystem::path& path) -> SlotPtr;

    struct Buffer {
        TextPtr text;
        /// Under which it is also found when a link leads to its file.
        std::filesystem::path realPath;
    };

    /// From now on its text stands for the file. A null text goes back to the disk.
    void setBuffer(const std::filesystem::path& path, Buffer buffer);
    [[nodiscard]] auto buffer(const std::filesystem::path& path) const -> TextPtr;
    [[nodiscard]] auto bufferTexts() const -> std::map<std::filesystem::path, TextPtr>;

    void cancelLoads();

private:
    void load(const std::weak_ptr<SampleSlot>& slot, const std::filesystem::path& path,
              const SampleSlot::Version& version, const std::stop_token& stop);

    Host host_;
    mutable std::mutex mutex_;
    std::map<std::filesystem::path, std::weak_ptr<SampleSlot>> slots_;
    std::map<std::filesystem::path, Buffer> buffers_;
    std::atomic<std::uint64_t> lastGeneration_ = 0;
};

} // namespace assay::lsp
