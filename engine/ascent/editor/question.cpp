#include "engine/ascent/editor/editor.h"
#include "engine/text/display.h"
#include "engine/text/format.h"

namespace assay::ascent::editor {
namespace {

auto tupleInComment(const Ruleset& ruleset, Offset cursor) -> std::optional<std::string>
{
    const SyntaxTree& tree = ruleset.tree;
    const Span comment = *std::ranges::lower_bound(tree.comments, cursor, {}, &Span::end);
    const Span body{comment.begin + 2, comment.end};
    const std::string_view text = tree.text(body);
    const std::vector<Token> tokens = lex(text).tokens;
    for (std::size_t position = 0; position + 1 < tokens.size(); ++position) {
        if (tokens[position + 1].kind != TokenKind::OpenParen ||
            ruleset.relationNamed(tokens[position].span.in(text)) == noRelation) {
            continue;
        }
        const std::size_t end = pastCloser(tokens, position + 1);
        const Span tuple = tokens[position].span.joined(tokens[end - 1].span);
        if (cursor >= body.begin && tuple.touches(cursor - body.begin)) {
            return std::string(tuple.in(text));
        }
        position = end - 1;
    }
    return std::nullopt;
}

auto isConstant(const SyntaxTree& tree, NodeId id) -> bool
{
    return !tree[id].namesVariable() && !tree[id].is(Node::Kind::Missing) &&
           std::ranges::all_of(tree[id].children, [&](NodeId part) { return isConstant(tree, part); });
}

} // namespace

auto questionAt(const RulesetPtr& ruleset, Span range) -> std::optional<std::string>
{
    const SyntaxTree& tree = ruleset->tree;
    if (!ruleset->canRun()) {
        return std::nullopt;
    }
    if (tree.isInComment(range.begin)) {
        return tupleInComment(*ruleset, range.begin);
    }
    const auto found = std::ranges::find_if(tree.nodes, [&](const Node& node) {
        return node.namesRelation() && node.span.touches(range.begin) &&
               ruleset->relationNamed(tree.text(node.head)) != noRelation;
    });
    if (found == tree.nodes.end()) {
        return std::nullopt;
    }
    const Relation& relation = ruleset->relations[ruleset->relationNamed(tree.text(found->head))];
    std::vector<std::string> arguments(relation.columns.size(), "_");
    const bool isWritten = found->is(Node::Kind::Atom) && !found->delimiters.empty();
    for (std::size_t column = 0; isWritten && column < arguments.size(); ++column) {
        if (isConstant(tree, found->children[column])) {
            arguments[column] = tree.text(tree[found->children[column]].span);
        }
    }
    return format("{}({})", relation.name, joined(arguments, ", "));
}

} // namespace assay::ascent::editor
