#include "engine/ascent/editor/editor.h"
#include "engine/ascent/rules/scope.h"
#include "engine/text/display.h"
#include "engine/text/format.h"

namespace assay::ascent::editor {
namespace {

auto nameAt(const SyntaxTree& tree, Offset cursor) -> std::optional<NodeId>
{
    const std::optional<NodeId> id = tree.headAt(cursor);
    const bool isVariable = id && tree[*id].namesVariable() && tree.above(*id, Node::Kind::Rule) != noNode;
    return id && (tree[*id].namesRelation() || isVariable) ? id : std::nullopt;
}

/// The expression or the aggregation whose own variable this is, or else the rule.
auto scopeOf(const SyntaxTree& tree, NodeId variable) -> NodeId
{
    if (const NodeId local = localScopeOf(tree, variable); local != noNode) {
        return local;
    }
    const NodeId aggregation = tree.above(variable, Node::Kind::Aggregation);
    if (aggregation != noNode && variable > tree[aggregation].children.front()) {
        const auto hasSameName = [&](NodeId own) {
            return tree[own].namesVariable() && tree.variableOf(own) == tree.variableOf(variable);
        };
        if (std::ranges::any_of(tree[tree[aggregation].children[1]].children, hasSameName)) {
            return aggregation;
        }
    }
    return tree.above(variable, Node::Kind::Rule);
}

auto variablesNamed(const SyntaxTree& tree, NodeId rule, std::string_view name) -> std::vector<NodeId>
{
    std::vector<NodeId> found;
    for (NodeId id = rule == noNode ? noNode : tree.firstOf(rule); id < rule; ++id) {
        if (tree[id].namesVariable() && tree.nameOf(id) == name) {
            found.push_back(id);
        }
    }
    return found;
}

/// A relation's first declaration, or the first place in the body that has a variable.
auto definitionOf(const Ruleset& ruleset, const std::vector<NodeId>& occurrences) -> std::optional<NodeId>
{
    const SyntaxTree& tree = ruleset.tree;
    const auto found = std::ranges::find_if(occurrences, [&](NodeId id) {
        return tree[id].isDeclaration() || tree[id].is(Node::Kind::Binding) ||
               (tree[id].namesVariable() && tree.isClauseArgument(id));
    });
    return found != occurrences.end() ? std::optional(*found) : std::nullopt;
}

/// Each place once. A macro that is never used gives no nodes, so a relation is also looked for in its tokens.
auto placesOf(const SyntaxTree& tree, const std::vector<NodeId>& occurrences) -> std::map<Offset, std::optional<NodeId>>
{
    std::map<Offset, std::optional<NodeId>> places;
    for (const NodeId id : occurrences) {
        places.emplace(tree[id].head.begin, id);
    }
    for (const NodeId item :
         tree[occurrences.front()].namesRelation() ? std::span(tree.items) : std::span<const NodeId>()) {
        const Node& macro = tree[item];
        const Token* name = macro.is(Node::Kind::Macro) ? tree.tokenNear(macro.head.end) : nullptr;
        if (name == nullptr) {
            continue;
        }
        for (const Token* token = name + 1; token->span.begin < macro.span.end; ++token) {
            const std::string_view before = tree.text((token - 1)->span);
            if (tree.text(token->span) == tree.nameOf(occurrences.front()) &&
                (token + 1)->kind == TokenKind::OpenParen && before != "." && before != "::" && before != "$") {
                places.try_emplace(token->span.begin);
            }
        }
    }
    return places;
}

/// Renaming must not reach what other rules or programs share.
auto whyNotRenamable(const Ruleset& ruleset, const std::vector<NodeId>& occurrences) -> std::optional<std::string>
{
    const SyntaxTree& tree = ruleset.tree;
    const Node& first = tree[occurrences.front()];
    const auto isCallersInMacro = [&](NodeId id) {
        const bool isInMacro = !tree[tree.above(id, Node::Kind::Rule)].span.covers(tree[id].head);
        return isInMacro && tree[id].expansion == 0;
    };
    if (first.head.begin < tree.setting.start) {
        return "it also stands in an `ascent_source!`, which other programs may include";
    }
    if (first.namesVariable() && std::ranges::any_of(occurrences, isCallersInMacro)) {
        return "a macro reads this variable by its name";
    }
    if (tree.setting.isRust && !definitionOf(ruleset, occurrences)) {
        return "the program does not define this name";
    }
    return std::nullopt;
}

auto whyNotNamed(const Ruleset& ruleset, NodeId id, std::string_view name) -> std::optional<std::string>
{
    const SyntaxTree& tree = ruleset.tree;
    const bool isRelation = tree[id].namesRelation();
    if (!isName(name) ||
        (isRelation ? name == "relation" || name == "lattice" || name == "agg" : isConstructor(name))) {
        return format("{} cannot be the name of a {}", ticked(name), isRelation ? "relation" : "variable");
    }
    const auto usesName = [&](const Node& node) {
        return node.namesRelation() && tree.text(node.head) == name;
    };
    const bool isTaken = isRelation ? std::ranges::any_of(tree.nodes, usesName)
                                    : !variablesNamed(tree, tree.above(id, Node::Kind::Rule), name).empty();
    if (isTaken && name != tree.nameOf(id)) {
        return format("the {} already has a {} {}", isRelation ? "program" : "rule",
                      isRelation ? "relation" : "variable", ticked(name));
    }
    return std::nullopt;
}

} // namespace

auto occurrencesOf(const SyntaxTree& tree, NodeId id) -> std::vector<NodeId>
{
    std::vector<NodeId> found;
    if (tree[id].namesVariable()) {
        found = variablesNamed(tree, tree.above(id, Node::Kind::Rule), tree.nameOf(id));
        std::erase_if(found, [&, scope = scopeOf(tree, id)](NodeId other) {
            return tree[other].expansion != tree[id].expansion || scopeOf(tree, other) != scope;
        });
    }
    for (NodeId other = 0; tree[id].namesRelation() && other < tree.nodes.size(); ++other) {
        if (tree[other].namesRelation() && tree.nameOf(other) == tree.nameOf(id)) {
            found.push_back(other);
        }
    }
    std::ranges::stable_sort(found, {}, [&](NodeId other) { return tree[other].head.begin; });
    return found;
}

auto findMatches(const RulesetPtr& ruleset, Offset cursor, std::size_t /*limit*/, const Inputs& /*inputs*/) -> Matches
{
    const SyntaxTree& tree = ruleset->tree;
    const std::optional<NodeId> id = nameAt(tree, cursor);
    const std::vector<NodeId> occurrences = id ? occurrencesOf(tree, *id) : std::vector<NodeId>();
    const std::optional<NodeId> definition = definitionOf(*ruleset, occurrences);
    Matches matches;
    for (const auto& [begin, occurrence] :
         id ? placesOf(tree, occurrences) : std::map<Offset, std::optional<NodeId>>()) {
        const Span place{begin, begin + tree[*id].head.size()};
        if (definition && place == tree[*definition].head) {
            matches.declaration = place;
        } else {
            matches.uses.push_back(place);
        }
    }
    return matches;
}

auto renamable(const RulesetPtr& ruleset, Offset cursor) -> std::optional<Span>
{
    const std::optional<NodeId> id = nameAt(ruleset->tree, cursor);
    return id ? std::optional(ruleset->tree[*id].head) : std::nullopt;
}

auto rename(const RulesetPtr& ruleset, Offset cursor, std::string_view newName)
    -> tl::expected<std::vector<Edit>, std::string>
{
    const std::optional<NodeId> id = nameAt(ruleset->tree, cursor);
    if (!id) {
        return tl::unexpected<std::string>("only a relation or a variable can be renamed");
    }
    if (std::optional<std::string> refusal = whyNotNamed(*ruleset, *id, newName)) {
        return tl::unexpected(std::move(*refusal));
    }
    const SyntaxTree& tree = ruleset->tree;
    const std::vector<NodeId> occurrences = occurrencesOf(tree, *id);
    if (std::optional<std::string> refusal = whyNotRenamable(*ruleset, occurrences)) {
        return tl::unexpected(std::move(*refusal));
    }
    std::vector<Edit> edits;
    for (const auto& [begin, occurrence] : placesOf(tree, occurrences)) {
        const Span place{begin, begin + tree[*id].head.size()};
        const NodeId parent = occurrence ? tree[*occurrence].parent : noNode;
        // In `Point { x }`, the field keeps its name.
        if (parent != noNode && tree[parent].is(Node::Kind::Member) && tree[parent].head == place) {
            const Offset start = tree[parent].span.end == place.end ? tree[parent].span.begin : place.begin;
            edits.push_back(
                {{start, place.end}, format("{}: {}{}", tree.text(place), tree.text({start, begin}), newName)});
        } else {
            edits.push_back({place, std::string(newName)});
        }
    }
    return edits;
}

/// Declarations and rules. Facts would crowd them out.
auto sections(const RulesetPtr& ruleset) -> std::vector<Section>
{
    const SyntaxTree& tree = ruleset->tree;
    std::vector<Section> all;
    for (const NodeId item : tree.items) {
        const Node& node = tree[item];
        if (node.isDeclaration() && !node.head.empty()) {
            all.push_back({excerpt(tree.text(node.head)), excerpt(tree.text(node.span)), node.span, node.head,
                           Section::Kind::Data});
        } else if (node.is(Node::Kind::Rule) && !node.head.empty() &&
                   tree[node.children.front()].span.begin < node.head.begin) {
            const Span heads = tree[node.children.front()].span;
            all.push_back({excerpt(tree.text(heads)), "<-- " + excerpt(tree.text(tree[node.children.back()].span)),
                           node.span, heads});
        }
    }
    std::erase_if(all, [](const Section& section) { return section.name.empty(); });
    return all;
}

} // namespace assay::ascent::editor
