#include "engine/computo/eval/machine.h"

#include "engine/computo/eval/call.h"
#include "engine/computo/eval/error-path.h"
#include "engine/computo/values/compare.h"
#include "engine/computo/values/diff.h"
#include "engine/computo/values/text.h"
#include "engine/model/procedural.h"
#include "engine/text/display.h"
#include "engine/text/format.h"

namespace assay::computo {
namespace {

using Target = Watch::Target;

constexpr std::size_t deepestRecursion = 10'000;
constexpr std::size_t mostStacks = 64;
constexpr std::size_t mostWarnings = 20;

auto tooMuchRecursion() -> Failure
{
    return {codes::tooDeep, "the recursion is too deep for the stack"};
}

} // namespace

auto RunError::withPath() const -> Diagnostic
{
    Diagnostic whole = diagnostic;
    whole.message += path.empty() ? "" : format(" (at {})", path);
    return whole;
}

auto evaluate(const Script& script, const std::vector<Value>& inputs, Allowance allowance) -> RunResult
{
    Budget budget(std::move(allowance));
    return Machine(script, computedArray(inputs.size(), [inputs](std::size_t index) { return inputs[index]; }), budget)
        .run();
}

Machine::Machine(const Script& script, Value inputs, Budget& budget, Watch watch)
    : script_(script), inputs_(std::move(inputs)), heap_(budget), watch_(std::move(watch)),
      keys_(script.keyCount, Key("")), variables_(script.symbols.size())
{
    for (const Expression& expression : script.expressions) {
        for (std::size_t step = 0; step < expression.pointer.size(); ++step) {
            keys_[expression.firstKey + step] = Key(expression.pointer[step].key);
        }
    }
}

auto Machine::run() -> RunResult
{
    if (!script_.syntaxErrors().empty() && watch_.target == Target::Nothing) {
        return tl::unexpected(RunError{script_.syntaxErrors().front()});
    }
    stack_ = GrowingStack();
    try {
        const Value result = presented(evaluate(0), heap_);
        return script_.options.diff ? difference(result) : result;
    } catch (Failure& failure) {
        return tl::unexpected(errorOf(std::move(failure)));
    } catch (const std::bad_alloc&) {
        return tl::unexpected(errorOf({codes::tooLarge, "out of memory"}));
    } catch (const std::exception& error) {
        return tl::unexpected(errorOf({codes::hostError, printable(error.what())}));
    } catch (...) {
        return tl::unexpected(errorOf({codes::hostError, "an operator threw an exception"}));
    }
}

auto Machine::difference(const Value& result) -> Value
{
    if (inputs_.size() != 1) {
        throw Failure{codes::badArgument, format("`--diff` needs exactly one input, not {}", inputs_.size())};
    }
    return diff(inputs_.at(0), result, heap_);
}

auto Machine::errorOf(Failure failure) const -> RunError
{
    // Deep recursion would fill the screen.
    constexpr std::size_t shownAtEachEnd = 4;
    std::string path;
    for (std::size_t level = 0; level < applications_.size(); ++level) {
        if (level < shownAtEachEnd || level + shownAtEachEnd >= applications_.size()) {
            path += format("{}/lambda[{}]", pathWithinFunction(script_, applications_[level].call),
                           applications_[level].position);
        } else if (level == shownAtEachEnd) {
            path += "/…";
        }
    }
    path += pathWithinFunction(script_, active_);
    return {{failure.code, failure.place.value_or(script_[active_].head), std::move(failure.message),
             std::move(failure.fixes)},
            path.empty() ? "/" : path};
}

void Machine::show(Target target, std::uint32_t id, const Value& value) const
{
    if (id == watch_.id && target == watch_.target && watch_.receiver(value) == Flow::Stop) {
        throw Failure{codes::cutShort, "stopped on request"};
    }
}

void Machine::warn(std::string_view subject, FunctionRef<Diagnostic()> make)
{
    if (warnings_.size() < mostWarnings && !warnings_.contains(subject)) {
        warnings_.emplace(subject, make());
    }
}

auto Machine::warnings() const -> std::vector<Diagnostic>
{
    std::vector<Diagnostic> all;
    std::ranges::transform(warnings_, std::back_inserter(all), [](const auto& entry) { return entry.second; });
    return all;
}

auto Machine::evaluate(ExpressionId id) -> Value
{
    Value value = stack_.hasRoom() ? evaluateWithTail(id) : evaluateOnFreshStack(id);
    show(Target::Result, id, value);
    return value;
}

/// A thread lends its stack while this one waits, so the limit on recursion is the same wherever a run starts.
auto Machine::evaluateOnFreshStack(ExpressionId id) -> Value
{
    if (++stackCount_ > mostStacks) {
        throw tooMuchRecursion();
    }
    bool hasStarted = false;
    try {
        Value value = stack_.onFreshStack([&] {
            hasStarted = true;
            return evaluateWithTail(id);
        });
        --stackCount_;
        return value;
    } catch (const std::system_error&) {
        if (hasStarted) {
            throw; // It is a host's operator's.
        }
        throw tooMuchRecursion();
    }
}

/// Tail positions are turns of this loop, and take no stack.
auto Machine::evaluateWithTail(ExpressionId id) -> Value
{
    const ExpressionId caller = active_;
    const std::size_t boundBefore = shadowed_.size();
    bool isWatchedTail = false;
    for (bool hasTail = true; hasTail && !isWatchedTail;) {
        const Expression& expression = script_[id];
        active_ = id;
        heap_.step();
        if (const Diagnostic* fault = expression.fault.get()) {
            throw Failure{fault->code, fault->message, fault->span, fault->fixes};
        }
        if (expression.is(Expression::Kind::If)) {
            id = expression.children[isTruthy(evaluate(expression.children[0])) ? 1 : 2];
        } else if (expression.is(Expression::Kind::Let)) {
            bindAll(expression);
            id = expression.children.back();
        } else {
            hasTail = false;
        }
        isWatchedTail = hasTail && id == watch_.id;
    }
    Value value = isWatchedTail ? evaluate(id) : evaluateLast(id);
    unbindDownTo(boundBefore);
    active_ = caller;
    return value;
}

auto Machine::evaluateLast(ExpressionId id) -> Value
{
    const Expression& expression = script_[id];
    switch (expression.kind) {
    case Expression::Kind::Variable:
        return evaluateVariable(id);
    case Expression::Kind::Input:
        return followFrom(inputs_.size() > 0 ? inputs_.at(0) : Value(), id);
    case Expression::Kind::Inputs:
        return followFrom(inputs_, id);
    case Expression::Kind::Get:
        return followFrom(evaluate(expression.children.front()), id);
    case Expression::Kind::Object:
        return evaluateObject(expression);
    case Expression::Kind::Call: {
        Call call(*this, expression);
        return expression.op->body(call);
    }
    case Expression::Kind::Array: {
        std::vector<Value> elements;
        elements.reserve(expression.children.size());
        for (const ExpressionId child : expression.children) {
            elements.push_back(evaluate(child));
        }
        return heap_.list(std::move(elements));
    }
    default:
        return expression.constant;
    }
}

auto Machine::evaluateObject(const Expression& object) -> Value
{
    std::vector<Field> fields;
    fields.reserve(object.children.size() / 2);
    for (std::size_t position = 0; position < object.children.size(); position += 2) {
        Value key = evaluate(object.children[position]);
        if (!key.is(Type::String)) {
            throw Failure{codes::badArgument, "a key must be a string, not " + described(key),
                          script_[object.children[position]].span};
        }
        fields.push_back({std::move(key), evaluate(object.children[position + 1])});
    }
    return heap_.object(std::move(fields));
}

auto Machine::evaluateVariable(ExpressionId id) -> Value
{
    const Expression& variable = script_[id];
    if (variable.wholeSymbol != noId && variables_[variable.wholeSymbol]) {
        return *variables_[variable.wholeSymbol];
    }
    if (const std::optional<Value>& value = variables_[variable.symbol]) {
        return followFrom(*value, id);
    }
    std::vector<SymbolId> bound;
    std::ranges::transform(shadowed_.rbegin(), shadowed_.rend(), std::back_inserter(bound),
                           [](const auto& entry) { return entry.first; });
    Diagnostic error = script_.unboundError(variable, bound);
    throw Failure{error.code, std::move(error.message), error.span, std::move(error.fixes)};
}

auto Machine::followFrom(Value value, ExpressionId id) -> Value
{
    const Expression& holder = script_[id];
    show(Target::Base, id, value);
    for (std::size_t position = 0; position < holder.pointer.size(); ++position) {
        const Step& step = holder.pointer[position];
        if (std::optional<Value> child = childAt(value, step, keys_[holder.firstKey + position])) {
            value = std::move(*child);
        } else if (!(holder.is(Expression::Kind::Variable) && value.is(Type::Array) &&
                     step.key == script_.options.arrayKey)) {
            DeadEnd deadEnd = deadEndAt(value, step);
            Failure failure{codes::failedPointer, std::move(deadEnd.reason), step.span};
            if (deadEnd.nearestKey && isPathStep(*deadEnd.nearestKey)) {
                failure.fixes.push_back(Fix::replace(step.span, *deadEnd.nearestKey));
            }
            throw Failure(std::move(failure));
        }
    }
    return value;
}

void Machine::bindAll(const Expression& let)
{
    std::vector<Value> waiting;
    for (std::size_t position = 0; position < let.binders.size(); ++position) {
        Value value = evaluate(let.children[position]);
        if (let.isParallel) {
            waiting.push_back(std::move(value));
        } else {
            bind(let.binders[position], std::move(value));
        }
    }
    for (std::size_t position = 0; position < waiting.size(); ++position) {
        bind(let.binders[position], std::move(waiting[position]));
    }
}

void Machine::bind(BinderId binder, Value value)
{
    show(Target::Binding, binder, value);
    const SymbolId symbol = script_.binders[binder].symbol;
    shadowed_.emplace_back(symbol, std::exchange(variables_[symbol], std::move(value)));
}

void Machine::unbindDownTo(std::size_t count)
{
    for (; shadowed_.size() > count; shadowed_.pop_back()) {
        variables_[shadowed_.back().first] = std::move(shadowed_.back().second);
    }
}

auto Machine::apply(const Expression& lambda, std::size_t position, std::initializer_list<Value> values) -> Value
{
    if (applications_.size() == deepestRecursion) {
        throw Failure{codes::tooDeep,
                      format("the recursion is deeper than the limit of {}", grouped(deepestRecursion))};
    }
    const std::size_t boundBefore = shadowed_.size();
    for (std::size_t parameter = 0; parameter < values.size(); ++parameter) {
        bind(lambda.binders[parameter], std::data(values)[parameter]);
    }
    applications_.push_back({active_, position});
    Value result = evaluate(lambda.children.front());
    applications_.pop_back();
    unbindDownTo(boundBefore);
    return result;
}

} // namespace assay::computo
