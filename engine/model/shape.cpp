#include "engine/model/shape.h"

#include "engine/model/overlay.h"
#include "engine/model/schema/declaration.h"
#include "engine/text/limits.h"

#include <boost/unordered/unordered_flat_map.hpp>

namespace assay {
namespace {

/// Generous for scalars, as a map's tags can have thousands of names. A container brings a subtree with it.
constexpr std::size_t maxFields = 4000;
constexpr std::size_t maxContainerFields = 200;

/// Past the first, new fields go unnamed; past the second, nothing is added.
constexpr std::size_t namedNodeLimit = 40'000;
constexpr std::size_t nodeLimit = 50'000;

class ShapeBuilder {
public:
    ShapeBuilder(StringPool& strings, std::deque<ShapeNode>& nodes, const std::stop_token& stop)
        : strings_(strings), nodes_(nodes), stop_(stop)
    {
        addSite(nullptr, ShapeNode::Step::Root);
    }

    void addRoot(const Value& root) { add(sites_.front(), root, 0); }

private:
    /// A node while it is being filled.
    struct Site {
        ShapeNode* node = nullptr;
        boost::unordered_flat_map<StringId, Site*> fields;
        Site* elements = nullptr;
        Site* otherFields = nullptr;
        std::size_t containerFields = 0;
    };

    auto addSite(const Site* parent, ShapeNode::Step step) -> Site&
    {
        ShapeNode& node = nodes_.emplace_back();
        node.parent = parent != nullptr ? parent->node : nullptr;
        node.step = step;
        return sites_.emplace_back(Site{.node = &node});
    }

    auto elementSite(Site& parent) -> Site*
    {
        if (parent.elements == nullptr && nodes_.size() < nodeLimit) {
            parent.elements = &addSite(&parent, ShapeNode::Step::Element);
            parent.node->elements = parent.elements->node;
        }
        return parent.elements;
    }

    /// `id` is that of `key`, unless it has none yet.
    auto fieldSite(Site& parent, std::optional<StringId> id, std::string_view key, bool isContainer) -> Site*
    {
        if (const auto known = id ? parent.fields.find(*id) : parent.fields.end(); known != parent.fields.end()) {
            return known->second;
        }
        // Once one key went unnamed, all new ones do, so that a named field has seen all its values.
        const bool hasRoom = parent.otherFields == nullptr && parent.fields.size() < maxFields &&
                             (!isContainer || parent.containerFields < maxContainerFields);
        if (hasRoom && nodes_.size() < namedNodeLimit) {
            Site& site = addSite(&parent, ShapeNode::Step::Field);
            const StringId named = id ? *id : strings_.intern(key);
            site.node->key = strings_.text(named);
            parent.node->fields.push_back(site.node);
            parent.containerFields += isContainer ? 1 : 0;
            return parent.fields[named] = &site;
        }
        if (parent.otherFields == nullptr && nodes_.size() < nodeLimit) {
            parent.otherFields = &addSite(&parent, ShapeNode::Step::OtherField);
            parent.node->otherFields = parent.otherFields->node;
        }
        return parent.otherFields;
    }

    auto childSite(Site& site, const Value& parent, std::size_t position, bool isContainer) -> Site*
    {
        if (!parent.is(Type::Object)) {
            return elementSite(site);
        }
        if (const Pool* pool = parent.pool(); pool != nullptr && pool->strings().get() == &strings_) {
            return fieldSite(site, pool->keysOf(pool->objects()[parent.poolIndex()])[position], {}, isContainer);
        }
        const std::string_view key = parent.keyAt(position);
        return fieldSite(site, strings_.find(key), key, isContainer);
    }

    void add(Site& site, const Value& value, std::size_t depth)
    {
        site.node->stats.add(value);
        const auto addChild = [&](Site* target, const Value& child) {
            if (target == nullptr || depth > limits::sampleDepth) {
                site.node->truncated = true;
            } else {
                add(*target, child, depth + 1);
            }
        };
        for (std::size_t position = 0, count = value.size(); position < count; ++position) {
            if (stop_.stop_requested()) {
                site.node->truncated = true;
                return;
            }
            const Value child = value.at(position);
            addChild(childSite(site, value, position, child.isContainer()), child);
        }
        if (value.customNode() != nullptr) {
            for (const auto& [key, laid] : overlayFieldsOf(value)) {
                Site* field = fieldSite(site, strings_.find(key), key, laid.isContainer());
                if (field != nullptr && field->node->stats.count() == 0) {
                    field->node->isOverlaid = field != site.otherFields;
                }
                addChild(field, laid);
            }
        }
    }

    StringPool& strings_;
    std::deque<ShapeNode>& nodes_;
    const std::stop_token& stop_;
    std::deque<Site> sites_;
};

} // namespace

auto ShapeNode::types() const -> TypeSet
{
    return declared != nullptr ? declared->types : stats.types();
}

auto ShapeNode::field(std::string_view name) const -> const ShapeNode*
{
    const auto found = std::ranges::find(fields, name, &ShapeNode::key);
    return found != fields.end() ? *found : nullptr;
}

auto ShapeNode::children() const -> std::vector<const ShapeNode*>
{
    std::vector<const ShapeNode*> all = fields;
    for (std::size_t index = 0; declared != nullptr && index < declared->patternFields.size(); ++index) {
        // Such as `^x-`, which only reserves names for extensions.
        if (const ShapeNode* matching = declared->patternFields[index].node; !matching->declared->allowsAnything()) {
            all.push_back(matching);
        }
    }
    for (const ShapeNode* child : {otherFields, elements}) {
        if (child != nullptr) {
            all.push_back(child);
        }
    }
    return all;
}

Shape::Shape(const Pool& pool, const std::stop_token& stop) : strings_(pool.strings())
{
    ShapeBuilder builder(*strings_, nodes_, stop);
    for (std::size_t index = 0; index < pool.rootCount(); ++index) {
        builder.addRoot(pool.root(index));
    }
}

Shape::Shape(const Value& roots, const std::stop_token& stop) : strings_(std::make_shared<StringPool>())
{
    ShapeBuilder builder(*strings_, nodes_, stop);
    for (const Value root : roots) {
        builder.addRoot(root);
    }
}

} // namespace assay
