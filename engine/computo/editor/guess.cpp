#include "engine/computo/editor/guess.h"

#include "engine/computo/editor/bindings.h"

namespace assay::computo::editor {
namespace {

/// Of each kind in one guess.
constexpr std::size_t mostAlternatives = 64;
constexpr std::size_t mostMembers = 1000;
constexpr std::size_t deepestGuess = 200;
constexpr std::size_t mostGuesses = 2000;

template <class Item>
void addUpTo(std::size_t limit, std::vector<Item>& target, const std::vector<Item>& more)
{
    const auto count = static_cast<std::ptrdiff_t>(std::min(more.size(), limit - std::min(limit, target.size())));
    target.insert(target.end(), more.begin(), more.begin() + count);
}

auto listOf(Guess element) -> Guess
{
    return {.elements = {std::make_shared<const Guess>(std::move(element))}};
}

/// The members with this key, or all of them.
auto membersOf(const Guess& object, std::optional<std::string_view> key) -> Guess
{
    Guess found;
    for (const ShapeNode* shape : object.shapes) {
        const ShapeNode* field = key ? shape->field(*key) : nullptr;
        if (field == nullptr && key && shape->declared != nullptr) {
            found.add({.shapes = unnamedFieldsOf(*shape, *key)});
        } else if (field != nullptr || shape->otherFields != nullptr) {
            found.add({.shapes = {field != nullptr ? field : shape->otherFields}});
        }
        if (!key) {
            std::vector<const ShapeNode*> members = shape->children();
            std::erase(members, shape->elements);
            found.add({.shapes = members});
        }
    }
    for (const Value& constant : object.constants) {
        for (std::size_t position = 0; constant.is(Type::Object) && position < constant.size(); ++position) {
            if (!key || constant.keyAt(position) == *key) {
                found.add({.constants = {constant.at(position)}});
            }
        }
    }
    for (const auto& [name, member] : object.members) {
        if (!key || name == *key) {
            found.add(*member);
        }
    }
    return found;
}

} // namespace

void Guess::add(const Guess& other)
{
    for (const ShapeNode* shape : other.shapes) {
        if (shapes.size() < mostAlternatives && std::ranges::find(shapes, shape) == shapes.end()) {
            shapes.push_back(shape);
        }
    }
    addUpTo(mostAlternatives, constants, other.constants);
    addUpTo(mostAlternatives, elements, other.elements);
    addUpTo(mostMembers, members, other.members);
}

auto Guess::element() const -> Guess
{
    Guess found;
    for (const ShapeNode* shape : shapes) {
        if (shape->elements != nullptr) {
            found.add({.shapes = {shape->elements}});
        }
    }
    for (const Value& constant : constants) {
        for (std::size_t position = 0;
             constant.is(Type::Array) && position < std::min(constant.size(), mostAlternatives); ++position) {
            found.add({.constants = {constant.at(position)}});
        }
    }
    for (const auto& built : elements) {
        found.add(*built);
    }
    return found;
}

auto Guess::along(std::span<const Step> steps) const -> Guess
{
    Guess found = *this;
    for (const Step& step : steps) {
        Guess next = membersOf(found, step.key);
        if (step.index) {
            next.add(found.element());
        }
        found = std::move(next);
    }
    return found;
}

auto Guesser::valueOf(ExpressionId id) -> Guess
{
    if (!known_.contains(id) && (depth_ == deepestGuess || known_.size() == mostGuesses)) {
        return {};
    }
    if (known_.emplace(id, Guess()).second) {
        ++depth_;
        known_[id] = compute(id);
        --depth_;
    }
    return known_[id];
}

auto Guesser::baseOf(ExpressionId id) -> Guess
{
    const Expression& holder = script_[id];
    Guess found;
    if (holder.is(Expression::Kind::Get)) {
        return valueOf(holder.children.front());
    }
    if (holder.is(Expression::Kind::Variable)) {
        std::vector<BinderId> binders = bindersOf(script_, holder);
        binders.resize(std::min<std::size_t>(binders.size(), 8));
        for (const BinderId binder : binders) {
            found.add(boundTo(binder));
        }
        return found;
    }
    // With one root in each sample, an index tells which is meant.
    const bool namesOne =
        holder.is(Expression::Kind::Inputs) && !holder.pointer.empty() && holder.pointer.front().index &&
        std::ranges::all_of(samples_, [](const SamplePtr& sample) { return sample->rootCount() == 1; });
    const std::size_t wanted = namesOne ? holder.pointer.front().index.value_or(0) : 0;
    for (std::size_t number = 0; number < samples_.size(); ++number) {
        if (number == wanted || (holder.is(Expression::Kind::Inputs) && !namesOne)) {
            found.add({.shapes = {&samples_[number]->shape().root()}});
        }
    }
    if (schema_) {
        const bool holdsFeatures =
            std::ranges::any_of(found.shapes, [](const ShapeNode* root) { return root->field("features") != nullptr; });
        found.add(
            {.shapes = {holdsFeatures && schema_->collection() != nullptr ? schema_->collection() : &schema_->root()}});
    }
    return holder.is(Expression::Kind::Inputs) ? listOf(found) : found;
}

auto Guesser::boundTo(BinderId id) -> Guess
{
    if (const std::optional<ExpressionId> value = boundExpression(script_, id)) {
        return valueOf(*value);
    }
    const Binder& binder = script_.binders[id];
    Guess found;
    for (ExpressionId argument = 0; argument < script_.expressions.size(); ++argument) {
        const Parameter* slot = script_.parameterOf(script_[argument]);
        if (slot == nullptr || binder.position >= slot->passes.size() ||
            throughVariable(script_, argument) != binder.owner) {
            continue;
        }
        const Expression& call = script_[script_[argument].parent];
        if (const std::size_t from = slot->passes[binder.position].from.value_or(SIZE_MAX);
            from < call.children.size()) {
            const Guess given = valueOf(call.children[from]);
            found.add(call.op->parameterFor(from)->kind == Parameter::Kind::List ? given.element() : given);
        }
    }
    return found;
}

auto Guesser::compute(ExpressionId id) -> Guess
{
    const Expression& expression = script_[id];
    Guess found;
    switch (expression.kind) {
    case Expression::Kind::Constant:
        return {.constants = {expression.constant}};
    case Expression::Kind::Variable:
    case Expression::Kind::Input:
    case Expression::Kind::Inputs:
    case Expression::Kind::Get:
        return baseOf(id).along(expression.pointer);
    case Expression::Kind::Let:
        return valueOf(expression.children.back());
    case Expression::Kind::Array:
    case Expression::Kind::If:
        for (std::size_t child = expression.is(Expression::Kind::If) ? 1 : 0;
             child < std::min(expression.children.size(), mostAlternatives); ++child) {
            found.add(valueOf(expression.children[child]));
        }
        return expression.is(Expression::Kind::If) ? found : listOf(found);
    case Expression::Kind::Object:
        for (std::size_t key = 0; key + 1 < std::min(expression.children.size(), 2 * mostMembers); key += 2) {
            if (const Value& name = script_[expression.children[key]].constant; name.is(Type::String)) {
                found.members.emplace_back(name.asText(),
                                           std::make_shared<const Guess>(valueOf(expression.children[key + 1])));
            }
        }
        return found;
    case Expression::Kind::Lambda:
    case Expression::Kind::Call:
        break;
    }
    return expression.op != nullptr && !expression.children.empty() ? resultOf(expression) : found;
}

auto Guesser::resultOfFunctionIn(const Expression& call) -> Guess
{
    for (const ExpressionId child : call.children) {
        if (const Expression& function = script_[throughVariable(script_, child)];
            function.is(Expression::Kind::Lambda)) {
            return valueOf(function.children.front());
        }
    }
    return {};
}

auto Guesser::elementsGivenTo(const Expression& call) -> Guess
{
    Guess found;
    for (const ExpressionId child : call.children) {
        const Parameter* parameter = script_.parameterOf(script_[child]);
        if (parameter != nullptr && parameter->kind == Parameter::Kind::List) {
            found.add(valueOf(child).element());
        } else if (parameter != nullptr && parameter->kind == Parameter::Kind::Any) {
            found.add(valueOf(child));
        }
    }
    return found;
}

auto Guesser::resultOf(const Expression& call) -> Guess
{
    Guess found;
    switch (call.op->yields) {
    case Yields::Unknown:
        break;
    case Yields::Element:
        return elementsGivenTo(call);
    case Yields::Elements:
        return listOf(elementsGivenTo(call));
    case Yields::Groups:
        return listOf(listOf(elementsGivenTo(call)));
    case Yields::Mapped:
        return listOf(resultOfFunctionIn(call));
    case Yields::Flattened:
        found = resultOfFunctionIn(call);
        found.add(found.element());
        return listOf(found);
    case Yields::Accumulated:
        found = resultOfFunctionIn(call);
        found.add(valueOf(call.children.back()));
        break;
    case Yields::Members:
        return listOf(membersOf(valueOf(call.children.front()), std::nullopt));
    case Yields::First:
        return valueOf(call.children.front());
    case Yields::Merged:
        return elementsGivenTo(call);
    }
    return found;
}

} // namespace assay::computo::editor
