#pragma once

#include "engine/computo/eval/machine.h"
#include "engine/computo/script-file.h"
#include "engine/language/describe-values.h"
#include "engine/language/remembered-run.h"

namespace assay::computo::editor {

/// A run of the whole script, with all that its values borrow from.
struct Outcome : RunRecord {
    /// Null after a failure.
    Value result;
    std::vector<Diagnostic> warnings;
    ScriptPtr script;
};

using OutcomePtr = std::shared_ptr<const Outcome>;

/// Whether it reads an input, and has no sample to read.
[[nodiscard]] auto lacksSample(const ScriptFile& file, const Inputs& inputs) -> bool;

/// A `rememberedRun`.
[[nodiscard]] auto plainRun(const ScriptFile& file, const Inputs& inputs, Effort effort) -> OutcomePtr;

/// Something whose values a user can ask about.
struct Subject {
    Span span;
    Watch::Target target = Watch::Target::Result;
    std::uint32_t id = 0;
    /// To follow from each value that is seen.
    std::span<const Step> steps;
};

[[nodiscard]] auto subjectAt(const Script& script, Offset cursor) -> std::optional<Subject>;

/// Runs as far as it gets, also with syntax errors.
auto watchedRun(const ScriptFile& file, const Inputs& inputs, const Subject& subject, Receiver receiver) -> Outcome;

} // namespace assay::computo::editor
