#include "engine/model/overlay.h"
#include "engine/simfil/library/library.h"

namespace assay::simfil {
namespace {

using Presence = Parameter::Presence;

auto any(Call& call, Receiver receiver) -> Flow
{
    return call.finish(Value::boolean(call.countTrue(1) > 0), receiver);
}

auto each(Call& call, Receiver receiver) -> Flow
{
    const Flow flow = call.eachOfAll([](const Value& value) { return isTrue(value) ? Flow::Continue : Flow::Stop; });
    return call.finish(Value::boolean(flow == Flow::Continue), receiver);
}

auto count(Call& call, Receiver receiver) -> Flow
{
    const std::uint64_t total = call.countTrue(std::numeric_limits<std::int64_t>::max());
    return call.finish(Value::integer(static_cast<std::int64_t>(total)), receiver);
}

auto sum(Call& call, Receiver receiver) -> Flow
{
    Value total = Value::integer(0);
    const auto setTotal = [&](const Value& value) {
        total = withoutOverlay(value); // Else each total would keep the one before it alive.
        return Flow::Continue;
    };
    const auto add = [&](const Value& value) {
        if (total.is(Type::Float) && value.isNumber()) {
            total = Value::floating(total.asNumber() + value.asNumber());
            return Flow::Continue;
        }
        Outcome next = total.isNull() ? value : applyBinary(Operator::Add, total, value, call.context().budget());
        return next ? setTotal(*next) : call.fail(std::move(next.error()));
    };
    std::int64_t index = 0;
    const auto step = [&](const Value& value) {
        const Value scope = withOverlay(value, {{"$sum", total}, {"$val", value}, {"$idx", Value::integer(index++)}});
        return call.eachOn(scope, 1, setTotal);
    };
    if (call.size() > 2 && call.each(2, setTotal) == Flow::Stop) {
        return Flow::Stop;
    }
    call.each(0, call.size() > 1 ? Receiver(step) : Receiver(add));
    return call.finish(total, receiver);
}

/// As the operator, but it is an error if a meta type has no order.
auto ordered(Operator op, const Value& left, const Value& right, Budget& budget) -> Outcome
{
    if (!left.is(Type::Opaque) && !right.is(Type::Opaque)) {
        return Value::boolean(compare(op, left, right));
    }
    for (const MetaType* type : {metaTypeOf(left), metaTypeOf(right)}) {
        if (std::optional<Outcome> answer = type != nullptr ? type->binary(op, left, right, budget) : std::nullopt) {
            return std::move(*answer);
        }
    }
    return tl::unexpected(Failure{codes::badOperands, describe(left) + " and " + describe(right) + " have no order"});
}

/// A later value wins only if `beats` holds between it and the one that is held.
auto extreme(Operator beats, Call& call, Receiver receiver) -> Flow
{
    Value held;
    call.eachOfAll([&](const Value& value) {
        if (value.isNull()) {
            return Flow::Continue;
        }
        Outcome wins = held.isNull() ? Value::boolean(true) : ordered(beats, value, held, call.context().budget());
        if (!wins) {
            return call.fail(std::move(wins.error()));
        }
        held = isTrue(*wins) ? value : held;
        return Flow::Continue;
    });
    return call.finish(held, receiver);
}

} // namespace

void addExtremeFunctions(Environment& environment)
{
    for (const Operator beats : {Operator::Less, Operator::Greater}) {
        const bool isMin = beats == Operator::Less;
        environment.addFunction(
            {.name = isMin ? "min" : "max",
             .parameters =
                 {{.name = "values", .help = "The values to compare.", .passedThrough = true},
                  {.name = "more", .help = "More values.", .presence = Presence::Repeated, .passedThrough = true}},
             .help = std::string(isMin ? "The least" : "The greatest") +
                     " value that is not `null`. The first wins a tie. An array is not opened; write `list.*`.",
             .yields = TypeSet(),
             .pure = true,
             .body = [beats](Call& call, Receiver receiver) {
                 return extreme(beats, call, receiver);
             }});
    }
}

void addAggregateFunctions(Environment& environment)
{
    const Parameter tests{.name = "values", .help = "The values to test.", .presence = Presence::Repeated};
    environment.addFunction({.name = "any",
                             .parameters = {tests},
                             .help = "Whether some value is true. Only `null` and `false` are not.",
                             .yields = TypeSet{Type::Bool},
                             .pure = true,
                             .body = any});
    for (const char* name : {"each", "all"}) {
        environment.addFunction({.name = name,
                                 .parameters = {tests},
                                 .help = "Whether every value is true. A missing field is `null`, so it gives `false`.",
                                 .yields = TypeSet{Type::Bool},
                                 .pure = true,
                                 .body = each});
    }
    environment.addFunction({.name = "count",
                             .parameters = {{.name = "values", .help = "The values to count."},
                                            {.name = "more", .help = "More values.", .presence = Presence::Repeated}},
                             .help = "How many values are true: neither `null` nor `false`.",
                             .yields = TypeSet{Type::Int},
                             .pure = true,
                             .body = count});
    environment.addFunction(
        {.name = "sum",
         .parameters = {{.name = "values", .help = "The values to add up."},
                        {.name = "step",
                         .help = "Gives the next total. It sees the total as `$sum`, the value as `$val`, its position "
                                 "as `$idx`, and the value's own fields.",
                         .presence = Presence::Optional,
                         .stepFields = {{.name = "$sum"},
                                        {.name = "$val", .isTheValue = true},
                                        {.name = "$idx", .types = TypeSet{Type::Int}}}},
                        {.name = "start", .help = "The first total.", .presence = Presence::Optional, .fallback = "0"}},
         .help = "Adds the values with `+`, or folds them with `step`.",
         .pure = true,
         .body = sum});
}

} // namespace assay::simfil
