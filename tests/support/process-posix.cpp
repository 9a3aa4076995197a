#include "tests/support/paths.h"
#include "tests/support/process.h"
#include "tests/support/scale.h"

#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <csignal>
#include <fstream>
#include <utility>

namespace assay::test {
namespace {

constexpr int patienceMilliseconds = 60'000;

void closeOnce(int& descriptor)
{
    if (descriptor >= 0) {
        ::close(std::exchange(descriptor, -1));
    }
}

auto readOrClose(int& descriptor) -> std::string
{
    std::string bytes(std::size_t{1} << 16U, '\0');
    const ssize_t count = ::read(descriptor, bytes.data(), bytes.size());
    if (count <= 0) {
        closeOnce(descriptor);
        return "";
    }
    return bytes.substr(0, static_cast<std::size_t>(count));
}

} // namespace

Process::Process(const std::vector<std::string>& arguments, const std::filesystem::path& folder, ProcessLimits limits)
{
    std::vector<std::string> words{binaryPath()};
    if (limits.megabytes > 0 && !isSanitized) {
        const std::string script = "ulimit -v " + std::to_string(limits.megabytes * 1024) + R"(; exec "$0" "$@")";
        words.insert(words.begin(), {"/bin/sh", "-c", script});
    }
    if (limits.cannotWrite) {
        words.insert(words.begin(), {"/bin/sh", "-c", R"(exec "$0" "$@" >/dev/full)"});
    }
    words.insert(words.end(), arguments.begin(), arguments.end());
    std::vector<char*> pointers;
    std::ranges::transform(words, std::back_inserter(pointers), [](std::string& word) { return word.data(); });
    pointers.push_back(nullptr);

    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    std::vector<int> childEnds;
    for (const auto& [stream, ownEnd] : {std::pair(0, &input_), std::pair(1, &output_), std::pair(2, &errors_)}) {
        std::array<int, 2> ends{};
        if (::pipe2(ends.data(), O_CLOEXEC) != 0) {
            throw std::runtime_error("cannot make a pipe");
        }
        childEnds.push_back(ends[stream == 0 ? 0 : 1]);
        *ownEnd = ends[stream == 0 ? 1 : 0];
        posix_spawn_file_actions_adddup2(&actions, childEnds.back(), stream);
    }
    if (!folder.empty()) {
        posix_spawn_file_actions_addchdir_np(&actions, folder.c_str());
    }
    const int error = ::posix_spawn(&id_, pointers.front(), &actions, nullptr, pointers.data(), environ);
    posix_spawn_file_actions_destroy(&actions);
    std::ranges::for_each(childEnds, closeOnce);
    if (error != 0) {
        throw std::runtime_error("cannot start " + words.front());
    }
}

Process::~Process()
{
    if (id_ > 0) {
        ::kill(id_, SIGKILL);
        ::waitpid(id_, nullptr, 0);
    }
    closeOnce(input_);
    closeOnce(output_);
    closeOnce(errors_);
}

void Process::write(std::string_view bytes) const
{
    for (ssize_t count = 0; !bytes.empty() && (count = ::write(input_, bytes.data(), bytes.size())) > 0;) {
        bytes.remove_prefix(static_cast<std::size_t>(count));
    }
}

void Process::closeInput()
{
    closeOnce(input_);
}

auto Process::read() -> std::string
{
    std::string bytes;
    while (bytes.empty() && (output_ >= 0 || errors_ >= 0)) {
        std::array<pollfd, 2> watched{pollfd{output_, POLLIN, 0}, pollfd{errors_, POLLIN, 0}};
        if (::poll(watched.data(), watched.size(), patienceMilliseconds) <= 0) {
            throw std::runtime_error("assay stays silent; its standard error: " + errorText_);
        }
        errorText_ += watched[1].revents != 0 ? readOrClose(errors_) : "";
        bytes = watched[0].revents != 0 ? readOrClose(output_) : "";
    }
    return bytes;
}

auto Process::wait() -> int
{
    while (!read().empty()) {
    }
    if (id_ > 0) {
        ::waitpid(std::exchange(id_, -1), &status_, 0);
    }
    return WIFEXITED(status_) ? WEXITSTATUS(status_) : 128 + WTERMSIG(status_);
}

auto Process::residentBytes() const -> std::size_t
{
    std::size_t allPages = 0;
    std::size_t residentPages = 0;
    if (!(std::ifstream("/proc/" + std::to_string(id_) + "/statm") >> allPages >> residentPages)) {
        throw std::runtime_error("cannot read the memory of assay");
    }
    return residentPages * static_cast<std::size_t>(::sysconf(_SC_PAGESIZE));
}

auto runAssay(const std::vector<std::string>& arguments, std::string_view input, const std::filesystem::path& folder,
              ProcessLimits limits) -> Finished
{
    Process process(arguments, folder, limits);
    process.write(input);
    process.closeInput();
    Finished finished;
    for (std::string bytes; !(bytes = process.read()).empty();) {
        finished.output += bytes;
    }
    finished.status = process.wait();
    finished.errors = process.errors();
    if (finished.errors.find("Sanitizer") != std::string::npos) {
        throw std::runtime_error(finished.errors);
    }
    return finished;
}

} // namespace assay::test
