#pragma once

#include <chrono>
#include <functional>
#include <memory>
#include <string>
#include <system_error>

namespace assay::lsp {

/// Workers come in lanes, so that slow work never holds up quick work.
enum class Lane {
    Interactive, ///< Someone is waiting for the answer.
    Background,  ///< Full runs, for diagnostics and results in place.
    Loading,
};

/// One reader thread that gets all input, and the workers beside it. All members but `run` are thread-safe.
class EventLoop {
public:
    using Task = std::function<void()>;

    /// Both descriptors must stay open until the process ends, as a read or write may still wait on them.
    EventLoop(int input, int output);
    EventLoop(const EventLoop&) = delete;
    auto operator=(const EventLoop&) -> EventLoop& = delete;
    ~EventLoop();

    /// Makes the calling thread the reader. `onClosed` is called once if either stream ends.
    /// Returns after `finish`, when no task runs any more and none will.
    void run(std::function<void(std::string_view)> onBytes, Task onClosed);

    /// Queues bytes for the output. It never blocks, however slowly the client reads.
    void write(std::string bytes);

    /// These run `task` on the reader.
    void post(Task task);
    void after(std::chrono::milliseconds delay, Task task);

    void runOn(Lane lane, Task task);

    /// Stops reading and gives the work under way a moment to end. Then it calls `cancelWork`, which must make
    /// every task return soon, and writes out what is queued for as long as the client reads.
    void finish(Task cancelWork);

    /// After `run`: why the output failed, unless the client just went away.
    [[nodiscard]] auto writeError() const -> std::error_code;

private:
    class State;
    std::unique_ptr<State> state_;
};

} // namespace assay::lsp
