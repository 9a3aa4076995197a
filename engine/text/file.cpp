#include "engine/text/file.h"

#include "engine/platform/platform.h"
#include "engine/text/display.h"
#include "engine/text/format.h"
#include "engine/text/large-pages.h"

#include <random>
#include <thread>

namespace assay {
namespace {

constexpr std::size_t spareCapacity = 256;
constexpr std::size_t filePiece = std::size_t{1} << 18U;
constexpr std::size_t streamChunk = std::size_t{1} << 16U;

using Failure = tl::unexpected<std::string>;

auto systemFailure(std::string_view action, std::error_code error) -> Failure
{
    return Failure(format("cannot be {}: {}", action, error.default_error_condition().message()));
}

auto tooLarge(std::size_t maxBytes) -> Failure
{
    return Failure("is larger than the limit of " + byteSize(maxBytes));
}

/// `path` with an ending that nobody can foresee.
auto withRandomEnding(std::filesystem::path path, std::string_view suffix) -> std::filesystem::path
{
    std::random_device random;
    return path += format("-{:08x}{:08x}{}", random(), random(), suffix);
}

/// Puts the old content back if the new does not fit.
auto overwrite(const std::filesystem::path& path, std::string_view bytes) -> tl::expected<void, std::string>
{
    const auto old = readFile(path, {.maxBytes = SIZE_MAX});
    if (!old) {
        return Failure(old.error());
    }
    const auto written = platform::overwrite(path, bytes);
    if (written) {
        return {};
    }
    const bool isWhole = platform::overwrite(path, *old) || readFile(path, {.maxBytes = SIZE_MAX}) == old;
    return Failure(systemFailure("written", written.error()).value() + (isWhole ? "" : ", and may be damaged"));
}

auto adopt(platform::Result<platform::Descriptor> descriptor, FileOptions options) -> InputFile::Opened
{
    if (!descriptor) {
        const bool isMissing = descriptor.error() == std::errc::no_such_file_or_directory;
        return isMissing ? Failure("does not exist") : systemFailure("read", descriptor.error());
    }
    auto file = std::make_unique<InputFile>(*descriptor, options.maxBytes);
    const auto status = platform::statusOf(*descriptor);
    if (!status) {
        return systemFailure("read", status.error());
    }
    if (status->kind == platform::FileKind::Folder) {
        return Failure("is a folder, not a file");
    }
    if (status->kind != platform::FileKind::Regular && !options.allowStreams) {
        return Failure("is a device or a pipe, not a file");
    }
    return status->size > options.maxBytes ? InputFile::Opened(tooLarge(options.maxBytes)) : std::move(file);
}

} // namespace

InputFile::InputFile(int descriptor, std::size_t maxBytes) : descriptor_(descriptor), maxBytes_(maxBytes)
{
    if (const auto status = platform::statusOf(descriptor); status && status->kind == platform::FileKind::Regular) {
        size_ = status->size;
    }
}

InputFile::~InputFile()
{
    platform::close(descriptor_);
}

auto InputFile::open(const std::filesystem::path& path, FileOptions options) -> Opened
{
    if (path.native().find('\0') != std::string::npos) {
        return Failure("does not exist"); // The system would open the name up to there.
    }
    return adopt(platform::openToRead(path, options.allowStreams), options);
}

auto InputFile::standardInput(std::size_t maxBytes) -> Opened
{
    return adopt(platform::duplicate(platform::standardInput), {.maxBytes = maxBytes, .allowStreams = true});
}

auto InputFile::readInto(std::string& buffer, std::size_t count) -> tl::expected<std::size_t, std::string>
{
    // Past its known size a file has most likely ended, and asking for little keeps the buffer where it is.
    const std::size_t likely = bytesRead_ == size_ && size_ > 0 ? spareCapacity / 2 : streamChunk;
    count = std::min(count, sizeLeft() > 0 ? sizeLeft() : likely);
    const std::size_t begin = buffer.size();
    if (buffer.capacity() < begin + count + spareCapacity / 2) {
        buffer.reserve(begin + count + spareCapacity);
        preferLargePages(buffer.data(), buffer.capacity());
    }
    // A piece at a time, so that what `resize` clears is still in the cache when it is overwritten.
    std::size_t total = 0;
    do {
        const std::size_t piece = std::min(count - total, filePiece);
        buffer.resize(begin + total + piece);
        const auto got = platform::read(descriptor_, {buffer.data() + begin + total, piece});
        if (!got) {
            return systemFailure("read", got.error());
        }
        total += *got;
        if (*got < piece) {
            break;
        }
    } while (total < count);
    buffer.resize(begin + total);
    bytesRead_ += total;
    if (bytesRead_ > maxBytes_) {
        return tooLarge(maxBytes_);
    }
    return total;
}

auto InputFile::readAll() -> tl::expected<std::string, std::string>
{
    std::string bytes;
    while (true) {
        const auto count = readInto(bytes, SIZE_MAX);
        if (!count || *count == 0) {
            return count.map([&](std::size_t) { return std::move(bytes); });
        }
    }
}

auto InputFile::becomesReady(std::chrono::milliseconds patience) const -> bool
{
    return platform::becomesReadable(descriptor_, patience);
}

auto readFile(const std::filesystem::path& path, FileOptions options) -> tl::expected<std::string, std::string>
{
    return InputFile::open(path, options).and_then([](const std::unique_ptr<InputFile>& file) {
        return file->readAll();
    });
}

auto readStandardInput(std::size_t maxBytes) -> tl::expected<std::string, std::string>
{
    return InputFile::standardInput(maxBytes).and_then(
        [](const std::unique_ptr<InputFile>& file) { return file->readAll(); });
}

auto isStandardInputRedirected() -> bool
{
    const auto status = platform::statusOf(platform::standardInput);
    return status && (status->kind == platform::FileKind::Pipe || status->kind == platform::FileKind::Regular);
}

auto replaceFile(const std::filesystem::path& path, std::string_view bytes) -> tl::expected<void, std::string>
{
    std::error_code error;
    const std::filesystem::path target = std::filesystem::weakly_canonical(path, error);
    if (error) {
        return systemFailure("written", error);
    }
    if (const auto status = platform::statusOf(target); status && status->kind != platform::FileKind::Regular) {
        return Failure("cannot be replaced: it is not a regular file");
    }
    const auto replaced = platform::replaceAtOnce(target, withRandomEnding(target, ".partial"), bytes);
    if (!replaced) {
        return systemFailure("written", replaced.error());
    }
    return *replaced ? tl::expected<void, std::string>() : overwrite(target, bytes);
}

auto createTemporaryFolder(std::string_view prefix) -> tl::expected<std::filesystem::path, std::string>
{
    std::error_code error;
    std::filesystem::path folder = withRandomEnding(std::filesystem::temp_directory_path(error) / prefix, "");
    if (error) {
        return systemFailure("created", error);
    }
    if (const auto created = platform::createPrivateFolder(folder); !created) {
        return systemFailure("created", created.error());
    }
    return folder;
}

auto stampOf(const std::filesystem::path& path) -> FileStamp
{
    const platform::FileStatus status = platform::statusOf(path).value_or(platform::FileStatus());
    return {.inode = status.identity, .size = status.size, .changedNanoseconds = status.changed.count()};
}

void waitOutTick(const FileStamp& stamp)
{
    using namespace std::chrono_literals;
    const std::chrono::nanoseconds changed(stamp.changedNanoseconds);
    const bool countsSeconds = changed % 1s == 0s;
    const std::chrono::nanoseconds tick = countsSeconds ? 2000ms : 16ms;
    const auto age = std::chrono::system_clock::now().time_since_epoch() - changed;
    // A time far in the future is from another machine's clock, and says nothing.
    if (age > -tick && age < tick) {
        std::this_thread::sleep_for(tick - age);
    }
}

} // namespace assay
