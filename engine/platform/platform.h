#pragma once

#include <tl/expected.hpp>

#include <chrono>
#include <cstdint>
#include <filesystem>
#include <functional>
#include <memory>
#include <span>
#include <stop_token>
#include <string_view>
#include <system_error>

// All that assay asks of the operating system. The build picks the files beside this one that answer it.
namespace assay::platform {

template <class Value>
using Result = tl::expected<Value, std::error_code>;

/// A number of the C runtime, on Windows too.
using Descriptor = int;
constexpr Descriptor standardInput = 0;
constexpr Descriptor standardOutput = 1;
constexpr Descriptor standardError = 2;

enum class FileKind { Regular, Folder, Pipe, Device };

struct FileStatus {
    FileKind kind = FileKind::Regular;
    std::uint64_t size = 0;
    /// Differs from that of the file which this one replaced.
    std::uint64_t identity = 0;
    /// Since 1970. Unlike the time of modification, it is not set back by a tool that copies that.
    std::chrono::nanoseconds changed{};
};

[[nodiscard]] auto statusOf(Descriptor file) -> Result<FileStatus>;
[[nodiscard]] auto statusOf(const std::filesystem::path& path) -> Result<FileStatus>;

/// Others may write, replace or delete the file meanwhile. Opening a named pipe waits for a writer only if `mayWait`.
[[nodiscard]] auto openToRead(const std::filesystem::path& path, bool mayWait) -> Result<Descriptor>;
[[nodiscard]] auto duplicate(Descriptor file) -> Result<Descriptor>;
void close(Descriptor file);

/// These wait until they can move some bytes, and say how many. A read gives none at the end, and UTF-8 from a console.
[[nodiscard]] auto read(Descriptor file, std::span<char> buffer) -> Result<std::size_t>;
[[nodiscard]] auto write(Descriptor file, std::string_view bytes) -> Result<std::size_t>;
[[nodiscard]] auto becomesReadable(Descriptor file, std::chrono::milliseconds patience) -> bool;

/// Writes a new file `temporary` and puts it in the place of `target`, with its permissions and owner. False, with
/// nothing changed, if those or its links can only be kept by `overwrite`.
[[nodiscard]] auto replaceAtOnce(const std::filesystem::path& target, const std::filesystem::path& temporary,
                                 std::string_view bytes) -> Result<bool>;
[[nodiscard]] auto overwrite(const std::filesystem::path& path, std::string_view bytes) -> Result<void>;

/// Fails if it exists. Within the user's temporary folder, no other user can enter it.
[[nodiscard]] auto createPrivateFolder(const std::filesystem::path& path) -> Result<void>;

/// For the start of a program: the standard streams pass bytes unchanged, and a console shows UTF-8 and colours.
void prepareStandardStreams();
[[nodiscard]] auto isTerminal(Descriptor file) -> bool;
/// Whether a write has failed because the next program in a pipe has ended, as `head` does.
[[nodiscard]] auto hasLostReader(Descriptor file) -> bool;

/// Gives standard output to the caller alone. From now on what is printed goes to standard error, and writing to a
/// closed pipe is an error instead of a signal.
[[nodiscard]] auto takeStandardOutput() -> Result<Descriptor>;

[[nodiscard]] auto isProcessAlive(std::int64_t id) -> bool;

/// While the result lives, Ctrl+C asks `source` to stop instead of ending the process. Of several the newest counts,
/// and it must be the first to go.
[[nodiscard]] auto stopOnInterrupt(std::stop_source source) -> std::shared_ptr<void>;

/// What a main thread has on Linux. Windows gives a thread 1 MB and macOS half of that.
constexpr std::size_t leastStackBytes = std::size_t{8} << 20U;

/// Runs `work`, which must not throw, on a thread with at least that stack. Destroying the result waits for it.
/// Throws `std::system_error` if there can be no more threads.
[[nodiscard]] auto startThread(std::function<void()> work) -> std::shared_ptr<void>;

struct StackBounds {
    std::uintptr_t low = 0;
    std::size_t size = 0;
};

/// Empty if the system does not know.
[[nodiscard]] auto stackOfThisThread() -> StackBounds;

/// Does nothing where the system takes no such hint.
void adviseLargePages(void* block, std::size_t bytes);

/// For a program that frees a few megabytes and takes them again, over and over: the system does not get them back in
/// between. Does nothing where the allocator takes no such hint.
void keepFreedMemory();

} // namespace assay::platform
