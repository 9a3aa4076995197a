#pragma once

#include "engine/model/number-reader.h"
#include "engine/model/readers.h"

namespace assay {

/// Fills a pool in document order, for a reader that knows where each node stands.
class TreeBuilder {
public:
    /// `places` may be null.
    TreeBuilder(std::string_view text, const ReadOptions& options, NodePlaces* places);

    [[nodiscard]] auto scalars() -> PoolBuilder& { return builder_; }
    [[nodiscard]] auto numbers() -> NumberReader& { return numbers_; }
    [[nodiscard]] auto keyOf(std::string_view name) const -> StringId;

    /// What is added goes into the innermost open container, or else is a root. Throws `ReadFailure` past the limit on
    /// nesting, or if the reader is asked to stop.
    void open(bool isObject, Span span);
    void close();
    void add(Handle scalar, Span span);

    /// Before each member of an object, which must not have this key yet.
    void addKey(StringId key) { keys_.push_back(key); }

    /// Only the first warning of each kind is kept.
    void warn(Code code, Offset offset, const std::string& message, std::string_view kind = {});
    [[noreturn]] void fail(Offset offset, std::string message) const;

    [[nodiscard]] auto finish(SampleFormat format) && -> JsonData;

private:
    struct OpenContainer {
        Handle handle;
        Span span;
        std::size_t firstMember = 0;
        std::size_t firstKey = 0;
    };

    void reportProgress(Offset offset);

    std::string_view text_;
    const ReadOptions& options_;
    NodePlaces* places_;
    PoolBuilder builder_;
    NumberReader numbers_;
    std::vector<OpenContainer> open_;
    /// Of the open containers.
    std::vector<Handle> members_;
    std::vector<Span> memberSpans_;
    std::vector<StringId> keys_;
    ReadWarnings warnings_;
    std::vector<std::pair<Code, std::string_view>> warnedKinds_;
    Offset nextReport_ = 0;
};

} // namespace assay
