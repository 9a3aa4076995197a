#include "engine/molang/editor/game-inputs.h"

#include "engine/text/display.h"
#include "engine/text/format.h"

#include <set>

namespace assay::molang::editor {
namespace {

/// A node's descendants come straight before it.
auto firstBelow(const SyntaxTree& tree, NodeId id) -> NodeId
{
    while (!tree[id].children.empty()) {
        id = std::ranges::min(tree[id].children);
    }
    return id;
}

} // namespace

auto inputNameOf(const SyntaxTree& tree, NodeId id) -> std::string
{
    constexpr std::array<std::string_view, 6> computed{"in_range", "any", "all", "approx_eq", "count", "log"};
    const Node& node = tree[id];
    if (node.is(Node::Kind::This)) {
        return "this";
    }
    const bool isOfGame = node.isNameIn(Space::Variable) || node.isNameIn(Space::Context) ||
                          (node.isNameIn(Space::Query) && std::ranges::count(computed, node.name) == 0);
    if (!isOfGame || node.name.empty() || tree.isInOtherEntity(id)) {
        return "";
    }
    std::vector<std::string> arguments;
    arguments.reserve(node.children.size());
    for (const NodeId argument : node.children) {
        arguments.push_back(excerpt(tree.text(tree[argument].span)));
    }
    const std::string name = format("{}.{}", namespaceOf(node.space).alias, node.name);
    return arguments.empty() ? name : format("{}({})", name, joined(arguments, ", "));
}

GameInputs::GameInputs(const Script& script, const Surroundings& surroundings) : tree_(script.tree)
{
    for (const std::vector<ScriptPtr>* scripts : {&surroundings.once, &surroundings.eachFrame}) {
        for (const ScriptPtr& earlier : *scripts) {
            noteWrites(earlier->tree);
        }
    }
    noteWrites(tree_);
}

void GameInputs::noteWrites(const SyntaxTree& tree)
{
    NodeId id = 0;
    for (const NodeId statement : tree[tree.root()].children) {
        for (; id < statement; ++id) {
            if (tree[id].is(Node::Kind::Name) && tree.isWritten(id) && !tree.isInOtherEntity(id)) {
                writers_[{tree[id].space, tree[id].name}].push_back({&tree, statement});
            }
        }
    }
}

auto GameInputs::of(NodeId id) const -> std::vector<std::string>
{
    constexpr std::size_t mostInputs = 100;
    std::vector<std::string> inputs;
    std::vector<Statement> pending{{&tree_, id}};
    std::set<std::pair<const SyntaxTree*, NodeId>> seen;
    std::set<const std::vector<Statement>*> followed;
    for (std::size_t next = 0; next < pending.size(); ++next) {
        const auto [tree, last] = pending[next];
        const bool isNew = seen.emplace(tree, last).second;
        for (NodeId below = firstBelow(*tree, last); isNew && below <= last && inputs.size() < mostInputs; ++below) {
            const Node& node = (*tree)[below];
            const bool isRead = node.is(Node::Kind::Name) && !tree->isWritten(below) && !tree->isInOtherEntity(below);
            const auto writers = isRead ? writers_.find({node.space, node.name}) : writers_.end();
            if (writers != writers_.end() && followed.insert(&writers->second).second) {
                pending.insert(pending.end(), writers->second.begin(), writers->second.end());
            }
            const bool isOpen = writers == writers_.end() && (isRead || node.is(Node::Kind::This));
            if (std::string name = isOpen ? inputNameOf(*tree, below) : "";
                !name.empty() && std::ranges::count(inputs, name) == 0) {
                inputs.push_back(std::move(name));
            }
        }
    }
    return inputs;
}

} // namespace assay::molang::editor
