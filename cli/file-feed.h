#pragma once

#include "cli/sample-reader.h"

#include <deque>

namespace assay::cli {

/// Feeds files to a run one after another, and complains of what is wrong with them.
class FileFeed final : public SampleFeed {
public:
    /// The start of the data is kept for as long as `isWorthKeeping` says so.
    FileFeed(SampleReader& reader, std::function<bool()> isWorthKeeping)
        : reader_(reader), isWorthKeeping_(std::move(isWorthKeeping))
    {
    }

    /// `-` is standard input. False, after a complaint, if the file cannot be opened.
    auto add(const std::string& path) -> bool;

    /// Whether there is only white space. It waits for the first chunk, which `next` still gives.
    [[nodiscard]] auto isBlank() -> bool;

    [[nodiscard]] auto failed() const -> bool { return failed_; }
    [[nodiscard]] auto kept() const -> const std::vector<SamplePtr>& { return kept_; }

    /// The size of what was kept, if that is not all.
    [[nodiscard]] auto keptOnly() const -> std::optional<std::size_t>;

    auto next(std::size_t maxChunks) -> std::vector<SampleChunk> override;
    void onParsed(const SampleChunk& chunk, const tl::expected<SamplePtr, ReadError>& result) override;
    [[nodiscard]] auto mayWait() const -> bool override;

private:
    void fail(const std::filesystem::path& path, const ReadError& error);
    void keep(const SamplePtr& sample);

    SampleReader& reader_;
    std::function<bool()> isWorthKeeping_;
    std::deque<SampleStream> streams_;
    std::vector<SampleChunk> peeked_;
    std::vector<SamplePtr> kept_;
    std::size_t keptBytes_ = 0;
    bool droppedAny_ = false;
    bool failed_ = false;
};

} // namespace assay::cli
