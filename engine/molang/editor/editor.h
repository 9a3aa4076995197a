#pragma once

#include "engine/molang/eval/context.h"
#include "engine/molang/eval/script.h"
#include "engine/molang/library/queries.h"

// The answers to the seam's questions.
namespace assay::molang::editor {

[[nodiscard]] auto diagnose(const ScriptPtr& script, const Inputs& inputs, Effort effort) -> Diagnosis;

/// `carried` is what earlier lines of a REPL have stored.
[[nodiscard]] auto complete(const ScriptPtr& script, Offset cursor, const Inputs& inputs, const Stored& carried = {})
    -> Completions;

[[nodiscard]] auto hover(const ScriptPtr& script, Offset cursor, const Inputs& inputs) -> std::optional<Hover>;
[[nodiscard]] auto results(const ScriptPtr& script, Span range, const Inputs& inputs) -> std::vector<ResultSummary>;
[[nodiscard]] auto evaluate(const ScriptPtr& script, Span range, const Inputs& inputs) -> std::optional<Evaluation>;
[[nodiscard]] auto plot(const ScriptPtr& script, Span range, const PlotSettings& settings, const Inputs& inputs)
    -> std::optional<Plot>;
[[nodiscard]] auto findMatches(const ScriptPtr& script, Offset cursor, std::size_t limit, const Inputs& inputs)
    -> Matches;
[[nodiscard]] auto renamable(const ScriptPtr& script, Offset cursor) -> std::optional<Span>;
[[nodiscard]] auto rename(const ScriptPtr& script, Offset cursor, std::string_view newName)
    -> tl::expected<std::vector<Edit>, std::string>;
[[nodiscard]] auto sections(const ScriptPtr& script) -> std::vector<Section>;
[[nodiscard]] auto signatureHelp(const ScriptPtr& script, Offset cursor) -> std::optional<SignatureHelp>;

struct StagedRun;
class GameInputs;

/// What a panel shows for `range`.
[[nodiscard]] auto subjectAt(const Script& script, Span range) -> NodeId;

/// Names what the value of `id` needs and the run lacked. Empty if there is nothing, as always outside a pack.
[[nodiscard]] auto describeLack(const StagedRun& run, const GameInputs& gameInputs, NodeId id) -> std::string;

/// A sparkline with its range, if the value of `id` changes with time. Else empty.
[[nodiscard]] auto describeCurve(const Script& script, NodeId id, const Inputs& inputs) -> Markup;

/// A note where the game's 32-bit floats first lead to a visibly different result.
[[nodiscard]] auto noteOnPrecision(const Script& script, const std::vector<SamplePtr>& samples,
                                   const Allowance& allowance) -> std::optional<Diagnostic>;

/// What the reference says of a function, a query or a loop. Else empty.
[[nodiscard]] auto helpOn(const Node& node) -> Markup;
[[nodiscard]] auto describeQuery(const QueryInfo& query) -> Markup;

} // namespace assay::molang::editor
