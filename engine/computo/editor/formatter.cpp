#include "engine/syntax/formatter.h"
#include "engine/computo/editor/editor.h"

namespace assay::computo::editor {
namespace {

auto wantsSpace(const SyntaxTree& tree, const Token& left, const Token& right) -> bool
{
    if (left.isOpener() || right.isCloser() || right.kind == TokenKind::Comma || right.kind == TokenKind::Colon) {
        return false;
    }
    if (left.hugsNext) {
        return right.hugsNext; // Two in a row would start a comment.
    }
    const bool isCall =
        left.kind == TokenKind::Word && right.kind == TokenKind::OpenParen && !isKeyword(tree.text(left.span));
    return !isCall;
}

} // namespace

auto formatTree(const SyntaxTree& tree) -> std::vector<Edit>
{
    return syntax::formatTokens(tree, 2,
                                [&](const Token& left, const Token& right) { return wantsSpace(tree, left, right); });
}

auto formatting(const ScriptFile& file) -> std::vector<Edit>
{
    return formatTree(file.script->tree);
}

} // namespace assay::computo::editor
