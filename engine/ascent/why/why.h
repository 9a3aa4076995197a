#pragma once

#include "engine/ascent/eval/replay.h"

// Why a tuple holds, or does not. It is worked out from the finished tables, so a run keeps nothing for it.
namespace assay::ascent {

/// `question` is written as a clause. If it has variables or `_`, it is about the least tuple that matches.
[[nodiscard]] auto explainTuple(const Ruleset& ruleset, std::string_view question, std::vector<SamplePtr> samples,
                                const Allowance& allowance, RunOptions options)
    -> tl::expected<Explanation, std::string>;

/// A derivation of the least height, for a tuple that holds.
[[nodiscard]] auto derivationOf(Replay& replay, RelationId relation, std::span<const Cell> tuple)
    -> std::vector<Explanation::Line>;

/// Where each rule stops on its way to a tuple with these columns.
[[nodiscard]] auto failuresOf(Replay& replay, RelationId relation, const std::vector<std::optional<Cell>>& columns)
    -> std::vector<Explanation::Line>;

/// Each `_` in a clause becomes a variable, and its one head has all variables, so that no plan leaves one out.
[[nodiscard]] auto withAllColumnsNamed(Rule rule) -> Rule;

/// On one line, and without its `;`.
[[nodiscard]] auto sourceOf(const SyntaxTree& tree, NodeId node) -> std::string;

} // namespace assay::ascent
