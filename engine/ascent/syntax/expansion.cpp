#include "engine/ascent/syntax/rule-parser.h"
#include "engine/text/display.h"
#include "engine/text/format.h"

#include <set>

// The uses of a program's own macros.
namespace assay::ascent {

auto RuleParser::isAtUseOfMacro() const -> bool
{
    return isAtName() && spelling(1) == "!" && peek(2).isOpener();
}

void RuleParser::takeUseOfMacro(Node& into, bool isInBody, FunctionRef<void()> parse)
{
    const std::span<const Token> call = remainingTokens().first(pastCloser(remainingTokens(), 2));
    const Span place = call.front().span.joined(call.back().span);
    const std::string_view name = spelling();
    const auto first = static_cast<NodeId>(tree.nodes.size());
    Node unknown{.kind = Kind::Foreign, .head = take().span};
    takeTight();
    skipBalanced(macros.has(name) ? nullptr : &unknown);
    if (!macros.has(name)) {
        into.children.push_back(add(place.begin, std::move(unknown)));
        return;
    }
    isExpansionFailing_ = isExpansionFailing_ && expansionDepth_ > 0;
    std::vector<Diagnostic> errors;
    if (isExpansionFailing_ || expansionDepth_ == mostExpansionDepth) {
        errors.push_back({codes::tooDeep, place, format("{} uses itself, so it never ends", ticked(name))});
    } else if (auto tokens = macros.expand(call); !tokens) {
        errors.push_back(std::move(tokens.error()));
    } else if (!tokens->empty()) {
        const std::uint32_t expansion = macros.lastExpansion();
        ++expansionDepth_;
        errors = parseAside(std::move(*tokens), [&] {
            parse();
            if (!isAt(TokenKind::End)) {
                expected("`,`");
            }
        });
        --expansionDepth_;
        settleNames(first, expansion, call.front().expansion, isInBody);
    }
    if (!errors.empty()) {
        isExpansionFailing_ = true;
        const Diagnostic& error = errors.front();
        report({.code = error.code, .span = place, .message = error.message});
        into.children.push_back(add(place.begin, {}));
    }
    if (expansionDepth_ > 0) {
        return;
    }
    tree.expansions.push_back(place);
    for (Node& node : std::span(tree.nodes).subspan(first)) {
        if (!place.covers(node.span)) {
            node.span = place;
            node.delimiters.clear();
        }
    }
}

/// A variable that the macro's own text binds is its own. One that it only reads is the caller's.
void RuleParser::settleNames(NodeId first, std::uint32_t expansion, std::uint32_t caller, bool isInBody)
{
    std::set<std::string_view> bound;
    for (NodeId id = first; id < tree.nodes.size(); ++id) {
        const Node& node = tree[id];
        if (node.expansion == expansion &&
            (node.is(Kind::Binding) || (isInBody && node.is(Kind::Variable) && tree.isClauseArgument(id)))) {
            bound.insert(tree.nameOf(id));
        }
    }
    for (Node& node : std::span(tree.nodes).subspan(first)) {
        if (node.expansion == expansion && !bound.contains(tree.text(node.head))) {
            node.expansion = caller;
        }
    }
}

} // namespace assay::ascent
