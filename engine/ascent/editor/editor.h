#pragma once

#include "engine/ascent/eval/database.h"
#include "engine/language/ranked-completions.h"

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

/// The tuple that is selected or stands in a comment there, or else the clause or the declaration with `_` for all that
/// is no constant.
[[nodiscard]] auto questionAt(const RulesetPtr& ruleset, Span range) -> std::optional<std::string>;

/// For each variable that is bound, and used nowhere.
[[nodiscard]] auto unusedVariables(const Ruleset& ruleset) -> std::vector<Diagnostic>;

/// Offers the values that a column has in the facts, and in what a short run derives.
void offerColumnValues(const RulesetPtr& ruleset, NodeId argument, const Inputs& inputs, RankedCompletions& list,
                       int group);

/// The term that a node has become in the first copy of its rule that has it, or null.
[[nodiscard]] auto termOf(const Ruleset& ruleset, NodeId id) -> const Term*;

/// A `rememberedRun`. In a program with errors, it leaves out the rules that have them.
[[nodiscard]] auto plainRun(const RulesetPtr& ruleset, const Inputs& inputs, Effort effort) -> DatabasePtr;

/// The nodes that name the same relation or variable as `id`, in source order.
[[nodiscard]] auto occurrencesOf(const SyntaxTree& tree, NodeId id) -> std::vector<NodeId>;

/// The comment above its declaration, or after it on its line.
[[nodiscard]] auto commentOn(const SyntaxTree& tree, const Relation& relation) -> Markup;

/// For a relation, an aggregator or a method. Nothing if there is no such one.
[[nodiscard]] auto signatureOf(const Ruleset& ruleset, NodeId id) -> std::optional<SignatureHelp>;

} // namespace assay::ascent::editor
