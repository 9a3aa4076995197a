#pragma once

#include "engine/host/project-index.h"
#include "engine/language/schema-store.h"

namespace assay::cli {

/// The files that a program's first query names or finds, with the current folder as the workspace root.
[[nodiscard]] auto samplePathsOf(const Program& program, const std::string& programPath) -> std::vector<std::string>;

/// Loads the samples and schemas that programs name or find beside them, each once.
class SampleLoader {
public:
    struct Bound {
        Samples samples;
        /// Placed in the program's text.
        std::vector<Diagnostic> problems;
    };

    /// The current folder serves as the workspace root. `options` must be the same in each call.
    [[nodiscard]] auto bind(const Program& program, const std::string& programPath, const ReadOptions& options = {})
        -> Bound;

    /// Makes the schema of `--schema`, if that is given, win over directives. Complains if it returns false.
    [[nodiscard]] auto useSchema(const std::optional<std::string>& path) -> bool;
    [[nodiscard]] auto givenSchemas() const -> Schemas
    {
        return {.fallback = given_, .ignoreDirectives = given_ != nullptr};
    }

    [[nodiscard]] auto bindSchemas(const Program& program, const std::string& programPath,
                                   std::vector<Diagnostic>& problems) -> Schemas;

    /// Null if the file belongs to none.
    [[nodiscard]] auto projectOf(const Host& host, const std::string& programPath) -> std::shared_ptr<const Project>;

private:
    auto loadOnce(const std::filesystem::path& path, const ReadOptions& options)
        -> const tl::expected<SamplePtr, ReadError>&;
    auto loadSchema(const std::filesystem::path& path, const SampleReference& reference,
                    std::vector<Diagnostic>& problems) -> SchemaPtr;
    auto load(const std::filesystem::path& path, const SampleReference& reference, const Program& program,
              const ReadOptions& options, Bound& bound) -> SamplePtr;

    std::map<std::pair<std::filesystem::path, std::optional<SampleFormat>>, tl::expected<SamplePtr, ReadError>> loaded_;
    ProjectIndexes projects_;
    std::map<std::pair<const Host*, std::filesystem::path::string_type>, std::shared_ptr<ProjectIndex>>
        projectOfFolder_;
    SchemaStore schemas_;
    SchemaPtr given_;
};

} // namespace assay::cli
