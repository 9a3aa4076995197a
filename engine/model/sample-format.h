#pragma once

#include "engine/model/json-reader.h"

#include <array>
#include <filesystem>

namespace assay {

struct SampleExtension {
    std::string_view text;
    SampleFormat format = SampleFormat::Json;
    bool holdsLines = false;
};

/// In the order in which a program's sibling is looked for. A pack is known by its content.
inline constexpr auto sampleExtensions = std::to_array<SampleExtension>({
    {".json"},
    {".geojson"},
    {.text = ".jsonl", .holdsLines = true},
    {.text = ".ndjson", .holdsLines = true},
    {.text = ".geojsonl", .holdsLines = true},
    {.text = ".geojsons", .holdsLines = true},
    {".assay"},
    {".yaml", SampleFormat::Yaml},
    {".yml", SampleFormat::Yaml},
    {".csv", SampleFormat::Csv},
    {".tsv", SampleFormat::Tsv},
});

/// In the order of `SampleFormat`.
inline constexpr std::array<std::string_view, 4> sampleFormatNames{"json", "yaml", "csv", "tsv"};

/// In any letter case, and before a `.gz`. Null if it has none of them.
[[nodiscard]] auto sampleExtensionOf(const std::filesystem::path& path) -> const SampleExtension*;

/// What the options or the name say. Data with no name at all is JSON.
[[nodiscard]] auto statedFormat(const std::filesystem::path& path, const ReadOptions& options)
    -> std::optional<SampleFormat>;

/// Judged by the first line that holds anything.
[[nodiscard]] auto startsAsJson(std::string_view bytes) -> bool;

/// JSON, unless `bytes` are plainly something else, so that broken JSON still gets JSON's message.
[[nodiscard]] auto guessFormat(std::string_view bytes) -> SampleFormat;

} // namespace assay
