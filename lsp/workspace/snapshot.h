#pragma once

#include "engine/host/document.h"
#include "engine/host/hosts.h"
#include "engine/host/project-index.h"
#include "engine/language/memo.h"
#include "engine/language/schema-store.h"
#include "lsp/colours/highlighter.h"
#include "lsp/workspace/configuration.h"
#include "lsp/workspace/sample-store.h"

namespace assay::lsp {

/// What a document keeps from one version to the next. Thread-safe.
class DocumentCache {
public:
    explicit DocumentCache(std::shared_ptr<ProjectIndexes> projects) : projects_(std::move(projects)) {}

    /// Of `candidates`, the host whose file `text` is, or null. A half-typed file stays with the one that it had.
    [[nodiscard]] auto recognize(const std::vector<const Host*>& candidates, std::string_view text) -> const Host*;

    [[nodiscard]] auto wasRecognized() const -> bool { return lastHost_ != nullptr; }

    /// Null if it belongs to no project. It is kept for as long as the document is open.
    [[nodiscard]] auto projectIndex(const Host& host, const std::filesystem::path& file)
        -> std::shared_ptr<ProjectIndex>;

    [[nodiscard]] auto memo() const -> const std::shared_ptr<Memo>& { return memo_; }
    [[nodiscard]] auto highlighter() -> Highlighter& { return highlighter_; }
    [[nodiscard]] auto schemas() -> SchemaStore& { return schemas_; }

    /// Keeps samples loaded, unless a later snapshot has already said which it needs.
    void hold(std::uint64_t snapshotSerial, std::vector<SlotPtr> slots);

    /// What a kept evaluation depends on: the snapshot's serial, the range asked for, and the samples' generations.
    using EvaluationKey = std::tuple<std::uint64_t, Span, std::vector<std::uint64_t>>;

    /// The last one is kept, so that turning its pages does not run it again. Null if that has another key.
    [[nodiscard]] auto evaluation(const EvaluationKey& key) -> std::shared_ptr<const Evaluation>;
    void keepEvaluation(EvaluationKey key, std::shared_ptr<const Evaluation> evaluation);

private:
    std::shared_ptr<Memo> memo_ = std::make_shared<Memo>();
    Highlighter highlighter_;
    SchemaStore schemas_;
    std::shared_ptr<ProjectIndexes> projects_;
    std::atomic<const Host*> lastHost_ = nullptr;
    std::mutex mutex_;
    std::shared_ptr<ProjectIndex> projectIndex_;
    std::uint64_t holderSerial_ = 0;
    std::vector<SlotPtr> held_;
    EvaluationKey evaluationKey_;
    std::shared_ptr<const Evaluation> evaluation_;
};

/// One version of a document, with all that work on it depends on. Workers share it and never see a later edit.
class Snapshot {
public:
    struct Fields {
        /// Grows with every snapshot.
        std::uint64_t serial = 0;
        std::string uri;
        std::filesystem::path path;
        /// The file here that it is, or is a version of. Empty if there is none, as for an unsaved document.
        std::filesystem::path place;
        /// `path` without symbolic links.
        std::filesystem::path realPath;
        std::int64_t version = 0;
        TextPtr text;
        /// Null if its content decides among `candidates`.
        const Host* host = nullptr;
        std::vector<const Host*> candidates;
        /// Neither the editor nor the name says that it is in that language.
        bool isLanguageGuessed = false;
        ClientCapabilities client;
        Configuration configuration;
        /// Empty if there is none.
        std::filesystem::path workspaceRoot;
        std::filesystem::path selectedSample;
        std::shared_ptr<DocumentCache> cache;
    };

    explicit Snapshot(Fields fields) : fields_(std::move(fields)) {}

    [[nodiscard]] auto fields() const -> const Fields& { return fields_; }

    /// Where relative paths start: the document's folder, or for an unsaved one the workspace root.
    [[nodiscard]] auto folder() const -> std::filesystem::path;

    [[nodiscard]] auto mayBeOurs() const -> bool { return fields_.host != nullptr || !fields_.candidates.empty(); }

    /// The first caller parses, so call the rest off the reader thread, and only if this holds.
    [[nodiscard]] auto isOurs() const -> bool;

    [[nodiscard]] auto program() const -> const Document&;
    [[nodiscard]] auto positions() const -> const PositionMap&;

    /// Which of its host's extensions it has.
    [[nodiscard]] auto extension() const -> std::optional<std::string_view>;

    /// As its host should see it: with the usual extension, if it has none of that host's.
    [[nodiscard]] auto fileName() const -> std::string;

private:
    void parse() const;

    Fields fields_;
    mutable std::once_flag parsed_;
    mutable DocumentPtr program_;
    mutable std::unique_ptr<const PositionMap> positions_;
};

using SnapshotPtr = std::shared_ptr<const Snapshot>;

[[nodiscard]] inline auto encodingOf(const ClientCapabilities& client) -> PositionEncoding
{
    return client.positionEncoding.value_or(PositionEncoding::Utf16);
}

} // namespace assay::lsp
