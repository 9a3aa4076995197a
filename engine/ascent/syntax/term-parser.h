#pragma once

#include "engine/ascent/syntax/tree.h"
#include "engine/syntax/node-parser.h"

#include <utility>

namespace assay::ascent {

/// Parses Rust's expressions, patterns and types. The parsers of items build on it.
class TermParser : protected syntax::NodeParser<Node> {
protected:
    using Kind = Node::Kind;

    explicit TermParser(SyntaxTree& syntaxTree) : NodeParser(syntaxTree, syntaxTree.nodes), tree(syntaxTree) {}

    auto takeExpression() -> NodeId { return takeExpression(true); }
    auto takeBlock() -> NodeId;
    auto takePattern() -> NodeId;
    auto takeSimplePattern() -> NodeId;

    /// After `as`, a `<` compares.
    auto takeType(bool isInCast = false) -> NodeId;

    /// With the type after its colon, if it has one.
    auto withAnyType(NodeId pattern) -> NodeId;
    auto typed(NodeId part, NodeId type) -> NodeId;

    /// A hole, and an error that says what should be there.
    auto missing(std::string_view wanted) -> NodeId;

    /// A node of the next token alone.
    auto takeLeaf(Kind kind) -> NodeId;

    /// Adds the items of the list that starts here to the children of `node`. It reports if there is no `(`.
    auto withArguments(Node node, FunctionRef<NodeId()> takeItem) -> Node;

    [[nodiscard]] auto isAtName() const -> bool { return isName(spelling()) && !peek().isBarrier; }
    [[nodiscard]] auto isAtPath() const -> bool;
    [[nodiscard]] auto isAtMacroCall() const -> bool { return isAt("!") && peek(1).isOpener(); }

    /// Names with `::` between them.
    auto takePath(Kind kind) -> Node;

    /// As `add`, for a node that may have an annotation.
    auto addAnnotated(Offset begin, Node node) -> NodeId;

    /// Formatting keeps it apart from the token before, or close to it.
    auto takeAsWritten() -> Token&;

    /// From an opener to its closer, whatever is between. The names there become children of `foreign`, if given.
    void skipBalanced(Node* foreign = nullptr);
    void skipAttributes();

    /// From a `<` to its `>`; or with `isWholeType`, all that can belong to a type.
    void skipTypeTokens(bool isWholeType);

    /// Also one that the `>` before it has taken along.
    auto acceptEquals() -> bool { return std::exchange(owesEquals_, false) || accept("="); }

    SyntaxTree& tree;

private:
    // Expressions. Before the block of an `if` or a `match`, a brace opens no record.
    auto takeExpression(bool allowsRecords) -> NodeId;
    auto takeBinary(int loosest) -> NodeId;
    auto takeOperatorsAfter(NodeId left, int loosest) -> NodeId;
    auto takeCastsAfter(NodeId left) -> NodeId;
    auto takeUnary() -> NodeId;
    auto takePostfixAfter(NodeId left) -> NodeId;
    auto takeDotted(NodeId left) -> NodeId;
    auto takePrimary() -> NodeId;
    auto takeNamed() -> NodeId;
    auto takeArray(Offset begin) -> NodeId;
    auto takeMember() -> NodeId;
    [[nodiscard]] auto startsOperand() const -> bool;
    [[nodiscard]] auto isAtAssignment() const -> bool;

    // Blocks, and what has one.
    [[nodiscard]] auto isAtBlockLike() const -> bool;
    auto takeBlockLike() -> NodeId;
    auto takeStatements() -> Node;
    auto takeStatement(bool isArm) -> NodeId;
    auto takeLetStatement() -> NodeId;
    auto takeIf() -> NodeId;
    auto takeMatch() -> NodeId;
    auto takeGuardedPattern() -> Node;
    auto takeClosure() -> NodeId;

    // Macros, and Rust that has no meaning here.
    auto takeMacroCall(Offset begin, Span name) -> NodeId;
    auto takeFormat(Offset begin, Span name) -> NodeId;
    auto takeForeignBlock() -> NodeId;
    auto takeJump() -> NodeId;
    void addNamesInString(const Token& string, Kind kind, Node& owner);

    auto takeNamedPattern() -> NodeId;
    auto takeMemberPattern() -> NodeId;
    auto takeRangeAfter(NodeId start) -> NodeId;
    auto takeRangeEnd() -> NodeId;

    auto takeNamedType(bool isInCast) -> NodeId;
    auto takeTypeArguments() -> std::vector<NodeId>;
    [[nodiscard]] auto isAtClosingAngle() const -> bool { return spelling().starts_with('>'); }
    void takeClosingAngle();

    auto takeLiteral() -> std::optional<NodeId>;

    /// `(a)` only groups; `(a,)` is a tuple.
    auto takeParenthesized(Kind tupleKind, FunctionRef<NodeId()> takePart) -> NodeId;

    /// A node with no token of its own.
    auto addEmpty(Kind kind) -> NodeId { return add(previousEnd(), {.kind = kind}); }

    bool allowsRecords_ = true;
    /// The first half of a `>>` has closed a type.
    bool isHalfwayThroughShift_ = false;
    bool owesEquals_ = false;
};

} // namespace assay::ascent
