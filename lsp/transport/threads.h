#pragma once

#include "engine/platform/platform.h"

// Boost 1.81's Asio uses std::exchange without including its header.
#include <utility>

#include <boost/asio/executor_work_guard.hpp>
#include <boost/asio/io_context.hpp>
#include <boost/asio/post.hpp>

#include <mutex>
#include <thread>
#include <vector>

namespace assay::lsp {

/// Tasks that wait for whichever thread runs `context`, which does not return when there are none.
struct TaskQueue {
    boost::asio::io_context context;
    boost::asio::executor_work_guard<boost::asio::io_context::executor_type> keepRunning{context.get_executor()};
};

/// Asio's own pool cannot set the size of a stack.
class WorkerPool {
public:
    explicit WorkerPool(std::size_t threadCount)
    {
        try {
            while (threads_.size() < threadCount) {
                threads_.push_back(platform::startThread([this] { queue_.context.run(); }));
            }
        } catch (...) {
            stop();
            throw;
        }
    }

    WorkerPool(const WorkerPool&) = delete;
    auto operator=(const WorkerPool&) -> WorkerPool& = delete;
    ~WorkerPool() { stop(); }

    void post(std::function<void()> task) { boost::asio::post(queue_.context, std::move(task)); }

    /// Waits for the tasks that have begun, and drops the rest.
    void stop()
    {
        queue_.context.stop();
        threads_.clear();
    }

private:
    TaskQueue queue_;
    std::vector<std::shared_ptr<void>> threads_;
};

/// A thread for reads or writes, which may block for ever: Windows has no other way with a standard stream.
/// Nobody waits for it, so a call must own what it uses.
class BlockingCalls {
public:
    using Moved = platform::Result<std::size_t>;

    explicit BlockingCalls(boost::asio::io_context& caller)
    {
        shared_->caller = &caller;
        std::thread([shared = shared_] { shared->queue.context.run(); }).detach();
    }

    BlockingCalls(const BlockingCalls&) = delete;
    auto operator=(const BlockingCalls&) -> BlockingCalls& = delete;

    ~BlockingCalls()
    {
        const std::scoped_lock lock(shared_->mutex);
        shared_->caller = nullptr;
        shared_->queue.context.stop();
    }

    /// `then` runs on the caller's thread, unless this object has gone by then.
    void start(std::function<Moved()> call, std::function<void(Moved)> then)
    {
        boost::asio::post(shared_->queue.context, [&shared = *shared_, call = std::move(call), then = std::move(then)] {
            const Moved moved = call();
            const std::scoped_lock lock(shared.mutex);
            if (shared.caller != nullptr) {
                boost::asio::post(*shared.caller, [then, moved] { then(moved); });
            }
        });
    }

private:
    struct Shared {
        TaskQueue queue;
        std::mutex mutex;
        boost::asio::io_context* caller = nullptr;
    };

    std::shared_ptr<Shared> shared_ = std::make_shared<Shared>();
};

} // namespace assay::lsp
