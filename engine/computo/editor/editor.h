#pragma once

#include "engine/computo/script-file.h"

// The answers to the seam's questions.
namespace assay::computo::editor {

[[nodiscard]] auto diagnose(const ScriptFile& file, const Inputs& inputs, Effort effort) -> Diagnosis;
[[nodiscard]] auto complete(const ScriptFile& file, Offset cursor, const Inputs& inputs) -> Completions;
[[nodiscard]] auto hover(const ScriptFile& file, Offset cursor, const Inputs& inputs) -> std::optional<Hover>;
[[nodiscard]] auto results(const ScriptFile& file, Span range, const Inputs& inputs) -> std::vector<ResultSummary>;
[[nodiscard]] auto evaluate(const ScriptFile& file, Span range, const Inputs& inputs) -> std::optional<Evaluation>;
[[nodiscard]] auto findMatches(const ScriptFile& file, Offset cursor, std::size_t limit, const Inputs& inputs)
    -> Matches;
[[nodiscard]] auto renamable(const ScriptFile& file, Offset cursor) -> std::optional<Span>;
[[nodiscard]] auto rename(const ScriptFile& file, Offset cursor, std::string_view newName)
    -> tl::expected<std::vector<Edit>, std::string>;
[[nodiscard]] auto signatureHelp(const ScriptFile& file, Offset cursor) -> std::optional<SignatureHelp>;
[[nodiscard]] auto sections(const ScriptFile& file) -> std::vector<Section>;
[[nodiscard]] auto formatTree(const SyntaxTree& tree) -> std::vector<Edit>;
[[nodiscard]] auto formatting(const ScriptFile& file) -> std::vector<Edit>;
[[nodiscard]] auto conversion(const ScriptFile& file) -> std::optional<Conversion>;

[[nodiscard]] auto describeOperator(const Operator& op) -> Markup;

} // namespace assay::computo::editor
