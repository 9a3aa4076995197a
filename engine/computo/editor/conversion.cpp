#include "engine/computo/editor/editor.h"
#include "engine/computo/editor/layout.h"
#include "engine/computo/editor/to-sugar.h"
#include "engine/computo/syntax/strings.h"
#include "engine/model/json-writer.h"
#include "engine/text/growing-stack.h"

namespace assay::computo::editor {
namespace {

/// Editors ask for this whenever the cursor moves.
constexpr std::size_t largestConverted = std::size_t{1} << 18U;

auto toJsonNotation(const SyntaxTree& tree, NodeId id, GrowingStack& stack) -> std::string
{
    const auto write = [&](NodeId child) {
        return stack.descend([&] { return toJsonNotation(tree, child, stack); });
    };
    const Node& node = tree[id];
    std::vector<std::string> items;
    if (node.is(Node::Kind::Object)) {
        // Sugar has only those that wrap a list.
        return "{" + write(node.children.front()) + ": " + write(node.children.back()) + "}";
    }
    if (node.is(Node::Kind::Scalar)) {
        return node.isString() ? jsonString(node.scalar.asText()) : toJson(node.scalar);
    }
    const bool isObjectLiteral = tree.headOf(id) == "obj" && tree[node.children.front()].span.empty();
    for (std::size_t position = 0; position < node.children.size(); ++position) {
        items.push_back(write(node.children[position]));
        if (isObjectLiteral && position > 0 && position % 2 == 0) {
            const std::string entry = items[items.size() - 2] + ", " + items.back();
            items.pop_back();
            items.back() = entry;
        }
    }
    return bracketed("[", items, "]", tree.headOf(id) ? 1 : 0);
}

} // namespace

auto conversion(const ScriptFile& file) -> std::optional<Conversion>
{
    const Script& script = *file.script;
    const SyntaxTree& tree = script.tree;
    const bool hasFaults = std::ranges::any_of(
        script.expressions, [](const Expression& expression) { return expression.fault != nullptr; });
    if (!tree.errors.empty() || hasFaults || tree.source.size() > largestConverted) {
        return std::nullopt;
    }
    const bool isSugar = tree.notation == Notation::Sugar;
    GrowingStack stack;
    const std::optional<std::string> text = isSugar ? toJsonNotation(tree, tree.root, stack) : toSugar(script);
    const SyntaxTree converted = parse(text.value_or(""), {.notation = isSugar ? Notation::Json : Notation::Sugar});
    if (!converted.errors.empty()) {
        return std::nullopt; // The other notation can nest deeper.
    }
    return Conversion{isSugar ? "JSON" : "sugar", std::string(isSugar ? jsonExtension : sugarExtension),
                      applyEdits(converted.source, formatTree(converted))};
}

} // namespace assay::computo::editor
