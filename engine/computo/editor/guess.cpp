#include "engine/computo/editor/guess.h"

#include "engine/computo/editor/bindings.h"

namespace assay::computo::editor {
namespace {

/// Of each kind in one guess.
constexpr std::size_t mostAlternatives = 64;
constexpr std::size_t mostMembers = 1000;
constexpr std::size_t mostBinders = 8;
constexpr std::size_t deepestGuess = 200;
constexpr std::size_t mostGuesses = 2000;

auto unknown() -> Guess
{
    return {.isPartial = true};
}

/// False if some had no room.
template <class Item>
auto addUpTo(std::size_t limit, std::vector<Item>& target, const std::vector<Item>& more) -> bool
{
    const auto count = static_cast<std::ptrdiff_t>(std::min(more.size(), limit - std::min(limit, target.size())));
    target.insert(target.end(), more.begin(), more.begin() + count);
    return count == std::ssize(more);
}

auto listOf(Guess element) -> Guess
{
    return {.elements = {std::make_shared<const Guess>(std::move(element))}};
}

/// The members with this key, or all of them.
auto membersOf(const Guess& object, std::optional<std::string_view> key) -> Guess
{
    Guess found{.isPartial = object.isPartial};
    for (const ShapeNode* shape : object.shapes) {
        found.isPartial = found.isPartial || (shape->truncated && shape->declared == nullptr);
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

/// Whether a function is applied only where it, or the one variable that holds it, is given to an operator.
auto areAllCallsPlain(const Script& script, const Expression& lambda) -> bool
{
    if (lambda.parent == noId || !script[lambda.parent].is(Expression::Kind::Let) ||
        lambda.position >= script[lambda.parent].binders.size()) {
        return false;
    }
    const SymbolId symbol = script.binders[script[lambda.parent].binders[lambda.position]].symbol;
    const auto passesItOn = [&](const Expression& use) {
        const Parameter* slot = script.parameterOf(use);
        return use.symbol == symbol && (slot == nullptr || slot->kind != Parameter::Kind::Function);
    };
    return script.bindersByName[symbol].size() == 1 && std::ranges::none_of(script.expressions, passesItOn);
}

/// What a chain of `let`s ends in.
auto lastBodyOf(const Script& script, ExpressionId id) -> ExpressionId
{
    while (script[id].is(Expression::Kind::Let)) {
        id = script[id].children.back();
    }
    return id;
}

/// A host's operator tells what it yields and passes only roughly.
auto isStandard(const Operator& op) -> bool
{
    return Registry::standard()->find(op.name) != nullptr;
}

} // namespace

void Guess::add(const Guess& other)
{
    std::vector<const ShapeNode*> newShapes = other.shapes;
    std::erase_if(newShapes, [&](const ShapeNode* shape) { return std::ranges::count(shapes, shape) > 0; });
    const std::array hadRoom{
        addUpTo(mostAlternatives, shapes, newShapes), addUpTo(mostAlternatives, constants, other.constants),
        addUpTo(mostAlternatives, elements, other.elements), addUpTo(mostMembers, members, other.members)};
    isPartial = isPartial || other.isPartial || std::ranges::count(hadRoom, false) > 0;
}

auto Guess::stats() const -> ValueStats
{
    ValueStats all;
    for (const ShapeNode* shape : shapes) {
        all.merge(shape->stats);
    }
    for (const Value& constant : constants) {
        all.add(constant);
    }
    return all;
}

auto Guess::element() const -> Guess
{
    Guess found{.isPartial = isPartial};
    for (const ShapeNode* shape : shapes) {
        found.isPartial = found.isPartial || (shape->truncated && shape->declared == nullptr);
        if (shape->elements != nullptr) {
            found.add({.shapes = {shape->elements}});
        }
    }
    for (const Value& constant : constants) {
        found.isPartial = found.isPartial || (constant.is(Type::Array) && constant.size() > mostAlternatives);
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
        return unknown();
    }
    if (known_.emplace(id, unknown()).second) {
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
        const std::vector<BinderId> binders = bindersOf(script_, holder);
        const bool couldNameWhole = holder.wholeSymbol != noId && !script_.bindersByName[holder.wholeSymbol].empty();
        // On an array, that step of a variable's pointer stays where it is.
        const bool unwraps = std::ranges::count(holder.pointer, script_.options.arrayKey, &Step::key) > 0;
        found.isPartial = binders.empty() || binders.size() > mostBinders || couldNameWhole || unwraps;
        for (const BinderId binder : std::span(binders).first(std::min(binders.size(), mostBinders))) {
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
    found.isPartial = found.isPartial || found.shapes.empty();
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
    const Expression& lambda = script_[binder.owner];
    if (const Parameter* slot = script_.parameterOf(lambda);
        slot != nullptr && slot->kind == Parameter::Kind::Function) {
        return passedTo(binder, lambda);
    }
    Guess found{.isPartial = !areAllCallsPlain(script_, lambda)};
    for (ExpressionId argument = 0; argument < script_.expressions.size(); ++argument) {
        const Parameter* slot = script_.parameterOf(script_[argument]);
        if (slot != nullptr && !slot->passes.empty() && throughVariable(script_, argument) == binder.owner) {
            found.add(passedTo(binder, script_[argument]));
        }
    }
    return found;
}

/// What the call that has a function as `argument` passes to a parameter of that.
auto Guesser::passedTo(const Binder& parameter, const Expression& argument) -> Guess
{
    const Expression& call = script_[argument.parent];
    const std::vector<Parameter::Passed>& passes = script_.parameterOf(argument)->passes;
    const std::size_t from =
        parameter.position < passes.size() ? passes[parameter.position].from.value_or(SIZE_MAX) : SIZE_MAX;
    if (from >= call.children.size()) {
        return unknown();
    }
    // Any but a list gives only the first value, as that of an accumulator.
    const bool isList = call.op->parameterFor(from)->kind == Parameter::Kind::List;
    Guess found = isList ? elementsIn(call.children[from]) : valueOf(call.children[from]);
    found.isPartial = found.isPartial || !isList || !isStandard(*call.op);
    return found;
}

auto Guesser::elementsIn(ExpressionId list) -> Guess
{
    const Guess given = valueOf(list);
    Guess found = given.element();
    found.add(membersOf(given, script_.options.arrayKey).element());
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
        return valueOf(lastBodyOf(script_, id));
    case Expression::Kind::Array:
    case Expression::Kind::If:
        for (std::size_t child = expression.is(Expression::Kind::If) ? 1 : 0;
             child < std::min(expression.children.size(), mostAlternatives); ++child) {
            found.add(valueOf(expression.children[child]));
        }
        found.isPartial = found.isPartial || expression.children.size() > mostAlternatives;
        return expression.is(Expression::Kind::If) ? found : listOf(found);
    case Expression::Kind::Object:
        for (std::size_t key = 0; key + 1 < std::min(expression.children.size(), 2 * mostMembers); key += 2) {
            if (const Value& name = script_[expression.children[key]].constant; name.is(Type::String)) {
                found.members.emplace_back(name.asText(),
                                           std::make_shared<const Guess>(valueOf(expression.children[key + 1])));
            }
        }
        found.isPartial = 2 * found.members.size() < expression.children.size();
        return found;
    case Expression::Kind::Lambda:
    case Expression::Kind::Call:
        break;
    }
    if (expression.op == nullptr || expression.children.empty()) {
        return unknown();
    }
    found = resultOf(expression);
    found.isPartial = found.isPartial || !isStandard(*expression.op) || expression.op->yields == Yields::First;
    return found;
}

auto Guesser::resultOfFunctionIn(const Expression& call) -> Guess
{
    for (const ExpressionId child : call.children) {
        if (const Expression& function = script_[throughVariable(script_, child)];
            function.is(Expression::Kind::Lambda)) {
            Guess found = valueOf(function.children.front());
            const bool couldBeAnother = script_[child].isDynamic && bindersOf(script_, script_[child]).size() > 1;
            found.isPartial = found.isPartial || couldBeAnother;
            return found;
        }
    }
    return unknown();
}

auto Guesser::elementsGivenTo(const Expression& call) -> Guess
{
    Guess found;
    for (const ExpressionId child : call.children) {
        const Parameter* parameter = script_.parameterOf(script_[child]);
        if (parameter != nullptr && parameter->kind == Parameter::Kind::List) {
            found.add(elementsIn(child));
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
        return unknown();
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
