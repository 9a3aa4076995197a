// A tour of the library. docs/embedding.md quotes each part, and expected-output.txt is what it prints.

#include <assay/ascent.h>
#include <assay/computo.h>
#include <assay/molang.h>
#include <assay/simfil.h>

#include <iostream>
#include <thread>

namespace {

namespace simfil = assay::simfil;
using assay::Flow;
using assay::Type;
using assay::Value;

void show(std::string_view text, const Value& root,
          const simfil::EnvironmentPtr& environment = simfil::mapEnvironment())
{
    const auto query = simfil::compile(text, {.environment = environment});
    if (!query) {
        std::cout << "syntax error: " << query.error().front().message << '\n';
        return;
    }
    const auto values = simfil::evaluate(*query, root, {.time = assay::Seconds(1)});
    if (!values) {
        std::cout << "error at byte " << values.error().span.begin << ": " << values.error().message << '\n';
        return;
    }
    for (const Value& value : *values) {
        std::cout << assay::toJson(value) << '\n';
    }
}

auto loadRoads() -> assay::SamplePtr
{
    const std::string lines = R"(
        {"name": "High Street", "speed": 30, "metres": 600, "geometry": {"type": "Point", "coordinates": [1, 2]}}
        {"name": "Bypass", "speed": 100, "metres": 5000})";
    return assay::parseSample("roads.jsonl", lines).value();
}

void addFunctions(simfil::Environment& environment)
{
    environment.addConstant("urbanLimit", Value::integer(50));
    environment.addFunction({
        .name = "mph",
        .parameters = {{.name = "kmh", .help = "A speed in km/h.", .types = {{Type::Int, Type::Float}}}},
        .help = "The speed in miles per hour.",
        .pure = true,
        .body = simfil::eager([](std::span<const Value> arguments) {
            if (arguments[0].asNumber() < 0) {
                throw std::domain_error("a speed is never negative");
            }
            return Value::floating(arguments[0].asNumber() * 0.625);
        }),
    });

    environment.addFunction({
        .name = "fallback",
        .parameters = {{.name = "value", .passedThrough = true}, {.name = "otherwise", .passedThrough = true}},
        .help = "Each `value`, with `otherwise` in place of a null.",
        .body =
            [](simfil::Call& call, assay::Receiver yield) {
                return call.each(0, [&](const Value& value) {
                    if (!value.isNull()) {
                        return yield(value);
                    }
                    call.warn("a value is missing");
                    return call.each(1, yield);
                });
            },
    });
}

struct Hours {
    std::int64_t from = 0;
    std::int64_t to = 0;
};

class HoursType final : public simfil::TypedMetaType<Hours> {
public:
    using Answer = std::optional<simfil::Outcome>;

    [[nodiscard]] auto name() const -> std::string_view override { return "hours"; }

    [[nodiscard]] auto toString(const Hours& hours) const -> std::string override
    {
        return std::to_string(hours.from) + " to " + std::to_string(hours.to);
    }

    [[nodiscard]] auto unary(simfil::Operator op, const Value& operand) const -> Answer override
    {
        const Hours& hours = *payloadOf(operand);
        return op == simfil::Operator::Length ? Answer(Value::integer(hours.to - hours.from)) : std::nullopt;
    }

    [[nodiscard]] auto wordOperators() const -> std::vector<WordOperator> override
    {
        return {{"during", "Whether the hour on the left lies in the `hours` on the right."}};
    }

    auto word(std::string_view word, const Value& left, const Value* right, assay::Budget&) const -> Answer override
    {
        const Hours* hours = right != nullptr ? payloadOf(*right) : nullptr;
        if (word != "during" || hours == nullptr || !left.is(Type::Int)) {
            return std::nullopt;
        }
        return Value::boolean(hours->from <= left.asInt() && left.asInt() < hours->to);
    }

    [[nodiscard]] auto unpack(const Value& value, assay::Receiver yield) const -> std::optional<Flow> override
    {
        const Hours& hours = *payloadOf(value);
        return yield(Value::integer(hours.from)) == Flow::Stop ? Flow::Stop : yield(Value::integer(hours.to));
    }
};

