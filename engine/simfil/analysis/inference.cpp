#include "engine/simfil/analysis/inference.h"

#include "engine/simfil/library/bitmask.h"
#include "engine/simfil/schema/view.h"
#include "engine/simfil/syntax/parser.h"

namespace assay::simfil {
namespace {

auto shared(Possible possible) -> PossiblePtr
{
    return std::make_shared<const Possible>(std::move(possible));
}

auto rootsOf(const std::vector<SamplePtr>& samples) -> PossiblePtr
{
    Possible roots{.open = samples.empty()};
    for (const SamplePtr& sample : samples) {
        roots.nodes.push_back(&sample->shape().root());
    }
    return Possible::either({shared(std::move(roots))});
}

/// What `@roots` runs on.
auto startsOf(const Settings& settings, const std::vector<SamplePtr>& samples) -> Possible
{
    Possible starts = *rootsOf(samples);
    bool holdsFeatures = false;
    const bool areSelected = settings.embedding != nullptr;
    for (const ShapeNode*& root : starts.nodes) {
        const ShapeNode* features = areSelected ? nullptr : root->field("features");
        if (features != nullptr && features->elements != nullptr && settings.host == Host::Mapget) {
            root = features->elements;
        } else {
            holdsFeatures = holdsFeatures || features != nullptr;
        }
    }
    if (const ShapeNode* declared = settings.schema ? settings.schema->startFor(holdsFeatures) : nullptr) {
        starts.nodes.push_back(declared);
        starts.open = false;
    }
    return starts;
}

/// Says what the samples do not show of the roots that a host selects.
void addUnknowns(Possible& roots, const Embedding& embedding, const std::vector<SamplePtr>& samples)
{
    std::vector<std::string_view> unknown = samples.empty() ? embedding.fields : std::vector<std::string_view>();
    for (const SamplePtr& sample : samples) {
        if (const Selected* selected = sample->selected()) {
            unknown.insert(unknown.end(), selected->partialFields.begin(), selected->partialFields.end());
            roots.open = roots.open || selected->lacksRoots;
        }
    }
    for (const std::string_view name : unknown) {
        if (std::ranges::count(roots.overlaid, name, &Possible::OverlaidField::name) == 0) {
            roots.overlaid.push_back(
                {name, Possible::either({shared(roots.field(name, false)), Possible::anything()})});
        }
    }
}

auto isPosition(const ShapeNode* node) -> bool
{
    if (node->elements == nullptr || !node->elements->types().overlaps(numberTypes)) {
        return false;
    }
    while (node->step == ShapeNode::Step::Element && node->parent != nullptr) {
        node = node->parent;
    }
    return node->key == "coordinates";
}

class Inferrer {
public:
    Inferrer(const SyntaxTree& tree, const Settings& settings, const std::vector<SamplePtr>& samples)
        : tree_(tree), settings_(settings), environment_(*settings.environment), samples_(samples)
    {
        result_.input.resize(tree.size());
        result_.output.resize(tree.size());
    }

    auto run(const PossiblePtr& roots) && -> Inference
    {
        visit(tree_.root(), roots);
        return std::move(result_);
    }

private:
    auto visit(NodeId id, const PossiblePtr& current) -> const PossiblePtr&
    {
        result_.input[id] = current;
        return result_.output[id] = withBitmasks(outputOf(id, current));
    }

    /// A shape knows a bitmask only as the object that spells it.
    [[nodiscard]] auto withBitmasks(PossiblePtr values) const -> PossiblePtr
    {
        const auto spellsMask = [](const ShapeNode* node) {
            return node->field(bitmaskTag) != nullptr;
        };
        if (!settings_.findsBitmasks() || values->computed.has(Type::Opaque) ||
            std::ranges::none_of(values->nodes, spellsMask)) {
            return values;
        }
        return Possible::either({values, Possible::of({Type::Opaque})});
    }

    auto visitChildren(const Node& node, const PossiblePtr& current) -> std::vector<PossiblePtr>
    {
        std::vector<PossiblePtr> outputs;
        outputs.reserve(node.children.size());
        for (const NodeId child : node.children) {
            outputs.push_back(visit(child, current));
        }
        return outputs;
    }

