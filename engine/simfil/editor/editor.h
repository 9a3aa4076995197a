#pragma once

#include "engine/simfil/file/query-file.h"

/// simfil's answers to an editor's questions. `Program` says what they mean.
namespace assay::simfil::editor {

[[nodiscard]] auto diagnose(const QueryFile& file, const Inputs& inputs, Effort effort) -> Diagnosis;
[[nodiscard]] auto complete(const QueryFile& file, Offset cursor, const Inputs& inputs) -> Completions;
[[nodiscard]] auto hover(const QueryFile& file, Offset cursor, const Inputs& inputs) -> std::optional<Hover>;
[[nodiscard]] auto results(const QueryFile& file, Span range, const Inputs& inputs) -> std::vector<ResultSummary>;
[[nodiscard]] auto evaluate(const QueryFile& file, Span range, const Inputs& inputs) -> std::optional<Evaluation>;
[[nodiscard]] auto findMatches(const QueryFile& file, Offset cursor, std::size_t limit, const Inputs& inputs)
    -> Matches;
[[nodiscard]] auto mentions(const QueryFile& file) -> std::vector<Mention>;
[[nodiscard]] auto signatureHelp(const QueryFile& file, Offset cursor) -> std::optional<SignatureHelp>;
[[nodiscard]] auto sections(const QueryFile& file) -> std::vector<Section>;
[[nodiscard]] auto folds(const QueryFile& file) -> std::vector<Fold>;
[[nodiscard]] auto enclosingSpans(const QueryFile& file, Offset cursor) -> std::vector<Span>;
[[nodiscard]] auto formatting(const QueryFile& file) -> std::vector<Edit>;

} // namespace assay::simfil::editor
