#include "engine/molang/eval/interpreter.h"

#include "engine/molang/eval/checks.h"
#include "engine/text/diagnostic.h"
#include "engine/text/display.h"
#include "engine/text/format.h"
#include "engine/text/limits.h"

namespace assay::molang {

auto Interpreter::run() -> Value
{
    const Value value = evaluate(tree_.root());
    return jump_ == Jump::Return ? returned_ : value;
}

auto Interpreter::evaluate(NodeId id) -> Value
{
    if (jump_ != Jump::None) {
        return {};
    }
    spend(1, tree_[id].span);
    Value value = compute(id);
    if (state_.isNarrow && value.isNumber()) [[unlikely]] {
        const double number = value.asNumber();
        value =
            Value::floating(std::fabs(number) <= std::numeric_limits<float>::max() ? static_cast<float>(number) : 0);
    }
    observe(id, value);
    return value;
}

auto Interpreter::compute(NodeId id) -> Value
{
    const Node& node = tree_[id];
    switch (node.kind) {
    case Node::Kind::Missing:
        break;
    case Node::Kind::Number:
        return finite(id, node.number);
    case Node::Kind::String:
        return Value::stringView(node.name);
    case Node::Kind::This:
        return supplied(id, Value::floating(context_.self()));
    case Node::Kind::Name:
    case Node::Kind::Member:
    case Node::Kind::Arrow:
        return readOrWarn(id);
    case Node::Kind::Index:
        return readElement(node);
    case Node::Kind::Array:
        return array(node);
    case Node::Kind::Group:
        return evaluate(node.children.front());
    case Node::Kind::Block:
        return block(node);
    case Node::Kind::Unary:
        return unary(node);
    case Node::Kind::Binary:
        return binary(id);
    case Node::Kind::Conditional:
        if (test(node.children[0])) {
            return evaluate(node.children[1]);
        }
        return node.children.size() > 2 ? evaluate(node.children[2]) : Value::integer(0);
    case Node::Kind::Assign:
        return assign(node);
    case Node::Kind::Return:
    case Node::Kind::Break:
    case Node::Kind::Continue:
        return jump(node);
    case Node::Kind::Loop:
        return loop(node);
    case Node::Kind::ForEach:
        return forEach(node);
    }
    return {};
}

auto Interpreter::test(NodeId id) -> bool
{
    const Value value = evaluate(id);
    if (!isNumeric(value) && !value.isNull()) {
        note(id, Trouble::TruthOfNonNumber);
    }
    return isTrue(value);
}

auto Interpreter::evaluateAll(const std::vector<NodeId>& ids) -> std::vector<Value>
{
    std::vector<Value> values;
    values.reserve(ids.size());
    for (const NodeId id : ids) {
        values.push_back(evaluate(id));
    }
    return values;
}

auto Interpreter::call(NodeId id) -> Value
{
    const MathFunction* function = state_.script.functions[id];
    if (function == nullptr) {
        evaluateAll(tree_[id].children);
        return {};
    }
    std::array<double, 3> arguments{};
    for (std::size_t position = 0; position < tree_[id].children.size(); ++position) {
        arguments.at(position) = numberOf(evaluate(tree_[id].children[position]));
    }
    return jump_ == Jump::None ? finite(id, function->call(state_.random, arguments[0], arguments[1], arguments[2]))
                               : Value();
}

auto Interpreter::unary(const Node& node) -> Value
{
    if (node.op == Operator::Not) {
        return Value::boolean(!test(node.children.front()));
    }
    const double number = numberOf(evaluate(node.children.front()));
    return Value::floating(node.op == Operator::Negate ? -number : number);
}

auto Interpreter::binary(NodeId id) -> Value
{
    const Node& node = tree_[id];
    const NodeId first = node.children.front();
    const NodeId second = node.children.back();
    if (node.op == Operator::And || node.op == Operator::Or) {
        return Value::boolean(node.op == Operator::And ? test(first) && test(second) : test(first) || test(second));
    }
    Value left = evaluate(first);
    if (node.op == Operator::Coalesce) {
        left = left.isNull() ? evaluate(second) : left;
        if (isResource(left)) {
            note(id, Trouble::CoalescedResource);
        }
        return left;
    }
    const Value right = evaluate(second);
    if (node.op == Operator::Equal || node.op == Operator::NotEqual) {
        spendOn(left, node.span);
        spendOn(right, node.span);
        return Value::boolean(areEqual(left, right) == (node.op == Operator::Equal));
    }
    return arithmetic(id, numberOf(left), numberOf(right));
}

auto Interpreter::arithmetic(NodeId id, double left, double right) -> Value
{
    switch (tree_[id].op) {
    case Operator::Add:
        return finite(id, left + right);
    case Operator::Subtract:
        return finite(id, left - right);
    case Operator::Multiply:
        return finite(id, left * right);
    case Operator::Divide:
        if (right == 0) {
            note(id, Trouble::DivisionByZero);
            return Value::integer(0);
        }
        return finite(id, left / right);
    case Operator::Less:
        return Value::boolean(left < right);
    case Operator::LessEqual:
        return Value::boolean(left <= right);
    case Operator::Greater:
        return Value::boolean(left > right);
    case Operator::GreaterEqual:
        return Value::boolean(left >= right);
    default:
        return {};
    }
}

auto Interpreter::finite(NodeId id, double number) -> Value
{
    if (std::isfinite(number)) {
        return Value::floating(number);
    }
    note(id, Trouble::NotFinite);
    return Value::integer(0);
}

auto Interpreter::array(const Node& node) -> Value
{
    return withinDepth(makeArray(evaluateAll(node.children), lease(node.children.size(), node.span)), node.span);
}

auto Interpreter::block(const Node& node) -> Value
{
    Value last = Value::integer(0);
    for (auto statement = node.children.begin(); statement != node.children.end() && jump_ == Jump::None; ++statement) {
        last = evaluate(*statement);
    }
    return node.delimiters.empty() ? last : Value::integer(0);
}

auto Interpreter::jump(const Node& node) -> Value
{
    if (node.is(Node::Kind::Return)) {
        const Value value = evaluate(node.children.front());
        if (jump_ == Jump::None) {
            returned_ = value;
            jump_ = Jump::Return;
        }
    } else if (passes_.empty()) {
        throw Failure{outsideLoop(tree_, node)};
    } else {
        jump_ = node.is(Node::Kind::Break) ? Jump::Break : Jump::Continue;
    }
    return {};
}

auto Interpreter::loop(const Node& node) -> Value
{
    const double count = numberOf(evaluate(node.children[0]));
    if (jump_ != Jump::None) {
        return {};
    }
    passes_.push_back(0);
    bool goesOn = true;
    while (goesOn && static_cast<double>(passes_.back()) < std::min(count, mostPasses)) {
        ++passes_.back();
        goesOn = runPass(node.children[1]);
    }
    passes_.pop_back();
    if (goesOn && count > mostPasses) {
        note(node.children[0], Trouble::ClampedLoop);
    }
    return Value::integer(0);
}

auto Interpreter::forEach(const Node& node) -> Value
{
    const Place place = placeOf(node.children[0]);
    const Value elements = evaluate(node.children[1]);
    if (!elements.is(Type::Array)) {
        note(node.children[1], Trouble::NotAnArray);
        return Value::integer(0);
    }
    if (elements.size() > 0 && !isEntity(elements.at(0))) {
        note(node.children[1], Trouble::EachOfNonEntities);
    }
    passes_.push_back(0);
    for (bool goesOn = jump_ == Jump::None; goesOn && passes_.back() < elements.size();) {
        store(node.children[0], place, elements.at(passes_.back()++));
        goesOn = runPass(node.children[2]);
    }
    passes_.pop_back();
    return Value::integer(0);
}

auto Interpreter::runPass(NodeId body) -> bool
{
    evaluate(body);
    const bool goesOn = jump_ == Jump::None || jump_ == Jump::Continue;
    jump_ = jump_ == Jump::Return ? Jump::Return : Jump::None;
    return goesOn;
}

void Interpreter::note(NodeId id, Trouble trouble)
{
    if (jump_ == Jump::None) {
        state_.troubles.note(id, trouble);
    }
}

void Interpreter::observe(NodeId id, const Value& value)
{
    if (state_.watcher && jump_ == Jump::None) {
        state_.watcher(id, context_.current(value), passes_);
    }
}

void Interpreter::spend(std::size_t steps, Span place)
{
    if (!state_.budget.steps(steps)) {
        // The loop is what takes the time, not the step at which it ran out.
        const auto isAround = [&](const Node& node) {
            return (node.is(Node::Kind::Loop) || node.is(Node::Kind::ForEach)) && node.span.covers(place);
        };
        const auto outermost = std::find_if(tree_.nodes.rbegin(), tree_.nodes.rend(), isAround);
        const Span first = tree_.tokens.front().span;
        throw Failure{
            {codes::cutShort, outermost != tree_.nodes.rend() ? outermost->head : first, state_.budget.explain()}};
    }
}

void Interpreter::spendOn(const Value& value, Span place)
{
    constexpr std::size_t bytesPerStep = 16;
    if (value.is(Type::Object) || value.is(Type::String)) {
        spend(value.is(Type::String) ? value.asText().size() / bytesPerStep : value.size(), place);
    }
}

auto Interpreter::lease(std::size_t memberCount, Span place) -> MemoryLease
{
    constexpr std::size_t overhead = 192;
    MemoryLease granted = state_.budget.lease(overhead + memberCount * (sizeof(Value) + sizeof(std::string)));
    spend(memberCount + 1, place);
    return granted;
}

auto Interpreter::withinDepth(Value value, Span place) -> Value
{
    if (nestingOf(value) > limits::sampleDepth) {
        throw Failure{{codes::tooDeep, place,
                       format("this value is nested deeper than the limit of {}", grouped(limits::sampleDepth))}};
    }
    return value;
}

} // namespace assay::molang
