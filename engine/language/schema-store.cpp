#include "engine/language/schema-store.h"

#include "engine/text/format.h"

namespace assay {

auto SchemaStore::get(const std::filesystem::path& path, const SampleReference& reference, Schema::Loader load,
                      std::vector<Diagnostic>& problems) -> SchemaPtr
{
    const tl::expected<SamplePtr, ReadError> document = load(path);
    if (!document) {
        const ReadError& error = document.error();
        problems.push_back(
            {codes::badSchema, reference.span,
             format("{}{}", error.place ? "bad schema: " : "the schema ", error.describe(reference.path))});
    }
    if (!document || !*document) {
        return nullptr;
    }
    const std::scoped_lock lock(mutex_);
    Entry& entry = entries_[path];
    const auto isUnchanged = [&](const auto& file) {
        return load(file.first).value_or(nullptr) == file.second;
    };
    if (entry.files.empty() || !std::ranges::all_of(entry.files, isUnchanged)) {
        Entry fresh{.files = {{path, *document}}};
        bool isLoading = false;
        fresh.schema = Schema::read(*document, [&](const std::filesystem::path& other) {
            tl::expected<SamplePtr, ReadError> loaded = load(other);
            isLoading = isLoading || (loaded && !*loaded);
            fresh.files.emplace_back(other, loaded.value_or(nullptr));
            return loaded;
        });
        if (isLoading) {
            return nullptr;
        }
        entry = std::move(fresh);
    }
    if (!entry.schema) {
        problems.push_back(
            {codes::badSchema, reference.span, format("the schema {} {}", reference.path, entry.schema.error())});
        return nullptr;
    }
    for (const std::string& problem : (*entry.schema)->problems()) {
        problems.push_back({codes::partialSchema, reference.span, "part of the schema is not used: " + problem});
    }
    return *entry.schema;
}

} // namespace assay
