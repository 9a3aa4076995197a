#include "engine/model/schema/schema.h"

#include "engine/model/schema/index.h"
#include "engine/model/schema/keywords.h"
#include "engine/text/display.h"
#include "engine/text/format.h"

namespace assay {
namespace {

constexpr std::size_t mostSchemaNodes = 50'000;

/// Nothing unless `document` is a reply to `/sources`, or one source of it.
auto layerSchemasIn(const Value& document) -> std::optional<std::vector<Value>>
{
    std::optional<std::vector<Value>> found;
    for (std::size_t index = 0; index < (document.is(Type::Array) ? document.size() : 1); ++index) {
        const Value source = document.is(Type::Array) ? document.at(index) : document;
        const Value layers = schema::memberOf(source, "layers", Type::Object);
        if (!found && !layers.isNull()) {
            found.emplace();
        }
        for (const Value layer : layers) {
            if (const Value own = schema::memberOf(layer, "featureModelSchema", Type::Object); !own.isNull()) {
                found->push_back(own);
            }
        }
    }
    return found;
}

} // namespace

/// Makes a node of each term that the root leads to, breadth first, so that `parent` gives a shortest path.
class SchemaBuilder {
public:
    SchemaBuilder(Schema& schema, Schema::Loader load) : schema_(schema), documents_(load) {}

    void build(const SamplePtr& document, const std::vector<Value>& roots)
    {
        std::vector<schema::TermId> branches;
        branches.reserve(roots.size());
        for (const Value& root : roots) {
            branches.push_back(terms_.written(documents_.add(document, root)));
        }
        nodeFor(nullptr, ShapeNode::Step::Root, "", terms_.either(branches));
        expandPending();
        // Only now is it known whether the alternatives matter.
        for (std::size_t index = 0; reader_.sawNamedValues() && index < schema_.nodes_.size(); ++index) {
            addAlternatives(index);
            expandPending();
        }
        schema_.givesNames_ = schema_.givesNames_ || reader_.sawNamedValues();
        addCollection();
        schema_.documents_ = documents_.samples();
        schema_.problems_ = documents_.problems();
        if (schema_.nodes_.size() >= mostSchemaNodes) {
            schema_.problems_.push_back(format("it is past the limit of {} places", grouped(mostSchemaNodes)));
        }
    }

private:
    using Step = ShapeNode::Step;

    auto addNode(const ShapeNode* parent, Step step, std::string_view key) -> ShapeNode&
    {
        return schema_.nodes_.emplace_back(
            ShapeNode{.parent = parent, .step = step, .key = key, .declared = &schema_.declarations_.emplace_back()});
    }

    auto nodeFor(const ShapeNode* parent, Step step, std::string_view key, schema::TermId term) -> const ShapeNode*
    {
        const ShapeNode*& known = known_[{term, step, key}];
        if (known == nullptr) {
            known = &addNode(parent, step, key);
            static_cast<Traits&>(schema_.declarations_.back()) = reader_.factsOf(term);
            termsOfNodes_.push_back(term);
        }
        return known;
    }

    void expandPending()
    {
        for (; expanded_ < schema_.nodes_.size(); ++expanded_) {
            ShapeNode& node = schema_.nodes_[expanded_];
            const schema::Facts& facts = reader_.factsOf(termsOfNodes_[expanded_]);
            node.truncated = schema_.nodes_.size() >= mostSchemaNodes;
            if (!node.truncated && facts.types.has(Type::Object)) {
                addFields(node, schema_.declarations_[expanded_], facts);
            }
            if (!node.truncated && facts.types.has(Type::Array) && facts.elements != schema::Terms::never) {
                node.elements = nodeFor(&node, Step::Element, "", facts.elements);
            }
        }
    }

