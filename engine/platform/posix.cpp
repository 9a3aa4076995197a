#include "engine/platform/posix.h"

#include "engine/platform/platform.h"

#include <fcntl.h>
#include <poll.h>
#include <pthread.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <cerrno>
#include <csignal>
#include <thread>
#include <utility>

namespace assay::platform {
namespace {

namespace fs = std::filesystem;

auto lastError() -> tl::unexpected<std::error_code>
{
    return tl::unexpected(std::error_code(errno, std::generic_category()));
}

auto opened(Descriptor file) -> Result<Descriptor>
{
    return file >= 0 ? Result<Descriptor>(file) : lastError();
}

auto described(const struct stat& status) -> FileStatus
{
    FileKind kind = FileKind::Device;
    if (S_ISREG(status.st_mode)) {
        kind = FileKind::Regular;
    } else if (S_ISDIR(status.st_mode)) {
        kind = FileKind::Folder;
    } else if (S_ISFIFO(status.st_mode) || S_ISSOCK(status.st_mode)) {
        kind = FileKind::Pipe;
    }
    const timespec changed = changeTimeOf(status);
    return {.kind = kind,
            .size = static_cast<std::uint64_t>(status.st_size),
            .identity = status.st_ino,
            .changed = std::chrono::seconds(changed.tv_sec) + std::chrono::nanoseconds(changed.tv_nsec)};
}

/// A stream that was inherited may be in non-blocking mode.
template <class Transfer>
auto untilDone(pollfd watched, Transfer transfer) -> Result<std::size_t>
{
    while (true) {
        if (const ssize_t count = transfer(); count >= 0) {
            return static_cast<std::size_t>(count);
        }
        if (errno == EAGAIN) {
            ::poll(&watched, 1, -1);
        } else if (errno != EINTR) {
            return lastError();
        }
    }
}

auto storeAndClose(Descriptor file, std::string_view bytes) -> Result<void>
{
    Result<std::size_t> count = 0;
    for (std::string_view rest = bytes; count && !rest.empty(); rest.remove_prefix(count.value_or(0))) {
        count = write(file, rest);
    }
    const bool isStored = count && ::ftruncate(file, static_cast<off_t>(bytes.size())) == 0 && ::fsync(file) == 0;
    const Result<void> outcome = isStored ? Result<void>() : lastError();
    ::close(file);
    return outcome;
}

/// A signal handler may write to a pipe, but not request a stop, so a thread does that for it.
class InterruptWatch {
public:
    explicit InterruptWatch(std::stop_source source)
    {
        if (::pipe(ends_.data()) != 0) {
            throw std::system_error(lastError().value());
        }
        ::fcntl(ends_[1], F_SETFL, O_NONBLOCK);
        thread_ = std::thread([this, source = std::move(source)]() mutable {
            if (std::array<char, 1> byte{}; read(ends_[0], byte).value_or(0) > 0) {
                source.request_stop();
            }
        });
        previousPipe_ = newestPipe.exchange(ends_[1]);
        struct sigaction action {};
        action.sa_handler = onSignal;
        action.sa_flags = SA_RESTART;
        ::sigaction(SIGINT, &action, &previousAction_);
    }

    InterruptWatch(const InterruptWatch&) = delete;
    auto operator=(const InterruptWatch&) -> InterruptWatch& = delete;

    ~InterruptWatch()
    {
        ::sigaction(SIGINT, &previousAction_, nullptr);
        newestPipe = previousPipe_;
        ::close(ends_[1]);
        thread_.join();
        ::close(ends_[0]);
    }

private:
    static void onSignal(int /*signal*/)
    {
        const int interruptedErrno = errno;
        [[maybe_unused]] const ssize_t written = ::write(newestPipe, "!", 1);
        errno = interruptedErrno;
    }

    static inline std::atomic<Descriptor> newestPipe = -1;
    std::array<Descriptor, 2> ends_{};
    Descriptor previousPipe_ = -1;
    struct sigaction previousAction_ {};
    std::thread thread_;
};

class Thread {
public:
    explicit Thread(std::function<void()> work) : work_(std::move(work))
    {
        pthread_attr_t attributes;
        ::pthread_attr_init(&attributes);
        std::size_t usualBytes = 0;
        ::pthread_attr_getstacksize(&attributes, &usualBytes);
        ::pthread_attr_setstacksize(&attributes, std::max(usualBytes, leastStackBytes));
        const int error = ::pthread_create(&thread_, &attributes, run, this);
        ::pthread_attr_destroy(&attributes);
        if (error != 0) {
            throw std::system_error(error, std::generic_category(), "cannot start a thread");
        }
    }

