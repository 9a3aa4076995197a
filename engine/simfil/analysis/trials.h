#pragma once

#include "engine/simfil/analysis/watched-run.h"

namespace assay::simfil {

/// Runs a query as a fix would leave it, so that only a fix that works is offered.
class Trials {
public:
    /// Gives null where there is no time for the run.
    using RunOf = std::function<WatchedRunPtr(const Entry&)>;

    /// `entry` must outlive this. Without `runOf`, nothing is tried.
    explicit Trials(const Entry& entry, RunOf runOf = nullptr) : entry_(entry), runOf_(std::move(runOf)) {}

    /// Whether, with `fix`, the smallest part of the query that holds `span` and the fix's edits yields a true value.
    [[nodiscard]] auto makesTrue(const Fix& fix, Span span) -> bool;

    /// Takes out each fix after which the run fails in the text that the fix wrote.
    void dropFailingFixes(std::vector<Diagnostic>& diagnostics);

private:
    struct Trial {
        TreePtr tree;
        /// Null if the query is still broken, or was not run.
        WatchedRunPtr run;
        /// In `tree`, from the first edit to the last.
        Span edited;
    };

    auto attempt(const Fix& fix, Span alsoEdited) -> Trial;

    const Entry& entry_;
    RunOf runOf_;
    std::size_t runCount_ = 0;
};

} // namespace assay::simfil
