#include "lsp/transport/event-loop.h"

#include "lsp/transport/threads.h"

#include <boost/asio/steady_timer.hpp>

#include <array>
#include <atomic>
#include <cstdio>

namespace assay::lsp {
namespace {

namespace asio = boost::asio;
using namespace std::chrono_literals;
using ErrorCode = boost::system::error_code;

/// How long `finish` waits for work, and how long a client may then go without reading.
constexpr auto patience = 1s;
constexpr auto patienceWithClient = 5s;

/// With more than this unread by the client, its further messages wait. It is high, as a client that writes
/// without reading would then wait for ever.
constexpr std::size_t mostUnreadBytes = std::size_t{256} << 20U;

constexpr std::size_t pieceBytes = std::size_t{1} << 16U;

/// A fault in one task must not end the server.
void runGuarded(const EventLoop::Task& task)
{
    try {
        task();
    } catch (const std::exception& error) {
        static_cast<void>(std::fprintf(stderr, "assay: internal error: %s\n", error.what()));
    }
}

} // namespace

class EventLoop::State {
public:
    State(int input, int output) : input_(input), output_(output) {}

    void run(std::function<void(std::string_view)> onBytes, Task onClosed)
    {
        onBytes_ = std::move(onBytes);
        onClosed_ = std::move(onClosed);
        read();
        reader_.run();
        for (WorkerPool& lane : lanes_) {
            lane.stop();
        }
    }

    void write(std::string bytes)
    {
        post([this, bytes = std::move(bytes)] {
            queued_ += bytes;
            flush();
        });
    }

    void post(Task task) { asio::post(reader_, counted(std::move(task))); }

    void after(std::chrono::milliseconds delay, Task task)
    {
        const auto timer = std::make_shared<asio::steady_timer>(reader_, delay);
        timer->async_wait([timer, task = std::move(task)](const ErrorCode&) { runGuarded(task); });
    }

    void runOn(Lane lane, Task task) { lanes_.at(static_cast<std::size_t>(lane)).post(counted(std::move(task))); }

    void finish(Task cancelWork)
    {
        if (finishing_.exchange(true)) {
            return;
        }
        whenIdle(std::chrono::steady_clock::now() + patience, [this, cancelWork = std::move(cancelWork)] {
            cancelWork();
            whenIdle(std::chrono::steady_clock::now() + patience, [this] { stopWhenWritten(); });
        });
    }

    [[nodiscard]] auto writeError() const -> std::error_code { return writeError_; }

private:
    auto counted(Task task) -> Task
    {
        ++unfinishedTasks_;
        return [this, task = std::move(task)]() mutable {
            runGuarded(std::exchange(task, nullptr));
            --unfinishedTasks_;
        };
    }

    void whenIdle(std::chrono::steady_clock::time_point deadline, Task task)
    {
        after(1ms, [this, deadline, task = std::move(task)] {
            const bool isIdle = unfinishedTasks_ == 0;
            if (isIdle || std::chrono::steady_clock::now() > deadline) {
                task();
            } else {
                whenIdle(deadline, task);
            }
        });
    }

    void stopWhenWritten()
    {
        if (bytesBeingWritten_ == 0 || std::chrono::steady_clock::now() > lastProgress_ + patienceWithClient) {
            reader_.stop();
        } else {
            after(1ms, [this] { stopWhenWritten(); });
        }
    }

    void close()
    {
        if (!finishing_) {
            runGuarded(onClosed_);
        }
    }

    void read()
    {
        if (queued_.size() + bytesBeingWritten_ > mostUnreadBytes) {
            return after(10ms, [this] { read(); });
        }
        const auto receive = [input = input_, received = received_] {
            return platform::read(input, *received);
        };
        reads_.start(receive, [this](BlockingCalls::Moved count) {
            if (count.value_or(0) == 0 || finishing_) {
                return close();
            }
            runGuarded([&] { onBytes_({received_->data(), *count}); });
            read();
        });
    }

    void flush()
    {
        if (bytesBeingWritten_ == 0 && !queued_.empty()) {
            bytesBeingWritten_ = queued_.size();
            writeRestOf(std::make_shared<const std::string>(std::exchange(queued_, {})));
        }
    }

    /// A piece at a time, which tells a client that reads slowly from one that has stopped.
    void writeRestOf(const std::shared_ptr<const std::string>& bytes)
    {
        lastProgress_ = std::chrono::steady_clock::now();
        const std::string_view piece = std::string_view(*bytes).substr(bytes->size() - bytesBeingWritten_, pieceBytes);
        const auto send = [output = output_, bytes, piece] {
            return platform::write(output, piece);
        };
        writes_.start(send, [this, bytes](BlockingCalls::Moved count) {
            bytesBeingWritten_ -= count.value_or(bytesBeingWritten_);
            if (!count) {
                const std::error_code error = count.error();
                const bool clientLeft = error == std::errc::broken_pipe || error == std::errc::connection_reset;
                writeError_ = clientLeft ? std::error_code() : error;
                queued_.clear();
                close();
            }
            bytesBeingWritten_ > 0 ? writeRestOf(bytes) : flush();
        });
    }

    platform::Descriptor input_;
    platform::Descriptor output_;
    TaskQueue readerQueue_;
    asio::io_context& reader_ = readerQueue_.context;
    BlockingCalls reads_{reader_};
    BlockingCalls writes_{reader_};
    /// More threads than cores: a task may wait for a sample, or for another that runs the same query.
    std::array<WorkerPool, 3> lanes_{WorkerPool(6), WorkerPool(4), WorkerPool(2)};
    std::function<void(std::string_view)> onBytes_;
    Task onClosed_;
    std::shared_ptr<std::vector<char>> received_ = std::make_shared<std::vector<char>>(pieceBytes);
    std::string queued_;
    std::size_t bytesBeingWritten_ = 0;
    std::error_code writeError_;
    std::chrono::steady_clock::time_point lastProgress_;
    std::atomic<std::size_t> unfinishedTasks_ = 0;
    std::atomic<bool> finishing_ = false;
};

EventLoop::EventLoop(int input, int output) : state_(std::make_unique<State>(input, output)) {}

EventLoop::~EventLoop() = default;

void EventLoop::run(std::function<void(std::string_view)> onBytes, Task onClosed)
{
    state_->run(std::move(onBytes), std::move(onClosed));
}

void EventLoop::write(std::string bytes)
{
    state_->write(std::move(bytes));
}

void EventLoop::post(Task task)
{
    state_->post(std::move(task));
}

void EventLoop::after(std::chrono::milliseconds delay, Task task)
{
    state_->after(delay, std::move(task));
}

void EventLoop::runOn(Lane lane, Task task)
{
    state_->runOn(lane, std::move(task));
}

void EventLoop::finish(Task cancelWork)
{
    state_->finish(std::move(cancelWork));
}

auto EventLoop::writeError() const -> std::error_code
{
    return state_->writeError();
}

} // namespace assay::lsp
