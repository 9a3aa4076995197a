#pragma once

#include "engine/molang/syntax/namespaces.h"
#include "engine/syntax/node-id.h"
#include "engine/syntax/token.h"

#include <cstdint>

namespace assay::molang {

using syntax::NodeId;
using syntax::noNode;
using syntax::Token;
using syntax::TokenKind;

enum class Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    Less,
    LessEqual,
    Greater,
    GreaterEqual,
    Equal,
    NotEqual,
    And,
    Or,
    Coalesce,
    Not,
    Negate,
    Plus,
    Foreign, ///< `%` or `^`, which only a broken script has.
};

struct Node {
    enum class Kind {
        Missing, ///< Its span is the gap in which something should stand.
        Number,
        String,
        This,
        Name,   ///< `v.x`; its children are its arguments.
        Member, ///< `a.name`
        Index,  ///< `a[i]`
        Arrow,  ///< An entity, and a name in it.
        Array,
        Group,
        Block, ///< Statements in braces, or the whole script.
        Unary,
        Binary,
        Conditional, ///< A condition and one or two branches.
        Assign,
        Return,
        Break,
        Continue,
        Loop,    ///< A count and a body.
        ForEach, ///< A target, an array and a body.
    };

    Kind kind = Kind::Missing;
    Span span;
    std::vector<NodeId> children;
    NodeId parent = noNode;
    Operator op = Operator::Add;
    Space space = Space::Unknown;
    double number = 0;
    /// The word after the dot in lower case, or the content of a string.
    std::string name;
    /// That word, or else the operator or keyword.
    Span head;
    /// Of a list in brackets, as `syntax::itemAt` takes them. For a block, the places of its `;`.
    std::vector<Offset> delimiters;
    /// It lies on the left of a `??`, where being unset is expected.
    bool isGuarded = false;

    [[nodiscard]] auto is(Kind other) const -> bool { return kind == other; }
    [[nodiscard]] auto isNameIn(Space other) const -> bool { return is(Kind::Name) && space == other; }
    [[nodiscard]] auto isBinary(Operator other) const -> bool { return is(Kind::Binary) && op == other; }
};

struct SyntaxTree : syntax::ParsedText {
    /// Children come before their parents, and the last is the script.
    std::vector<Node> nodes;

    [[nodiscard]] auto root() const -> NodeId { return static_cast<NodeId>(nodes.size() - 1); }
    [[nodiscard]] auto operator[](NodeId id) const -> const Node& { return nodes[id]; }

    /// The same expression without parentheses around it.
    [[nodiscard]] auto ungrouped(NodeId id) const -> NodeId;

    /// What a chain of members starts from: `v.a` for `v.a.b.c`.
    [[nodiscard]] auto baseOf(NodeId id) const -> NodeId;

    /// Whether it is the name after a `->`, which belongs to another entity.
    [[nodiscard]] auto isInOtherEntity(NodeId id) const -> bool;

    /// Whether a value can be stored there.
    [[nodiscard]] auto isTarget(NodeId id) const -> bool;

    /// Whether it is the target of an assignment or `for_each`, or what that target's members start from.
    [[nodiscard]] auto isWritten(NodeId id) const -> bool;

    /// The innermost node at the cursor, but never the whole script. It prefers one that starts there.
    [[nodiscard]] auto nodeAt(Offset cursor) const -> std::optional<NodeId>;
};

[[nodiscard]] auto lex(std::string_view text) -> syntax::Tokens;

/// Any text gives a tree.
[[nodiscard]] auto parse(std::string source) -> SyntaxTree;

[[nodiscard]] auto isIdentifier(std::string_view text) -> bool;

} // namespace assay::molang
