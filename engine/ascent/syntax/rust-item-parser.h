#pragma once

#include "engine/ascent/syntax/term-parser.h"

namespace assay::ascent {

/// One of Rust's items among tokens, found by its brackets alone.
struct RustItem {
    /// Positions of tokens: its keyword, and the one after its last.
    std::size_t keyword = 0;
    std::size_t end = 0;
};

/// The one that starts at `position`, after its attributes. Nothing if none does.
[[nodiscard]] auto rustItemAt(const syntax::ParsedText& text, std::span<const Token> tokens, std::size_t position)
    -> std::optional<RustItem>;

/// Parses the items of Rust that a program may need.
class RustItemParser : protected TermParser {
protected:
    using TermParser::TermParser;

    /// Takes one, if it is next. What is wrong in it is reported only if it is the program's own, and no function.
    auto takeRustItem() -> bool;

private:
    void takeDefinition();
    void takeImports(std::vector<Span> path);
    auto takeParameters() -> std::vector<Span>;
    void skipWhereClause();
    auto takeNamedItem(Kind kind) -> Node;
    auto takeAlias() -> Node;
    auto takeConstant() -> Node;
    auto takeEnum() -> Node;
    auto takeVariant(Span name) -> NodeId;
    auto takeFunction() -> Node;
    auto takeImpl() -> Node;

    /// Parses the next `count` tokens by themselves, and moves past them.
    auto parseApart(std::size_t count, FunctionRef<void()> parse) -> std::vector<Diagnostic>;

    /// Of the item that is next, counted from here.
    [[nodiscard]] auto nextItem() const -> std::optional<RustItem>;
};

} // namespace assay::ascent
