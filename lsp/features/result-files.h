#pragma once

#include "engine/language/features.h"

#include <mutex>

namespace assay::lsp {

/// Results as files, for editors with no panel to show them in. They lie in a temporary folder that only the
/// user can read, and go with this object. Thread-safe.
class ResultFiles {
public:
    ResultFiles() = default;
    ResultFiles(const ResultFiles&) = delete;
    auto operator=(const ResultFiles&) -> ResultFiles& = delete;
    ~ResultFiles();

    /// Writes the values as one array, to a new file that is named after `document`. The error is a sentence.
    [[nodiscard]] auto write(const std::filesystem::path& document, const std::vector<Value>& values)
        -> tl::expected<std::filesystem::path, std::string>;

    /// Likewise for any text. `extension` has its dot.
    [[nodiscard]] auto writeText(const std::filesystem::path& document, std::string_view text,
                                 std::string_view extension) -> tl::expected<std::filesystem::path, std::string>;

private:
    std::mutex mutex_;
    std::filesystem::path folder_;
    std::size_t written_ = 0;
};

} // namespace assay::lsp
