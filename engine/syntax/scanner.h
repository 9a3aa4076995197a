#pragma once

#include "engine/syntax/token.h"

namespace assay::syntax {

/// More would help nobody, and a binary file has millions.
inline constexpr std::size_t mostSyntaxErrors = 100;

/// The loop of a lexer. A language says what a comment and a token are.
class Scanner {
public:
    explicit Scanner(std::string_view source) : text(source) {}
    virtual ~Scanner() = default;

    [[nodiscard]] auto run() && -> Tokens;

protected:
    /// Each moves past one, from `begin`. There may be no comment there, but there is always a token.
    virtual auto scanComment() -> bool = 0;
    virtual auto scanToken() -> TokenKind = 0;

    [[nodiscard]] virtual auto isBlank(char character) const -> bool;

    [[nodiscard]] auto rest() const -> std::string_view { return text.substr(offset); }
    [[nodiscard]] auto scanned() const -> Span { return {begin, offset}; }

    /// A space past the end.
    [[nodiscard]] auto peek(std::size_t ahead = 0) const -> char
    {
        return offset + ahead < text.size() ? text[offset + ahead] : ' ';
    }

    /// The token before this one, or nothing.
    [[nodiscard]] auto previousSpelling() const -> std::string_view;

    auto skip(std::string_view expected) -> bool;
    auto skipAny(std::initializer_list<std::string_view> choices) -> bool;
    void skipWhile(bool (*belongs)(char));

    /// Moves to the end of the line, if `marker` is next.
    auto skipLineAfter(std::string_view marker) -> bool;

    /// Takes one character: punctuation, or else a mistake.
    auto scanMark() -> TokenKind;

    /// At what has been scanned.
    void report(Code code, std::string message, std::vector<Fix> fixes = {});

    std::string_view text;
    Offset begin = 0;
    Offset offset = 0;
    Tokens result;
};

} // namespace assay::syntax
