#pragma once

#include "lsp/features/request.h"
#include "lsp/protocol/router.h"
#include "lsp/transport/event-loop.h"
#include "lsp/workspace/workspace.h"

namespace assay::lsp {

/// Moves requests about a document to the workers, each with the snapshot that was current when it came.
/// It belongs to the reader thread.
class Dispatcher {
public:
    Dispatcher(EventLoop& loop, Router& router, Workspace& workspace, SampleStore& store)
        : loop_(loop), router_(router), workspace_(workspace), store_(store)
    {
    }

    /// A document that is no open program gets an empty result.
    template <class Params, class Result>
    void route(std::string method, Lane lane, Result (*feature)(const Params&, Request&))
    {
        router_.request<Params, Result>(
            std::move(method), [this, lane, feature](const Params& params, Reply<Result> reply) {
                if (const SnapshotPtr snapshot = workspace_.snapshot(params.uri)) {
                    start(lane, snapshot, reply.request(), [params, reply, feature](Request& request) {
                        reply(request.snapshot().isOurs() ? feature(params, request) : Result{});
                    });
                } else {
                    reply(Result{});
                }
            });
    }

    /// It fails for a document that turns out to be no program. An exception from `work` fails this one request.
    void run(Lane lane, const SnapshotPtr& snapshot, const std::shared_ptr<OpenRequest>& open,
             std::function<void(Request&)> work);

    /// The document has changed: what is still being worked out for it is dropped, after a short grace.
    /// A quick answer about the text before a keystroke is still of use, above all for completion.
    void outdate(const Snapshot& snapshot);

private:
    void start(Lane lane, const SnapshotPtr& snapshot, const std::shared_ptr<OpenRequest>& open,
               std::function<void(Request&)> work);

    EventLoop& loop_;
    Router& router_;
    Workspace& workspace_;
    SampleStore& store_;
    std::map<std::filesystem::path, std::vector<std::weak_ptr<OpenRequest>>> underWay_;
};

} // namespace assay::lsp
