#include "engine/simfil/analysis/possible.h"

#include "engine/model/schema/declaration.h"

#include <unordered_set>

namespace assay::simfil {
namespace {

constexpr TypeSet containers{Type::Array, Type::Object};

auto leavesFieldsOpen(const ShapeNode* node) -> bool
{
    return node->declared != nullptr && (node->declared->isOpen || node->declared->isLoose || node->truncated);
}

/// Takes account of what the schema leaves unsaid about the values that `result` found below `parent`.
auto settled(Possible result, const Possible& parent, bool mayBeUndeclared) -> Possible
{
    const auto isLoose = [](const ShapeNode* node) {
        return node->declared != nullptr && node->declared->isLoose;
    };
    const auto isUnknown = [](const ShapeNode* node) {
        return node->declared != nullptr && node->declared->allowsAnything();
    };
    result.isDoubtful = parent.isDoubtful || mayBeUndeclared || std::ranges::any_of(result.nodes, isLoose);
    if (result.isDoubtful && std::ranges::all_of(result.nodes, isUnknown)) {
        result.open = result.open || !result.nodes.empty() || !parent.isObserved();
    }
    // Several holders in a schema can share a child.
    std::unordered_set<const ShapeNode*> seen;
    std::erase_if(result.nodes,
                  [&](const ShapeNode* node) { return node->declared != nullptr && !seen.insert(node).second; });
    return result;
}

} // namespace

auto Possible::of(TypeSet types) -> PossiblePtr
{
    return std::make_shared<const Possible>(Possible{.computed = types});
}

auto Possible::anything() -> PossiblePtr
{
    return std::make_shared<const Possible>(Possible{.open = true});
}

auto Possible::either(const std::vector<PossiblePtr>& alternatives) -> PossiblePtr
{
    Possible all;
    std::unordered_set<const ShapeNode*> seen;
    for (const PossiblePtr& alternative : alternatives) {
        std::ranges::copy_if(alternative->nodes, std::back_inserter(all.nodes),
                             [&](const ShapeNode* node) { return seen.insert(node).second; });
        all.computed.add(alternative->computed);
        all.open = all.open || alternative->open;
        all.isDoubtful = all.isDoubtful || alternative->isDoubtful;
        for (const OverlaidField& field : alternative->overlaid) {
            if (std::ranges::find(all.overlaid, field.name, &OverlaidField::name) == all.overlaid.end()) {
                all.overlaid.push_back(field);
            }
        }
    }
    return std::make_shared<const Possible>(std::move(all));
}

auto Possible::types() const -> TypeSet
{
    TypeSet all = computed;
    for (const ShapeNode* node : nodes) {
        all.add(node->types());
    }
    all.remove(Type::Null);
    return all;
}

auto Possible::isObserved() const -> bool
{
    return std::ranges::any_of(nodes, [](const ShapeNode* node) { return node->declared == nullptr; });
}

auto Possible::stats() const -> ValueStats
{
    ValueStats all;
    for (const ShapeNode* node : nodes) {
        all.merge(node->stats);
    }
    return all;
}

auto Possible::children() const -> Possible
{
    Possible result{.open = open || computed.overlaps(containers)};
    for (const ShapeNode* node : nodes) {
        std::ranges::remove_copy_if(node->children(), std::back_inserter(result.nodes), &ShapeNode::isOverlaid);
        result.open = result.open || node->truncated;
    }
    return settled(std::move(result), *this, std::ranges::any_of(nodes, leavesFieldsOpen));
}

auto Possible::descendants() const -> Possible
{
    Possible result{.open = open || computed.overlaps(containers), .overlaid = overlaid};
    std::unordered_set<const ShapeNode*> seen;
    std::vector<const ShapeNode*> pending;
    std::copy_if(nodes.rbegin(), nodes.rend(), std::back_inserter(pending),
                 [](const ShapeNode* node) { return node->types().overlaps(containers); });
    bool mayBeUndeclared = false;
    while (!pending.empty()) {
        const ShapeNode* node = pending.back();
        pending.pop_back();
        if (seen.insert(node).second) {
            result.nodes.push_back(node);
            result.open = result.open || node->truncated;
            const std::vector<const ShapeNode*> below = node->children();
            std::remove_copy_if(below.rbegin(), below.rend(), std::back_inserter(pending),
                                std::mem_fn(&ShapeNode::isOverlaid));
            mayBeUndeclared = mayBeUndeclared || leavesFieldsOpen(node) ||
                              (node->declared != nullptr && !node->declared->patternFields.empty());
        }
    }
    return settled(std::move(result), *this, mayBeUndeclared);
}

auto Possible::field(std::string_view key, bool mayBeUnlisted) const -> Possible
{
    Possible result{.open = open || computed.has(Type::Object)};
    if (const auto over = std::ranges::find(overlaid, key, &OverlaidField::name); over != overlaid.end()) {
        return *over->values;
    }
    std::vector<const ShapeNode*> unnamed;
    bool mayBeUndeclared = false;
    for (const ShapeNode* node : nodes) {
        if (const ShapeNode* named = node->field(key)) {
            result.nodes.push_back(named);
        } else if (node->declared != nullptr) {
            const std::vector<const ShapeNode*> matching = unnamedFieldsOf(*node, key);
            unnamed.insert(unnamed.end(), matching.begin(), matching.end());
            mayBeUndeclared = mayBeUndeclared || (matching.empty() && leavesFieldsOpen(node));
        } else if (mayBeUnlisted && node->otherFields != nullptr) {
            result.nodes.push_back(node->otherFields);
        } else if (mayBeUnlisted && node->truncated) {
            result.open = true;
        }
    }
    // That a schema takes any key does not make up for one that the sample lacks.
    if (!isObserved() || result.isObserved()) {
        result.nodes.insert(result.nodes.end(), unnamed.begin(), unnamed.end());
    }
    return settled(std::move(result), *this, mayBeUndeclared);
}

} // namespace assay::simfil
