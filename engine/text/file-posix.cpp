#include "engine/text/file.h"

#include "engine/text/display.h"
#include "engine/text/format.h"
#include "engine/text/large-pages.h"

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <chrono>
#include <system_error>
#include <thread>

namespace assay {
namespace {

constexpr std::size_t spareCapacity = 256;
constexpr std::size_t filePiece = std::size_t{1} << 18U;
constexpr std::size_t streamChunk = std::size_t{1} << 16U;

using Failure = tl::unexpected<std::string>;

class Descriptor {
public:
    explicit Descriptor(int number) : number_(number) {}
    Descriptor(const Descriptor&) = delete;
    auto operator=(const Descriptor&) -> Descriptor& = delete;

    ~Descriptor()
    {
        if (number_ >= 0) {
            ::close(number_);
        }
    }

    [[nodiscard]] auto number() const -> int { return number_; }

private:
    int number_;
};

auto systemFailure(std::string_view action) -> Failure
{
    const std::string reason = std::generic_category().message(errno);
    return Failure("cannot be " + std::string(action) + ": " + reason);
}

auto tooLarge(std::size_t maxBytes) -> Failure
{
    return Failure("is larger than the limit of " + byteSize(maxBytes));
}

auto writeAll(int descriptor, std::string_view bytes) -> bool
{
    while (!bytes.empty()) {
        const ssize_t count = ::write(descriptor, bytes.data(), bytes.size());
        if (count >= 0) {
            bytes.remove_prefix(static_cast<std::size_t>(count));
        } else if (errno != EINTR) {
            return false;
        }
    }
    return true;
}

/// Puts the old content back if the new does not fit.
auto overwrite(const std::filesystem::path& path, std::string_view bytes) -> tl::expected<void, std::string>
{
    const auto old = readFile(path, {.maxBytes = SIZE_MAX});
    const Descriptor file(::open(path.c_str(), O_WRONLY | O_CLOEXEC));
    if (!old || file.number() < 0) {
        return old ? systemFailure("written") : Failure(old.error());
    }
    const auto store = [&](std::string_view content) {
        return ::lseek(file.number(), 0, SEEK_SET) == 0 && writeAll(file.number(), content) &&
               ::ftruncate(file.number(), static_cast<off_t>(content.size())) == 0 && ::fsync(file.number()) == 0;
    };
    if (store(bytes)) {
        return {};
    }
    const Failure failure = systemFailure("written");
    return store(*old) ? failure : Failure(failure.value() + ", and may be damaged");
}

} // namespace

InputFile::~InputFile()
{
    ::close(descriptor_);
}

auto InputFile::open(const std::filesystem::path& path, FileOptions options) -> Opened
{
    if (path.native().find('\0') != std::string::npos) {
        return Failure("does not exist"); // The system would open the name up to there.
    }
    // Without O_NONBLOCK, merely opening a named pipe waits for a writer.
    return adopt(::open(path.c_str(), O_RDONLY | O_CLOEXEC | (options.allowStreams ? 0 : O_NONBLOCK)), options);
}

auto InputFile::standardInput(std::size_t maxBytes) -> Opened
{
    return adopt(::dup(STDIN_FILENO), {.maxBytes = maxBytes, .allowStreams = true});
}

auto InputFile::adopt(int descriptor, FileOptions options) -> Opened
{
    if (descriptor < 0) {
        return errno == ENOENT ? Failure("does not exist") : systemFailure("read");
    }
    auto file = std::make_unique<InputFile>(descriptor, options.maxBytes);
    struct stat status {};
    if (::fstat(descriptor, &status) != 0) {
        return systemFailure("read");
    }
    if (S_ISDIR(status.st_mode)) {
        return Failure("is a folder, not a file");
    }
    if (!S_ISREG(status.st_mode) && !options.allowStreams) {
        return Failure("is a device or a pipe, not a file");
    }
    file->size_ = static_cast<std::size_t>(status.st_size);
    if (file->size_ > options.maxBytes) {
        return tooLarge(options.maxBytes);
    }
    return file;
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
        const ssize_t got = ::read(descriptor_, buffer.data() + begin + total, piece);
        if (got < 0 && errno != EINTR) {
            return systemFailure("read");
        }
        total += static_cast<std::size_t>(std::max<ssize_t>(got, 0));
        if (got >= 0 && static_cast<std::size_t>(got) < piece) {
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
    pollfd watched{.fd = descriptor_, .events = POLLIN};
    return ::poll(&watched, 1, static_cast<int>(patience.count())) != 0;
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
    struct stat status {};
    return ::fstat(STDIN_FILENO, &status) == 0 &&
           (S_ISFIFO(status.st_mode) || S_ISREG(status.st_mode) || S_ISSOCK(status.st_mode));
}

auto replaceFile(const std::filesystem::path& path, std::string_view bytes) -> tl::expected<void, std::string>
{
    std::error_code error;
    const std::filesystem::path target = std::filesystem::weakly_canonical(path, error);
    if (error) {
        return Failure("cannot be written: " + error.message());
    }
    struct stat status {};
    const bool exists = ::stat(target.c_str(), &status) == 0;
    if (exists && !S_ISREG(status.st_mode)) {
        return Failure("cannot be replaced: it is not a regular file");
    }
    if (exists && ::access(target.c_str(), W_OK) != 0) {
        return systemFailure("written");
    }
    if (exists && status.st_nlink > 1) {
        return overwrite(target, bytes);
    }
    // Unlike mkstemp, open gives a new file the permissions that the user's umask asks for.
    const auto moment = std::chrono::steady_clock::now().time_since_epoch().count();
    const std::string temporary = format("{}.{}-{}.partial", target.string(), ::getpid(), moment);
    const Descriptor file(::open(temporary.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, exists ? 0600 : 0666));
    if (file.number() < 0) {
        return exists && errno == EACCES ? overwrite(target, bytes) : systemFailure("written");
    }
    if (exists && ::fchown(file.number(), status.st_uid, status.st_gid) != 0) {
        ::unlink(temporary.c_str());
        return overwrite(target, bytes);
    }
    const bool written = (!exists || ::fchmod(file.number(), status.st_mode & 07777U) == 0) &&
                         writeAll(file.number(), bytes) && ::fsync(file.number()) == 0;
    if (!written || ::rename(temporary.c_str(), target.c_str()) != 0) {
        Failure failure = systemFailure("written");
        ::unlink(temporary.c_str());
        return failure;
    }
    return {};
}

auto createTemporaryFolder(std::string_view prefix) -> tl::expected<std::filesystem::path, std::string>
{
    std::error_code error;
    std::string pattern = (std::filesystem::temp_directory_path(error) / prefix).string() + "-XXXXXX";
    if (error) {
        return Failure("cannot be created: " + error.message());
    }
    if (::mkdtemp(pattern.data()) == nullptr) {
        return systemFailure("created");
    }
    return pattern;
}

auto stampOf(const std::filesystem::path& path) -> FileStamp
{
    struct stat status {};
    if (::stat(path.c_str(), &status) != 0) {
        return {};
    }
    // The status time, unlike the modification time, cannot be set back by a tool that copies it.
    return {.inode = status.st_ino,
            .size = static_cast<std::uint64_t>(status.st_size),
            .changedNanoseconds = status.st_ctim.tv_sec * 1'000'000'000 + status.st_ctim.tv_nsec};
}

void waitOutTick(const FileStamp& stamp)
{
    using namespace std::chrono_literals;
    const std::chrono::nanoseconds changed(stamp.changedNanoseconds);
    const bool countsSeconds = changed % 1s == 0s;
    const std::chrono::nanoseconds tick = countsSeconds ? 2000ms : 15ms;
    const auto age = std::chrono::system_clock::now().time_since_epoch() - changed;
    // A time far in the future is from another machine's clock, and says nothing.
    if (age > -tick && age < tick) {
        std::this_thread::sleep_for(tick - age);
    }
}

} // namespace assay
