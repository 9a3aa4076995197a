#include "engine/simfil/schema/rewrites.h"

#include "engine/simfil/library/named-value.h"
#include "engine/simfil/syntax/spelling.h"
#include "engine/text/display.h"
#include "engine/text/format.h"

namespace assay::simfil {
namespace {

using Kind = Rewrite::Kind;
using Nodes = SchemaIndex::Nodes;

auto spelled(const Nodes& path) -> std::string
{
    std::string text = "_";
    for (const ShapeNode* node : std::span(path).subspan(1)) {
        text += "." + (node->step == ShapeNode::Step::Field ? stepFor(node->key, true) : "*");
    }
    return text;
}

void addOnce(std::vector<std::string>& texts, std::string text)
{
    if (std::ranges::count(texts, text) == 0) {
        texts.push_back(std::move(text));
    }
}

/// Those that say where an attribute holds or comes from, not what it is.
auto isBookkeeping(std::string_view key) -> bool
{
    constexpr auto keys =
        std::to_array<std::string_view>({"_sourceData", "conditions", "properties", "references", "validity"});
    return key.starts_with('$') || std::ranges::count(keys, key) > 0;
}

auto fieldsInDeclaredOrder(const ShapeNode& object) -> Nodes
{
    const std::vector<std::string_view>& order = object.declared->notes.fieldOrder;
    Nodes fields = object.fields;
    std::ranges::sort(fields, {}, [&](const ShapeNode* field) {
        return std::pair(std::ranges::find(order, field->key) - order.begin(), field->key);
    });
    return fields;
}

/// Extends `path` to the first scalar below its end. False if there is none.
auto extendToScalar(Nodes& path, bool isAttribute, Nodes& tried) -> bool
{
    constexpr std::size_t mostTried = 200;
    const ShapeNode& node = *path.back();
    if (!node.types().overlaps({Type::Array, Type::Object})) {
        return !node.types().empty();
    }
    if (tried.size() == mostTried || std::ranges::count(tried, &node) > 0) {
        return false;
    }
    tried.push_back(&node);
    Nodes children = fieldsInDeclaredOrder(node);
    std::erase_if(children, [&](const ShapeNode* field) { return isAttribute && isBookkeeping(field->key); });
    if (node.elements != nullptr) {
        children.push_back(node.elements);
    }
    for (const ShapeNode* child : children) {
        path.push_back(child);
        if (extendToScalar(path, false, tried)) {
            return true;
        }
        path.pop_back();
    }
    return false;
}

class Rewriter {
public:
    Rewriter(const SyntaxTree& tree, const Environment& environment, const SchemaIndex& index)
        : tree_(tree), environment_(environment), index_(index)
    {
    }

    [[nodiscard]] auto rewrite(NodeId id) const -> std::optional<Rewrite>
    {
        const Node& node = tree_[id];
        const bool isWhole = tree_.ungrouped(tree_.root()) == id;
        if (!isBareWord(id) && !(isWhole && node.is(NodeKind::Literal) && node.value.is(Type::String))) {
            return std::nullopt;
        }
        const std::optional<Change> change = isWhole ? ofWholeQuery(node.name()) : ofOperand(id);
        return change ? std::optional(Rewrite{id, change->kind, std::string(node.name()), change->text}) : std::nullopt;
    }

private:
    struct Change {
        Kind kind;
        std::string text;
    };

    [[nodiscard]] auto isBareWord(NodeId id) const -> bool
    {
        return tree_[id].is(NodeKind::Name) && !tree_[id].afterDot && !environment_.valueOfName(tree_[id]);
    }

    [[nodiscard]] auto ofWholeQuery(std::string_view name) const -> std::optional<Change>
    {
        const SchemaIndex::Meanings& meanings = index_.meaningsOf(name);
        if (std::ranges::find_first_of(meanings.attribute, index_.roots()) != meanings.attribute.end()) {
            return Change{Kind::Query, "_.$name == " + stringLiteral(name)};
        }
        if (!meanings.field.empty()) {
            return Change{Kind::Query, "**." + stepFor(name, true)};
        }
        const bool isNamed = !meanings.namedValue.empty();
        if (!isNamed && meanings.enumString.empty()) {
            return std::nullopt;
        }
        const SchemaIndex::Paths paths = index_.pathsTo(isNamed ? meanings.namedValue : meanings.enumString);
        std::vector<std::string> tests;
        for (const Nodes& path : paths.found) {
            if (!isNamed) {
                addOnce(tests, format("{} == {}", spelled(path), stringLiteral(name)));
            }
            for (const NamedValue& named : path.back()->declared->notes.namedValues) {
                if (isNamed && named.name == name) {
                    addOnce(tests, testFor(named, path));
                }
            }
        }
        // Where types disagree on a name's number, a path does not tell which of them a value has.
        const bool pathsSuffice = isNamed ? numberOrName(name, meanings.namedValue) != name : !index_.isUnbounded();
        if (paths.areAll && pathsSuffice) {
            return Change{Kind::Query, joined(tests, " or ")};
        }
        tests.resize(std::min<std::size_t>(tests.size(), 8));
        return Change{Kind::Walk, format("any({})", joined(tests, " or "))};
    }

