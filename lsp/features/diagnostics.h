#pragma once

#include "lsp/protocol/router.h"
#include "lsp/transport/event-loop.h"
#include "lsp/workspace/bound-samples.h"

namespace assay::lsp {

/// Keeps each open program's diagnostics true to its text and its samples. It belongs to the reader thread.
///
/// A pass first publishes what a quick look finds, so a slow query never delays a syntax error. If that left runs
/// out, the full result follows.
class DiagnosticsPublisher {
public:
    /// `onDataChanged` is called when samples have changed under an unchanged document.
    DiagnosticsPublisher(EventLoop& loop, Router& router, SampleStore& store, std::function<void()> onDataChanged);

    /// Starts a pass, and cancels the one before. Nothing of that one is published after this returns.
    void update(const SnapshotPtr& snapshot);

    void remove(const Snapshot& snapshot);

    /// Starts a pass for each document whose samples are no longer those of its last pass.
    void checkSamples();

    void cancelAll();

private:
    struct Pass {
        SnapshotPtr snapshot;
        std::stop_source stop;
        /// Set once the pass has its samples.
        std::optional<std::vector<std::uint64_t>> generations;
        bool checkingSamples = false;
        std::optional<std::vector<PublishedDiagnostic>> published;
        /// False for a file that never was ours, of which we say nothing at all.
        bool owesClearing = false;
    };

    using PassPtr = std::shared_ptr<Pass>;

    /// On a worker. Of `pass` it reads only what never changes.
    void run(const PassPtr& pass, const BoundSamples& samples, Effort effort);
    void runFullSoon(const PassPtr& pass, const BoundSamples& samples);

    void clear(Pass& pass);

    /// From any thread: runs `task` on the reader, unless the pass is over by then.
    void whileCurrent(const PassPtr& pass, std::function<void()> task);

    EventLoop& loop_;
    Router& router_;
    SampleStore& store_;
    std::function<void()> onDataChanged_;
    std::map<std::filesystem::path, PassPtr> passes_;
};

[[nodiscard]] auto toProtocol(const Diagnostic& diagnostic, const PositionMap& positions) -> PublishedDiagnostic;

} // namespace assay::lsp
