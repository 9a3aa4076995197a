#include "engine/simfil/library/library.h"

namespace assay::simfil {
namespace {

using Presence = Parameter::Presence;

/// A trace is for reading. Without a limit of its own it keeps this many values and counts the rest.
constexpr std::int64_t defaultTraceLimit = 10'000;

auto arr(Call& call, Receiver receiver) -> Flow
{
    return call.eachOfAll(receiver);
}

auto select(Call& call, Receiver receiver) -> Flow
{
    const auto start = call.single(1, Type::Int);
    const auto count = start ? call.single(2, Type::Int, Value::integer(1)) : std::nullopt;
    if (!start || !count) {
        return Flow::Stop;
    }
    std::int64_t end = 0;
    if (count->asInt() <= 0 || __builtin_add_overflow(start->asInt(), count->asInt(), &end)) {
        end = std::numeric_limits<std::int64_t>::max();
    }
    // Having enough ends only this sequence, not the one around it.
    Flow outer = Flow::Continue;
    std::int64_t position = 0;
    call.each(0, [&](const Value& value) {
        if (position >= start->asInt() && position < end) {
            outer = receiver(value);
        }
        return ++position >= end ? Flow::Stop : outer;
    });
    return outer;
}

auto split(Call& call, Receiver receiver) -> Flow
{
    const auto whole = call.single(0, Type::String);
    const auto separator = whole ? call.single(1, Type::String) : std::nullopt;
    const auto keepEmpty = separator ? call.single(2, Type::Bool, Value::boolean(true)) : std::nullopt;
    if (!whole || !separator || !keepEmpty) {
        return Flow::Stop;
    }
    const std::string_view text = whole->asText();
    const std::string_view mark = separator->asText();
    for (std::size_t begin = 0; !text.empty();) {
        const std::size_t end = mark.empty() ? text.size() : std::min(text.find(mark, begin), text.size());
        if ((end > begin || keepEmpty->asBool()) && receiver(whole->substring(begin, end - begin)) == Flow::Stop) {
            return Flow::Stop;
        }
        if (end == text.size()) {
            break;
        }
        begin = end + mark.size();
    }
    return Flow::Continue;
}

auto keys(Call& call, Receiver receiver) -> Flow
{
    return call.each(0, [&](const Value& value) {
        for (std::size_t position = 0; value.is(Type::Object) && position < value.size(); ++position) {
            // A pool's keys outlive its values; a host's node may take its keys with it.
            const std::string_view key = value.keyAt(position);
            const Value name = value.pool() != nullptr ? Value::stringView(key) : Value::string(std::string(key));
            if (receiver(name) == Flow::Stop) {
                return Flow::Stop;
            }
        }
        return Flow::Continue;
    });
}

auto trace(Call& call, Receiver receiver) -> Flow
{
    const auto limit = call.single(1, Type::Int, Value::integer(-1));
    const auto name = limit ? call.single(2, Type::String, Value::stringView(call.text(0))) : std::nullopt;
    if (!limit || !name) {
        return Flow::Stop;
    }
    const auto kept = static_cast<std::size_t>(limit->asInt() < 0 ? defaultTraceLimit : limit->asInt());
    Trace& record = call.context().remarks().traces[std::string(name->asText())];
    record.limit = std::max(record.limit, kept);
    ++record.calls;
    Clock::time_point resumed = Clock::now();
    const Flow flow = call.each(0, [&](const Value& value) {
        record.time += Clock::now() - resumed;
        ++record.valueCount;
        if (record.values.size() < kept) {
            record.values.push_back(value);
        }
        const Flow answer = receiver(value);
        resumed = Clock::now();
        return answer;
    });
    record.time += Clock::now() - resumed;
    return flow;
}

auto optional(std::string name, std::string fallback, std::string help) -> Parameter
{
    return {.name = std::move(name),
            .help = std::move(help),
            .presence = Presence::Optional,
            .fallback = std::move(fallback)};
}

} // namespace

void addSequenceFunctions(Environment& environment)
{
    environment.addFunction({.name = "arr",
                             .parameters = {{.name = "values",
                                             .help = "The values to yield.",
                                             .presence = Presence::Repeated,
                                             .passedThrough = true}},
                             .help = "The values of all arguments, in order. `a == arr(1, 2)` compares with each.",
                             .yields = TypeSet{},
                             .pure = true,
                             .body = arr});
    environment.addFunction(
        {.name = "select",
         .parameters = {{.name = "values", .help = "The values to pick from.", .passedThrough = true},
                        {.name = "start", .help = "One int: the first position, from zero."},
                        optional("count", "1", "One int: how many. Zero or less takes the rest.")},
         .help = "Some of the values, by position.",
         .yields = TypeSet{},
         .pure = true,
         .body = select});
    environment.addFunction({.name = "split",
                             .parameters = {{.name = "text", .help = "One string."},
                                            {.name = "separator", .help = "One string. An empty one splits nothing."},
                                            optional("keep_empty", "true", "One bool: whether to yield empty parts.")},
                             .help = "The parts of a string between separators.",
                             .yields = TypeSet{Type::String},
                             .pure = true,
                             .body = split});
    environment.addFunction({.name = "keys",
                             .parameters = {{.name = "objects", .help = "The objects. Other values have no keys."}},
                             .help = "The keys of each object.",
                             .yields = TypeSet{Type::String},
                             .pure = true,
                             .body = keys});
    environment.addFunction(
        {.name = "trace",
         .parameters = {{.name = "values", .help = "The expression to watch.", .passedThrough = true},
                        optional("limit", "-1", "One int: how many values to record."),
                        optional("name", "", "One string. By default, the text of `values`.")},
         .help = "Yields the values unchanged, and records calls, time and values under a name.",
         .yields = TypeSet{},
         .body = trace,
         .readsOnlyArguments = true});
}

} // namespace assay::simfil
