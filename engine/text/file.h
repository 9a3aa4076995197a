#pragma once

#include <tl/expected.hpp>

#include <algorithm>
#include <chrono>
#include <cstdint>
#include <filesystem>
#include <memory>
#include <string>

// Errors here continue a sentence about the file: "does not exist".
namespace assay {

struct FileOptions {
    std::size_t maxBytes = 0;
    /// Whether a pipe or device may be read. It can block for ever, so only a command line should allow it.
    bool allowStreams = false;
};

/// A file or pipe that is open for reading.
class InputFile {
public:
    using Opened = tl::expected<std::unique_ptr<InputFile>, std::string>;

    [[nodiscard]] static auto open(const std::filesystem::path& path, FileOptions options) -> Opened;
    [[nodiscard]] static auto standardInput(std::size_t maxBytes = SIZE_MAX) -> Opened;

    InputFile(int descriptor, std::size_t maxBytes);
    InputFile(const InputFile&) = delete;
    auto operator=(const InputFile&) -> InputFile& = delete;
    ~InputFile();

    /// Appends up to `count` bytes, and returns how many: zero at the end. It leaves `buffer` some spare capacity,
    /// so that a parser can pad it without a copy.
    auto readInto(std::string& buffer, std::size_t count) -> tl::expected<std::size_t, std::string>;
    auto readAll() -> tl::expected<std::string, std::string>;

    /// Whether a read would return at once.
    [[nodiscard]] auto isReady() const -> bool { return becomesReady({}); }
    [[nodiscard]] auto becomesReady(std::chrono::milliseconds patience) const -> bool;

    /// Zero for a pipe.
    [[nodiscard]] auto sizeLeft() const -> std::size_t { return size_ - std::min(size_, bytesRead_); }

private:
    int descriptor_;
    std::size_t maxBytes_;
    std::size_t size_ = 0;
    std::size_t bytesRead_ = 0;
};

[[nodiscard]] auto readFile(const std::filesystem::path& path, FileOptions options)
    -> tl::expected<std::string, std::string>;
[[nodiscard]] auto readStandardInput(std::size_t maxBytes) -> tl::expected<std::string, std::string>;

/// Whether standard input is a pipe or a file, rather than a terminal, another device or closed.
[[nodiscard]] auto isStandardInputRedirected() -> bool;

/// An existing file keeps its permissions, owner and links. Readers see the old bytes or the new, never a mix, unless
/// only writing in place can keep those.
[[nodiscard]] auto replaceFile(const std::filesystem::path& path, std::string_view bytes)
    -> tl::expected<void, std::string>;

/// A new folder among the system's temporary files, which only this user can enter.
[[nodiscard]] auto createTemporaryFolder(std::string_view prefix) -> tl::expected<std::filesystem::path, std::string>;

/// Changes whenever a file is written, replaced, created or deleted.
struct FileStamp {
    std::uint64_t inode = 0;
    std::uint64_t size = 0;
    std::int64_t changedNanoseconds = 0;

    auto operator==(const FileStamp&) const -> bool = default;
};

[[nodiscard]] auto stampOf(const std::filesystem::path& path) -> FileStamp;

/// File times move in ticks, and a second write within one can leave the stamp as it is. What is read after this
/// returns is at least as new as every write with that stamp.
void waitOutTick(const FileStamp& stamp);

} // namespace assay
