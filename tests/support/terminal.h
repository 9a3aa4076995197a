#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace assay::test {

/// The real binary on a pseudo-terminal of its own. It is killed with this object.
class Terminal {
public:
    /// It runs in `home`, in the C locale and without colours.
    Terminal(const std::vector<std::string>& arguments, const std::filesystem::path& home);
    Terminal(const Terminal&) = delete;
    auto operator=(const Terminal&) -> Terminal& = delete;
    ~Terminal();

    /// Waits until it reads single keys, as libedit does at a prompt. Typed earlier, the terminal would edit them.
    void type(std::string_view keys) const;

    /// Ctrl+C, at once.
    void interrupt() const;

    /// What it printed up to and including the next `text`. Throws if that does not come within a minute.
    auto await(std::string_view text) -> std::string;

    auto exitStatus() -> int;

private:
    int id_ = -1;
    int master_ = -1;
    std::string unread_;
};

} // namespace assay::test