    void addFields(ShapeNode& node, Declaration& declared, const schema::Facts& facts)
    {
        using schema::Terms;
        for (const auto& [key, term] : facts.fields) {
            if (term == Terms::never) {
                continue;
            }
            node.fields.push_back(nodeFor(&node, Step::Field, key, term));
            if (node.fields.back()->declared->notes.metaType == "FeatureProperties") {
                declared.notes.aliases.push_back({"attributes", key});
            }
        }
        for (const auto& [source, pattern, term] : facts.patterns) {
            if (term != Terms::never) {
                declared.patternFields.push_back({source, pattern, nodeFor(&node, Step::OtherField, "", term)});
            }
        }
        declared.isOpen = reader_.factsOf(facts.otherFields).allowsAnything();
        if (!declared.isOpen && facts.otherFields != Terms::never) {
            node.otherFields = nodeFor(&node, Step::OtherField, "", facts.otherFields);
        }
        schema_.givesNames_ = schema_.givesNames_ || !declared.notes.aliases.empty();
    }

    void addAlternatives(std::size_t index)
    {
        const ShapeNode& node = schema_.nodes_[index];
        const std::vector<schema::TermId>& alternatives = reader_.factsOf(termsOfNodes_[index]).alternatives;
        for (std::size_t branch = 0; alternatives.size() > 1 && branch < alternatives.size() && !node.truncated;
             ++branch) {
            schema_.declarations_[index].alternatives.push_back(
                nodeFor(node.parent, node.step, node.key, alternatives[branch]));
        }
    }

    void addCollection()
    {
        const ShapeNode& root = schema_.root();
        const ShapeNode* type = root.field("type");
        const bool isFeature = root.declared->notes.metaType == "Feature" || root.field("typeId") != nullptr ||
                               (type != nullptr && type->declared->lists(Value::stringView("Feature")));
        if (!isFeature || root.field("features") != nullptr) {
            return;
        }
        ShapeNode& collection = addNode(nullptr, Step::Root, "");
        schema_.declarations_.back().types = {Type::Object};
        schema_.declarations_.back().isOpen = true;
        ShapeNode& features = addNode(&collection, Step::Field, "features");
        schema_.declarations_.back().types = {Type::Array};
        collection.fields = {&features};
        features.elements = &root;
        schema_.collection_ = &collection;
    }

    Schema& schema_;
    schema::Documents documents_;
    schema::Terms terms_;
    schema::KeywordReader reader_{documents_, terms_};
    std::map<std::tuple<schema::TermId, Step, std::string_view>, const ShapeNode*> known_;
    std::vector<schema::TermId> termsOfNodes_;
    std::size_t expanded_ = 0;
};

auto Schema::read(const SamplePtr& document, Loader load) -> tl::expected<SchemaPtr, std::string>
{
    const Value top = document->rootCount() == 1 ? document->root(0) : Value();
    const std::optional<std::vector<Value>> layers = layerSchemasIn(top);
    if (layers && layers->empty()) {
        return tl::unexpected<std::string>(
            "lists layers, but none has a `featureModelSchema`; the newest mapget no longer sends one");
    }
    if (!layers && !top.is(Type::Object) && !top.is(Type::Bool)) {
        return tl::unexpected<std::string>("is no JSON Schema, which is one object");
    }
    const auto schema = std::make_shared<Schema>();
    SchemaBuilder(*schema, load).build(document, layers.value_or(std::vector{top}));
    const bool isMarked = top.size() == 0 || top.get("$schema") || top.get("$ref");
    const bool isGeoJson = schema::textOf(top, "type").starts_with("Feature");
    if (isGeoJson || (!layers && !isMarked && schema->root().declared->allowsAnything())) {
        return tl::unexpected<std::string>("looks like data, not like a JSON Schema: it declares no type and no field");
    }
    return schema;
}

auto Schema::indexFrom(const std::vector<const ShapeNode*>& roots) const -> std::shared_ptr<const SchemaIndex>
{
    constexpr std::size_t mostKept = 16;
    const std::scoped_lock lock(indexMutex_);
    if (indexes_.size() >= mostKept && !indexes_.contains(roots)) {
        indexes_.clear();
    }
    std::shared_ptr<const SchemaIndex>& index = indexes_[roots];
    if (!index) {
        index = std::make_shared<const SchemaIndex>(roots);
    }
    return index;
}

} // namespace assay
