#include "tests/support/paths.h"
#include "tests/support/terminal.h"

#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/wait.h>
#include <termios.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <csignal>
#include <thread>
#include <utility>

namespace assay::test {
namespace {

constexpr int terminalPatienceMilliseconds = 60'000;
constexpr bool readsSingleKeys = ASSAY_HAS_LIBEDIT != 0;

auto pointersTo(std::vector<std::string>& words) -> std::vector<char*>
{
    std::vector<char*> pointers;
    std::ranges::transform(words, std::back_inserter(pointers), [](std::string& word) { return word.data(); });
    pointers.push_back(nullptr);
    return pointers;
}

} // namespace

Terminal::Terminal(const std::vector<std::string>& arguments, const std::filesystem::path& home)
    : master_(::posix_openpt(O_RDWR | O_NOCTTY | O_CLOEXEC))
{
    std::array<char, 64> slave{};
    if (master_ < 0 || ::unlockpt(master_) != 0 || ::ptsname_r(master_, slave.data(), slave.size()) != 0) {
        throw std::runtime_error("cannot open a pseudo-terminal");
    }
    std::vector<std::string> words{binaryPath()};
    words.insert(words.end(), arguments.begin(), arguments.end());
    // libedit never frees the name of a function that was added to it.
    std::vector<std::string> environment{"HOME=" + home.string(), "TERM=xterm", "NO_COLOR=1",
                                         "ASAN_OPTIONS=detect_leaks=0"};

    // The first terminal that a new session opens becomes its own, which turns Ctrl+C into a signal.
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSID);
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, slave.data(), O_RDWR, 0);
    posix_spawn_file_actions_adddup2(&actions, STDIN_FILENO, STDOUT_FILENO);
    posix_spawn_file_actions_adddup2(&actions, STDIN_FILENO, STDERR_FILENO);
    posix_spawn_file_actions_addchdir_np(&actions, home.c_str());
    const int error = ::posix_spawn(&id_, words.front().c_str(), &actions, &attributes, pointersTo(words).data(),
                                    pointersTo(environment).data());
    posix_spawn_file_actions_destroy(&actions);
    posix_spawnattr_destroy(&attributes);
    if (error != 0) {
        throw std::runtime_error("cannot start " + words.front());
    }
}

Terminal::~Terminal()
{
    if (id_ > 0) {
        ::kill(id_, SIGKILL);
        ::waitpid(id_, nullptr, 0);
    }
    ::close(master_);
}

void Terminal::type(std::string_view keys) const
{
    termios modes{};
    for (int waited = 0; readsSingleKeys && ::tcgetattr(master_, &modes) == 0 && (modes.c_lflag & ICANON) != 0;
         ++waited) {
        if (waited == terminalPatienceMilliseconds) {
            throw std::runtime_error("assay is not at its prompt");
        }
        std::this_thread::sleep_for(std::chrono::milliseconds(1));
    }
    if (::write(master_, keys.data(), keys.size()) != std::ssize(keys)) {
        throw std::runtime_error("cannot type on the pseudo-terminal");
    }
}

void Terminal::interrupt() const
{
    if (::write(master_, "\x03", 1) != 1) {
        throw std::runtime_error("cannot type Ctrl+C");
    }
}

auto Terminal::await(std::string_view text) -> std::string
{
    while (unread_.find(text) == std::string::npos) {
        pollfd watched{master_, POLLIN, 0};
        std::array<char, 4096> bytes{};
        const bool isReady = ::poll(&watched, 1, terminalPatienceMilliseconds) > 0;
        const ssize_t count = isReady ? ::read(master_, bytes.data(), bytes.size()) : 0;
        if (count <= 0) {
            throw std::runtime_error("assay did not print `" + std::string(text) + "`, but: " + unread_);
        }
        unread_.append(bytes.data(), static_cast<std::size_t>(count));
    }
    const std::size_t end = unread_.find(text) + text.size();
    return std::exchange(unread_, unread_.substr(end)).substr(0, end);
}

auto Terminal::exitStatus() -> int
{
    int status = 0;
    ::waitpid(std::exchange(id_, -1), &status, 0);
    return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}

} // namespace assay::test
