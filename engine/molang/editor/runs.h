#pragma once

#include "engine/language/describe-values.h"
#include "engine/language/remembered-run.h"
#include "engine/molang/runner.h"

#include <set>

namespace assay::molang::editor {

/// Random numbers are the same on every run, so that hovers hold still.
inline constexpr std::uint64_t editorSeed = 1;

struct StagedRun : RunRecord {
    /// What the game would have supplied and the sample did not, by `inputNameOf`.
    std::set<std::string> lacking;

    /// Those of them that a value with these `inputs` rests on.
    [[nodiscard]] auto lackingOf(std::vector<std::string> inputs) const -> std::vector<std::string>;
};

/// A run on all contexts of the sample.
struct Outcome : StagedRun {
    Yielded results;
    /// What each assignment stored and each `return` gave, rounded for a hint.
    std::map<NodeId, Yielded> statements;
    std::vector<Diagnostic> warnings;
    std::uint64_t contextCount = 0;
    ScriptPtr script;
};

/// A `rememberedRun`.
[[nodiscard]] auto plainRun(const ScriptPtr& script, const Inputs& inputs, Effort effort)
    -> std::shared_ptr<const Outcome>;

struct Sighting {
    const Value& value;
    /// These count from one.
    std::uint64_t context;
    std::span<const std::size_t> passes;
};

/// Shows `receiver` each value of one node, or of the whole script, as far as the run gets, also with syntax errors.
auto watchedRun(const Script& script, NodeId watched, const Inputs& inputs, FunctionRef<Flow(const Sighting&)> receiver)
    -> StagedRun;

/// The smallest part that covers `range`, or for an empty one the whole script.
[[nodiscard]] auto partAt(const SyntaxTree& tree, Span range) -> NodeId;

} // namespace assay::molang::editor
