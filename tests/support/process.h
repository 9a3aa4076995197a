#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace assay::test {

struct ProcessLimits {
    /// Of address space; zero for none. It is ignored under a sanitizer, which reserves terabytes.
    std::size_t megabytes = 0;
    /// Its standard output is a device with no room.
    bool cannotWrite = false;
};

/// The real binary, on pipes. It is killed with this object. Waiting throws after a minute, so no test hangs.
class Process {
public:
    explicit Process(const std::vector<std::string>& arguments, const std::filesystem::path& folder = {},
                     ProcessLimits limits = {});
    Process(const Process&) = delete;
    auto operator=(const Process&) -> Process& = delete;
    ~Process();

    void write(std::string_view bytes) const;
    void closeInput();

    /// The next bytes of its standard output. Empty at the end.
    auto read() -> std::string;

    /// Its standard error so far.
    [[nodiscard]] auto errors() const -> const std::string& { return errorText_; }

    /// Reads to the end. Returns the exit status, or 128 plus a signal.
    auto wait() -> int;

    [[nodiscard]] auto id() const -> int { return id_; }
    [[nodiscard]] auto residentBytes() const -> std::size_t;

private:
    int id_ = -1;
    int status_ = 0;
    int input_ = -1;
    int output_ = -1;
    int errors_ = -1;
    std::string errorText_;
};

struct Finished {
    int status = 0;
    std::string output;
    std::string errors;
};

/// Throws if a sanitizer has complained.
auto runAssay(const std::vector<std::string>& arguments, std::string_view input = "",
              const std::filesystem::path& folder = {}, ProcessLimits limits = {}) -> Finished;

} // namespace assay::test