void useExtensions(const assay::Sample& roads)
{
    const auto environment = std::make_shared<simfil::Environment>(*simfil::mapEnvironment());
    addFunctions(*environment);

    const auto hours = std::make_shared<const HoursType>();
    environment->addType(hours);
    environment->addConstant("rushHour", hours->make({.from = 7, .to = 9}));

    show("{speed < urbanLimit and geo() within bbox(0, 0, 5, 5)}.mph(speed)", roads.root(0), environment);
    show("1 + mph(-speed)", roads.root(0), environment);
    show("fallback(toll, 0)", roads.root(0), environment);
    show("arr(rushHour, #rushHour, 8 during rushHour, rushHour...)", roads.root(0), environment);
}

struct SignColumns {
    std::vector<std::string> kinds;
    std::vector<double> heights;
};

class Sign final : public assay::CustomNode {
public:
    Sign(const SignColumns& columns, std::size_t row) : columns_(columns), row_(row) {}

    [[nodiscard]] auto size() const -> std::size_t override { return 2; }

    [[nodiscard]] auto keyAt(std::size_t position) const -> std::string_view override
    {
        return position == 0 ? "kind" : "height";
    }

    [[nodiscard]] auto at(std::size_t position) const -> Value override
    {
        return position == 0 ? Value::stringView(columns_.kinds[row_]) : Value::floating(columns_.heights[row_]);
    }

private:
    const SignColumns& columns_;
    std::size_t row_;
};

void useOwnModel()
{
    const SignColumns columns{.kinds = {"STOP", "YIELD"}, .heights = {2.5, 2.0}};
    const Value signs = assay::computedArray(columns.kinds.size(), [&](std::size_t row) {
        return Value::custom(Type::Object, std::make_shared<const Sign>(columns, row));
    });
    show("*{kind == STOP}.height", signs);

    const assay::SamplePtr sample = assay::sampleOfRoots(signs);
    const simfil::AssistOptions options{.completion = {.limit = 2, .letterCase = assay::LetterCase::Smart}};
    if (const auto completions = simfil::complete("kind == ", 8, {sample}, options)) {
        for (const assay::CompletionItem& item : completions->items) {
            std::cout << item.text << '\n';
        }
    }

    for (const assay::Diagnostic& diagnostic : simfil::diagnose("hieght > 2", {sample})) {
        std::cout << diagnostic.message << '\n';
    }
}

void addFields(const Value& road)
{
    const auto minutes = [](const Value& stored) {
        return Value::floating(0.06 * stored.get("metres")->asNumber() / stored.get("speed")->asNumber());
    };
    const assay::ComputedFields travel({{"minutes", minutes}});
    show("_", travel.addedTo(road));

    show("$layer + ': ' + name", assay::withOverlay(road, {{"$layer", Value::stringView("Roads")}}));
}

void buildPools(const assay::Sample& roads)
{
    const auto strings = std::make_shared<assay::StringPool>();
    assay::PoolBuilder builder(strings);
    const assay::Handle road = builder.newObject();
    const assay::Handle lanes = builder.newArray();
    builder.addField(road, "lanes", lanes);
    builder.addRoot(road);
    builder.extend(road, assay::copyInto(builder, roads.root(1)));
    builder.append(lanes, builder.integer(2));
    const std::shared_ptr<const assay::Pool> pool = std::move(builder).finish();
    show("_", pool->root(0));

    const std::shared_ptr<const assay::Pool> moved = assay::copyOf(*roads.pool(), strings);
    show("name", moved->root(0));
}

class Narrator final : public simfil::Observer {
public:
    explicit Narrator(const simfil::SyntaxTree& tree) : tree_(tree) {}

