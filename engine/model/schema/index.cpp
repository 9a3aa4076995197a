#include "engine/model/schema/index.h"

#include <unordered_set>

namespace assay {
namespace {

constexpr std::size_t mostPaths = 200;
constexpr std::size_t longestPath = 100;
constexpr std::size_t mostPathSteps = 20'000;

class PathFinder {
public:
    using Set = std::unordered_set<const ShapeNode*>;

    PathFinder(Set targets, Set leadingThere) : targets_(std::move(targets)), leadingThere_(std::move(leadingThere)) {}

    void visit(const ShapeNode* node)
    {
        if (!leadingThere_.contains(node)) {
            return;
        }
        if (std::ranges::count(path_, node) > 0 || path_.size() == longestPath || paths_.found.size() == mostPaths ||
            ++steps_ > mostPathSteps) {
            paths_.areAll = false;
            return;
        }
        path_.push_back(node);
        if (targets_.contains(node)) {
            paths_.found.push_back(path_);
        }
        for (const ShapeNode* child : node->children()) {
            visit(child);
        }
        path_.pop_back();
    }

    auto finish() && -> SchemaIndex::Paths { return std::move(paths_); }

private:
    Set targets_;
    Set leadingThere_;
    SchemaIndex::Nodes path_;
    SchemaIndex::Paths paths_;
    std::size_t steps_ = 0;
};

/// Takes away the nodes that have no parent left, until only those in or below a cycle remain.
auto hasCycle(const std::unordered_map<const ShapeNode*, SchemaIndex::Nodes>& parents) -> bool
{
    std::unordered_map<const ShapeNode*, std::size_t> parentsLeft;
    SchemaIndex::Nodes free;
    for (const auto& [node, own] : parents) {
        parentsLeft[node] = own.size();
        if (own.empty()) {
            free.push_back(node);
        }
    }
    for (std::size_t index = 0; index < free.size(); ++index) {
        std::ranges::copy_if(free[index]->children(), std::back_inserter(free),
                             [&](const ShapeNode* child) { return --parentsLeft[child] == 0; });
    }
    return free.size() < parents.size();
}

} // namespace

auto attributeNameOf(const ShapeNode& node) -> std::string_view
{
    const Annotations& notes = node.declared->notes;
    return notes.attributeName.empty() && notes.metaType == "Attribute" ? node.key : notes.attributeName;
}

SchemaIndex::SchemaIndex(Nodes roots) : roots_(std::move(roots))
{
    Nodes reached;
    std::ranges::copy_if(roots_, std::back_inserter(reached),
                         [&](const ShapeNode* root) { return parents_.try_emplace(root).second; });
    for (std::size_t index = 0; index < reached.size(); ++index) {
        const ShapeNode* node = reached[index];
        addNamesOf(*node);
        for (const ShapeNode* child : node->children()) {
            Nodes& parents = parents_[child];
            if (parents.empty() && std::ranges::count(roots_, child) == 0) {
                reached.push_back(child);
            }
            if (parents.empty() && child->step == ShapeNode::Step::Field) {
                meanings_[child->key].field.push_back(child);
            }
            parents.push_back(node);
        }
        const Declaration& declared = *node->declared;
        isUnbounded_ = isUnbounded_ || declared.isOpen || declared.isLoose || node->truncated ||
                       node->otherFields != nullptr || !declared.patternFields.empty();
    }
    isUnbounded_ = isUnbounded_ || hasCycle(parents_);
}

void SchemaIndex::addNamesOf(const ShapeNode& node)
{
    if (const std::string_view name = attributeNameOf(node); !name.empty()) {
        meanings_[name].attribute.push_back(&node);
    }
    for (const NamedValue& named : node.declared->notes.namedValues) {
        meanings_[named.name].namedValue.push_back(&node);
    }
    for (const Value& value : node.declared->values) {
        if (value.is(Type::String)) {
            meanings_[value.asText()].enumString.push_back(&node);
        }
    }
}

auto SchemaIndex::meaningsOf(std::string_view name) const -> const Meanings&
{
    static const Meanings none;
    const auto found = meanings_.find(name);
    return found != meanings_.end() ? found->second : none;
}

auto SchemaIndex::pathsTo(const Nodes& targets) const -> Paths
{
    PathFinder::Set leadingThere(targets.begin(), targets.end());
    for (Nodes pending = targets; !pending.empty();) {
        const Nodes& parents = parents_.at(pending.back());
        pending.pop_back();
        std::ranges::copy_if(parents, std::back_inserter(pending),
                             [&](const ShapeNode* parent) { return leadingThere.insert(parent).second; });
    }
    PathFinder finder({targets.begin(), targets.end()}, std::move(leadingThere));
    for (const ShapeNode* root : roots_) {
        finder.visit(root);
    }
    return std::move(finder).finish();
}

} // namespace assay
