#pragma once

#include "lsp/protocol/results.h"
#include "lsp/workspace/bound-samples.h"

namespace assay::lsp {

/// Thrown by a feature that understood a request and will not do it. The message is for the user.
class Refusal : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// What a feature has at hand while it answers one request about one document, on a worker.
class Request {
public:
    Request(const Snapshot& snapshot, SampleStore& store, std::stop_token stop)
        : snapshot_(snapshot), store_(store), stop_(std::move(stop))
    {
    }

    [[nodiscard]] auto snapshot() const -> const Snapshot& { return snapshot_; }
    [[nodiscard]] auto program() const -> const Document& { return snapshot_.program(); }
    [[nodiscard]] auto positions() const -> const PositionMap& { return snapshot_.positions(); }
    [[nodiscard]] auto client() const -> const ClientCapabilities& { return snapshot_.fields().client; }
    [[nodiscard]] auto store() const -> SampleStore& { return store_; }
    [[nodiscard]] auto stop() const -> const std::stop_token& { return stop_; }

    /// The first call waits a little for samples that are loading. One that takes longer is left out.
    [[nodiscard]] auto samples() -> const BoundSamples&
    {
        constexpr Seconds patience(3);
        if (!samples_) {
            samples_ = std::make_unique<const BoundSamples>(bindSamples(snapshot_, store_, patience, stop_));
        }
        return *samples_;
    }

    [[nodiscard]] auto inputs() -> const Inputs& { return samples().inputs; }

private:
    const Snapshot& snapshot_;
    SampleStore& store_;
    std::stop_token stop_;
    std::unique_ptr<const BoundSamples> samples_;
};

[[nodiscard]] inline auto render(const Markup& markup, bool asMarkdown) -> MarkupContent
{
    return {.isMarkdown = asMarkdown, .value = asMarkdown ? markup.markdown() : markup.plainText()};
}

[[nodiscard]] inline auto toProtocol(const std::vector<Edit>& edits, const PositionMap& positions)
    -> std::vector<TextEdit>
{
    std::vector<TextEdit> converted;
    converted.reserve(edits.size());
    for (const Edit& edit : edits) {
        converted.push_back({positions.rangeOf(edit.span), edit.text});
    }
    return converted;
}

/// Edits to the document that the request is about.
[[nodiscard]] inline auto documentEdit(const std::string& uri, const std::vector<Edit>& edits, const Request& request)
    -> WorkspaceEdit
{
    WorkspaceEdit edit{uri, toProtocol(edits, request.positions())};
    if (request.client().versionedEdits) {
        edit.version = request.snapshot().fields().version;
    }
    return edit;
}

} // namespace assay::lsp
