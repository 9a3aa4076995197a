#include "engine/syntax/token.h"

namespace assay::syntax {

auto punctuationKind(char mark) -> std::optional<TokenKind>
{
    constexpr std::string_view marks = "()[]{},:=";
    const std::size_t position = marks.find(mark);
    if (position == std::string_view::npos) {
        return std::nullopt;
    }
    return static_cast<TokenKind>(static_cast<std::size_t>(TokenKind::OpenParen) + position);
}

auto ParsedText::codeSpan() const -> std::optional<Span>
{
    return tokens.size() > 1 ? std::optional(tokens.front().span.joined(tokens[tokens.size() - 2].span)) : std::nullopt;
}

auto ParsedText::tokenNear(Offset cursor) const -> const Token*
{
    const Token& next = *std::ranges::lower_bound(tokens, std::min(cursor, source.size()), {},
                                                  [](const Token& token) { return token.span.begin; });
    return next.kind == TokenKind::Word && next.span.begin == cursor ? &next : before(next);
}

auto ParsedText::isInComment(Offset cursor) const -> bool
{
    const auto comment = std::ranges::lower_bound(comments, cursor, {}, &Span::end);
    if (comment == comments.end() || cursor <= comment->begin) {
        return false;
    }
    return cursor < comment->end || !text(*comment).starts_with("/*");
}

auto itemAt(const std::vector<Offset>& delimiters, Offset cursor) -> std::optional<std::size_t>
{
    if (delimiters.empty() || cursor <= delimiters.front() || delimiters.back() < cursor) {
        return std::nullopt;
    }
    return static_cast<std::size_t>(std::ranges::lower_bound(delimiters, cursor) - delimiters.begin() - 1);
}

} // namespace assay::syntax