    void enter(simfil::NodeId node, const Value& /*current*/) override
    {
        std::cout << "> " << tree_.text(node) << '\n';
    }
    auto yield(simfil::NodeId /*node*/, const Value& /*value*/) -> Flow override { return Flow::Continue; }
    void leave(simfil::NodeId node, Flow /*flow*/) override { std::cout << "< " << tree_.text(node) << '\n'; }

private:
    const simfil::SyntaxTree& tree_;
};

void watch(const Value& road)
{
    const simfil::Query query = simfil::compile("#name", {.watched = true}).value();
    Narrator narrator(query.tree());
    const auto values = simfil::evaluate(query, road, {}, {.observer = &narrator});
    std::cout << assay::toJson(values.value().front()) << '\n';
}

void runOnThreads(const assay::Sample& roads)
{
    const simfil::Query query = simfil::compile("trace(speed) > 50 and nmae", {.watched = true}).value();
    const std::stop_source cancel;
    simfil::RunLog log;
    std::vector<simfil::Findings> findings(2, simfil::Findings(query));
    const auto work = [&](std::size_t thread) {
        assay::Budget budget({.stop = cancel.get_token(), .time = assay::Seconds(5)});
        simfil::Evaluator evaluator(query, budget, {.observer = &findings[thread], .log = &log});
        for (std::size_t index = thread; index < roads.rootCount(); index += 2) {
            evaluator.run(roads.root(index), [](const Value&) { return Flow::Continue; }).value();
        }
    };
    std::thread second(work, 1);
    work(0);
    second.join();
    findings[0].merge(findings[1]);
    std::cout << log.traces().at("speed").calls << " calls; " << findings[0].diagnostics().front().message << '\n';
}

void useComputo(const Value& road)
{
    namespace computo = assay::computo;
    const auto registry = std::make_shared<computo::Registry>(*computo::Registry::standard());
    registry->add({
        .name = "mph",
        .parameters = {{.name = "kmh"}},
        .help = "The speed in miles per hour.",
        .body = [](computo::Call& call) { return Value::floating(call.number(0).asNumber() * 0.625); },
    });
    const computo::ScriptPtr script = computo::compile("{limit: mph($input/speed)}", {.sugar = true}, registry);
    const computo::RunResult result = computo::evaluate(*script, {road}, {.time = assay::Seconds(1)});
    std::cout << (result ? assay::toJson(*result) : result.error().withPath().message) << '\n';
}

auto parse(std::string_view json) -> assay::SamplePtr
{
    return assay::parseSample("sample.json", std::string(json)).value();
}

void useMolang()
{
    namespace molang = assay::molang;
    const auto bob = molang::Expression::compile("v.steps = v.steps + 1; return v.steps * q.ground_speed;").value();
    const assay::SamplePtr walker = parse(R"({"query": {"ground_speed": 1.5}, "variable": {"steps": 3}})");
    const auto frame = bob.evaluate(walker->root(0), {.seed = 1});
    if (frame) {
        std::cout << assay::toJson(frame->value) << " with " << assay::toJson(frame->variables) << '\n';
    } else {
        std::cout << frame.error().message << '\n';
    }
}

void useAscent()
{
    namespace ascent = assay::ascent;
    const auto rules = ascent::Rules::compile(R"(
        relation edge(u32, u32);
        relation path(u32, u32);
        path(x, y) <-- edge(x, y);
        path(x, z) <-- edge(x, y), path(y, z);
    )");
    const assay::SamplePtr facts = parse(R"({"edge": [[1, 2], [2, 3]]})");
    const ascent::Rules::Result result = rules.value().run({facts}, {.time = assay::Seconds(1)}).value();
    std::cout << assay::toJson(*result.relations.get("path")) << '\n';
    std::cout << rules->why("path(1, 3)", {facts}).value();
}

} // namespace

auto main() -> int
try {
    const assay::SamplePtr roads = loadRoads();
    useExtensions(*roads);
    useOwnModel();
    addFields(roads->root(1));
    buildPools(*roads);
    watch(roads->root(1));
    runOnThreads(*roads);
    useComputo(roads->root(1));
    useMolang();
    useAscent();
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
