#pragma once

#include "engine/ascent/syntax/tree.h"
#include "engine/syntax/node-parser.h"

namespace assay::ascent {

/// Parses expressions, patterns and types. The parser of items builds on it.
class TermParser : protected syntax::NodeParser<Node> {
protected:
    using Kind = Node::Kind;

    explicit TermParser(SyntaxTree& syntaxTree) : NodeParser(syntaxTree, syntaxTree.nodes), tree(syntaxTree) {}

    auto takeExpression() -> NodeId { return takeBinary(0); }
    auto takePattern() -> NodeId;
    auto takeType() -> NodeId;

    /// A hole, and an error that says what should be there.
    auto missing(std::string_view wanted) -> NodeId;

    /// Adds the items of the list that starts here to the children of `node`. It reports if there is no `(`.
    auto withArguments(Node node, FunctionRef<NodeId()> takeItem) -> Node;

    [[nodiscard]] auto isAtName() const -> bool { return isName(spelling()) && !peek().isBarrier; }

    /// A name, and any `::` and names that follow it.
    auto takePath() -> Span;

    /// From an opener to its closer, whatever is between. Formatting keeps its spaces.
    void skipBalanced();

    /// For what needs a Rust host.
    void reportUnsupported(Span place, std::string_view what);

    SyntaxTree& tree;

private:
    auto takeBinary(int loosest) -> NodeId;
    auto takeCast() -> NodeId;
    auto takeUnary() -> NodeId;
    auto takePostfix() -> NodeId;
    auto takePrimary() -> NodeId;
    auto takeIf() -> NodeId;
    auto takeBlock() -> NodeId;
    auto takeSimplePattern() -> NodeId;
    auto takeNamedType() -> NodeId;

    /// What expressions and patterns have in common: literals, `_`, constructors and tuples.
    auto takeShape(FunctionRef<NodeId()> takePart) -> std::optional<NodeId>;

    /// `(a)` only groups; `(a,)` is a tuple.
    auto takeParenthesized(Kind tupleKind, FunctionRef<NodeId()> takePart) -> NodeId;

    /// The first half of a `>>` has closed a type.
    bool isHalfwayThroughShift_ = false;
};

} // namespace assay::ascent
