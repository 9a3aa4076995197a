#pragma once

#include "engine/language/feed-run.h"
#include "engine/simfil/file/roots.h"

namespace assay::simfil {

/// Runs one query on roots, on one thread or several, and delivers the values in order.
class QueryRunner {
public:
    struct Progress {
        /// Up to and including one that failed.
        std::size_t rootCount = 0;
        std::optional<RunFailure> failure;
        Flow flow = Flow::Continue;
    };

    QueryRunner(const Query& query, const Settings& settings, const Budget& budget, std::size_t jobs);

    /// `workers` share out the roots. Calls with different workers can run at once.
    [[nodiscard]] auto runOn(const std::vector<SamplePtr>& samples, Workers workers, Receiver receiver) -> Progress;

    /// After a run on a chunk of a stream: keeps only the first few values of each trace, and with them the chunk.
    void settleTraces(const SamplePtr& chunk, Workers workers);

    /// The values of its traces last as long as this object.
    [[nodiscard]] auto remarks() -> Remarks;

private:
    struct Worker {
        Worker(const Query& query, Budget shared) : budget(std::move(shared)), evaluator(query, budget) {}

        Budget budget;
        Evaluator evaluator;
        std::size_t keptTraceValues = 0;
        std::vector<SamplePtr> tracedChunks;
    };

    void runRoots(std::span<const Value> roots, Workers workers, Receiver receiver, Progress& progress);

    const Settings& settings_;
    std::deque<Worker> workers_;
};

} // namespace assay::simfil
