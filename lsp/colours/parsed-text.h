#pragma once

#include "lsp/colours/highlight.h"

#include <memory>
#include <vector>

struct TSTree;

namespace assay::lsp {

struct CompiledGrammar;

/// Null if the language has none.
[[nodiscard]] auto grammarOf(std::string_view language) -> const CompiledGrammar*;

/// tree-sitter 0.20 counts a node's children in 16 bits, and corrupts the heap where an error or a run of comments
/// has more.
inline constexpr std::size_t mostTokensParsed = 60'000;

/// The start of `text`, with at most `count` tokens in any grammar.
[[nodiscard]] auto firstTokens(std::string_view text, std::size_t count) -> std::string_view;

/// A text as tree-sitter reads it.
class ParsedText {
public:
    /// It borrows `text`, which has at most `mostTokensParsed`.
    ParsedText(const CompiledGrammar& grammar, std::string_view text);

    [[nodiscard]] auto text() const -> std::string_view { return text_; }

    /// False if the parse took too long, or the search for colours would. Then there are no items and no highlights.
    [[nodiscard]] auto isUsable() const -> bool { return tree_ != nullptr; }
    [[nodiscard]] auto isFaultless() const -> bool;

    /// Of the outermost nodes, such as queries or rules, that start a line.
    [[nodiscard]] auto itemStarts() const -> std::vector<Offset>;

    /// In order. One that goes on past `end` is cut off there.
    [[nodiscard]] auto highlightsBefore(Offset end) const -> std::vector<Highlight>;

private:
    const CompiledGrammar& grammar_;
    std::string_view text_;
    std::shared_ptr<TSTree> tree_;
};

} // namespace assay::lsp
