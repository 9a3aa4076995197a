#include "engine/molang/eval/script.h"

#include "engine/molang/eval/checks.h"

namespace assay::molang {

auto compile(Source source) -> ScriptPtr
{
    Script script{.tree = parse(std::move(source.text)), .embedding = std::move(source.embedding)};
    const SyntaxTree& tree = script.tree;
    if (source.form == Source::Form::File) {
        script.directives = ScriptDirectives::read(tree.source, tree.comments, "#");
    }
    script.problems = tree.errors;
    append(script.problems, check(tree, script.embedding.get()));
    sortByPosition(script.problems);
    script.functions.reserve(tree.nodes.size());
    for (const Node& node : tree.nodes) {
        const MathFunction* function = node.isNameIn(Space::Math) ? mathFunction(node.name) : nullptr;
        script.functions.push_back(
            function != nullptr && function->parameters.size() == node.children.size() ? function : nullptr);
    }
    return std::make_shared<const Script>(std::move(script));
}

} // namespace assay::molang
