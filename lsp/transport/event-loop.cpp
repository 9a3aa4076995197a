#include "lsp/transport/event-loop.h"

// Boost 1.81's Asio uses std::exchange without including its header.
#include <utility>

#include <boost/asio/io_context.hpp>
#include <boost/asio/posix/stream_descriptor.hpp>
#include <boost/asio/post.hpp>
#include <boost/asio/steady_timer.hpp>
#include <boost/asio/thread_pool.hpp>
#include <boost/asio/write.hpp>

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
    State(int input, int output) : input_(reader_, input), output_(reader_, output) {}

    void run(std::function<void(std::string_view)> onBytes, Task onClosed)
    {
        onBytes_ = std::move(onBytes);
        onClosed_ = std::move(onClosed);
        read();
        reader_.run();
        for (asio::thread_pool& lane : lanes_) {
            lane.stop();
            lane.join();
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

    void runOn(Lane lane, Task task)
    {
        asio::post(lanes_.at(static_cast<std::size_t>(lane)), counted(std::move(task)));
    }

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
        if (writing_.empty() || std::chrono::steady_clock::now() > lastProgress_ + patienceWithClient) {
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
        if (queued_.size() + writing_.size() > mostUnreadBytes) {
            return after(10ms, [this] { read(); });
        }
        input_.async_read_some(asio::buffer(received_), [this](const ErrorCode& error, std::size_t count) {
            if (error || finishing_) {
                return close();
            }
            runGuarded([&] { onBytes_({received_.data(), count}); });
            read();
        });
    }

    void flush()
    {
        if (!writing_.empty() || queued_.empty()) {
            return;
        }
        writing_ = std::exchange(queued_, {});
        // Asio asks this before each write.
        const auto noteProgress = [this](const ErrorCode& error, std::size_t written) {
            lastProgress_ = std::chrono::steady_clock::now();
            return asio::transfer_all()(error, written);
        };
        asio::async_write(output_, asio::buffer(writing_), noteProgress, [this](const ErrorCode& error, std::size_t) {
            std::string().swap(writing_); // One large reply must not pin its memory.
            if (error) {
                const bool clientLeft = error == asio::error::broken_pipe || error == asio::error::connection_reset;
                writeError_ = clientLeft ? ErrorCode() : error;
                queued_.clear();
                close();
            }
            flush();
        });
    }

    asio::io_context reader_;
    asio::executor_work_guard<asio::io_context::executor_type> keepRunning_ = asio::make_work_guard(reader_);
    asio::posix::stream_descriptor input_;
    asio::posix::stream_descriptor output_;
    /// More threads than cores: a task may wait for a sample, or for another that runs the same query.
    std::array<asio::thread_pool, 3> lanes_{asio::thread_pool(6), asio::thread_pool(4), asio::thread_pool(2)};
    std::function<void(std::string_view)> onBytes_;
    Task onClosed_;
    std::array<char, std::size_t{1} << 16U> received_{};
    std::string queued_;
    std::string writing_;
    ErrorCode writeError_;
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
