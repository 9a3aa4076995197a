#include "engine/molang/eval/input-flow.h"

#include <set>

namespace assay::molang {
namespace {

/// Follows which variables hold what the script alone has computed.
class InputFlow {
public:
    explicit InputFlow(const SyntaxTree& tree) : tree_(tree), depends_(tree.nodes.size()) {}

    auto run() && -> std::vector<bool>
    {
        NodeId first = 0;
        for (const NodeId statement : tree_[tree_.root()].children) {
            mark(first, statement);
            const bool isSelfMade = !depends_[statement];
            for (NodeId id = first; id < statement; ++id) {
                if (tree_[id].is(Node::Kind::Name) && tree_.isWritten(id)) {
                    setSelfMade(tree_[id], isSelfMade);
                }
            }
            mark(first, statement); // In a loop, a write reaches the reads before it.
            first = statement + 1;
        }
        return std::move(depends_);
    }

private:
    void setSelfMade(const Node& name, bool isSelfMade)
    {
        if (isSelfMade) {
            selfMade_.emplace(name.space, name.name);
        } else {
            selfMade_.erase({name.space, name.name});
        }
    }

    [[nodiscard]] auto readsSample(NodeId id) const -> bool
    {
        const Node& node = tree_[id];
        if (!node.is(Node::Kind::Name) || !isSampled(node.space)) {
            return node.is(Node::Kind::This);
        }
        const bool isOverwritten = tree_.isWritten(id) && !tree_[node.parent].is(Node::Kind::Member);
        return tree_.isInOtherEntity(id) || (!isOverwritten && !selfMade_.contains({node.space, node.name}));
    }

    void mark(NodeId first, NodeId last)
    {
        for (NodeId id = first; id <= last; ++id) {
            depends_[id] = readsSample(id) || std::ranges::any_of(tree_[id].children, [this](NodeId child) -> bool {
                               return depends_[child];
                           });
        }
    }

    const SyntaxTree& tree_;
    std::vector<bool> depends_;
    std::set<std::pair<Space, std::string_view>> selfMade_;
};

} // namespace

auto dependsOnSample(const SyntaxTree& tree) -> std::vector<bool>
{
    return InputFlow(tree).run();
}

auto readsSample(const SyntaxTree& tree) -> bool
{
    const std::vector<bool> depends = dependsOnSample(tree);
    for (NodeId id = 0; id < tree.nodes.size(); ++id) {
        const Node& node = tree[id];
        const bool isInput = node.is(Node::Kind::Name) && isSampled(node.space) && node.space != Space::Temp;
        if (depends[id] && (node.is(Node::Kind::This) || (isInput && !tree.isWritten(id)))) {
            return true;
        }
    }
    return false;
}

} // namespace assay::molang
