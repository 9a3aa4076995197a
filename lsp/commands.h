#pragma once

#include "lsp/dispatcher.h"
#include "lsp/features/result-files.h"

namespace assay::lsp {

/// Answers `workspace/executeCommand`. It belongs to the reader thread.
class Commands {
public:
    Commands(EventLoop& loop, Router& router, Workspace& workspace, Dispatcher& dispatcher,
             std::function<void()> onSampleSelected);

private:
    using Open = std::shared_ptr<OpenRequest>;

    void execute(const EvaluateArguments& arguments, const SnapshotPtr& snapshot, const Open& open);
    void execute(const InspectArguments& arguments, const SnapshotPtr& snapshot, const Open& open);
    void execute(const SamplesArguments& arguments, const SnapshotPtr& snapshot, const Open& open);
    void execute(const SelectSampleArguments& arguments, const SnapshotPtr& snapshot, const Open& open);
    void execute(const ApplyFixArguments& arguments, const SnapshotPtr& snapshot, const Open& open);
    void execute(const WhyArguments& arguments, const SnapshotPtr& snapshot, const Open& open);

    /// Opens it in the editor, or says where it is. Returns its URI.
    auto show(const std::filesystem::path& path, const Snapshot& snapshot) -> std::string;

    /// On a worker. Returns the file's URI if there is one to show.
    auto showAsFile(const Evaluation& evaluation, const Snapshot& snapshot) -> std::optional<std::string>;

    /// From any thread.
    void tell(MessageParams::Type type, const std::string& message);

    EventLoop& loop_;
    Router& router_;
    Workspace& workspace_;
    Dispatcher& dispatcher_;
    std::function<void()> onSampleSelected_;
    ResultFiles resultFiles_;
};

} // namespace assay::lsp
