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
    Same, ///< `*e` and `&e`
    // For methods and aggregators.
    Min,
    Max,
    Abs,
    Pow,
};

struct Node {
    enum class Kind : std::uint8_t {
        Missing, ///< Its span is the gap in which something should stand.

        Relation, ///< A declaration; its children are types.
        Lattice,
        Rule, ///< A sequence of heads, and one of body items.
        Macro,

        // Rust's own items.
        Import,      ///< One name of a `use`, or its `*`. `names` is the whole path.
        Alias,       ///< A type.
        Constant,    ///< A typed expression.
        Enum,        ///< Its children are variants.
        Struct,      ///< One variant.
        Variant,     ///< Its children are types or members. `op` is `Equal` if it has a discriminant.
        Function,    ///< Its parameters, and a typed block.
        Impl,        ///< Functions and constants of the type that it names.
        TraitImpl,   ///< `names` has the trait.
        ForeignItem, ///< Only its name is known.

        NamedType, ///< Its children are the types between `<` and `>`.
        TupleType,
        ArrayType, ///< A type, and any length.

        Sequence,    ///< Also what the use of a macro stands for.
        Atom,        ///< `name(arguments)`: a head or a clause.
        Negation,    ///< An atom.
        Aggregation, ///< A pattern, an aggregator and an atom.
        Aggregator,  ///< An expression, and bindings.
        Generator,   ///< A pattern and an expression.
        Let,         ///< Likewise; also `if let`, and either within an expression.
        Condition,
        Disjunction, ///< Its children are sequences.
        Initial,     ///< The expression after a declaration's `=`, as the body of a rule.

        Number,
        String,
        Char,
        Bool,
        Variable,
        Wildcard,
        Path,   ///< Of a constant, or a variant with no fields.
        Call,   ///< A path, with its arguments as children.
        Record, ///< A path, with members and any rest.
        Member, ///< `name: value`
        Rest,   ///< `..`, with the expression after it, if any. Also the open end of a range.
        Tuple,
        Array,
        Repeat, ///< `[value; count]`
        Group,  ///< Parentheses or braces.
        Block,  ///< Statements and a value.
        If,
        Match,   ///< An expression and arms.
        Arm,     ///< A pattern, any condition, and unless in `matches!` a value.
        Closure, ///< Patterns and a value.
        Format,  ///< Arguments, and the variables in the string, which `names` has.
        Method,  ///< The receiver, and then the arguments.
        Field,
        Index,
        Cast,  ///< An expression and a type.
        Typed, ///< An expression or a pattern, and a type.
        Unary,
        Binary,
        Foreign, ///< Rust that has no meaning here. Its children are what it holds or mentions.
        Mention, ///< A name in that, which may be a variable.

        PatternArgument, ///< `?pattern`
        Binding,         ///< A name in a pattern, with the pattern after its `@`, if any.
        Either,          ///< `p | q`
    };

    Kind kind = Kind::Missing;
    Operator op = Operator::Same;
    NodeId parent = noNode;
    /// For what a macro wrote, that of its use.
    Span span;
    /// The name, the operator or the keyword.
    Span head;
    /// Of a variable that a macro's own text binds: which use of the macro it belongs to.
    std::uint32_t expansion = 0;
    /// The first type in its `::<…>`, which is none of its children.
    NodeId annotation = noNode;
    /// Of a path, those before the head. Of a generic item, its parameters. Of a declaration, the last name in the
    /// `#[ds(…)]` that holds for it.
    std::vector<Span> names;
    std::vector<NodeId> children;
    /// Of a list in brackets, as `syntax::itemAt` takes them.
    std::vector<Offset> delimiters;

    [[nodiscard]] auto is(Kind other) const -> bool { return kind == other; }
    [[nodiscard]] auto isDeclaration() const -> bool { return is(Kind::Relation) || is(Kind::Lattice); }
    [[nodiscard]] auto isRustItem() const -> bool { return kind >= Kind::Import && kind <= Kind::ForeignItem; }
    [[nodiscard]] auto namesRelation() const -> bool { return isDeclaration() || is(Kind::Atom); }
    [[nodiscard]] auto namesVariable() const -> bool
    {
        return is(Kind::Variable) || is(Kind::Binding) || is(Kind::Mention);
    }
    [[nodiscard]] auto isRange() const -> bool { return op == Operator::Range || op == Operator::RangeInclusive; }
};

/// Where a program stands.
struct Setting {
    /// Among Rust code, which may define any name, and fill any relation.
    bool isRust = false;
    /// In a macro that sees the variables around it.
    bool seesLocals = false;
    /// What comes before this is the items of that code which the program needs.
    Offset start = 0;
    /// The modules that those items are taken out of.
    std::vector<std::string> modules;
    /// What becomes of a sample's relations that it does not declare. A file of Rust may have a sample for other uses.
    enum class Strays { Refused, Noted, Ignored } strays = Strays::Refused;
};

/// A variable's name, and the use of a macro that it belongs to.
using Name = std::pair<std::string_view, std::uint32_t>;

struct SyntaxTree : syntax::ParsedText {
    /// Children come before their parents, so the nodes of an item are a run that ends with it.
    std::vector<Node> nodes;
    std::vector<NodeId> items;
    Setting setting;
    /// The uses of macros, in order.
    std::vector<Span> expansions;
    /// The first `include_source!` of a piece that is not at hand.
    std::optional<Span> foreignSource;

    [[nodiscard]] auto operator[](NodeId id) const -> const Node& { return nodes[id]; }
    [[nodiscard]] auto nameOf(NodeId id) const -> std::string_view { return text(nodes[id].head); }

    [[nodiscard]] auto variableOf(NodeId id) const -> Name { return {nameOf(id), nodes[id].expansion}; }

    /// From the program's own first token to its last. Nothing if it has none.
    [[nodiscard]] auto programSpan() const -> std::optional<Span>;

    /// For a message about the program as a whole.
    [[nodiscard]] auto firstPlace() const -> Span;

    /// The first of the nodes of an item.
    [[nodiscard]] auto firstOf(NodeId item) const -> NodeId;

    /// The nearest node of this kind above `id`, or `noNode`.
    [[nodiscard]] auto above(NodeId id, Node::Kind kind) const -> NodeId;

    /// The first node whose head the cursor touches. A name wins over an operator.
    [[nodiscard]] auto headAt(Offset cursor) const -> std::optional<NodeId>;

    /// Whether it may have a syntax error, so that other errors in it could be mere consequences.
    [[nodiscard]] auto isBroken(NodeId item) const -> bool;

    [[nodiscard]] auto isInHeads(NodeId id) const -> bool;

    /// Whether it is a whole argument of a clause, which binds it if nothing has before.
    [[nodiscard]] auto isClauseArgument(NodeId id) const -> bool;
};

[[nodiscard]] auto lex(std::string_view text) -> syntax::Tokens;

/// Any text gives a tree.
[[nodiscard]] auto parse(std::string source, Setting setting = {}) -> SyntaxTree;

/// The position after the closer that belongs to the opener at `position`, or else that of the end.
[[nodiscard]] auto pastCloser(std::span<const Token> tokens, std::size_t position) -> std::size_t;

/// Rust's keywords.
[[nodiscard]] auto isKeyword(std::string_view word) -> bool;

/// Whether it is one word, and neither a keyword nor `_`.
[[nodiscard]] auto isName(std::string_view text) -> bool;

[[nodiscard]] inline auto isConstructor(std::string_view word) -> bool
{
    return word == "Some" || word == "None" || word == "Dual";
}

} // namespace assay::ascent
