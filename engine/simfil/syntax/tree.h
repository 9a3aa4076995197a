#pragma once

#include "engine/simfil/syntax/lexer.h"
#include "engine/simfil/syntax/operator.h"

#include <limits>
#include <memory>
#include <optional>

namespace assay::simfil {

using NodeId = std::uint32_t;
inline constexpr NodeId noNode = std::numeric_limits<NodeId>::max();

enum class NodeKind {
    Missing, ///< A hole where an operand should be.
    Junk,    ///< Expressions that follow each other with no operator between them.
    Literal,
    Regex,
    Name, ///< A field, a symbol or a host constant.
    Self,
    Children,
    Descendants,
    Call,
    Group,
    Path,
    Filter,
    Subscript,
    Unary,
    Binary,
    Logical,
    Cast,
    Unpack,
    WordOperator,
    Rewritten, ///< A word or string that a schema makes the query in `value`. No parser gives one.
};

struct Node {
    NodeKind kind = NodeKind::Missing;
    Operator op = Operator::None;
    Span span;
    /// What a message about the node itself points at: its name, its operator, or its brackets and their content.
    Span head;
    /// For a node with brackets: what lies between them, up to the next token if they are unclosed.
    Span inside;
    /// A literal's value, or the text of a name, a call, a word operator or a regex.
    Value value;
    Type castTo = Type::Null;
    /// A name after a dot is always a field.
    bool afterDot = false;
    NodeId parent = noNode;
    std::vector<NodeId> children;

    [[nodiscard]] auto is(NodeKind wanted) const -> bool { return kind == wanted; }
    [[nodiscard]] auto name() const -> std::string_view { return value.asText(); }

    /// The `_` that `{test}` and `[index]` imply.
    [[nodiscard]] auto isImplied() const -> bool { return kind == NodeKind::Self && span.empty(); }
};

/// One query, parsed. There is always a root, whatever the text was.
struct SyntaxTree {
    /// The whole text that spans refer to; the query may be only a part of it.
    std::shared_ptr<const std::string> source;
    /// From the first token to the last.
    Span span;
    std::vector<Token> tokens;
    std::vector<Span> comments;
    /// Children come before their parent, so the root is last.
    std::vector<Node> nodes;
    std::vector<Diagnostic> diagnostics;

    [[nodiscard]] auto operator[](NodeId id) const -> const Node& { return nodes[id]; }
    [[nodiscard]] auto size() const -> NodeId { return static_cast<NodeId>(nodes.size()); }
    [[nodiscard]] auto root() const -> NodeId { return size() - 1; }
    [[nodiscard]] auto text(Span part) const -> std::string_view { return part.in(*source); }
    [[nodiscard]] auto text(NodeId id) const -> std::string_view { return text(nodes[id].span); }
    [[nodiscard]] auto left(NodeId id) const -> NodeId { return nodes[id].children.front(); }
    [[nodiscard]] auto right(NodeId id) const -> NodeId { return nodes[id].children.back(); }

    /// What `id` is, inside any parentheses.
    [[nodiscard]] auto ungrouped(NodeId id) const -> NodeId;

    /// Whether the parent of `id` is of this kind and has it as its last child.
    [[nodiscard]] auto isRightOf(NodeId id, NodeKind kind) const -> bool;

    /// The smallest node that holds the character at the cursor, else the smallest that ends there.
    [[nodiscard]] auto nodeAt(Offset cursor) const -> std::optional<NodeId>;

    /// The node that a question at the cursor is about: as `nodeAt`, but the key in `a["key"]` stands for what it
    /// reads, and a comment or a hole for nothing.
    [[nodiscard]] auto subjectAt(Offset cursor) const -> std::optional<NodeId>;
};

using TreePtr = std::shared_ptr<const SyntaxTree>;

} // namespace assay::simfil
