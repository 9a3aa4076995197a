#pragma once

#include "engine/host/yaml/file.h"

#include <map>

namespace assay::yaml {

/// Changes the entries of a file, in block or flow style, and leaves its comments, anchors and layout as they are.
/// New text is given as YAML.
class Rewriter {
public:
    explicit Rewriter(const File& file);

    void rename(const Entry& entry, std::string key);

    /// Of a scalar. Aliases follow it where they are set to the same, and keep their value elsewhere.
    void setValue(const Entry& entry, std::string value);

    /// `added` is a whole entry: "width: 2".
    void insertBefore(const Entry& entry, std::string_view added);
    void insertAfter(const Entry& entry, std::string_view added);

    void remove(const Entry& entry);

    /// Keeps its text as a comment that starts with `preface`.
    void commentOut(const Entry& entry, std::string preface);

    /// Fails if an alias would lose its anchor.
    [[nodiscard]] auto finish() && -> tl::expected<std::vector<Edit>, Diagnostic>;

private:
    struct Removal {
        Entry entry;
        std::optional<std::string> preface;
    };

    [[nodiscard]] auto spanOf(const Entry& entry) const -> Span;
    [[nodiscard]] auto separatorAt(const Entry& entry) const -> std::string;
    [[nodiscard]] auto isRemoved(NodeId node) const -> bool;
    void removeFromBlock(const Removal& removal);
    void removeFromFlow(const Removal& removal);
    void writeValues();

    const File& file_;
    std::string_view text_;
    std::string_view lineBreak_;
    std::vector<Edit> edits_;
    /// By the node as it is written, and by the key.
    std::map<NodeId, std::string> values_;
    std::map<NodeId, Removal> removals_;
};

} // namespace assay::yaml