    auto outputOf(NodeId id, const PossiblePtr& current) -> PossiblePtr
    {
        const Node& node = tree_[id];
        if (node.is(NodeKind::Path) || node.is(NodeKind::Filter)) {
            const PossiblePtr& left = visit(tree_.left(id), current);
            const PossiblePtr& right = visit(tree_.right(id), left);
            return node.is(NodeKind::Path) ? right : left;
        }
        if (node.is(NodeKind::Call)) {
            return ofCall(node, current);
        }
        const std::vector<PossiblePtr> operands = visitChildren(node, current);
        switch (node.kind) {
        case NodeKind::Literal:
            return Possible::of({node.value.type()});
        case NodeKind::Regex:
            return Possible::of({Type::Opaque});
        case NodeKind::Name:
            return ofName(node, *current);
        case NodeKind::Rewritten:
            return Inferrer(*parse(node.name()), settings_, samples_).run(current).output.back();
        case NodeKind::Self:
            return current;
        case NodeKind::Children:
            return shared(current->children());
        case NodeKind::Descendants:
            return shared(current->descendants());
        case NodeKind::Group:
            return operands.front();
        case NodeKind::Subscript:
            return ofSubscript(id, *operands.front(), *operands.back());
        case NodeKind::Unary:
            return ofUnary(node.op, *operands.front());
        case NodeKind::Binary:
            return ofBinary(node.op, *operands.front(), *operands.back());
        case NodeKind::Logical:
            return node.op == Operator::Or ? Possible::either(operands) : ofAnd(operands);
        case NodeKind::Cast:
            return Possible::of({node.castTo});
        case NodeKind::Unpack:
            return operands.front()->types().has(Type::Opaque) ? Possible::anything() : operands.front();
        default:
            return Possible::anything();
        }
    }

    [[nodiscard]] auto fieldOf(const Possible& parent, std::string_view key) const -> PossiblePtr
    {
        const auto holdsKey = [&](const SamplePtr& sample) {
            return sample->mayHaveKey(key);
        };
        const bool occurs = std::ranges::any_of(samples_, holdsKey) ||
                            std::ranges::any_of(settings_.hostValues, holdsKey, &HostValue::data);
        PossiblePtr own = shared(parent.field(key, occurs));
        const std::vector<Possible::OverlaidField> aliases = aliasesOf(parent, settings_);
        const auto alias = std::ranges::find(aliases, key, &Possible::OverlaidField::name);
        if (alias == aliases.end()) {
            return own;
        }
        return own->nodes.empty() ? alias->values : Possible::either({own, alias->values});
    }

    [[nodiscard]] auto ofName(const Node& node, const Possible& current) const -> PossiblePtr
    {
        const std::optional<Value> constant = environment_.valueOfName(node);
        if (!constant) {
            return fieldOf(current, node.name());
        }
        const auto defined =
            std::ranges::find(settings_.hostValues, environment_.constantIgnoringCase(node.name()), &HostValue::name);
        if (constant->isContainer() && defined != settings_.hostValues.end()) {
            return rootsOf({(*defined)->data});
        }
        return Possible::of({constant->type()});
    }

    [[nodiscard]] auto ofSubscript(NodeId id, const Possible& target, const Possible& index) const -> PossiblePtr
    {
        if (const auto read = keyReadBy(tree_, id, environment_)) {
            return fieldOf(target, read->key);
        }
        Possible result = target.children();
        if (target.types().has(Type::String) && (index.open || index.types().has(Type::Int))) {
            result.computed.add(Type::String);
        }
        return shared(std::move(result));
    }

    static auto ofUnary(Operator op, const Possible& operand) -> PossiblePtr
    {
        if (op == Operator::Not || op == Operator::Truth) {
            return Possible::of({Type::Bool});
        }
        if (op == Operator::Typeof) {
            return Possible::of({Type::String});
        }
        if (operand.open || operand.types().has(Type::Opaque)) {
            return Possible::anything();
        }
        return Possible::of(op == Operator::Negate ? operand.types() : TypeSet{Type::Int});
    }

    static auto ofBinary(Operator op, const Possible& left, const Possible& right) -> PossiblePtr
    {
        TypeSet operands = left.types();
        operands.add(right.types());
        if (operands.has(Type::Opaque) || (!isComparison(op) && (left.open || right.open))) {
            return Possible::anything();
        }
        if (isComparison(op)) {
            return Possible::of({Type::Bool});
        }
        TypeSet types;
        for (const Type type : {Type::Int, Type::Float, Type::String}) {
            if (operands.has(type) && (type != Type::String || op == Operator::Add)) {
                types.add(type);
            }
        }
        return Possible::of(types);
    }

    /// Of the left side only its false values come through.
    static auto ofAnd(const std::vector<PossiblePtr>& operands) -> PossiblePtr
    {
        const bool mayBeFalse = operands.front()->open || operands.front()->types().has(Type::Bool);
        return mayBeFalse ? Possible::either({operands.back(), Possible::of({Type::Bool})}) : operands.back();
    }

