#include "engine/ascent/syntax/macros.h"

#include "engine/text/display.h"
#include "engine/text/format.h"

namespace assay::ascent {
namespace {

/// What lies between the opener at `position` and its closer.
auto insideOf(std::span<const Token> tokens, std::size_t position) -> std::span<const Token>
{
    const std::size_t end = pastCloser(tokens, position);
    const bool isClosed = end > position + 1 && tokens[end - 1].isCloser();
    return tokens.subspan(position + 1, end - position - (isClosed ? 2 : 1));
}

auto splitAtCommas(const SyntaxTree& tree, std::span<const Token> tokens) -> std::vector<std::span<const Token>>
{
    std::vector<std::span<const Token>> parts;
    std::ptrdiff_t angles = 0;
    std::size_t start = 0;
    for (std::size_t position = 0; position < tokens.size();) {
        const std::string_view word = tree.text(tokens[position].span);
        if (word == "<" && (angles > 0 || (position > 0 && tree.text(tokens[position - 1].span) == "::"))) {
            ++angles;
        } else if (word == ">" || word == ">>") {
            angles -= std::min(angles, std::ssize(word));
        } else if (word == "," && angles == 0) {
            parts.push_back(tokens.subspan(start, position - start));
            start = position + 1;
        }
        position = tokens[position].isOpener() ? pastCloser(tokens, position) : position + 1;
    }
    if (start < tokens.size()) {
        parts.push_back(tokens.subspan(start));
    }
    return parts;
}

} // namespace

Macros::Macros(const SyntaxTree& tree) : tree_(tree)
{
    const std::vector<Token>& tokens = tree.tokens;
    for (std::size_t position = 0; position + 3 < tokens.size(); ++position) {
        const std::string_view word = tree.text(tokens[position].span);
        if (word == "macro" && tokens[position + 2].kind == TokenKind::OpenParen) {
            addMacro(position);
        } else if (word == "ascent_source" && tokens[position + 2].isOpener()) {
            addPiece(position);
        }
    }
}

auto Macros::spend(std::size_t tokenCount) -> bool
{
    tokensLeft_ -= std::min(tokensLeft_, tokenCount + 1);
    return tokensLeft_ > 0;
}

void Macros::addMacro(std::size_t position)
{
    const std::span<const Token> tokens(tree_.tokens);
    const std::size_t body = tokensLeft_ > 0 ? pastCloser(tokens, position + 2) : position;
    if (!spend(body - position) || tokens[body].kind != TokenKind::OpenBrace) {
        return;
    }
    Macro macro{.body = insideOf(tokens, body)};
    spend(macro.body.size());
    for (const std::span<const Token> parameter : splitAtCommas(tree_, insideOf(tokens, position + 2))) {
        macro.parameters.push_back(parameter.size() > 1 ? tree_.text(parameter[1].span) : "");
    }
    macros_.insert_or_assign(tree_.text(tokens[position + 1].span), std::move(macro));
}

void Macros::addPiece(std::size_t position)
{
    std::span<const Token> inside = tokensLeft_ > 0 ? insideOf(tree_.tokens, position + 2) : std::span<const Token>();
    spend(inside.size());
    while (inside.size() > 1 && tree_.text(inside.front().span) == "#") {
        inside = inside.subspan(pastCloser(inside, 1));
    }
    if (inside.size() > 1 && inside[1].kind == TokenKind::Colon) {
        pieces_.emplace(tree_.text(inside.front().span), inside.subspan(2));
    }
}

auto Macros::piece(std::string_view name) -> std::optional<std::vector<Token>>
{
    const auto found = pieces_.find(name);
    if (found == pieces_.end() || !spend(found->second.size())) {
        return std::nullopt;
    }
    return std::vector(found->second.begin(), found->second.end());
}

auto Macros::expand(std::span<const Token> call) -> tl::expected<std::vector<Token>, Diagnostic>
{
    const std::string_view name = tree_.text(call.front().span);
    const Macro& macro = macros_.at(name);
    const auto arguments = splitAtCommas(tree_, insideOf(call, 2));
    if (arguments.size() != macro.parameters.size()) {
        return tl::unexpected(Diagnostic{codes::argumentCount, call.front().span,
                                         format("{} takes {}, not {}", ticked(name),
                                                counted(macro.parameters.size(), "argument"), arguments.size())});
    }
    ++expansionCount_;
    std::vector<Token> tokens;
    for (std::size_t position = 0; position < macro.body.size(); ++position) {
        const Token& token = macro.body[position];
        const bool hasDollar = tree_.text(token.span) == "$" && position + 1 < macro.body.size();
        const auto parameter = hasDollar
                                   ? std::ranges::find(macro.parameters, tree_.text(macro.body[position + 1].span))
                                   : macro.parameters.end();
        const bool isOwn = parameter == macro.parameters.end();
        const std::span<const Token> pasted =
            isOwn ? std::span(&token, 1) : arguments[static_cast<std::size_t>(parameter - macro.parameters.begin())];
        if (!spend(pasted.size())) {
            return tl::unexpected(Diagnostic{codes::tooLarge, call.front().span,
                                             "the macros of this program write more than the limit of tokens"});
        }
        tokens.insert(tokens.end(), pasted.begin(), pasted.end());
        if (isOwn) {
            tokens.back().expansion = expansionCount_;
        } else {
            ++position;
        }
    }
    if (!tokens.empty() && tokens.back().kind == TokenKind::Comma) {
        tokens.pop_back();
    }
    return tokens;
}

} // namespace assay::ascent
