#pragma once

#include "lsp/workspace/snapshot.h"

namespace assay::lsp {

/// The samples and schemas of a snapshot, as they are at one moment.
struct BoundSamples {
    struct Use {
        /// For the sample that no directive names: its file name, and the document's first line.
        SampleReference reference;
        bool isFallback = false;
        std::filesystem::path path;
        SampleState state;
        /// A file of a schema, whose faults are among `schemaProblems`.
        bool isSchema = false;
    };

    std::vector<Use> uses;
    Inputs inputs;
    std::vector<Diagnostic> schemaProblems;

    [[nodiscard]] auto loading() const -> bool;

    /// Equal for two moments only if the data is the same.
    [[nodiscard]] auto generations() const -> std::vector<std::uint64_t>;
};

/// Finds the samples by the documented rules and has them loaded. It touches the disk and waits for loads that
/// are younger than `patience`, so call it off the reader thread.
[[nodiscard]] auto bindSamples(const Snapshot& snapshot, SampleStore& store, Seconds patience,
                               const std::stop_token& stop) -> BoundSamples;

/// Looks for changes to the other files of its project, unless that was done within `patience`. Likewise off the reader
/// thread.
void rescanProject(const Snapshot& snapshot, Seconds patience);

/// The file or buffer that a directive means.
[[nodiscard]] auto resolveSamplePath(const Snapshot& snapshot, const SampleStore& store, const std::string& written)
    -> std::filesystem::path;

} // namespace assay::lsp
