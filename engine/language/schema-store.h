#pragma once

#include "engine/language/samples.h"
#include "engine/model/schema/schema.h"

namespace assay {

/// Reads each schema once for as long as its files load as the same samples. Thread-safe.
class SchemaStore {
public:
    /// Null if it is unreadable or still loading. What is wrong with it is added to `problems`, at `reference`.
    [[nodiscard]] auto get(const std::filesystem::path& path, const SampleReference& reference, Schema::Loader load,
                           std::vector<Diagnostic>& problems) -> SchemaPtr;

private:
    struct Entry {
        tl::expected<SchemaPtr, std::string> schema;
        /// With null for one that could not be read.
        std::vector<std::pair<std::filesystem::path, SamplePtr>> files;
    };

    std::mutex mutex_;
    std::map<std::filesystem::path, Entry> entries_;
};

} // namespace assay
