#pragma once

#include "engine/ascent/syntax/macros.h"
#include "engine/ascent/syntax/rust-item-parser.h"

namespace assay::ascent {

/// Parses heads and bodies, and what the macros in them stand for.
class RuleParser : protected RustItemParser {
protected:
    explicit RuleParser(SyntaxTree& syntaxTree) : RustItemParser(syntaxTree), macros(syntaxTree) {}

    /// Adds one head, or all that a macro gives.
    void takeHead(Node& heads);
    auto takeBody() -> NodeId;

    auto takeName(std::string_view wanted) -> Span;
    auto refusesBarrier(std::string_view wanted) -> bool;
    [[nodiscard]] auto isOnNewLine() const -> bool;

    /// How many macros or pieces may be within each other.
    static constexpr std::size_t mostExpansionDepth = 100;

    Macros macros;

private:
    auto takeAtom(std::string_view wanted) -> NodeId;
    auto takeClause(std::string_view wanted = "a relation") -> NodeId;
    auto takeArgument() -> NodeId;
    auto takeSeparator() -> bool;
    auto takeBodyItem() -> NodeId;
    auto takeAlternatives() -> Node;
    auto takeCondition() -> NodeId;
    auto takeBinder(Node node, std::string_view word) -> NodeId;
    auto takeAggregation(Span keyword) -> NodeId;
    auto takeAggregator() -> NodeId;

    [[nodiscard]] auto isAtUseOfMacro() const -> bool;

    /// `parse` adds to `into` what it makes of the macro's tokens.
    void takeUseOfMacro(Node& into, bool isInBody, FunctionRef<void()> parse);
    void settleNames(NodeId first, std::uint32_t expansion, std::uint32_t caller, bool isInBody);

    /// A comma is taken as left out only once in one place, or an item that takes no token would never end.
    const Token* lastSeparator_ = nullptr;
    std::size_t expansionDepth_ = 0;
    /// The outermost use has met an error, so the rest of it need not be written out.
    bool isExpansionFailing_ = false;
};

} // namespace assay::ascent
