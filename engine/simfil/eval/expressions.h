#pragma once

#include "engine/simfil/eval/function.h"

/// The kinds of node that a compiled query is made of. `place` is where a node's errors point.
namespace assay::simfil::expressions {

// Reading data
[[nodiscard]] auto self(Span place) -> ExpressionPtr;
[[nodiscard]] auto field(Span place, std::size_t keyIndex) -> ExpressionPtr;
[[nodiscard]] auto children(Span place) -> ExpressionPtr;
[[nodiscard]] auto descendants(Span place) -> ExpressionPtr;
[[nodiscard]] auto path(Span place, ExpressionPtr left, ExpressionPtr right) -> ExpressionPtr;
/// As `path` to the field `right`, but it also yields a null that is stored under that key.
[[nodiscard]] auto pathKeepingNulls(Span place, ExpressionPtr left, ExpressionPtr right, std::size_t keyIndex)
    -> ExpressionPtr;
[[nodiscard]] auto filter(Span place, ExpressionPtr candidates, ExpressionPtr test) -> ExpressionPtr;
[[nodiscard]] auto subscript(Span place, ExpressionPtr target, ExpressionPtr index) -> ExpressionPtr;

/// What `subscript` yields for one pair, which may be nothing.
auto applySubscript(Context& context, Span place, const Value& target, const Value& index, Receiver receiver) -> Flow;

// Computing
[[nodiscard]] auto constant(Span place, std::vector<Value> values) -> ExpressionPtr;
[[nodiscard]] auto unary(Span place, Operator op, ExpressionPtr operand) -> ExpressionPtr;
[[nodiscard]] auto cast(Span place, Type type, ExpressionPtr operand) -> ExpressionPtr;
[[nodiscard]] auto binary(Span place, Operator op, ExpressionPtr left, ExpressionPtr right) -> ExpressionPtr;
[[nodiscard]] auto logical(Span place, Operator op, ExpressionPtr left, ExpressionPtr right) -> ExpressionPtr;
[[nodiscard]] auto unpack(Span place, ExpressionPtr operand) -> ExpressionPtr;
[[nodiscard]] auto call(Span place, const Function& function, std::vector<Call::Argument> arguments) -> ExpressionPtr;

/// `right` is null for a postfix word.
[[nodiscard]] auto word(Span place, std::string_view word, ExpressionPtr left, ExpressionPtr right) -> ExpressionPtr;

/// Whether any value of `operand` is true.
[[nodiscard]] auto anyTrue(ExpressionPtr operand) -> ExpressionPtr;

/// Fails if it is reached.
[[nodiscard]] auto failing(Diagnostic error) -> ExpressionPtr;

/// Tells the run's observer what `inner` does.
[[nodiscard]] auto watched(NodeId node, ExpressionPtr inner) -> ExpressionPtr;

/// Yields the value, or fails the run.
inline auto deliver(Context& context, Span place, Outcome outcome, Receiver receiver) -> Flow
{
    return outcome ? receiver(*outcome) : context.fail(outcome.error().code, place, std::move(outcome.error().message));
}

/// Likewise, for an operator that may run a host's code.
template <class Apply>
auto deliverApplied(Context& context, Span place, const Apply& apply, Receiver receiver) -> Flow
{
    return context.guard(place, [&] { return deliver(context, place, apply(), receiver); });
}

/// An expression whose work is a callable, which takes the arguments of `evaluate`. Each run costs one step.
template <class Body>
[[nodiscard]] auto make(Span place, Body body) -> ExpressionPtr
{
    class Made final : public Expression {
    public:
        Made(Span where, Body&& work) : Expression(where), body_(std::move(work)) {}

        auto evaluate(Context& context, const Value& current, Receiver receiver) const -> Flow override
        {
            if (!context.step(this->place())) {
                return Flow::Stop;
            }
            return context.guard(this->place(), [&] { return body_(context, current, receiver); });
        }

    private:
        Body body_;
    };
    return std::make_unique<const Made>(place, std::move(body));
}

} // namespace assay::simfil::expressions
