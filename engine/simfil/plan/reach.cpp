#include "engine/simfil/plan/reach.h"

#include "engine/simfil/geometry/geojson.h"
#include "engine/simfil/plan/built-ins.h"

namespace assay::simfil {
namespace {

/// Goes from what is needed of a node's values back to what is needed of the value that it runs on.
class Reach {
public:
    Reach(const SyntaxTree& tree, const Environment& environment) : tree_(tree), environment_(environment) {}

    [[nodiscard]] auto of(NodeId id, const Projection& wanted) const -> Projection
    {
        const Node& node = tree_[id];
        switch (node.kind) {
        case NodeKind::Literal:
        case NodeKind::Regex:
            return {};
        case NodeKind::Name:
            return environment_.valueOfName(node) ? Projection() : Projection::ofField(node.name(), wanted);
        case NodeKind::Self:
            return wanted;
        case NodeKind::Children:
            return Projection::ofEachMember(wanted);
        case NodeKind::Path:
            return of(tree_.left(id), of(tree_.right(id), wanted));
        case NodeKind::Filter:
            return of(tree_.left(id), wanted.with(of(tree_.right(id), {})));
        case NodeKind::Subscript:
            return ofSubscript(id, wanted);
        case NodeKind::Group:
        case NodeKind::Logical:
        case NodeKind::Unpack:
            return ofOperands(node, wanted);
        case NodeKind::Unary:
            return ofOperands(node, node.op == Operator::Length ? Projection::ofEachMember({}) : Projection());
        case NodeKind::Cast:
            return ofOperands(node, {});
        case NodeKind::Binary:
        case NodeKind::WordOperator:
            return ofOperands(node, Projection::whole()); // A meta type may look into the other operand.
        case NodeKind::Call:
            return ofCall(node, wanted);
        default:
            return Projection::whole();
        }
    }

private:
    [[nodiscard]] auto ofOperands(const Node& node, const Projection& wanted) const -> Projection
    {
        Projection all;
        for (const NodeId operand : node.children) {
            all = all.with(of(operand, wanted));
        }
        return all;
    }

    [[nodiscard]] auto ofSubscript(NodeId id, const Projection& wanted) const -> Projection
    {
        const Node& index = tree_[tree_.right(id)];
        if (index.is(NodeKind::Literal) && index.value.is(Type::String)) {
            return of(tree_.left(id), Projection::ofField(index.value.asText(), wanted));
        }
        return of(tree_.left(id), Projection::ofEachMember(wanted)).with(of(tree_.right(id), {}));
    }

    [[nodiscard]] auto ofCall(const Node& call, const Projection& wanted) const -> Projection
    {
        const std::string_view name = builtInCalledBy(call, environment_);
        if (name.empty()) {
            return Projection::whole();
        }
        if (name == "geo") {
            return call.children.empty() ? geometry::partsRead() : ofOperands(call, geometry::partsRead());
        }
        if (name == "count" || name == "any" || name == "each" || name == "all") {
            return ofOperands(call, {});
        }
        if (name == "keys") {
            return ofOperands(call, Projection::ofEachMember({}));
        }
        return ofOperands(call, name == "arr" || name == "select" ? wanted : Projection::whole());
    }

    const SyntaxTree& tree_;
    const Environment& environment_;
};

auto addFieldsRead(const SyntaxTree& tree, NodeId id, const Environment& environment,
                   std::vector<std::string_view>& fields) -> bool
{
    const Node& node = tree[id];
    const auto add = [&](NodeId operand) {
        return addFieldsRead(tree, operand, environment, fields);
    };
    switch (node.kind) {
    case NodeKind::Name:
        if (!environment.valueOfName(node)) {
            fields.push_back(node.name());
        }
        return true;
    case NodeKind::Path:
    case NodeKind::Filter:
        return add(tree.left(id));
    case NodeKind::Call:
        return !builtInCalledBy(node, environment).empty() && environment.function(node.name())->pure &&
               std::ranges::all_of(node.children, add);
    case NodeKind::Self:
    case NodeKind::Children:
    case NodeKind::Descendants:
    case NodeKind::Rewritten:
        return false;
    default:
        return std::ranges::all_of(node.children, add);
    }
}

} // namespace

auto projectionOf(const SyntaxTree& tree, const Environment& environment, const Projection& wanted) -> Projection
{
    constexpr NodeId mostNodes = 1000;
    return tree.size() <= mostNodes ? Reach(tree, environment).of(tree.root(), wanted) : Projection::whole();
}

auto onlyFieldsRead(const SyntaxTree& tree, NodeId id, const Environment& environment)
    -> std::optional<std::vector<std::string_view>>
{
    std::vector<std::string_view> fields;
    return addFieldsRead(tree, id, environment, fields) ? std::optional(std::move(fields)) : std::nullopt;
}

} // namespace assay::simfil
