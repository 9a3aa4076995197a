#include "engine/simfil/file/query-runner.h"

#include "engine/language/ordered-jobs.h"
#include "engine/simfil/batch/batch.h"

namespace assay::simfil {
namespace {

constexpr std::size_t rootsToShare = 32'768;
constexpr std::size_t streamedTraceValues = 20;

} // namespace

QueryRunner::QueryRunner(const Query& query, const Settings& settings, const Budget& budget, std::size_t jobs)
    : settings_(settings)
{
    for (std::size_t job = 0; job < jobs; ++job) {
        workers_.emplace_back(query, budget);
    }
}

void QueryRunner::runRoots(std::span<const Value> roots, Workers workers, Receiver receiver, Progress& progress)
{
    const std::size_t share = workers.count > 1 ? roots.size() / (workers.count * 4) : roots.size();
    const std::size_t groupSize = std::clamp<std::size_t>(share, 1, batch::batchSize);
    std::vector<Progress> groups((roots.size() + groupSize - 1) / groupSize);
    const auto job = [&](std::size_t worker, std::size_t group, Receiver inOrder) {
        const std::span<const Value> rest = roots.subspan(group * groupSize);
        const RunResult result = workers_[workers.first + worker].evaluator.runEach(
            rest.first(std::min(groupSize, rest.size())), inOrder, groups[group].rootCount);
        if (!result) {
            groups[group].failure = {.error = result.error()};
        }
        return result.value_or(Flow::Stop);
    };
    if (const auto stopped = runInOrder(groups.size(), workers.count, job, receiver)) {
        Progress& last = groups[stopped->item];
        progress = {progress.rootCount + stopped->item * groupSize + last.rootCount, std::move(last.failure),
                    Flow::Stop};
    } else {
        progress.rootCount += roots.size();
    }
}

auto QueryRunner::runOn(const std::vector<SamplePtr>& samples, Workers workers, Receiver receiver) -> Progress
{
    Progress progress;
    std::vector<Value> roots;
    const auto flush = [&] {
        runRoots(roots, workers, receiver, progress);
        roots.clear();
        return progress.flow;
    };
    Budget selectionBudget = workers_[workers.first].budget;
    const RunResult selection = forEachRoot(settings_, samples, selectionBudget, [&](const Value& root) {
        roots.push_back(root);
        return roots.size() < (workers.count > 1 ? rootsToShare : batch::batchSize) ? Flow::Continue : flush();
    });
    if (progress.flow == Flow::Continue && flush() == Flow::Continue && !selection) {
        progress.failure = {.error = selection.error(), .inRoots = true};
        progress.flow = Flow::Stop;
    }
    return progress;
}

void QueryRunner::settleTraces(const SamplePtr& chunk, Workers workers)
{
    for (std::size_t number = workers.first; number < workers.first + workers.count; ++number) {
        Worker& worker = workers_[number];
        std::size_t kept = 0;
        for (auto& [name, trace] : worker.evaluator.remarks().traces) {
            trace.values.resize(std::min(trace.values.size(), streamedTraceValues));
            kept += trace.values.size();
        }
        if (std::exchange(worker.keptTraceValues, kept) < kept) {
            worker.tracedChunks.push_back(chunk);
        }
    }
}

auto QueryRunner::remarks() -> Remarks
{
    Remarks merged;
    for (Worker& worker : workers_) {
        merged.merge(worker.evaluator.remarks());
    }
    return merged;
}

} // namespace assay::simfil
