#include "engine/platform/platform.h"

#include <fcntl.h>
#include <io.h>
#include <process.h>
#include <windows.h>

#include <algorithm>
#include <array>
#include <cstdio>
#include <cstdlib>
#include <mutex>
#include <thread>
#include <utility>
#include <vector>

namespace assay::platform {
namespace {

namespace fs = std::filesystem;
using namespace std::chrono_literals;

using Handle = std::unique_ptr<void, decltype(&::CloseHandle)>;

constexpr DWORD shareAll = FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE;
constexpr std::size_t mostAtOnce = std::size_t{1} << 24U;

auto failure(std::errc error) -> tl::unexpected<std::error_code>
{
    return tl::unexpected(std::make_error_code(error));
}

auto lastError() -> tl::unexpected<std::error_code>
{
    switch (const DWORD error = ::GetLastError()) {
    case ERROR_NO_DATA:
    case ERROR_BROKEN_PIPE:
    case ERROR_PIPE_NOT_CONNECTED:
        return failure(std::errc::broken_pipe);
    case ERROR_BAD_NETPATH:
    case ERROR_BAD_NET_NAME:
    case ERROR_INVALID_NAME:
        return failure(std::errc::no_such_file_or_directory);
    default:
        return tl::unexpected(std::error_code(static_cast<int>(error), std::system_category()));
    }
}

auto handleOf(Descriptor file) -> HANDLE
{
    return reinterpret_cast<HANDLE>(::_get_osfhandle(file)); // NOLINT(performance-no-int-to-ptr): as documented
}

auto openHandle(const fs::path& path, DWORD access, DWORD disposition = OPEN_EXISTING) -> Result<Handle>
{
    // Backup semantics let a folder be opened too.
    HANDLE handle =
        ::CreateFileW(path.c_str(), access, shareAll, nullptr, disposition, FILE_FLAG_BACKUP_SEMANTICS, nullptr);
    if (handle == INVALID_HANDLE_VALUE) { // NOLINT(performance-no-int-to-ptr): the system's macro
        return lastError();
    }
    return Handle(handle, ::CloseHandle);
}

auto joinedHalves(DWORD high, DWORD low) -> std::uint64_t
{
    return std::uint64_t{high} << 32U | low;
}

auto statusOfHandle(HANDLE file) -> Result<FileStatus>
{
    if (const DWORD type = ::GetFileType(file); type == FILE_TYPE_PIPE || type == FILE_TYPE_CHAR) {
        return FileStatus{.kind = type == FILE_TYPE_PIPE ? FileKind::Pipe : FileKind::Device};
    }
    BY_HANDLE_FILE_INFORMATION facts{};
    FILE_BASIC_INFO times{};
    if (::GetFileInformationByHandle(file, &facts) == 0 ||
        ::GetFileInformationByHandleEx(file, FileBasicInfo, &times, sizeof times) == 0) {
        return lastError();
    }
    // In ticks of 100 ns since 1601. FAT keeps no time of change.
    constexpr std::int64_t ticksUntil1970 = 116'444'736'000'000'000;
    const std::int64_t ticks = times.ChangeTime.QuadPart > 0 ? times.ChangeTime.QuadPart : times.LastWriteTime.QuadPart;
    return FileStatus{.kind = (facts.dwFileAttributes & FILE_ATTRIBUTE_DIRECTORY) != 0 ? FileKind::Folder
                                                                                       : FileKind::Regular,
                      .size = joinedHalves(facts.nFileSizeHigh, facts.nFileSizeLow),
                      .identity = joinedHalves(facts.nFileIndexHigh, facts.nFileIndexLow),
                      .changed = std::max<std::int64_t>(ticks - ticksUntil1970, 0) * 100ns};
}

auto writeHandle(HANDLE file, std::string_view bytes) -> Result<std::size_t>
{
    DWORD count = 0;
    const auto size = static_cast<DWORD>(std::min(bytes.size(), mostAtOnce));
    return ::WriteFile(file, bytes.data(), size, &count, nullptr) != 0 ? Result<std::size_t>(count) : lastError();
}

auto store(Handle file, std::string_view bytes) -> Result<void>
{
    while (!bytes.empty()) {
        const Result<std::size_t> count = writeHandle(file.get(), bytes);
        if (!count) {
            return tl::unexpected(count.error());
        }
        bytes.remove_prefix(*count);
    }
    return ::SetEndOfFile(file.get()) != 0 && ::FlushFileBuffers(file.get()) != 0 ? Result<void>() : lastError();
}

/// `ReadFile` loses what is not ASCII here. Ctrl+D ends the input, as Ctrl+Z and Enter do.
auto readConsole(HANDLE console, std::span<char> buffer) -> Result<std::size_t>
{
    constexpr wchar_t controlD = 4;
    constexpr wchar_t controlZ = 26;
    constexpr std::size_t mostBytesOfUnit = 3;
    std::array<wchar_t, 4096> units{};
    const auto room = static_cast<DWORD>(std::min(units.size(), buffer.size() / mostBytesOfUnit));
    CONSOLE_READCONSOLE_CONTROL control{.nLength = sizeof control, .dwCtrlWakeupMask = 1U << unsigned{controlD}};
    DWORD count = 0;
    if (::ReadConsoleW(console, units.data(), room, &count, &control) == 0 || count == 0) {
        return failure(std::errc::interrupted);
    }
    if (units.front() == controlD || units.front() == controlZ) {
        return 0;
    }
    count -= units.at(count - 1) == controlD ? 1 : 0;
    return static_cast<std::size_t>(::WideCharToMultiByte(CP_UTF8, 0, units.data(), static_cast<int>(count),
                                                          buffer.data(), static_cast<int>(buffer.size()), nullptr,
                                                          nullptr));
}

/// The system calls the handler on a thread of its own.
class InterruptWatch {
public:
    explicit InterruptWatch(std::stop_source source)
    {
        ::SetConsoleCtrlHandler(onControl, TRUE);
        const std::scoped_lock lock(mutex);
        sources.push_back(std::move(source));
    }

