#pragma once

#include "engine/syntax/node-id.h"
#include "engine/syntax/token.h"

#include <cstdint>
#include <span>

namespace assay::ascent {

using syntax::NodeId;
using syntax::noNode;
using syntax::Token;
using syntax::TokenKind;

enum class Operator : std::uint8_t {
    Multiply,
    Divide,
    Remainder,
    Add,
    Subtract,
    ShiftLeft,
    ShiftRight,
    BitAnd,
    BitXor,
    BitOr,
    Equal,
    NotEqual,
    Less,
    LessEqual,
    Greater,
    GreaterEqual,
    And,
    Or,
    Range,
    RangeInclusive,
    Negate,
    Not,
    Same, ///< `*e`, `&e` and `e.clone()`
    // The other methods.
    Min,
    Max,
    Abs,
    Pow,
    Length,
    ToString,
    IsSome,
    IsNone,
};

struct Node {
    enum class Kind : std::uint8_t {
        Missing, ///< Its span is the gap in which something should stand.

        Relation, ///< A declaration; its children are types.
        Lattice,
        Rule, ///< A sequence of heads, and one of body items.
        Macro,

        NamedType, ///< Its children are the types between `<` and `>`.
        TupleType,

        Sequence,
        Atom,        ///< `name(arguments)`: a head or a clause.
        Negation,    ///< An atom.
        Aggregation, ///< A pattern, an aggregator and an atom.
        Aggregator,  ///< Its children are bindings.
        Generator,   ///< A pattern and an expression.
        Let,         ///< Likewise; also `if let`.
        Condition,
        Disjunction, ///< Its children are sequences.

        Number,
        String,
        Char,
        Bool,
        Variable,
        Wildcard,
        Tuple,
        Array,
        Some,
        None,
        Dual,
        Group, ///< Parentheses or braces.
        If,
        Method, ///< The receiver, and then the arguments.
        Field,
        Cast, ///< An expression and a type.
        Unary,
        Binary,

        PatternArgument, ///< `?pattern`
        Binding,         ///< A name in a pattern, with the pattern after its `@`, if any.
        Either,          ///< `p | q`
    };

    Kind kind = Kind::Missing;
    Operator op = Operator::Same;
    NodeId parent = noNode;
    Span span;
    /// The name, the operator or the keyword.
    Span head;
    /// Of a declaration, the last name in the `#[ds(…)]` that holds for it, if any.
    Span storage;
    std::vector<NodeId> children;
    /// Of a list in brackets, as `syntax::itemAt` takes them.
    std::vector<Offset> delimiters;

    [[nodiscard]] auto is(Kind other) const -> bool { return kind == other; }
    [[nodiscard]] auto isDeclaration() const -> bool { return is(Kind::Relation) || is(Kind::Lattice); }
    [[nodiscard]] auto namesRelation() const -> bool { return isDeclaration() || is(Kind::Atom); }
    [[nodiscard]] auto namesVariable() const -> bool { return is(Kind::Variable) || is(Kind::Binding); }
};

struct SyntaxTree : syntax::ParsedText {
    /// Children come before their parents, so the nodes of an item are a run that ends with it.
    std::vector<Node> nodes;
    std::vector<NodeId> items;

    [[nodiscard]] auto operator[](NodeId id) const -> const Node& { return nodes[id]; }
    [[nodiscard]] auto nameOf(NodeId id) const -> std::string_view { return text(nodes[id].head); }

    /// The first of the nodes of an item.
    [[nodiscard]] auto firstOf(NodeId item) const -> NodeId;

    /// The nearest node of this kind above `id`, or `noNode`.
    [[nodiscard]] auto above(NodeId id, Node::Kind kind) const -> NodeId;

    /// The first node whose head the cursor touches. A name wins over an operator.
    [[nodiscard]] auto headAt(Offset cursor) const -> std::optional<NodeId>;

    /// Whether it may have a syntax error, so that other errors in it could be mere consequences.
    [[nodiscard]] auto isBroken(NodeId item) const -> bool;

    [[nodiscard]] auto isInHeads(NodeId id) const -> bool;
};

[[nodiscard]] auto lex(std::string_view text) -> syntax::Tokens;

/// Any text gives a tree.
[[nodiscard]] auto parse(std::string source) -> SyntaxTree;

/// Rust's keywords.
[[nodiscard]] auto isKeyword(std::string_view word) -> bool;

/// Whether it is one word, and neither a keyword nor `_`.
[[nodiscard]] auto isName(std::string_view text) -> bool;

[[nodiscard]] inline auto isConstructor(std::string_view word) -> bool
{
    return word == "Some" || word == "None" || word == "Dual";
}

} // namespace assay::ascent
