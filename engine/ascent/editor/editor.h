#pragma once

#include "engine/ascent/eval/database.h"

// The answers to the seam's questions.
namespace assay::ascent::editor {

[[nodiscard]] auto diagnose(const RulesetPtr& ruleset, const Inputs& inputs, Effort effort) -> Diagnosis;
[[nodiscard]] auto complete(const RulesetPtr& ruleset, Offset cursor, const Inputs& inputs) -> Completions;
[[nodiscard]] auto hover(const RulesetPtr& ruleset, Offset cursor, const Inputs& inputs) -> std::optional<Hover>;
[[nodiscard]] auto results(const RulesetPtr& ruleset, Span range, const Inputs& inputs) -> std::vector<ResultSummary>;
[[nodiscard]] auto evaluate(const RulesetPtr& ruleset, Span range, const Inputs& inputs) -> std::optional<Evaluation>;
[[nodiscard]] auto findMatches(const RulesetPtr& ruleset, Offset cursor, std::size_t limit, const Inputs& inputs)
    -> Matches;
[[nodiscard]] auto renamable(const RulesetPtr& ruleset, Offset cursor) -> std::optional<Span>;
[[nodiscard]] auto rename(const RulesetPtr& ruleset, Offset cursor, std::string_view newName)
    -> tl::expected<std::vector<Edit>, std::string>;
[[nodiscard]] auto sections(const RulesetPtr& ruleset) -> std::vector<Section>;
[[nodiscard]] auto signatureHelp(const RulesetPtr& ruleset, Offset cursor) -> std::optional<SignatureHelp>;

/// A `rememberedRun`. In a program with errors, it leaves out the rules that have them.
[[nodiscard]] auto plainRun(const RulesetPtr& ruleset, const Inputs& inputs, Effort effort) -> DatabasePtr;

/// The nodes that name the same relation or variable as `id`, in source order.
[[nodiscard]] auto occurrencesOf(const SyntaxTree& tree, NodeId id) -> std::vector<NodeId>;

/// The comment above its declaration, or after it on its line.
[[nodiscard]] auto commentOn(const SyntaxTree& tree, const Relation& relation) -> Markup;

/// For a relation, an aggregator or a method. Nothing if there is no such one.
[[nodiscard]] auto signatureOf(const Ruleset& ruleset, NodeId id) -> std::optional<SignatureHelp>;

} // namespace assay::ascent::editor
