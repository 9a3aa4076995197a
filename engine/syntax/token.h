#pragma once

#include "engine/text/diagnostic.h"

#include <cstdint>

// Tokens, for the languages that hold one program a file.
namespace assay::syntax {

enum class TokenKind {
    End,
    Word,
    Number,
    String,
    Operator,
    OpenParen,
    CloseParen,
    OpenBracket,
    CloseBracket,
    OpenBrace,
    CloseBrace,
    Comma,
    Colon,
    Equals,
    Arrow,
    Semicolon,
    Invalid, ///< Already reported.
};

/// For a bracket, `,`, `:` or `=`.
[[nodiscard]] auto punctuationKind(char mark) -> std::optional<TokenKind>;

struct Token {
    TokenKind kind = TokenKind::End;
    Span span;
    /// Recovery from an error does not skip it.
    bool isBarrier = false;
    /// For the formatter, set by the parser: no space goes on that side.
    bool hugsPrevious = false;
    bool hugsNext = false;
    /// In a language with macros, the number of the use of one that wrote it. Zero for the author's own.
    std::uint32_t expansion = 0;

    [[nodiscard]] auto isOpener() const -> bool
    {
        return kind == TokenKind::OpenParen || kind == TokenKind::OpenBracket || kind == TokenKind::OpenBrace;
    }

    /// Of an opener.
    [[nodiscard]] auto closer() const -> TokenKind { return static_cast<TokenKind>(static_cast<int>(kind) + 1); }

    [[nodiscard]] auto isCloser() const -> bool
    {
        return kind == TokenKind::CloseParen || kind == TokenKind::CloseBracket || kind == TokenKind::CloseBrace;
    }
};

struct Tokens {
    /// The last one is `End`.
    std::vector<Token> tokens;
    std::vector<Span> comments;
    std::vector<Diagnostic> errors;
};

/// A line that starts within `span` is indented one level more than the line on which the span begins.
struct Indented {
    Span span;
    /// The token at its end, such as `)` or `else`, lines up with that line.
    bool hasCloser = false;
};

/// What every syntax tree has besides its nodes.
struct ParsedText : Tokens {
    std::string source;
    /// Inner ones first.
    std::vector<Indented> indented;

    [[nodiscard]] auto text(Span span) const -> std::string_view { return span.in(source); }

    /// From the first token to the last. Nothing if there is none.
    [[nodiscard]] auto codeSpan() const -> std::optional<Span>;

    /// The last token that starts before the cursor, or a word that starts at it. Null if there is neither.
    [[nodiscard]] auto tokenNear(Offset cursor) const -> const Token*;

    /// Null for the first token.
    [[nodiscard]] auto before(const Token& token) const -> const Token*
    {
        return &token == tokens.data() ? nullptr : &token - 1;
    }

    /// Whether what is typed at `cursor` would be part of a comment.
    [[nodiscard]] auto isInComment(Offset cursor) const -> bool;
};

/// A list's delimiters are its opener, its commas, and its closer or else where it ends.
/// Gives the number of the item that `cursor` is in, if it is within the list.
[[nodiscard]] auto itemAt(const std::vector<Offset>& delimiters, Offset cursor) -> std::optional<std::size_t>;

} // namespace assay::syntax
