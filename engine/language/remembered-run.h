#pragma once

#include "engine/language/program.h"

#include <functional>

namespace assay {

/// How a run of a whole program went. A language adds what it gave.
struct RunRecord {
    /// Why it ended early.
    std::optional<Diagnostic> failure;
    bool wasCancelled = false;
    Seconds time{};
    /// What its values borrow from.
    std::vector<SamplePtr> samples;

    [[nodiscard]] auto wasCutShort() const -> bool { return failure && failure->code == codes::cutShort; }

    /// For the lens of a run that failed.
    [[nodiscard]] auto failureInBrief() const -> std::string { return wasCutShort() ? "cut short" : "fails"; }

    /// The failure as the last paragraph of a hover, which may already show values.
    [[nodiscard]] auto describeFailure(bool hasValues) const -> Markup;
};

/// Gives `run` a budget, and records the time and whether it was cancelled.
void recordRun(RunRecord& record, const Allowance& allowance, FunctionRef<void(Budget&)> run);

/// For a quick look, with few steps.
[[nodiscard]] auto allowanceFor(Effort effort, Allowance allowance) -> Allowance;

using RunOnce = std::function<std::shared_ptr<const RunRecord>(const Allowance&)>;

/// The run of the program `text`, remembered until that, the samples or the limits change.
/// Null if it was cancelled, or a quick try was too short.
[[nodiscard]] auto rememberedRun(const std::string& text, const std::vector<SamplePtr>& samples, const Inputs& inputs,
                                 Effort effort, const RunOnce& run) -> std::shared_ptr<const RunRecord>;

} // namespace assay
