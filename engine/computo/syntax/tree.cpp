#include "engine/computo/syntax/tree.h"

#include "engine/computo/syntax/parser.h"
#include "engine/computo/syntax/strings.h"

namespace assay::computo {

auto SyntaxTree::headOf(NodeId id) const -> std::optional<std::string_view>
{
    const Node& node = nodes[id];
    if (!node.is(Node::Kind::Array) || node.children.empty() || !nodes[node.children.front()].isString()) {
        return std::nullopt;
    }
    return nodes[node.children.front()].scalar.asText();
}

auto SyntaxTree::member(NodeId object, std::string_view key) const -> std::optional<NodeId>
{
    const std::vector<NodeId>& children = nodes[object].children;
    for (std::size_t end = children.size(); nodes[object].is(Node::Kind::Object) && end > 0; end -= 2) {
        if (nodes[children[end - 2]].scalar.asText() == key) {
            return children[end - 1];
        }
    }
    return std::nullopt;
}

auto SyntaxTree::offsetsIn(NodeId string) const -> std::vector<Offset>
{
    const Span span = nodes[string].span;
    if (text(span).starts_with('"')) {
        return unquoted(source, span).offsets;
    }
    // Sugar writes the end of the string as it is, and leaves out the slash before a variable.
    const std::size_t size = nodes[string].scalar.asText().size();
    std::vector<Offset> offsets;
    for (std::size_t position = 0; position <= size; ++position) {
        offsets.push_back(span.end - std::min(size - position, span.size()));
    }
    return offsets;
}

auto parse(std::string source, const ParseOptions& options) -> SyntaxTree
{
    SyntaxTree tree;
    tree.source = std::move(source);
    tree.notation = options.notation;
    const bool isSugar = options.notation == Notation::Sugar;
    const auto lex = [&](std::string_view text) {
        return isSugar ? lexSugar(text) : lexJson(text, options.allowComments);
    };
    const auto build = [&] {
        tree.root = isSugar ? parseSugar(tree, options.arrayKey) : parseJson(tree);
    };
    if (!syntax::parseWithinLimits(tree, "script", lex, build)) {
        tree.nodes = {Node()};
    }
    return tree;
}

} // namespace assay::computo
