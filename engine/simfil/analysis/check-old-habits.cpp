#include "engine/simfil/analysis/checks.h"
#include "engine/simfil/analysis/key-spelling.h"
#include "engine/simfil/syntax/spelling.h"
#include "engine/text/display.h"
#include "engine/text/format.h"

namespace assay::simfil {
namespace {

/// Where the data is known, the missing field is reported instead.
auto formerSymbol(const Analysis& analysis, NodeId id) -> std::optional<Diagnostic>
{
    const SyntaxTree& tree = analysis.tree();
    const Node& node = tree[id];
    const bool isCompared = tree.isRightOf(id, NodeKind::Binary) && isEquality(tree[node.parent].op) &&
                            !analysis.isConstant(tree.left(node.parent));
    if (!node.is(NodeKind::Name) || !isCompared || !isSymbolName(node.name()) || analysis.isConstant(id) ||
        !analysis.output(id).open || !analysis.output(id).nodes.empty()) {
        return std::nullopt;
    }
    const std::string quoted = spellString(node.name(), analysis.environment());
    return Diagnostic{codes::formerSymbol,
                      node.span,
                      format("a word of capitals is a field in this dialect; the string is {}", ticked(quoted)),
                      {Fix::replace(node.span, quoted)}};
}

auto constantSearch(const Analysis& analysis) -> std::optional<Diagnostic>
{
    const SyntaxTree& tree = analysis.tree();
    const Node& whole = tree[tree.root()];
    if (analysis.settings().mode != Mode::Search || analysis.settings().searchesForConstants() ||
        !whole.is(NodeKind::Literal) || !(whole.value.is(Type::String) || whole.value.isNumber())) {
        return std::nullopt;
    }
    return Diagnostic{codes::constantSearch,
                      whole.span,
                      "this is true for every root: in this dialect, search mode does not look for a constant",
                      {{"Look for it everywhere", {{Span::at(whole.span.begin), "** == "}}}}};
}

} // namespace

auto checkOldHabits(const Analysis& analysis) -> std::vector<Diagnostic>
{
    std::vector<Diagnostic> found;
    if (auto search = constantSearch(analysis)) {
        found.push_back(std::move(*search));
    }
    for (NodeId id = 0; id < analysis.tree().size(); ++id) {
        if (auto symbol = formerSymbol(analysis, id)) {
            found.push_back(std::move(*symbol));
        }
    }
    return found;
}

} // namespace assay::simfil
