#pragma once

#include "engine/model/sample.h"
#include "engine/text/file.h"

namespace assay {

class GzipReader;

/// Some whole top-level values of a file, not yet parsed.
struct SampleChunk {
    std::filesystem::path path;
    std::string bytes;
    std::size_t linesBefore = 0;
    ReadOptions options;
    /// About the file as a whole.
    ReadWarnings warnings;

    /// Uses up `bytes`. Lines in messages count from the start of the file. Threads can parse different chunks at once.
    [[nodiscard]] auto parse() -> tl::expected<SamplePtr, ReadError>;
};

/// Reads JSON Lines, gzipped or not, a chunk at a time, so that memory does not grow with the file.
/// Anything else is one chunk.
class SampleStream {
public:
    SampleStream(std::filesystem::path path, std::unique_ptr<InputFile> file,
                 std::size_t chunkBytes = std::size_t{1} << 18U);
    SampleStream(SampleStream&& other) noexcept;
    ~SampleStream();

    [[nodiscard]] auto path() const -> const std::filesystem::path& { return path_; }

    /// For all chunks. Call it before `next`.
    void setOptions(ReadOptions options) { options_ = std::move(options); }

    /// Nothing at the end. From a pipe, a chunk is what has come so far, rather than a wait for more.
    [[nodiscard]] auto next() -> tl::expected<std::optional<SampleChunk>, ReadError>;

    /// Whether `next` would have to wait for a writer.
    [[nodiscard]] auto wouldWait() const -> bool;

private:
    /// Adds up to `count` bytes of the unpacked file to the buffer. Zero at the end.
    auto fill(std::size_t count) -> tl::expected<std::size_t, std::string>;
    [[nodiscard]] auto canBeCut() const -> bool;

    /// Zero if the buffer has none yet.
    [[nodiscard]] auto placeToCut() const -> std::size_t;

    /// How much to read after `tried` bytes have held no place to cut.
    [[nodiscard]] auto bytesToTryNext(std::size_t tried) const -> tl::expected<std::size_t, ReadError>;

    /// Stray bytes are Windows-1252 only if no valid UTF-8 follows, so at the first of them this reads ahead.
    auto settleEncoding() -> tl::expected<void, std::string>;
    [[nodiscard]] auto take(std::size_t size) -> SampleChunk;

    std::filesystem::path path_;
    std::unique_ptr<InputFile> file_;
    std::unique_ptr<GzipReader> gzip_;
    std::size_t chunkBytes_;
    ReadOptions options_;
    ReadWarnings warnings_;
    std::string buffer_;
    std::size_t lines_ = 0;
    bool hasGivenAny_ = false;
    bool hasReadAhead_ = false;
    bool ended_ = false;
};

} // namespace assay
