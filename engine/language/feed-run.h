#pragma once

#include "engine/language/program.h"
#include "engine/text/spool.h"

#include <atomic>
#include <condition_variable>
#include <deque>
#include <mutex>

namespace assay {

/// Some of a run's threads, by number.
struct Workers {
    std::size_t first = 0;
    std::size_t count = 1;
};

/// Runs a program on the chunks of a feed, once and on several threads, with the effect of running on one. Each thread
/// reads, parses and evaluates a chunk of its own. Of several sections the first is printed as it goes, and the
/// results of the others are kept for `printKept`.
class FeedRun {
public:
    /// Takes one result of a section.
    using Emit = FunctionRef<Flow(std::size_t section, const Value&)>;

    /// What is left to do for a chunk once all before it are done. `Stop` ends the run.
    using InTurn = std::function<Flow()>;

    /// Runs on one chunk. Meanwhile it has `workers` to itself, and is on the first of them.
    using Job = FunctionRef<InTurn(const SamplePtr& chunk, Workers workers, Emit emit)>;

    FeedRun(SampleFeed& feed, RunListener& listener, std::size_t workers, std::size_t sections = 1);

    /// All the data, if there is too little to be worth keeping results for, or the listener cannot keep any. Without
    /// samples after an error. If there is more, `run` starts with what this has read.
    [[nodiscard]] auto readIfSmall() -> std::optional<std::vector<SamplePtr>>;

    /// `Stop` unless it got to the end of the feed.
    auto run(Job job) -> Flow;

    /// In turn: drops the results that later chunks give for this section.
    void close(std::size_t section) { sections_[section].isClosed = true; }
    [[nodiscard]] auto isClosed(std::size_t section) const -> bool { return sections_[section].isClosed; }

    [[nodiscard]] auto areAllClosed() const -> bool
    {
        return std::ranges::all_of(sections_, [](const Section& section) { return section.isClosed.load(); });
    }

    /// Whether the listener has said stop.
    [[nodiscard]] auto isUnheard() const -> bool { return isUnheard_; }

    auto printKept(std::size_t section) -> Flow;

private:
    struct Section {
        std::atomic<bool> isClosed = false;
        bool isTelling = false;
    };

    struct Piece {
        SampleChunk chunk;
        tl::expected<SamplePtr, ReadError> parsed;
        /// For each section.
        std::vector<ResultText> results;
        InTurn inTurn;
        bool isDone = false;
    };

    void work(Workers workers, Job job, bool isAlone);
    auto take(std::unique_lock<std::mutex>& lock, bool isAlone) -> Piece*;
    void process(Piece& piece, Workers workers, Job job, bool isAlone);
    auto deliverEarly(Piece& piece) -> Flow;
    void deliver(Piece& piece);
    void finishWhatIsDone();
    auto heed(Flow answer) -> Flow;

    SampleFeed& feed_;
    RunListener& listener_;
    ResultPrinter* printer_;
    std::size_t workers_;
    std::deque<Section> sections_;
    Spool kept_;
    std::atomic<bool> hasEnded_ = false;
    std::atomic<bool> isUnheard_ = false;

    /// Guards the rest, and all calls of the feed and the printer.
    std::mutex mutex_;
    std::condition_variable pieceFinished_;
    std::deque<SampleChunk> unstarted_;
    /// In order. The first has the turn.
    std::deque<Piece> started_;
    bool mayReadOn_ = true;
};

} // namespace assay
