#include "engine/language/feed-run.h"

#include "engine/text/worker.h"

namespace assay {
namespace {

/// A whole file is one chunk, so only small ones may pile up.
constexpr std::size_t largeChunkBytes = std::size_t{8} << 20U;
constexpr std::size_t piecesPerWorker = 4;
constexpr std::size_t mostWaitingBytes = std::size_t{2} << 20U;

/// About what a fast writer needs to fill a pipe again.
constexpr std::chrono::microseconds betweenLooks(100);

auto isLarge(const SampleChunk& chunk) -> bool
{
    return chunk.bytes.size() >= largeChunkBytes;
}

} // namespace

FeedRun::FeedRun(SampleFeed& feed, RunListener& listener, std::size_t workers, std::size_t sections)
    : feed_(feed), listener_(listener), printer_(listener.printer()), workers_(workers), sections_(sections),
      kept_(sections)
{
}

auto FeedRun::readIfSmall() -> std::optional<std::vector<SamplePtr>>
{
    std::size_t bytes = 0;
    for (std::vector<SampleChunk> chunks; !(chunks = feed_.next(1)).empty();) {
        bytes += chunks.front().bytes.size();
        unstarted_.push_back(std::move(chunks.front()));
        if (printer_ != nullptr && unstarted_.size() > 1 && bytes > largeChunkBytes) {
            return std::nullopt;
        }
    }
    std::vector<SamplePtr> samples;
    for (SampleChunk& chunk : unstarted_) {
        const auto parsed = chunk.parse();
        feed_.onParsed(chunk, parsed);
        if (!parsed) {
            return std::vector<SamplePtr>();
        }
        samples.push_back(*parsed);
    }
    return samples;
}

auto FeedRun::run(Job job) -> Flow
{
    const bool canShare = printer_ != nullptr && workers_ > 1;
    while (!hasEnded_) {
        if (unstarted_.empty()) {
            std::ranges::move(feed_.next(canShare ? 2 : 1), std::back_inserter(unstarted_));
        }
        if (unstarted_.empty()) {
            return Flow::Continue;
        }
        // One chunk alone can be a whole file, whose roots are worth sharing out.
        if (!canShare || (unstarted_.size() == 1 && (isLarge(unstarted_.front()) || !feed_.mayWait()))) {
            work({.count = workers_}, job, true);
            continue;
        }
        mayReadOn_ = true;
        std::vector<Worker<void>> helpers;
        for (std::size_t worker = 1; worker < workers_; ++worker) {
            helpers.emplace_back([this, worker, job] { work({.first = worker}, job, false); });
        }
        work({}, job, false);
        for (Worker<void>& helper : helpers) {
            helper.get();
        }
    }
    return Flow::Stop;
}

void FeedRun::work(Workers workers, Job job, bool isAlone)
{
    std::unique_lock lock(mutex_);
    try {
        while (Piece* piece = take(lock, isAlone)) {
            lock.unlock();
            process(*piece, workers, job, isAlone);
            lock.lock();
            piece->isDone = true;
            finishWhatIsDone();
        }
    } catch (...) {
        if (!lock.owns_lock()) {
            lock.lock();
        }
        hasEnded_ = true;
        pieceFinished_.notify_all();
        throw;
    }
}

/// No worker blocks on a writer, as the results before would wait too, and so would the end of a run that has failed.
auto FeedRun::take(std::unique_lock<std::mutex>& lock, bool isAlone) -> Piece*
{
    pieceFinished_.wait(lock, [&] { return hasEnded_ || started_.size() < workers_ * piecesPerWorker; });
    while (unstarted_.empty() && !hasEnded_ && !isAlone && mayReadOn_) {
        if (!feed_.mayWait()) {
            std::ranges::move(feed_.next(1), std::back_inserter(unstarted_));
            mayReadOn_ = !unstarted_.empty();
        } else if (started_.empty()) {
            mayReadOn_ = false;
        } else {
            pieceFinished_.wait_for(lock, betweenLooks);
        }
    }
    if (unstarted_.empty() || hasEnded_) {
        return nullptr;
    }
    mayReadOn_ = mayReadOn_ && !isLarge(unstarted_.front());
    started_.push_back({.chunk = std::move(unstarted_.front())});
    unstarted_.pop_front();
    return &started_.back();
}

void FeedRun::process(Piece& piece, Workers workers, Job job, bool isAlone)
{
    piece.parsed = piece.chunk.parse();
    piece.results.resize(sections_.size());
    std::size_t waitingBytes = 0;
    const auto emit = [&](std::size_t section, const Value& value) {
        if (isAlone && section == 0) {
            return heed(listener_.onValue(value));
        }
        ResultText& results = piece.results[section];
        waitingBytes -= results.text.size();
        printer_->append(value, results);
        waitingBytes += results.text.size();
        if (waitingBytes > mostWaitingBytes) {
            waitingBytes = 0;
            return deliverEarly(piece);
        }
        return hasEnded_ || isClosed(section) ? Flow::Stop : Flow::Continue;
    };
    if (piece.parsed) {
        piece.inTurn = job(*piece.parsed, workers, emit);
    }
}

auto FeedRun::deliverEarly(Piece& piece) -> Flow
{
    std::unique_lock lock(mutex_);
    pieceFinished_.wait(lock, [&] { return hasEnded_ || &started_.front() == &piece; });
    deliver(piece);
    return hasEnded_ ? Flow::Stop : Flow::Continue;
}

void FeedRun::deliver(Piece& piece)
{
    for (std::size_t section = 0; section < sections_.size() && !hasEnded_; ++section) {
        ResultText& results = piece.results[section];
        if (section > 0 && !isClosed(section)) {
            kept_.append(section, results.text);
            sections_[section].isTelling = sections_[section].isTelling || results.isTelling;
        } else if (!results.text.empty() && !isClosed(section)) {
            heed(printer_->print(results));
        }
        results.text.clear();
    }
}

void FeedRun::finishWhatIsDone()
{
    while (!hasEnded_ && !started_.empty() && started_.front().isDone) {
        Piece& piece = started_.front();
        deliver(piece);
        feed_.onParsed(piece.chunk, piece.parsed);
        if (!piece.parsed || piece.inTurn() == Flow::Stop) {
            hasEnded_ = true;
        }
        started_.pop_front();
    }
    pieceFinished_.notify_all();
}

auto FeedRun::heed(Flow answer) -> Flow
{
    if (answer == Flow::Stop) {
        hasEnded_ = isUnheard_ = true;
    }
    return answer;
}

auto FeedRun::printKept(std::size_t section) -> Flow
{
    kept_.replay(section, [&](std::string text) {
        return heed(printer_->print({std::move(text), sections_[section].isTelling})) == Flow::Continue;
    });
    return isUnheard_ ? Flow::Stop : Flow::Continue;
}

} // namespace assay
