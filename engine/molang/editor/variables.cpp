#include "engine/molang/editor/editor.h"
#include "engine/molang/editor/runs.h"
#include "engine/text/ascii.h"
#include "engine/text/display.h"
#include "engine/text/format.h"

#include <set>

namespace assay::molang::editor {
namespace {

auto isOwnVariable(const SyntaxTree& tree, NodeId id) -> bool
{
    return tree[id].is(Node::Kind::Name) && isWritable(tree[id].space) && !tree[id].name.empty() &&
           !tree.isInOtherEntity(id);
}

auto variableAt(const SyntaxTree& tree, Offset cursor) -> std::optional<NodeId>
{
    for (NodeId id = 0; id < tree.root(); ++id) {
        if (isOwnVariable(tree, id) && tree[id].span.touches(cursor)) {
            return id;
        }
    }
    return std::nullopt;
}

/// In source order, under either spelling of the namespace and in any letter case. `name` is in lower case.
auto occurrencesOf(const SyntaxTree& tree, Space space, std::string_view name) -> std::vector<NodeId>
{
    std::vector<NodeId> found;
    for (NodeId id = 0; id < tree.root(); ++id) {
        if (tree[id].space == space && tree[id].name == name && isOwnVariable(tree, id)) {
            found.push_back(id);
        }
    }
    return found;
}

} // namespace

auto findMatches(const ScriptPtr& script, Offset cursor, std::size_t limit, const Inputs& inputs) -> Matches
{
    const SyntaxTree& tree = script->tree;
    Matches matches;
    if (const std::optional<NodeId> variable = variableAt(tree, cursor)) {
        for (const NodeId id : occurrencesOf(tree, tree[*variable].space, tree[*variable].name)) {
            if (!matches.declaration && tree.isWritten(id)) {
                matches.declaration = tree[id].head;
            } else {
                matches.uses.push_back(tree[id].head);
            }
        }
    }
    const std::optional<NodeId> id = matches.declaration ? std::nullopt : tree.nodeAt(cursor);
    if (!id) {
        return matches;
    }
    matches.samples = inputs.samples.resolve(script->directives.samples);
    if (tree[*id].isNameIn(Space::Array)) {
        // A run sees a copy, with resources in it.
        forEachRoot(matches.samples, [&](const Value& root) {
            return matches.offer(entryOf(Context(root).entriesOf(Space::Array), tree[*id].name), limit);
        });
        return matches;
    }
    watchedRun(*script, tree.isInOtherEntity(*id) ? tree[*id].parent : *id, inputs, [&](const Sighting& seen) {
        const bool isFirstPass = std::ranges::all_of(seen.passes, [](std::size_t pass) { return pass == 1; });
        return isFirstPass ? matches.offer(seen.value, limit) : Flow::Continue;
    });
    return matches;
}

auto renamable(const ScriptPtr& script, Offset cursor) -> std::optional<Span>
{
    const std::optional<NodeId> variable = variableAt(script->tree, cursor);
    return variable ? std::optional(script->tree[*variable].head) : std::nullopt;
}

auto rename(const ScriptPtr& script, Offset cursor, std::string_view newName)
    -> tl::expected<std::vector<Edit>, std::string>
{
    const SyntaxTree& tree = script->tree;
    const std::optional<NodeId> variable = variableAt(tree, cursor);
    if (!variable) {
        return tl::unexpected<std::string>("only a `temp.`, `variable.` or `context.` name can be renamed");
    }
    const Node& old = tree[*variable];
    if (const std::size_t dot = newName.find('.');
        dot != std::string_view::npos && spaceNamed(newName.substr(0, dot)) == old.space) {
        newName.remove_prefix(dot + 1);
    }
    if (!isIdentifier(newName)) {
        return tl::unexpected(ticked(newName) +
                              " is no name: one has letters, digits and `_`, and starts with no digit");
    }
    const std::string lower = ascii::lower(newName);
    if (lower != old.name && !occurrencesOf(tree, old.space, lower).empty()) {
        return tl::unexpected(
            format("the script already uses {}", ticked(format("{}.{}", namespaceOf(old.space).name, newName))));
    }
    std::vector<Edit> edits;
    for (const NodeId id : occurrencesOf(tree, old.space, old.name)) {
        edits.push_back({tree[id].head, std::string(newName)});
    }
    return edits;
}

/// Each variable, where it is first assigned.
auto sections(const ScriptPtr& script) -> std::vector<Section>
{
    const SyntaxTree& tree = script->tree;
    std::vector<Section> all;
    std::set<std::pair<Space, std::string_view>> seen;
    for (NodeId id = 0; id < tree.root(); ++id) {
        if (!isOwnVariable(tree, id) || !tree.isWritten(id) || !seen.emplace(tree[id].space, tree[id].name).second) {
            continue;
        }
        const Node* store = &tree[tree[id].parent];
        while (store->is(Node::Kind::Member)) {
            store = &tree[store->parent];
        }
        const std::string_view value = tree.text(tree[store->children[1]].span);
        all.push_back({.name = excerpt(tree.text(tree[id].span)),
                       .detail = excerpt(value),
                       .span = store->span,
                       .code = tree[id].span,
                       .kind = Section::Kind::Variable});
    }
    return all;
}

} // namespace assay::molang::editor