    /// `hasFlag` fails where there is no mask, so it runs on each one that is there.
    static auto testFor(const NamedValue& named, const Nodes& path) -> std::string
    {
        return path.back()->types().has(Type::Opaque)
                   ? format("any({}.hasFlag(_, {}))", spelled(path), stringLiteral(named.name))
                   : format("{} == {}", spelled(path), named.number);
    }

    [[nodiscard]] auto isNamedValue(NodeId id) const -> bool
    {
        if (!isBareWord(id)) {
            return false;
        }
        const SchemaIndex::Meanings& meanings = index_.meaningsOf(tree_[id].name());
        return !meanings.namedValue.empty() && meanings.field.empty() && meanings.attribute.empty();
    }

    [[nodiscard]] auto isComparedNamedValue(NodeId id) const -> bool
    {
        NodeId user = tree_[id].parent;
        while (user != noNode && tree_[user].is(NodeKind::Group)) {
            user = tree_[user].parent;
        }
        if (user == noNode || !isComparison(tree_[user].op) || !isNamedValue(id)) {
            return false;
        }
        const NodeId right = tree_.ungrouped(tree_.right(user));
        return right == id || !isNamedValue(right);
    }

    [[nodiscard]] auto ofOperand(NodeId id) const -> std::optional<Change>
    {
        const std::string_view name = tree_[id].name();
        const SchemaIndex::Meanings& meanings = index_.meaningsOf(name);
        if (isComparedNamedValue(id)) {
            return Change{Kind::NamedValue, numberOrName(name, meanings.namedValue)};
        }
        if ((meanings.attribute.empty() && meanings.enumString.empty()) || isBesideDot(tree_, id)) {
            return std::nullopt;
        }
        std::vector<std::string> reads;
        for (Nodes& path : index_.pathsTo(meanings.attribute).found) {
            if (Nodes tried; extendToScalar(path, true, tried)) {
                addOnce(reads, spelled(path));
            }
        }
        if (!reads.empty()) {
            return Change{Kind::Query, reads.size() == 1 ? reads.front() : format("_.arr({})", joined(reads, ", "))};
        }
        if (!meanings.enumString.empty() && meanings.field.empty()) {
            return Change{Kind::String, stringLiteral(name)};
        }
        return std::nullopt;
    }

    /// The number, if all types agree on it.
    static auto numberOrName(std::string_view name, const Nodes& types) -> std::string
    {
        std::vector<std::string> numbers;
        for (const ShapeNode* type : types) {
            for (const NamedValue& named : type->declared->notes.namedValues) {
                if (named.name == name) {
                    addOnce(numbers, std::to_string(named.number));
                }
            }
        }
        return numbers.size() == 1 ? numbers.front() : std::string(name);
    }

    const SyntaxTree& tree_;
    const Environment& environment_;
    const SchemaIndex& index_;
};

} // namespace

auto isBesideDot(const SyntaxTree& tree, NodeId id) -> bool
{
    while (id != noNode && !tree[id].is(NodeKind::Path)) {
        id = tree[id].parent;
    }
    return id != noNode;
}

auto rewritten(TreePtr tree, const Environment& environment, const RootSchema* schema) -> RewrittenTree
{
    RewrittenTree result{.tree = std::move(tree)};
    if (schema == nullptr || !environment.edition().rewritesBySchema) {
        return result;
    }
    const Rewriter rewriter(*result.tree, environment, *schema->index);
    for (NodeId id = 0; id < result.tree->size(); ++id) {
        if (std::optional<Rewrite> rewrite = rewriter.rewrite(id)) {
            result.rewrites.push_back(std::move(*rewrite));
        }
    }
    if (result.rewrites.empty()) {
        return result;
    }
    const auto changed = std::make_shared<SyntaxTree>(*result.tree);
    for (const Rewrite& rewrite : result.rewrites) {
        Node& node = changed->nodes[rewrite.node];
        const bool isQuery = rewrite.kind == Kind::Query || rewrite.kind == Kind::Walk;
        node.kind = isQuery ? NodeKind::Rewritten : NodeKind::Literal;
        node.value = rewrite.kind == Kind::NamedValue ? namedValue(rewrite.word)
                                                      : Value::string(isQuery ? rewrite.text : rewrite.word);
    }
    result.tree = changed;
    return result;
}

} // namespace assay::simfil
