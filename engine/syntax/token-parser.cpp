#include "engine/syntax/token-parser.h"

#include "engine/syntax/scanner.h"
#include "engine/text/display.h"
#include "engine/text/format.h"
#include "engine/text/limits.h"

#include <tuple>
#include <utility>

namespace assay::syntax {
namespace {

auto closerSpelling(const Token& opener) -> std::string
{
    if (opener.kind == TokenKind::OpenParen) {
        return ")";
    }
    return opener.kind == TokenKind::OpenBracket ? "]" : "}";
}

} // namespace

auto parseWithinLimits(ParsedText& parsed, std::string_view noun, FunctionRef<Tokens(std::string_view)> lex,
                       FunctionRef<void()> parse) -> bool
{
    const auto refuse = [&](Diagnostic error) {
        parsed.tokens = {{TokenKind::End, Span::at(parsed.source.size())}};
        parsed.indented = {};
        parsed.errors = {std::move(error)};
        return false;
    };
    if (parsed.source.size() > limits::sourceBytes) {
        return refuse({codes::tooLarge,
                       {},
                       format("the {} is larger than the limit of {}", noun, byteSize(limits::sourceBytes))});
    }
    static_cast<Tokens&>(parsed) = lex(parsed.source);
    try {
        parse();
    } catch (const TooDeep& tooDeep) {
        return refuse({codes::tooDeep, tooDeep.place,
                       format("the {} is nested deeper than the limit of {}", noun, grouped(limits::sourceDepth))});
    }
    sortByPosition(parsed.errors);
    return true;
}

TokenParser::TokenParser(ParsedText& parsed) : parsed_(parsed)
{
    std::ranges::transform(parsed.errors, std::back_inserter(faults_),
                           [](const Diagnostic& error) { return error.span.begin; });
}

auto TokenParser::peek(std::size_t ahead) const -> const Token&
{
    return (*tokens_)[std::min(next_ + ahead, tokens_->size() - 1)];
}

auto TokenParser::take() -> Token&
{
    Token& token = (*tokens_)[next_];
    if (std::ranges::binary_search(faults_, token.span.begin)) {
        lastError_ = next_ + 1;
    }
    next_ += token.kind == TokenKind::End ? 0 : 1;
    return token;
}

auto TokenParser::isAtEndOfList() const -> bool
{
    return isAt(TokenKind::End) || peek().isBarrier ||
           (peek().isCloser() && std::ranges::find(awaited, peek().kind) != awaited.end());
}

auto TokenParser::accept(std::string_view word) -> bool
{
    const bool isThere = isAt(word);
    if (isThere) {
        take();
    }
    return isThere;
}

auto TokenParser::expect(std::string_view word) -> bool
{
    const bool isThere = accept(word);
    if (!isThere) {
        expected(ticked(word));
    }
    return isThere;
}

auto TokenParser::takeTight() -> Token&
{
    Token& token = take();
    token.hugsPrevious = true;
    token.hugsNext = true;
    return token;
}

void TokenParser::report(Diagnostic error)
{
    const bool follows = lastError_ && next_ <= *lastError_ + 1;
    if (!follows && parsed_.errors.size() < mostSyntaxErrors) {
        parsed_.errors.push_back(std::move(error));
    }
    lastError_ = next_;
}

void TokenParser::expected(std::string_view wanted, std::vector<Fix> fixes)
{
    if (isAt(TokenKind::Invalid)) {
        lastError_ = next_;
    } else if (isAt(TokenKind::End) && next_ == 0) {
        report({codes::missingOperand, peek().span, "the script is empty"});
    } else if (next_ > 0 && (isAt(TokenKind::End) || peek().isCloser() || peek().isBarrier || isAt(TokenKind::Comma))) {
        report({codes::missingOperand, previous(),
                format("expected {} after {}", wanted, ticked(parsed_.text(previous()))), std::move(fixes)});
    } else {
        report({codes::unexpectedToken, peek().span, format("expected {} but found {}", wanted, ticked(spelling())),
                std::move(fixes)});
    }
}

void TokenParser::skipJunk()
{
    // A barrier counts in any bracket of the junk but a brace, which may hold statements.
    std::size_t braces = 0;
    for (std::size_t depth = 0; !isAt(TokenKind::End); take()) {
        if ((depth == 0 && (isAtEndOfList() || isAt(TokenKind::Comma))) || (braces == 0 && peek().isBarrier)) {
            break;
        }
        depth += peek().isOpener() ? 1 : 0;
        depth -= peek().isCloser() && depth > 0 ? 1 : 0;
        braces += isAt(TokenKind::OpenBrace) ? 1 : 0;
        braces -= isAt(TokenKind::CloseBrace) && braces > 0 ? 1 : 0;
    }
    lastError_ = next_;
}

void TokenParser::skipToEndOfList()
{
    for (skipJunk(); isAt(TokenKind::Comma); skipJunk()) {
        take();
    }
}

auto TokenParser::takeDelimited(bool allowsTrailingComma, FunctionRef<void()> takeItem) -> std::vector<Offset>
{
    const Token opener = take();
    std::vector<Offset> delimiters{opener.span.begin};
    awaited.push_back(opener.closer());
    while (!isAtEndOfList()) {
        takeItem();
        if (!isAt(TokenKind::Comma) && !isAtEndOfList()) {
            const bool couldBeItem =
                peek().isOpener() || isAt(TokenKind::Word) || isAt(TokenKind::String) || isAt(TokenKind::Number);
            expected(format("`,` or `{}`", closerSpelling(opener)),
                     couldBeItem ? std::vector{Fix::insert(previousEnd(), ",")} : std::vector<Fix>());
            skipJunk();
        }
        if (isAt(TokenKind::Comma)) {
            const Span comma = take().span;
            delimiters.push_back(comma.begin);
            if (!allowsTrailingComma && isAt(awaited.back())) {
                expected("a value", {Fix::remove(comma, ",")});
            }
        }
    }
    delimiters.push_back(takeCloser(opener));
    awaited.pop_back();
    return delimiters;
}

auto TokenParser::takeCloser(const Token& opener) -> Offset
{
    if (!isAt(TokenKind::End) && !peek().isCloser() && !peek().isBarrier) {
        expected(format("`{}`", closerSpelling(opener)));
        skipToEndOfList();
    }
    const Offset place = peek().span.begin;
    parsed_.indented.push_back({{opener.span.begin, place}, true});
    if (isAt(opener.closer())) {
        take();
    } else {
        report({codes::unclosedBracket,
                opener.span,
                format("this {} is never closed", ticked(parsed_.text(opener.span))),
                {Fix::insert(previousEnd(), closerSpelling(opener))}});
    }
    return place;
}

auto TokenParser::takeStrayCloser() -> bool
{
    if (!peek().isCloser()) {
        return false;
    }
    report({codes::unexpectedToken,
            peek().span,
            format("this {} closes nothing", ticked(spelling())),
            {Fix::remove(peek().span, spelling())}});
    take();
    return true;
}

auto TokenParser::parseAside(std::vector<Token> tokens, FunctionRef<void()> parse) -> std::vector<Diagnostic>
{
    tokens.push_back({TokenKind::End, Span::at(tokens.empty() ? previousEnd() : tokens.back().span.end)});
    const std::size_t indentedCount = parsed_.indented.size();
    auto outer = std::tuple(tokens_, start_, next_, lastError_, std::exchange(awaited, {}));
    std::vector<Diagnostic> errors = std::exchange(parsed_.errors, {});
    std::tie(tokens_, start_, next_, lastError_) = std::tuple(&tokens, tokens.front().span.begin, 0U, std::nullopt);
    parse();
    std::tie(tokens_, start_, next_, lastError_, awaited) = std::move(outer);
    parsed_.indented.resize(indentedCount);
    return std::exchange(parsed_.errors, std::move(errors));
}

void TokenParser::checkDepth(std::size_t depth) const
{
    if (depth > limits::sourceDepth) {
        throw TooDeep{peek().span};
    }
}

} // namespace assay::syntax
