#pragma once

#include "engine/ascent/data/presentation.h"
#include "engine/ascent/data/table.h"
#include "engine/ascent/rules/ruleset.h"
#include "engine/language/remembered-run.h"

#include <mutex>

namespace assay::ascent {

struct RunOptions {
    /// For one stratum.
    std::uint64_t mostRounds = 1'000'000;
    /// For a REPL, in which the declarations come one by one.
    bool skipsUndeclared = false;
};

/// What one item of the source did, in all its copies.
struct RuleEffect {
    /// Whether some head gave a tuple, and how many of those were new or raised the value of a lattice.
    bool hasFired = false;
    std::uint64_t derived = 0;
};

/// The relations after a run, or as far as it got. Once it is filled, any thread can read it.
struct Database : RunRecord {
    RulesetPtr ruleset;
    CellsPtr cells;
    /// For each relation.
    std::vector<Table> tables;
    /// For each node that is a rule.
    std::vector<RuleEffect> effects;
    /// What of the samples does not fit the declarations. With any, no rule has run.
    std::vector<Diagnostic> sampleErrors;

    [[nodiscard]] auto isComplete() const -> bool { return !failure && sampleErrors.empty(); }

    /// The rows of a table in ascending order, sorted by the first call.
    [[nodiscard]] auto orderOf(RelationId relation) const -> const std::vector<RowId>&;

private:
    mutable std::mutex mutex_;
    mutable std::map<RelationId, std::vector<RowId>> orders_;
};

using DatabasePtr = std::shared_ptr<const Database>;

/// Runs the sound rules on the samples, to the least fixed point.
[[nodiscard]] auto runRules(RulesetPtr ruleset, std::vector<SamplePtr> samples, const Allowance& allowance,
                            const RunOptions& options = {}) -> DatabasePtr;

/// An object from the names of these relations to their tuples, in ascending order. It keeps the database.
[[nodiscard]] auto relationsAsValue(const DatabasePtr& database, std::vector<RelationId> relations) -> Value;

/// Why the relations cannot be printed, as errors. They count against the memory as their text, however much of it is
/// shared.
[[nodiscard]] auto errorsOf(const Database& database, const Allowance& allowance) -> std::vector<Diagnostic>;

} // namespace assay::ascent
