#pragma once

#include "lsp/protocol/results.h"
#include "lsp/workspace/snapshot.h"

namespace assay::lsp {

/// The open documents, the roots and the settings. It belongs to the reader thread.
/// A document is a file of one of the hosts, or data that may stand in for a sample's file. Where only its content
/// tells, that is left to the workers.
class Workspace {
public:
    Workspace(const Hosts& hosts, SampleStore& samples) : hosts_(hosts), samples_(samples) {}

    void initialize(const InitializeParams& params);
    void changeFolders(const WorkspaceFoldersParams& params);

    /// These return whether anything changed for a document. `answer` is to `request`.
    auto configure(const ConfigurationParams& params) -> bool;
    auto configure(const ConfigurationRequest& request, const ConfigurationResult& answer) -> bool;
    [[nodiscard]] auto configurationRequest() const -> ConfigurationRequest;

    void open(DidOpenParams params);

    /// Throws `std::invalid_argument` for a document that is not open.
    void change(DidChangeParams params);
    void close(const std::string& uri);

    /// `snapshot` is a current one. An empty `sample` goes back to the usual search.
    void selectSample(const Snapshot& snapshot, const std::filesystem::path& sample);

    /// Null unless `uri` is open, and may be a program.
    [[nodiscard]] auto snapshot(const std::string& uri) const -> SnapshotPtr;
    [[nodiscard]] auto snapshots() const -> std::vector<SnapshotPtr>;

    [[nodiscard]] auto client() const -> const ClientCapabilities& { return client_; }

private:
    struct Root {
        WorkspaceFolder folder;
        std::filesystem::path path;
    };

    /// Null if it lies in none.
    [[nodiscard]] auto rootOf(const Snapshot::Fields& fields) const -> const Root*;

    /// Replaces `${workspaceFolder}` and `${workspaceFolder:NAME}`.
    [[nodiscard]] auto withRootsExpanded(std::string text, const Root* own) const -> std::string;

    /// Gives `fields` its root and settings. It can touch the disk, so it is not for each keystroke.
    void settle(Snapshot::Fields& fields) const;

    /// Makes `fields` the current version of its document.
    void update(Snapshot::Fields fields);

    /// Returns whether any document's root or settings changed.
    auto settleAll() -> bool;

    const Hosts& hosts_;
    SampleStore& samples_;
    std::shared_ptr<ProjectIndexes> projects_ = std::make_shared<ProjectIndexes>();
    ClientCapabilities client_;
    SettingLayers settings_;
    std::vector<Root> roots_;
    /// By path, as two URIs can spell the same file.
    std::map<std::filesystem::path, SnapshotPtr> documents_;
    std::uint64_t lastSerial_ = 0;
};

} // namespace assay::lsp
