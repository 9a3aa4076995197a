#include "engine/simfil/eval/expressions.h"

#include "engine/text/format.h"

namespace assay::simfil::expressions {
namespace {

auto descend(Context& context, Span place, const Value& node, Receiver receiver) -> Flow
{
    if (!context.step(place) || receiver(node) == Flow::Stop) {
        return Flow::Stop;
    }
    for (const Value child : node) {
        if (!child.isNull() && descend(context, place, child, receiver) == Flow::Stop) {
            return Flow::Stop;
        }
    }
    return Flow::Continue;
}

auto childOf(const Value& container, const Value& index) -> std::optional<Value>
{
    if (index.is(Type::String)) {
        return container.get(index.asText());
    }
    if (index.is(Type::Int) && index.asInt() >= 0 && static_cast<std::size_t>(index.asInt()) < container.size()) {
        return container.at(static_cast<std::size_t>(index.asInt()));
    }
    return std::nullopt;
}

} // namespace

auto applySubscript(Context& context, Span place, const Value& target, const Value& index, Receiver receiver) -> Flow
{
    if (target.isNull() || index.isNull()) {
        return receiver(Value());
    }
    if (target.isContainer()) {
        const std::optional<Value> child = childOf(target, index);
        return child ? receiver(*child) : Flow::Continue;
    }
    if (target.is(Type::String) && index.is(Type::Int)) {
        const auto position = static_cast<std::size_t>(index.asInt());
        return receiver(position < target.asText().size() ? target.substring(position, 1) : Value());
    }
    return context.fail(codes::badOperands, place,
                        format("`[]` cannot take {} and {}", describe(target), describe(index)));
}

auto self(Span place) -> ExpressionPtr
{
    return make(place, [](Context&, const Value& current, Receiver receiver) { return receiver(current); });
}

auto field(Span place, std::size_t keyIndex) -> ExpressionPtr
{
    return make(place, [keyIndex](Context& context, const Value& current, Receiver receiver) {
        const std::optional<Value> value = current.get(context.key(keyIndex));
        return value ? receiver(*value) : receiver(Value());
    });
}

auto children(Span place) -> ExpressionPtr
{
    return make(place, [place](Context& context, const Value& current, Receiver receiver) {
        for (const Value child : current) {
            if (!context.step(place) || receiver(child) == Flow::Stop) {
                return Flow::Stop;
            }
        }
        return current.size() == 0 ? receiver(Value()) : Flow::Continue;
    });
}

auto descendants(Span place) -> ExpressionPtr
{
    return make(place, [place](Context& context, const Value& current, Receiver receiver) {
        return current.isContainer() ? descend(context, place, current, receiver) : receiver(Value());
    });
}

auto path(Span place, ExpressionPtr left, ExpressionPtr right) -> ExpressionPtr
{
    return make(place, [left = std::move(left), right = std::move(right)](Context& context, const Value& current,
                                                                          Receiver receiver) {
        return orNull(receiver, [&](const auto& yield) {
            const auto dropNull = [&](const Value& value) {
                return value.isNull() ? Flow::Continue : yield(value);
            };
            return left->evaluate(context, current, [&](const Value& parent) {
                return parent.isNull() ? Flow::Continue : right->evaluate(context, parent, dropNull);
            });
        });
    });
}

auto pathKeepingNulls(Span place, ExpressionPtr left, ExpressionPtr right, std::size_t keyIndex) -> ExpressionPtr
{
    return make(place, [left = std::move(left), right = std::move(right),
                        keyIndex](Context& context, const Value& current, Receiver receiver) {
        return orNull(receiver, [&](const auto& yield) {
            return left->evaluate(context, current, [&](const Value& parent) {
                const auto dropMissing = [&](const Value& value) {
                    return value.isNull() && !parent.get(context.key(keyIndex)) ? Flow::Continue : yield(value);
                };
                return parent.isNull() ? Flow::Continue : right->evaluate(context, parent, dropMissing);
            });
        });
    });
}

auto filter(Span place, ExpressionPtr candidates, ExpressionPtr test) -> ExpressionPtr
{
    return make(place, [candidates = std::move(candidates),
                        test = std::move(test)](Context& context, const Value& current, Receiver receiver) {
        return orNull(receiver, [&](const auto& yield) {
            return candidates->evaluate(context, current, [&](const Value& candidate) {
                return test->evaluate(context, candidate, [&](const Value& verdict) {
                    return isTrue(verdict) ? yield(candidate) : Flow::Continue;
                });
            });
        });
    });
}

auto subscript(Span place, ExpressionPtr target, ExpressionPtr index) -> ExpressionPtr
{
    return make(place, [place, target = std::move(target),
                        index = std::move(index)](Context& context, const Value& current, Receiver receiver) {
        return orNull(receiver, [&](const auto& yield) {
            return target->evaluate(context, current, [&](const Value& container) {
                return index->evaluate(context, current, [&](const Value& position) {
                    return context.guard(place,
                                         [&] { return applySubscript(context, place, container, position, yield); });
                });
            });
        });
    });
}

} // namespace assay::simfil::expressions