    InterruptWatch(const InterruptWatch&) = delete;
    auto operator=(const InterruptWatch&) -> InterruptWatch& = delete;

    ~InterruptWatch()
    {
        ::SetConsoleCtrlHandler(onControl, FALSE);
        const std::scoped_lock lock(mutex);
        sources.pop_back();
    }

private:
    static auto WINAPI onControl(DWORD event) -> BOOL
    {
        const std::scoped_lock lock(mutex);
        if (event != CTRL_C_EVENT || sources.empty()) {
            return FALSE;
        }
        sources.back().request_stop();
        return TRUE;
    }

    static inline std::mutex mutex;
    static inline std::vector<std::stop_source> sources;
};

class Thread {
public:
    explicit Thread(std::function<void()> work) : work_(std::move(work))
    {
        const std::uintptr_t started =
            ::_beginthreadex(nullptr, leastStackBytes, run, this, STACK_SIZE_PARAM_IS_A_RESERVATION, nullptr);
        if (started == 0) {
            throw std::system_error(errno, std::generic_category(), "cannot start a thread");
        }
        thread_.reset(reinterpret_cast<HANDLE>(started)); // NOLINT(performance-no-int-to-ptr): as documented
    }

    Thread(const Thread&) = delete;
    auto operator=(const Thread&) -> Thread& = delete;
    ~Thread() { ::WaitForSingleObject(thread_.get(), INFINITE); }

private:
    static auto WINAPI run(void* self) -> unsigned
    {
        static_cast<Thread*>(self)->work_();
        return 0;
    }

