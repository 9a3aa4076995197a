#include "engine/language/ordered-jobs.h"
#include "engine/text/worker.h"

#include <atomic>
#include <condition_variable>
#include <mutex>
#include <thread>
#include <vector>

namespace assay {
namespace {

constexpr std::size_t largestChunk = 512;
constexpr std::size_t maxWaitingValues = 16'384;

/// Workers take chunks of items in turn. A chunk's values wait until all chunks before it are delivered.
class OrderedRun {
public:
    OrderedRun(std::size_t itemCount, std::size_t workers, ItemJob job, Receiver receiver)
        : itemCount_(itemCount), chunkSize_(std::clamp<std::size_t>(itemCount / (workers * 4), 1, largestChunk)),
          job_(job), receiver_(receiver)
    {
    }

    void work(std::size_t worker)
    {
        try {
            for (std::size_t first = 0; (first = nextItem_.fetch_add(chunkSize_)) < itemCount_ && !ended_;) {
                runChunk(worker, first, std::min(first + chunkSize_, itemCount_));
            }
        } catch (...) {
            passTurn(0, true);
            throw;
        }
    }

    [[nodiscard]] auto stopped() const -> const std::optional<StoppedItem>& { return stopped_; }

private:
    void runChunk(std::size_t worker, std::size_t first, std::size_t end)
    {
        std::vector<Value> waiting;
        Flow answer = Flow::Continue;
        const auto deliver = [&] {
            answer = awaitTurn(first) ? answer : Flow::Stop;
            for (auto value = waiting.begin(); value != waiting.end() && answer == Flow::Continue; ++value) {
                answer = receiver_(*value);
            }
            waiting.clear();
            return answer;
        };
        const auto hold = [&](const Value& value) {
            waiting.push_back(value);
            return waiting.size() < maxWaitingValues && !ended_ ? Flow::Continue : deliver();
        };
        std::size_t item = first;
        while (item < end && job_(worker, item, hold) == Flow::Continue) {
            ++item;
        }
        const bool stops = deliver() == Flow::Stop || item < end;
        if (stops && !ended_) {
            stopped_ = {.worker = worker, .item = std::min(item, end - 1)};
        }
        passTurn(end, stops);
    }

    /// False if the run has ended instead.
    auto awaitTurn(std::size_t first) -> bool
    {
        std::unique_lock lock(mutex_);
        turnPassed_.wait(lock, [&] { return turn_ == first || ended_; });
        return !ended_;
    }

    void passTurn(std::size_t end, bool stops)
    {
        const std::scoped_lock lock(mutex_);
        turn_ = end;
        ended_ = ended_ || stops;
        turnPassed_.notify_all();
    }

    std::size_t itemCount_;
    std::size_t chunkSize_;
    ItemJob job_;
    Receiver receiver_;
    std::atomic<std::size_t> nextItem_ = 0;
    std::atomic<bool> ended_ = false;
    std::mutex mutex_;
    std::condition_variable turnPassed_;
    /// The first item of the chunk that may deliver.
    std::size_t turn_ = 0;
    std::optional<StoppedItem> stopped_;
};

} // namespace

auto workersForFiles() -> std::size_t
{
    constexpr unsigned most = 8;
    return std::clamp(std::thread::hardware_concurrency(), 1U, most);
}

auto runInOrder(std::size_t itemCount, std::size_t workers, ItemJob job, Receiver receiver)
    -> std::optional<StoppedItem>
{
    workers = std::min(workers, itemCount);
    if (workers <= 1) {
        for (std::size_t item = 0; item < itemCount; ++item) {
            if (job(0, item, receiver) == Flow::Stop) {
                return StoppedItem{.item = item};
            }
        }
        return std::nullopt;
    }
    OrderedRun run(itemCount, workers, job, receiver);
    std::vector<Worker<void>> helpers;
    for (std::size_t worker = 1; worker < workers; ++worker) {
        helpers.emplace_back([&run, worker] { run.work(worker); });
    }
    run.work(0);
    for (Worker<void>& helper : helpers) {
        helper.get();
    }
    return run.stopped();
}

} // namespace assay