    Thread(const Thread&) = delete;
    auto operator=(const Thread&) -> Thread& = delete;
    ~Thread() { ::pthread_join(thread_, nullptr); }

private:
    static auto run(void* self) -> void*
    {
        static_cast<Thread*>(self)->work_();
        return nullptr;
    }

    std::function<void()> work_;
    pthread_t thread_{};
};

} // namespace

auto statusOf(Descriptor file) -> Result<FileStatus>
{
    struct stat status {};
    return ::fstat(file, &status) == 0 ? Result<FileStatus>(described(status)) : lastError();
}

auto statusOf(const fs::path& path) -> Result<FileStatus>
{
    struct stat status {};
    return ::stat(path.c_str(), &status) == 0 ? Result<FileStatus>(described(status)) : lastError();
}

auto openToRead(const fs::path& path, bool mayWait) -> Result<Descriptor>
{
    return opened(::open(path.c_str(), O_RDONLY | O_CLOEXEC | (mayWait ? 0 : O_NONBLOCK)));
}

auto duplicate(Descriptor file) -> Result<Descriptor>
{
    // Never under the number of a standard stream that is closed.
    return opened(::fcntl(file, F_DUPFD_CLOEXEC, standardError + 1));
}

void close(Descriptor file)
{
    ::close(file);
}

auto read(Descriptor file, std::span<char> buffer) -> Result<std::size_t>
{
    return untilDone({.fd = file, .events = POLLIN}, [&] { return ::read(file, buffer.data(), buffer.size()); });
}

auto write(Descriptor file, std::string_view bytes) -> Result<std::size_t>
{
    constexpr std::size_t mostAtOnce = std::size_t{1} << 30U; // macOS refuses 2 GB.
    return untilDone({.fd = file, .events = POLLOUT},
                     [&] { return ::write(file, bytes.data(), std::min(bytes.size(), mostAtOnce)); });
}

auto becomesReadable(Descriptor file, std::chrono::milliseconds patience) -> bool
{
    pollfd watched{.fd = file, .events = POLLIN};
    return ::poll(&watched, 1, static_cast<int>(patience.count())) > 0;
}

auto replaceAtOnce(const fs::path& target, const fs::path& temporary, std::string_view bytes) -> Result<bool>
{
    struct stat status {};
    const bool exists = ::stat(target.c_str(), &status) == 0;
    if (exists && ::access(target.c_str(), W_OK) != 0) {
        return lastError();
    }
    if (exists && status.st_nlink > 1) {
        return false;
    }
    // Unlike mkstemp, open gives a new file the permissions that the user's umask asks for.
    const Descriptor file = ::open(temporary.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, exists ? 0600 : 0666);
    if (file < 0) {
        return exists && errno == EACCES ? Result<bool>(false) : lastError();
    }
    if (exists && (::fchown(file, status.st_uid, status.st_gid) != 0 || ::fchmod(file, status.st_mode & 07777U) != 0)) {
        ::close(file);
        ::unlink(temporary.c_str());
        return false;
    }
    const Result<void> stored = storeAndClose(file, bytes);
    if (stored && ::rename(temporary.c_str(), target.c_str()) == 0) {
        return true;
    }
    const auto failure = stored ? lastError() : tl::unexpected(stored.error());
    ::unlink(temporary.c_str());
    return failure;
}

auto overwrite(const fs::path& path, std::string_view bytes) -> Result<void>
{
    const Descriptor file = ::open(path.c_str(), O_WRONLY | O_CLOEXEC);
    return file >= 0 ? storeAndClose(file, bytes) : lastError();
}

auto createPrivateFolder(const fs::path& path) -> Result<void>
{
    return ::mkdir(path.c_str(), 0700) == 0 ? Result<void>() : lastError();
}

void prepareStandardStreams() {}

auto isTerminal(Descriptor file) -> bool
{
    return ::isatty(file) != 0;
}

auto hasLostReader(Descriptor /*file*/) -> bool
{
    return false; // SIGPIPE would have ended the process, and whoever ignores that wants to hear of the error.
}

auto takeStandardOutput() -> Result<Descriptor>
{
    const Result<Descriptor> output = duplicate(standardOutput);
    ::dup2(standardError, standardOutput);
    static_cast<void>(std::signal(SIGPIPE, SIG_IGN));
    return output;
}

auto isProcessAlive(std::int64_t id) -> bool
{
    // Signal zero only asks.
    return id > 0 && std::in_range<pid_t>(id) && (::kill(static_cast<pid_t>(id), 0) == 0 || errno == EPERM);
}

auto stopOnInterrupt(std::stop_source source) -> std::shared_ptr<void>
{
    return std::make_shared<InterruptWatch>(std::move(source));
}

auto startThread(std::function<void()> work) -> std::shared_ptr<void>
{
    return std::make_shared<Thread>(std::move(work));
}

} // namespace assay::platform