    std::function<void()> work_;
    Handle thread_{nullptr, ::CloseHandle};
};

} // namespace

auto statusOf(Descriptor file) -> Result<FileStatus>
{
    return statusOfHandle(handleOf(file));
}

auto statusOf(const fs::path& path) -> Result<FileStatus>
{
    const Result<Handle> file = openHandle(path, FILE_READ_ATTRIBUTES);
    return file ? statusOfHandle(file->get()) : tl::unexpected(file.error());
}

auto openToRead(const fs::path& path, bool /*mayWait*/) -> Result<Descriptor>
{
    Result<Handle> file = openHandle(path, GENERIC_READ);
    if (!file) {
        return tl::unexpected(file.error());
    }
    const Descriptor descriptor = ::_open_osfhandle(reinterpret_cast<std::intptr_t>(file->get()), _O_RDONLY);
    if (descriptor < 0) {
        return failure(std::errc::too_many_files_open);
    }
    [[maybe_unused]] HANDLE nowOwnedByDescriptor = file->release();
    return descriptor;
}

auto duplicate(Descriptor file) -> Result<Descriptor>
{
    const Descriptor copy = ::_dup(file);
    return copy >= 0 ? Result<Descriptor>(copy) : failure(std::errc::bad_file_descriptor);
}

void close(Descriptor file)
{
    ::_close(file);
}

auto read(Descriptor file, std::span<char> buffer) -> Result<std::size_t>
{
    if (::GetFileType(handleOf(file)) == FILE_TYPE_CHAR && isTerminal(file)) {
        return readConsole(handleOf(file), buffer);
    }
    const auto room = static_cast<DWORD>(std::min(buffer.size(), mostAtOnce));
    DWORD count = 0;
    // A pipe of the system's own ends with an error. No bytes from it mean only that its writer wrote none.
    do {
        if (::ReadFile(handleOf(file), buffer.data(), room, &count, nullptr) == 0) {
            const auto error = lastError();
            return error.value() == std::errc::broken_pipe ? Result<std::size_t>(0) : error;
        }
    } while (count == 0 && room > 0 && ::PeekNamedPipe(handleOf(file), nullptr, 0, nullptr, nullptr, nullptr) != 0);
    return count;
}

auto write(Descriptor file, std::string_view bytes) -> Result<std::size_t>
{
    return writeHandle(handleOf(file), bytes);
}

auto becomesReadable(Descriptor file, std::chrono::milliseconds patience) -> bool
{
    // An anonymous pipe cannot be waited on. Only a pipe that is open and empty answers this with zero.
    const auto deadline = std::chrono::steady_clock::now() + patience;
    for (DWORD waiting = 0;
         ::PeekNamedPipe(handleOf(file), nullptr, 0, nullptr, &waiting, nullptr) != 0 && waiting == 0;
         std::this_thread::sleep_for(1ms)) {
        if (std::chrono::steady_clock::now() >= deadline) {
            return false;
        }
    }
    return true;
}

auto replaceAtOnce(const fs::path& target, const fs::path& temporary, std::string_view bytes) -> Result<bool>
{
    BY_HANDLE_FILE_INFORMATION facts{};
    if (const Result<Handle> old = openHandle(target, GENERIC_WRITE | FILE_READ_ATTRIBUTES)) {
        ::GetFileInformationByHandle(old->get(), &facts);
    } else if (old.error() != std::errc::no_such_file_or_directory) {
        return tl::unexpected(old.error());
    }
    const bool exists = facts.nNumberOfLinks > 0;
    if (facts.nNumberOfLinks > 1) {
        return false;
    }
    Result<Handle> file = openHandle(temporary, GENERIC_WRITE, CREATE_NEW);
    if (!file) {
        return exists && file.error() == std::errc::permission_denied ? Result<bool>(false)
                                                                      : tl::unexpected(file.error());
    }
    const Result<void> stored = store(std::move(*file), bytes);
    // Unlike a move, this keeps the permissions. It fails while another program has the file open.
    if (stored && exists &&
        ::ReplaceFileW(target.c_str(), temporary.c_str(), nullptr, REPLACEFILE_IGNORE_MERGE_ERRORS, nullptr, nullptr) !=
            0) {
        return true;
    }
    // It can also fail after it took the old file away.
    if (stored && ::MoveFileExW(temporary.c_str(), target.c_str(), MOVEFILE_WRITE_THROUGH) != 0) {
        return true;
    }
    const auto error = stored ? lastError() : tl::unexpected(stored.error());
    const bool isOnlyCopy = stored && exists && !statusOf(target);
    if (!isOnlyCopy) {
        ::DeleteFileW(temporary.c_str());
    }
    return stored && exists && !isOnlyCopy ? Result<bool>(false) : error;
}

auto overwrite(const fs::path& path, std::string_view bytes) -> Result<void>
{
    Result<Handle> file = openHandle(path, GENERIC_WRITE);
    return file ? store(std::move(*file), bytes) : tl::unexpected(file.error());
}

auto createPrivateFolder(const fs::path& path) -> Result<void>
{
    return ::CreateDirectoryW(path.c_str(), nullptr) != 0 ? Result<void>() : lastError();
}

void prepareStandardStreams()
{
    for (const Descriptor stream : {standardInput, standardOutput, standardError}) {
        ::_setmode(stream, _O_BINARY);
        if (DWORD mode = 0; stream != standardInput && ::GetConsoleMode(handleOf(stream), &mode) != 0) {
            ::SetConsoleMode(handleOf(stream), mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING);
        }
    }
    std::setvbuf(stderr, nullptr, _IONBF, 0); // The runtime would hold messages back if it is no console.
    // The code page belongs to the console, which outlives this process.
    static const UINT shellCodePage = ::GetConsoleOutputCP();
    if (isTerminal(standardOutput) || isTerminal(standardError)) {
        ::SetConsoleOutputCP(CP_UTF8);
        std::atexit([] {
            std::fflush(nullptr);
            ::SetConsoleOutputCP(shellCodePage);
        });
    }
}

auto isTerminal(Descriptor file) -> bool
{
    DWORD mode = 0; // `_isatty` would also count NUL.
    return ::GetConsoleMode(handleOf(file), &mode) != 0;
}

auto hasLostReader(Descriptor file) -> bool
{
    return ::GetFileType(handleOf(file)) == FILE_TYPE_PIPE; // Nothing else makes a write to a pipe fail.
}

auto takeStandardOutput() -> Result<Descriptor>
{
    const Result<Descriptor> output = duplicate(standardOutput);
    ::_dup2(standardError, standardOutput);
    return output;
}

auto isProcessAlive(std::int64_t id) -> bool
{
    if (id <= 0 || !std::in_range<DWORD>(id)) {
        return false;
    }
    const Handle process(::OpenProcess(SYNCHRONIZE, FALSE, static_cast<DWORD>(id)), ::CloseHandle);
    return process ? ::WaitForSingleObject(process.get(), 0) == WAIT_TIMEOUT : ::GetLastError() == ERROR_ACCESS_DENIED;
}

auto stopOnInterrupt(std::stop_source source) -> std::shared_ptr<void>
{
    return std::make_shared<InterruptWatch>(std::move(source));
}

auto startThread(std::function<void()> work) -> std::shared_ptr<void>
{
    return std::make_shared<Thread>(std::move(work));
}

auto stackOfThisThread() -> StackBounds
{
    ULONG_PTR low = 0;
    ULONG_PTR high = 0;
    ::GetCurrentThreadStackLimits(&low, &high);
    return {low, high - low};
}

void adviseLargePages(void* /*block*/, std::size_t /*bytes*/) {}

void keepFreedMemory() {}

} // namespace assay::platform