    auto ofCall(const Node& node, const PossiblePtr& current) -> PossiblePtr
    {
        const Function* function = environment_.function(node.name());
        if (function == nullptr) {
            visitChildren(node, current);
            return Possible::anything();
        }
        std::vector<PossiblePtr> yielded{function->yields ? Possible::of(*function->yields) : Possible::anything()};
        for (std::size_t position = 0; position < node.children.size(); ++position) {
            const Parameter* parameter = function->parameterFor(position);
            const bool isStep = parameter != nullptr && position > 0 && !parameter->stepFields.empty();
            const PossiblePtr& argument =
                visit(node.children[position],
                      isStep ? stepScope(*parameter, result_.output[node.children.front()]) : current);
            if (parameter != nullptr && parameter->passedThrough) {
                yielded.push_back(argument);
            }
        }
        return Possible::either(yielded);
    }

    static auto stepScope(const Parameter& parameter, const PossiblePtr& values) -> PossiblePtr
    {
        Possible scope = *values;
        for (const StepField& field : parameter.stepFields) {
            std::erase_if(scope.overlaid, [&](const auto& outer) { return outer.name == field.name; });
            const PossiblePtr computed = field.types ? Possible::of(*field.types) : Possible::anything();
            scope.overlaid.push_back({field.name, field.isTheValue ? values : computed});
        }
        return shared(std::move(scope));
    }

    const SyntaxTree& tree_;
    const Settings& settings_;
    const Environment& environment_;
    const std::vector<SamplePtr>& samples_;
    Inference result_;
};

} // namespace

auto infer(const SyntaxTree& tree, const Settings& settings, const std::vector<SamplePtr>& samples) -> Inference
{
    Possible roots = startsOf(settings, samples);
    if (settings.roots) {
        const Inference selection = Inferrer(*settings.roots, settings, samples).run(shared(roots));
        roots = settings.roots->diagnostics.empty() ? *selection.output.back() : *Possible::anything();
    }
    if (settings.schema && settings.schema->start == nullptr) {
        roots.nodes.push_back(&settings.schema->schema->root());
        roots.open = roots.open && !samples.empty();
    }
    for (const HostValuePtr& hostValue : settings.hostValues) {
        if (hostValue->isField()) {
            roots.overlaid.push_back({hostValue->name, rootsOf({hostValue->data})});
        }
    }
    if (settings.embedding) {
        addUnknowns(roots, *settings.embedding, samples);
    }
    return Inferrer(tree, settings, samples).run(shared(std::move(roots)));
}

auto declaredYieldOf(const SyntaxTree& tree, const Settings& settings, const ShapeNode& start) -> ShapeNodes
{
    ShapeNodes yielded =
        declaredAmong(Inferrer(tree, settings, {}).run(shared({.nodes = {&start}})).output.back()->nodes);
    std::erase_if(yielded, [](const ShapeNode* node) { return node->declared->allowsAnything(); });
    return yielded;
}

auto aliasesOf(const Possible& holder, const Settings& settings) -> std::vector<Possible::OverlaidField>
{
    std::vector<Possible::OverlaidField> aliases;
    const auto add = [&](std::string_view name, Possible values) {
        if (std::ranges::count(aliases, name, &Possible::OverlaidField::name) == 0) {
            aliases.push_back({name, shared(std::move(values))});
        }
    };
    for (const ShapeNode* node : settings.usesDeclaredTypes() ? declaredAmong(holder.nodes) : ShapeNodes()) {
        for (const FieldAlias& alias : node->declared->notes.aliases) {
            add(alias.alias, holder.field(alias.key, false));
        }
    }
    if (settings.host != Host::Mapget) {
        return aliases;
    }
    const auto isFeature = [](const ShapeNode* node) {
        const bool isInPlace = node->parent == nullptr || node->parent->key == "features" || node->key.starts_with('$');
        return isInPlace && node->field("properties") != nullptr;
    };
    if (std::ranges::any_of(holder.nodes, isFeature)) {
        add(attributesAlias, holder.field("properties", false));
    }
    if (std::ranges::any_of(holder.nodes, isPosition)) {
        for (const std::string_view name : positionFields) {
            add(name, {.computed = numberTypes});
        }
    }
    return aliases;
}

auto keyReadBy(const SyntaxTree& tree, NodeId id, const Environment& environment) -> std::optional<KeyRead>
{
    const Node& node = tree[id];
    if (node.is(NodeKind::Name)) {
        return environment.valueOfName(node) ? std::nullopt : std::optional(KeyRead{node.name(), id});
    }
    if (!node.is(NodeKind::Subscript)) {
        return std::nullopt;
    }
    const Node& index = tree[tree.right(id)];
    const bool isString = index.is(NodeKind::Literal) && index.value.is(Type::String);
    const bool isSymbol = index.is(NodeKind::Name) && environment.isSymbol(index.name());
    return isString || isSymbol ? std::optional(KeyRead{index.name(), tree.right(id)}) : std::nullopt;
}

} // namespace assay::simfil
