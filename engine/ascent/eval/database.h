#pragma once

#include "engine/ascent/data/order.h"
#include "engine/ascent/data/presentation.h"
#include "engine/ascent/rules/ruleset.h"
#include "engine/language/remembered-run.h"

#include <mutex>

namespace assay::ascent {

struct RunOptions {
    /// For one stratum.
    std::uint64_t mostRounds = 1'000'000;
    /// For a REPL, in which the declarations come one by one.
    bool skipsUndeclared = false;
    /// If set, the samples' tuples for any other relation are left out.
    RelationId onlyFactsOf = noRelation;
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
    /// For each relation: whether a sample names it, and what keeps it from being evaluated, or null.
    std::vector<bool> isGiven;
    std::vector<const Opacity*> obstacles;
    /// For each node that is a rule.
    std::vector<RuleEffect> effects;
    /// What of the samples does not fit the declarations. With any, no rule has run.
    std::vector<Diagnostic> sampleErrors;
    std::vector<Diagnostic> sampleNotes;

    [[nodiscard]] auto isEvaluated(RelationId relation) const -> bool { return obstacles[relation] == nullptr; }
    [[nodiscard]] auto evaluatedAmong(std::vector<RelationId> relations) const -> std::vector<RelationId>;

    /// Whether it can run, and all that it reads is evaluated.
    [[nodiscard]] auto canReplay(const Rule& rule) const -> bool;

    [[nodiscard]] auto isComplete() const -> bool { return !failure && sampleErrors.empty(); }

    /// They are sorted by the first call.
    [[nodiscard]] auto orderOf(RelationId relation) const -> const SortedTuples&;

    /// As a program would write it: `edge(1, 2)`. `cells` are its own, or a copy with more.
    [[nodiscard]] auto textOf(RelationId relation, std::span<const Cell> tuple, const Cells& allCells) const
        -> std::string;

private:
    mutable std::mutex mutex_;
    mutable std::map<RelationId, SortedTuples> orders_;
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
