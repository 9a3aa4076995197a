#include "engine/simfil/analysis/checks.h"
#include "engine/simfil/analysis/summaries.h"
#include "engine/simfil/analysis/tree-questions.h"
#include "engine/simfil/syntax/spelling.h"
#include "engine/text/display.h"
#include "engine/text/format.h"
#include "engine/text/spelling.h"

namespace assay::simfil {

auto checkExpectation(const Analysis& analysis) -> std::vector<Diagnostic>
{
    const Embedding* embedding = analysis.settings().embedding.get();
    if (embedding == nullptr || embedding->expected.noun.empty()) {
        return {};
    }
    const Embedding::Expectation& expected = embedding->expected;
    const SyntaxTree& tree = analysis.tree();
    const Possible& result = analysis.output(tree.root());
    const TypeSet types = result.types();
    if (!result.open && !types.empty() && !types.overlaps(expected.types) && !types.has(Type::Opaque)) {
        return {{codes::typeMismatch, tree.span,
                 format("this should give {}, but is of type {}", expected.noun, typesInWords(types))}};
    }
    std::vector<Diagnostic> found;
    for (NodeId id = 0; expected.acceptsText != nullptr && id < tree.size(); ++id) {
        const Node& node = tree[id];
        // An empty string is the usual way to give nothing.
        if (!node.is(NodeKind::Literal) || !node.value.is(Type::String) || node.name().empty() ||
            !passesToResult(tree, id) || expected.acceptsText(node.name())) {
            continue;
        }
        const std::optional<std::string> meant = nearestSpelling(node.name(), expected.words());
        const Diagnostic wrong{codes::unknownValue, node.span,
                               format("{} is not {}", analysis.quote(id), expected.noun)};
        found.push_back(suggesting(wrong, meant ? std::optional(stringLiteral(*meant)) : std::nullopt, node.span));
    }
    return found;
}

} // namespace assay::simfil
