#pragma once

#include "engine/language/describe-values.h"
#include "engine/simfil/file/query-file.h"
#include "engine/simfil/file/roots.h"

namespace assay::simfil {

/// What one node did in a run.
struct NodeRecord {
    Yielded yielded;
    std::uint64_t runs = 0;
    /// Not on the null that stands for "nothing" where the part before it came up empty.
    std::uint64_t runsOnValue = 0;
    /// The runs that yielded a true value, as a filter's test does for what passes.
    std::uint64_t runsWithTrue = 0;
    /// For a field: the runs on a value that has it.
    std::uint64_t runsWithField = 0;
    /// It did not always get to yield all its values.
    bool stoppedEarly = false;
    /// For a regex: a text that it was compared with and missed, but would match if it worked on characters.
    std::optional<std::string> missedForBytes;
};

/// A query, run on its samples with every node watched. It holds no place in a file, so that it stays good
/// while the text around the query changes.
struct WatchedRun {
    std::vector<NodeRecord> nodes;
    /// After the mode was applied.
    Yielded results;
    /// Its span counts from the start of the query.
    std::optional<RunFailure> failure;
    /// Likewise.
    std::vector<Diagnostic> warnings;
    /// Like `results` and `failure`, this is of a run that was not watched, which can be many times as fast.
    Seconds time{};
    /// The watched run reached a limit, so `nodes` cover only its start.
    bool watchingCutShort = false;
    /// What the values borrow from.
    std::vector<SamplePtr> samples;
    SettingsPtr settings;

    [[nodiscard]] auto wasCutShort() const -> bool { return failure && failure->error.code == codes::cutShort; }

    /// The query's own error, placed in `tree`.
    [[nodiscard]] auto errorIn(const SyntaxTree& tree) const -> std::optional<Diagnostic>;

    [[nodiscard]] auto warningsIn(const SyntaxTree& tree) const -> std::vector<Diagnostic>;

    /// Whether `node` ran on every value that could reach it.
    [[nodiscard]] auto sawEverything(const SyntaxTree& tree, NodeId node) const -> bool;
};

using WatchedRunPtr = std::shared_ptr<const WatchedRun>;

/// Everything that a run depends on besides its query.
[[nodiscard]] auto memoKeyOf(const Settings& settings, const Inputs& inputs) -> std::string;

/// Everything that the run of `entry` depends on.
[[nodiscard]] auto memoKeyOf(const Entry& entry, const Inputs& inputs) -> std::string;

/// From the memo if it is there. Null if cancelled.
[[nodiscard]] auto watchedRun(const Entry& entry, const Inputs& inputs) -> WatchedRunPtr;

/// From the memo, or run now if `stepsLeft` suffice. Null otherwise; it never waits.
[[nodiscard]] auto quickWatchedRun(const Entry& entry, const Inputs& inputs, std::uint64_t& stepsLeft) -> WatchedRunPtr;

} // namespace assay::simfil
