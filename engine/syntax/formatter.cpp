#include "engine/syntax/formatter.h"

#include "engine/text/line-index.h"

namespace assay::syntax {
namespace {

/// Gives each line its level, from the constructs that are open where it starts.
class Indenter {
public:
    explicit Indenter(std::vector<Indented> innerFirst) : waiting_(std::move(innerFirst))
    {
        std::ranges::stable_sort(waiting_, std::greater(), [](const Indented& part) { return part.span.begin; });
    }

    /// For each token and comment in turn.
    void reach(Offset offset, bool startsLine)
    {
        std::optional<std::size_t> closedLevel;
        while (!open_.empty() && open_.back().part.span.end <= offset) {
            if (open_.back().part.hasCloser && open_.back().part.span.end == offset) {
                closedLevel = open_.back().level;
            }
            open_.pop_back();
        }
        if (startsLine) {
            level_ = closedLevel.value_or(open_.empty() ? 0 : open_.back().level + 1);
        } else if (closedLevel) {
            level_ = std::min(level_, *closedLevel);
        }
        for (; !waiting_.empty() && waiting_.back().span.begin <= offset; waiting_.pop_back()) {
            open_.push_back({waiting_.back(), level_});
        }
    }

    [[nodiscard]] auto level() const -> std::size_t { return level_; }

private:
    struct Open {
        Indented part;
        std::size_t level;
    };

    /// The next to open is last.
    std::vector<Indented> waiting_;
    std::vector<Open> open_;
    std::size_t level_ = 0;
};

class Formatter {
public:
    Formatter(const ParsedText& parsed, std::size_t indentWidth)
        : parsed_(parsed), indentWidth_(indentWidth), indenter_(parsed.indented)
    {
        const Span firstBreak{endOfLine(parsed.source, 0), startOfNextLine(parsed.source, 0)};
        lineBreak_ = firstBreak.empty() ? "\n" : parsed.text(firstBreak);
    }

    auto run(WantsSpace wantsSpace) && -> std::vector<Edit>
    {
        auto comment = parsed_.comments.begin();
        const Token* previous = nullptr;
        for (const Token& token : parsed_.tokens) {
            for (; comment != parsed_.comments.end() && comment->begin < token.span.begin; ++comment) {
                // One that code follows on its line is spaced as a word is.
                const bool isInline =
                    endOfLine(parsed_.text({comment->end, token.span.begin}), 0) == token.span.begin - comment->end;
                place(trimmedSpan(parsed_.source, *comment), !isInline || token.kind == TokenKind::End ||
                                                                 previous == nullptr ||
                                                                 usualSpace({.kind = previous->kind}, {}));
                previous = nullptr;
            }
            if (token.kind != TokenKind::End) {
                place(token.span,
                      previous != nullptr ? wantsSpace(*previous, token) : usualSpace({}, {.kind = token.kind}));
                previous = &token;
            }
        }
        setSpace(parsed_.source.size(), done_ > 0 ? lineBreak_ : "");
        return std::move(edits_);
    }

private:
    void place(Span piece, bool hasSpaceBefore)
    {
        const std::string_view gap = parsed_.text({done_, piece.begin});
        const bool startsLine = endOfLine(gap, 0) < gap.size();
        indenter_.reach(piece.begin, startsLine);
        if (done_ == 0) {
            setSpace(piece.begin, "");
        } else if (startsLine) {
            const bool hasBlankLine = endOfLine(gap, startOfNextLine(gap, 0)) < gap.size();
            setSpace(piece.begin, lineBreak_ + (hasBlankLine ? lineBreak_ : "") +
                                      std::string(indenter_.level() * indentWidth_, ' '));
        } else {
            setSpace(piece.begin, hasSpaceBefore ? " " : "");
        }
        done_ = piece.end;
    }

    void setSpace(Offset end, std::string space)
    {
        if (parsed_.text({done_, end}) != space) {
            edits_.push_back({{done_, end}, std::move(space)});
        }
    }

    const ParsedText& parsed_;
    std::size_t indentWidth_;
    Indenter indenter_;
    std::string lineBreak_;
    Offset done_ = 0;
    std::vector<Edit> edits_;
};

} // namespace

auto usualSpace(const Token& left, const Token& right) -> bool
{
    using enum TokenKind;
    const bool isInsideBracket = left.kind == OpenParen || left.kind == OpenBracket || right.kind == CloseParen ||
                                 right.kind == CloseBracket || (left.kind == OpenBrace && right.kind == CloseBrace);
    return !isInsideBracket && !left.hugsNext && !right.hugsPrevious && right.kind != Comma && right.kind != Semicolon;
}

auto formatTokens(const ParsedText& parsed, std::size_t indentWidth, WantsSpace wantsSpace) -> std::vector<Edit>
{
    return parsed.errors.empty() ? Formatter(parsed, indentWidth).run(wantsSpace) : std::vector<Edit>();
}

} // namespace assay::syntax
