#pragma once

#include "engine/model/value.h"
#include "engine/model/yaml/document.h"
#include "engine/syntax/token.h"

namespace assay::yaml {

struct Entry {
    /// The mapping in which it is written, which a merge key can make another than the one that was asked.
    NodeId owner = 0;
    NodeId key = 0;
    /// As written, and through an alias.
    NodeId written = 0;
    NodeId value = 0;
};

/// A YAML file that programs live in, whole or half typed.
class File {
public:
    explicit File(std::string text);

    /// With its comments that stand on lines of their own.
    [[nodiscard]] auto parsed() const -> const syntax::ParsedText& { return parsed_; }
    [[nodiscard]] auto text() const -> std::string_view { return parsed_.source; }
    [[nodiscard]] auto error() const -> const std::optional<Diagnostic>& { return error_; }

    /// The first is the root. There is always one.
    [[nodiscard]] auto nodes() const -> const std::vector<Node>& { return document_.nodes; }
    [[nodiscard]] auto operator[](NodeId id) const -> const Node& { return document_.nodes[id]; }
    [[nodiscard]] auto parentOf(NodeId id) const -> std::optional<NodeId>;
    [[nodiscard]] auto resolved(NodeId id) const -> NodeId;

    [[nodiscard]] auto isScalar(NodeId id) const -> bool { return (*this)[id].kind == Node::Kind::Scalar; }
    [[nodiscard]] auto isSequence(NodeId id) const -> bool { return (*this)[id].kind == Node::Kind::Sequence; }
    [[nodiscard]] auto isMapping(NodeId id) const -> bool { return (*this)[id].kind == Node::Kind::Mapping; }
    [[nodiscard]] auto isNull(NodeId id) const -> bool;
    [[nodiscard]] auto isKey(NodeId id) const -> bool;

    /// The scalar that the cursor touches.
    [[nodiscard]] auto scalarAt(Offset cursor) const -> std::optional<NodeId>;

    /// What a scalar spells, in quotes or not, as most readers of settings take it. `yes` and `off` are bools too.
    [[nodiscard]] auto numberOf(NodeId id) const -> std::optional<double>;
    [[nodiscard]] auto boolOf(NodeId id) const -> std::optional<bool>;

    /// A scalar with the type that YAML gives it. Null for anything else.
    [[nodiscard]] auto valueOf(NodeId id) const -> Value;

    /// Without its anchor and tag, and without the blank end of a block scalar.
    [[nodiscard]] auto spanOf(NodeId id) const -> Span;

    /// Of a scalar, without its quotes too.
    [[nodiscard]] auto innerSpanOf(NodeId id) const -> Span;

    /// Its own and then those that `<<` merges in, the first of each key alone. None for anything but a mapping.
    [[nodiscard]] auto entriesOf(NodeId id) const -> std::vector<Entry>;
    [[nodiscard]] auto keyOf(const Entry& entry) const -> std::string_view { return (*this)[resolved(entry.key)].text; }
    [[nodiscard]] auto find(NodeId mapping, std::string_view key) const -> std::optional<Entry>;

    /// Through aliases. Anything but a sequence or a null is its own one element.
    [[nodiscard]] auto elementsOf(NodeId id) const -> std::vector<NodeId>;

private:
    void findComments();

    syntax::ParsedText parsed_;
    Document document_;
    std::optional<Diagnostic> error_;
    std::vector<NodeId> parents_;
};

} // namespace assay::yaml
