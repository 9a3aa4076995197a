#pragma once

#include "engine/simfil/eval/context.h"
#include "engine/simfil/eval/operators.h"

#include <functional>
#include <span>

namespace assay::simfil {

class Call;

/// A field that a function lays over the value that one of its arguments runs on.
struct StepField {
    std::string name;
    /// It holds that very value. Otherwise one of `types`, or anything if they are unset.
    bool isTheValue = false;
    std::optional<TypeSet> types;
};

struct Parameter {
    enum class Presence { Required, Optional, Repeated };

    std::string name;
    std::string help;
    /// `Repeated` is for the last parameter and means any number of arguments, also none.
    Presence presence = Presence::Required;
    /// How the signature shows the default of an optional parameter.
    std::string fallback;
    /// For an eager function: the types that it takes here, or all if unset. Any other is an error.
    std::optional<TypeSet> types;
    /// For the editor: the function yields this argument's values as its own.
    bool passedThrough = false;
    /// For the editor: this argument runs on each value of the first, with these fields laid over it.
    std::vector<StepField> stepFields;
};

struct Function {
    std::string name;
    std::vector<Parameter> parameters;
    /// A sentence or two, in which backticks mark code.
    std::string help;
    /// For the editor: the types that it yields, besides arguments that it passes through. Unset if unknown.
    std::optional<TypeSet> yields;
    /// Its results depend on its arguments alone and it has no effects, so a call with constants can be folded.
    bool pure = false;
    /// Returns `Stop` if the receiver said so or the run has ended. If it yields nothing, the call yields a null.
    std::function<Flow(Call&, Receiver)> body;
    /// For one that is not pure: it has effects, but sees no data besides its arguments.
    bool readsOnlyArguments = false;

    [[nodiscard]] auto accepts(std::size_t argumentCount) const -> bool;

    /// The parameter that takes an argument, or null if there are too many.
    [[nodiscard]] auto parameterFor(std::size_t argument) const -> const Parameter*;

    /// "select(values, start, count = 1)"
    [[nodiscard]] auto signature() const -> std::string;
};

/// "count = 1"
[[nodiscard]] auto labelOf(const Parameter& parameter) -> std::string;

/// One call of a function. Arguments are lazy: each runs when, and as often as, the function asks.
class Call {
public:
    struct Argument {
        ExpressionPtr expression;
        Span span;
        std::string_view text;
    };

    Call(const Function& function, std::span<const Argument> arguments, Span place, Context& context,
         const Value& current);

    [[nodiscard]] auto size() const -> std::size_t { return arguments_.size(); }
    [[nodiscard]] auto function() const -> const Function& { return function_; }
    [[nodiscard]] auto current() const -> const Value& { return current_; }
    [[nodiscard]] auto context() const -> Context& { return context_; }
    [[nodiscard]] auto text(std::size_t argument) const -> std::string_view { return arguments_[argument].text; }

    /// Streams the values of an argument.
    auto each(std::size_t argument, Receiver receiver) -> Flow { return eachOn(current_, argument, receiver); }

    auto eachOn(const Value& current, std::size_t argument, Receiver receiver) -> Flow
    {
        // Unguarded, what the function throws here would be blamed on its argument.
        return arguments_[argument].expression->evaluate(context_, current, [&](const Value& value) {
            return context_.guard(place_, [&] { return receiver(value); });
        });
    }

    /// Streams the values of all arguments, in order.
    auto eachOfAll(Receiver receiver) -> Flow;

    /// How many values of all arguments are true, up to `limit`.
    [[nodiscard]] auto countTrue(std::uint64_t limit) -> std::uint64_t;

    /// The one value of an argument, or `fallback` if the call leaves it out. Nothing if the run has ended,
    /// which more values than one or a value of another type also cause.
    [[nodiscard]] auto single(std::size_t argument, Type type, Value fallback = {}) -> std::optional<Value>;

    /// Yields a function's one result, unless the run ended while it was computed.
    auto finish(const Value& result, Receiver receiver) -> Flow;

    /// Ends the run with an error at the function's name, or at an argument.
    auto fail(Failure failure) -> Flow;
    auto failAt(std::size_t argument, Failure failure) -> Flow;

    /// Lets the run go on. Of many warnings of one call, the first is reported, with their number.
    void warn(std::string message);

private:
    const Function& function_;
    std::span<const Argument> arguments_;
    Span place_;
    Context& context_;
    const Value& current_;
};

/// The body of a function that takes plain values. As with an operator, `compute` runs once for each combination
/// of its arguments' values, with the first argument in the outer loop.
[[nodiscard]] auto eager(std::function<Outcome(std::span<const Value>)> compute)
    -> std::function<Flow(Call&, Receiver)>;

} // namespace assay::simfil
