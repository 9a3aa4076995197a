#pragma once

#include "engine/simfil/syntax/tree.h"

// What several checks ask of a tree.
namespace assay::simfil {

/// The smallest node that covers `span`.
[[nodiscard]] auto nodeCovering(const SyntaxTree& tree, Span span) -> NodeId;

/// `name` is in lower case.
[[nodiscard]] auto isCallOf(const Node& node, std::string_view name) -> bool;

/// Whether one run of `id` can yield several values.
[[nodiscard]] auto canYieldSeveral(const SyntaxTree& tree, NodeId id) -> bool;

/// Whether a value of `id` can become one of the whole query as it is, as in `test and 'red' or 'blue'`.
[[nodiscard]] auto passesToResult(const SyntaxTree& tree, NodeId id) -> bool;

/// The other operand of the parent of `id`, which has two.
[[nodiscard]] auto otherSideOf(const SyntaxTree& tree, NodeId id) -> NodeId;

/// The pattern of `re'…'` or `re('…')`.
[[nodiscard]] auto regexSourceOf(const SyntaxTree& tree, NodeId id) -> std::optional<std::string_view>;

} // namespace assay::simfil
