#pragma once

#include "engine/language/program.h"

#include <set>

namespace assay::cli {

/// Reads the samples that a command line names, and says what is doubtful about them.
class SampleReader {
public:
    /// With a `program`, only warnings that bear on it are given.
    explicit SampleReader(ReadOptions options, const Program* program = nullptr)
        : options_(std::move(options)), program_(program)
    {
    }

    /// From now on, only that part of each root need be built.
    void project(std::shared_ptr<const Projection> projection) { options_.projection = std::move(projection); }

    [[nodiscard]] auto optionsFor(const std::string& path) const -> ReadOptions;

    /// `-` is standard input, and pipes are fine. Complains if it returns null.
    [[nodiscard]] auto read(const std::string& path) -> SamplePtr;

    /// They win over directives. Complains if it returns nothing.
    [[nodiscard]] auto readAll(const std::vector<std::string>& paths) -> std::optional<Samples>;

    /// As `readAll` of standard input, but blank input is no sample.
    [[nodiscard]] auto readPiped() -> std::optional<Samples>;

    /// Each skipped line, and each other kind once a file, however many chunks the file comes in.
    void warnOf(const Sample& sample);

private:
    auto parse(const std::string& path, tl::expected<std::string, std::string> bytes) -> SamplePtr;

    ReadOptions options_;
    const Program* program_;
    std::set<std::pair<std::filesystem::path, std::string_view>> given_;
};

} // namespace assay::cli
