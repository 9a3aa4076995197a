#pragma once

#include "engine/syntax/token.h"
#include "engine/text/function-ref.h"

#include <span>

namespace assay::syntax {

/// Ends a parse, as nothing after it could be trusted.
struct TooDeep {
    Span place;
};

/// Fills `parsed`, which has its source, within the limits on size and depth. Past one it has no tokens and one error,
/// and the answer is false. `noun` is what the language calls a program.
auto parseWithinLimits(ParsedText& parsed, std::string_view noun, FunctionRef<Tokens(std::string_view)> lex,
                       FunctionRef<void()> parse) -> bool;

/// What recursive-descent parsers share: the next token, lists in brackets, and recovery.
class TokenParser {
protected:
    explicit TokenParser(ParsedText& parsed);

    [[nodiscard]] auto peek(std::size_t ahead = 0) const -> const Token&;
    [[nodiscard]] auto spelling(std::size_t ahead = 0) const -> std::string_view
    {
        return parsed_.text(peek(ahead).span);
    }
    [[nodiscard]] auto isAt(TokenKind kind) const -> bool { return peek().kind == kind; }
    [[nodiscard]] auto isAt(std::string_view word) const -> bool
    {
        const std::string_view next = spelling();
        return next.size() == word.size() && (next.empty() || next.front() == word.front()) && next == word;
    }

    /// The last token taken. An empty one at the start.
    [[nodiscard]] auto previous() const -> Span { return next_ > 0 ? (*tokens_)[next_ - 1].span : Span::at(start_); }
    [[nodiscard]] auto previousEnd() const -> Offset { return previous().end; }
    [[nodiscard]] auto takenCount() const -> std::size_t { return next_; }

    /// From the next to the end.
    [[nodiscard]] auto remainingTokens() const -> std::span<const Token> { return std::span(*tokens_).subspan(next_); }

    /// The gap before the next token, in which something is missing.
    [[nodiscard]] auto gap() const -> Span { return {std::min(previousEnd(), peek().span.begin), peek().span.begin}; }

    /// At the end, a barrier, or the closer of a bracket that is open.
    [[nodiscard]] auto isAtEndOfList() const -> bool;

    auto take() -> Token&;

    /// Takes it if it is next. `expect` also reports if it is not.
    auto accept(std::string_view word) -> bool;
    auto expect(std::string_view word) -> bool;

    /// Takes a token that is written with no space around it, such as a dot.
    auto takeTight() -> Token&;

    /// The next token is written with no space before it, as the bracket of a call is.
    void hugPrevious() { (*tokens_)[next_].hugsPrevious = true; }

    /// Further lines since `begin` are indented.
    void indentFrom(Offset begin) { parsed_.indented.push_back({{begin, previousEnd()}}); }

    void expected(std::string_view wanted, std::vector<Fix> fixes = {});

    /// Left out if it would only follow from the error before.
    void report(Diagnostic error);

    /// From an opener to its closer. Gives the delimiters, as `itemAt` takes them.
    auto takeDelimited(bool allowsTrailingComma, FunctionRef<void()> takeItem) -> std::vector<Offset>;

    /// An opener, what `takeInside` takes, and the closer.
    template <class TakeInside>
    auto takeEnclosed(const TakeInside& takeInside)
    {
        const Token opener = take();
        awaited.push_back(opener.closer());
        auto inside = takeInside();
        takeCloser(opener);
        awaited.pop_back();
        return inside;
    }

    /// The closer that belongs to `opener`, after any junk before it. Gives its place, or where the list ends without.
    auto takeCloser(const Token& opener) -> Offset;

    /// Up to a comma or the end of the list.
    void skipJunk();
    void skipToEndOfList();

    /// Reports and takes a closer that has no opener. False if the next token is no closer.
    auto takeStrayCloser() -> bool;

    /// Runs `parse` on other tokens of the same text, such as those that a macro stands for. It gives their errors
    /// instead of keeping them.
    auto parseAside(std::vector<Token> tokens, FunctionRef<void()> parse) -> std::vector<Diagnostic>;

    /// Runs `parse` one level further down.
    template <class Parse>
    auto nested(const Parse& parse)
    {
        checkDepth(depth_++);
        auto parsedPart = parse();
        --depth_;
        return parsedPart;
    }

    /// Throws `TooDeep` past the limit.
    void checkDepth(std::size_t depth) const;

    /// Brackets that are open, innermost last, by the kinds of their closers.
    std::vector<TokenKind> awaited;

private:
    ParsedText& parsed_;
    std::vector<Token>* tokens_ = &parsed_.tokens;
    Offset start_ = 0;
    std::size_t next_ = 0;
    std::size_t depth_ = 0;
    /// Errors of the lexer by their start, and the token at which the parser last reported one.
    std::vector<Offset> faults_;
    std::optional<std::size_t> lastError_;
};

} // namespace assay::syntax
