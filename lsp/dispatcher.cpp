#include "lsp/dispatcher.h"

namespace assay::lsp {
namespace {

constexpr std::chrono::milliseconds grace(200);

} // namespace

void Dispatcher::run(Lane lane, const SnapshotPtr& snapshot, const std::shared_ptr<OpenRequest>& open,
                     std::function<void(Request&)> work)
{
    start(lane, snapshot, open, [open, work = std::move(work)](Request& request) {
        if (request.snapshot().isOurs()) {
            work(request);
        } else {
            open->fail(ErrorCode::InvalidParams, request.snapshot().fields().uri + " is not an open program");
        }
    });
}

void Dispatcher::start(Lane lane, const SnapshotPtr& snapshot, const std::shared_ptr<OpenRequest>& open,
                       std::function<void(Request&)> work)
{
    auto& underWay = underWay_[snapshot->fields().path];
    std::erase_if(underWay, [](const std::weak_ptr<OpenRequest>& request) { return request.expired(); });
    underWay.push_back(open);
    loop_.runOn(lane, [&store = store_, snapshot, open, work = std::move(work)] {
        if (open->stopToken().stop_requested()) {
            return;
        }
        try {
            Request request(*snapshot, store, open->stopToken());
            work(request);
        } catch (const Refusal& refusal) {
            open->fail(ErrorCode::RequestFailed, refusal.what());
        } catch (const std::exception& error) {
            open->fail(ErrorCode::InternalError, error.what());
        }
    });
}

void Dispatcher::outdate(const Snapshot& snapshot)
{
    if (auto entry = underWay_.extract(snapshot.fields().path)) {
        loop_.after(grace, [requests = std::move(entry.mapped())] {
            for (const std::weak_ptr<OpenRequest>& weak : requests) {
                if (const auto request = weak.lock()) {
                    request->fail(ErrorCode::ContentModified, "the document has changed");
                }
            }
        });
    }
}

} // namespace assay::lsp
