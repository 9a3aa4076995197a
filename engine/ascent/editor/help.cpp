#include "engine/ascent/editor/editor.h"
#include "engine/ascent/library/function.h"
#include "engine/ascent/rules/aggregators.h"
#include "engine/text/ascii.h"
#include "engine/text/display.h"

namespace assay::ascent::editor {

auto commentOn(const SyntaxTree& tree, const Relation& relation) -> Markup
{
    const Span declaration = tree[relation.declaration].span;
    const auto bodyOf = [&](Span comment) {
        const std::string_view text = tree.text(comment);
        return text.starts_with("//") ? ascii::trimmed(text.substr(std::min(text.find_first_not_of('/'), text.size())))
                                      : "@";
    };
    const auto next = std::ranges::lower_bound(tree.comments, declaration.end, {}, &Span::begin);
    std::string text;
    if (next != tree.comments.end() &&
        trimmedSpan(tree.source, {declaration.end, endOfLine(tree.source, declaration.end)}).begin == next->begin) {
        text = bodyOf(*next);
    }
    Offset line = startOfLine(tree.source, declaration.begin);
    const bool isDescribed = !text.empty() || !trimmedSpan(tree.source, {line, declaration.begin}).empty();
    for (auto above = std::make_reverse_iterator(next);
         !isDescribed && above != tree.comments.rend() && text.size() < 2000; ++above) {
        const Offset start = startOfLine(tree.source, above->begin);
        if (startOfNextLine(tree.source, above->end) != line ||
            !trimmedSpan(tree.source, {start, above->begin}).empty() || bodyOf(*above).starts_with('@')) {
            break;
        }
        text.insert(0, " ").insert(0, bodyOf(*above));
        line = start;
    }
    return text.empty() || text.starts_with('@') ? Markup() : Markup().text(abbreviated(ascii::trimmed(text), 2000));
}

auto termOf(const Ruleset& ruleset, NodeId id) -> const Term*
{
    const SyntaxTree& tree = ruleset.tree;
    const Term* found = nullptr;
    for (const Rule& rule : ruleset.rulesOf(tree.above(id, Node::Kind::Rule))) {
        forEachTerm(rule, [&](const Term& term) { found = found == nullptr && term.node == id ? &term : found; });
    }
    // Brackets, `*`, `&` and `clone` leave no term.
    const bool onlyWraps =
        tree[id].is(Node::Kind::Group) || tree[id].is(Node::Kind::Unary) || tree[id].is(Node::Kind::Method);
    return found == nullptr && onlyWraps ? termOf(ruleset, tree[id].children.front()) : found;
}

auto signatureOf(const Ruleset& ruleset, NodeId id) -> std::optional<SignatureHelp>
{
    const Node& node = ruleset.tree[id];
    const std::string_view name = ruleset.tree.nameOf(id);
    const auto ofBuiltIn = [&](const std::vector<std::string>& parameters, std::string_view help) {
        SignatureHelp signature = SignatureHelp::ofCall(name, parameters);
        signature.help.prose(help);
        return signature;
    };
    const bool isAggregator =
        node.is(Node::Kind::Aggregator) ||
        (node.parent != noNode && ruleset.tree[node.parent].is(Node::Kind::Aggregator) && !node.namesVariable());
    if (const AggregatorInfo* info = isAggregator ? aggregatorNamed(name) : nullptr) {
        return ofBuiltIn(std::vector(info->parameter.empty() ? 0 : 1, std::string(info->parameter)), info->help);
    }
    if (const std::span<const Function> known = functionsNamed(node.is(Node::Kind::Method) ? name : "");
        !known.empty()) {
        const Term* receiver = termOf(ruleset, node.children.front());
        const TypeInfo& type = ruleset.cells.types[receiver != nullptr ? receiver->type : TypeId::Unknown];
        const auto found = std::ranges::find_if(known, [&](const Function& function) {
            return takesReceiver(function, ruleset.cells.types, type.kind, type.tag);
        });
        const bool isForeign = found == known.end() && !type.is(TypeInfo::Kind::Unknown);
        const Function& function = found != known.end() ? *found : known.front();
        return isForeign ? std::nullopt : std::optional(ofBuiltIn(signatureOf(function).parameterNames, function.help));
    }
    const RelationId relation = node.is(Node::Kind::Atom) ? ruleset.relationNamed(name) : noRelation;
    if (relation == noRelation) {
        return std::nullopt;
    }
    SignatureHelp signature = SignatureHelp::ofCall(name, ruleset.columnNamesOf(ruleset.relations[relation]));
    signature.help = commentOn(ruleset.tree, ruleset.relations[relation]);
    return signature;
}

auto signatureHelp(const RulesetPtr& ruleset, Offset cursor) -> std::optional<SignatureHelp>
{
    for (NodeId id = 0; id < ruleset->tree.nodes.size(); ++id) {
        const std::optional<std::size_t> argument = syntax::itemAt(ruleset->tree[id].delimiters, cursor);
        if (std::optional<SignatureHelp> help = argument ? signatureOf(*ruleset, id) : std::nullopt) {
            help->activeParameter = *argument;
            return help;
        }
    }
    return std::nullopt;
}

} // namespace assay::ascent::editor
