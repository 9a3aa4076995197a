#pragma once

#include "engine/model/json-reader.h"

#include <filesystem>

// One reader a format. `parseSample` chooses among them.
namespace assay {

using ReadResult = tl::expected<JsonData, ReadError>;

inline constexpr std::string_view stoppedReading = "was not read to its end";

/// Thrown by the readers that `readText` calls.
struct ReadFailure {
    ReadError error;
};

/// Where the nodes of a pool stand in its text, each by its index in the pool.
struct NodePlaces {
    std::vector<Span> members;
    std::vector<Span> arrays;
    std::vector<Span> objects;
};

/// Unpacks and decodes the content of the file at `path`, and hands it to the reader of its format.
[[nodiscard]] auto readData(const std::filesystem::path& path, std::string bytes, const ReadOptions& options)
    -> ReadResult;

/// In any encoding.
[[nodiscard]] auto readJsonBytes(std::string bytes, const ReadOptions& options) -> ReadResult;

/// YAML or a table, as `options.format` says. `text` is UTF-8, and `places` may be null.
[[nodiscard]] auto readText(std::string_view text, const ReadOptions& options, NodePlaces* places) -> ReadResult;

/// One root for each document.
[[nodiscard]] auto readYaml(std::string_view text, const ReadOptions& options, NodePlaces* places) -> ReadResult;

/// One root, an array with an object for each row. `options.format` says which separator is the likelier.
[[nodiscard]] auto readTable(std::string_view text, const ReadOptions& options, NodePlaces* places) -> ReadResult;

[[nodiscard]] auto tooDeepToRead() -> std::string;

} // namespace assay
