#pragma once

#include "engine/language/describe-values.h"
#include "engine/language/remembered-run.h"
#include "engine/molang/runner.h"

namespace assay::molang::editor {

/// Random numbers are the same on every run, so that hovers hold still.
inline constexpr std::uint64_t editorSeed = 1;

/// A run on all contexts of the sample.
struct Outcome : RunRecord {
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
    -> RunRecord;

} // namespace assay::molang::editor
