#pragma once

#include "engine/computo/syntax/tree.h"
#include "engine/syntax/token-parser.h"
#include "engine/text/growing-stack.h"

namespace assay::computo {

/// Each adds the nodes for the tokens of `tree`, and gives the root.
auto parseJson(SyntaxTree& tree) -> NodeId;
auto parseSugar(SyntaxTree& tree, std::string_view arrayKey) -> NodeId;

/// What the two notations share: nodes, lists and literals.
class Parser : protected syntax::TokenParser {
protected:
    explicit Parser(SyntaxTree& tree) : TokenParser(tree), tree_(tree) {}

    [[nodiscard]] auto tree() const -> SyntaxTree& { return tree_; }

    auto add(Node node) -> NodeId;
    auto addScalar(Value scalar, Span span) -> NodeId;
    auto takeString() -> NodeId;
    auto addNumber(Span span) -> NodeId;

    /// A hole before the next token, and an error that says what should be there.
    auto missing(std::string_view wanted) -> NodeId;

    /// From an opener to its closer. `takeItem` adds the children of one item to the node.
    auto takeList(Node::Kind kind, bool allowsTrailingComma, FunctionRef<void(Node&)> takeItem) -> Node;

    /// Runs `parsePart` one level further down.
    auto takeNested(FunctionRef<NodeId()> parsePart) -> NodeId;

    /// Runs `parsePart` for a `let` that is the body of another. Such a chain is a sequence, and counts as no nesting.
    auto takeChained(FunctionRef<NodeId()> parsePart) -> NodeId;

    /// Whether the chain is still within its limit.
    [[nodiscard]] auto mayChain() const -> bool;

    /// Reports what is left after the script.
    void finish();

private:
    auto descend(FunctionRef<NodeId()> parsePart) -> NodeId;

    SyntaxTree& tree_;
    GrowingStack stack_;
    /// Chained `let`s around the next token.
    std::size_t chained_ = 0;
};

} // namespace assay::computo
