#pragma once

#include "engine/language/program.h"

namespace assay::cli {

/// The files that a program's first query names or finds, with the current folder as the workspace root.
[[nodiscard]] auto samplePathsOf(const Program& program, const std::string& programPath) -> std::vector<std::string>;

/// Loads the samples that programs name or find beside them, each once.
class SampleLoader {
public:
    struct Bound {
        Samples samples;
        /// Placed in the program's text.
        std::vector<Diagnostic> problems;
    };

    explicit SampleLoader(std::optional<SampleFormat> format = std::nullopt) : format_(format) {}

    /// The current folder serves as the workspace root.
    [[nodiscard]] auto bind(const Program& program, const std::string& programPath) -> Bound;

private:
    auto load(const std::filesystem::path& path, const SampleReference& reference, const Program& program, Bound& bound)
        -> SamplePtr;

    std::optional<SampleFormat> format_;
    std::map<std::filesystem::path, tl::expected<SamplePtr, ReadError>> loaded_;
};

} // namespace assay::cli
