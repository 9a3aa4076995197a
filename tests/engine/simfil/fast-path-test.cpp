#include "engine/model/json-writer.h"
#include "engine/model/overlay.h"
#include "engine/model/pack.h"
#include "engine/simfil/geometry/geometry.h"
#include "engine/simfil/syntax/parser.h"
#include "engine/text/format.h"
#include "tests/support/fixture.h"
#include "tests/support/query-generator.h"

namespace assay::test {
namespace {

/// Each value, and for a node of the data which one it is. Then the error, the warnings and the traces.
auto resultsOf(const simfil::Query& query, const std::vector<Value>& roots) -> std::string
{
    std::string text;
    const auto add = [&](const Value& value) {
        text += value.pool() != nullptr ? format("{}{}", nameOf(value.type()), value.poolIndex()) : toJson(value);
        text +=
            value.slot() != nullptr && !value.isNull() ? format("@{} ", static_cast<const void*>(value.slot())) : " ";
        return text.size() < 20'000 ? Flow::Continue : Flow::Stop;
    };
    Budget budget;
    simfil::Evaluator evaluator(query, budget);
    std::size_t count = 0;
    if (const simfil::RunResult result = evaluator.runEach(roots, add, count); !result) {
        text += format("error at {}: {}", result.error().span.begin, result.error().message);
    }
    for (const Diagnostic& warning : evaluator.remarks().warningDiagnostics()) {
        text += warning.message;
    }
    for (const auto& [name, trace] : evaluator.remarks().traces) {
        text += format("{}: {} calls, {} values", name, trace.calls, trace.valueCount);
    }
    return format("{} after {} roots", text, count);
}

auto environmentOf(const simfil::Edition& edition) -> simfil::EnvironmentPtr
{
    auto environment = std::make_shared<simfil::Environment>(*simfil::mapEnvironment());
    environment->setEdition(edition);
    return environment;
}

/// Holds queries to the plain evaluator, which is what a watched query runs on.
class PlainCheck {
public:
    explicit PlainCheck(QueryGenerator& generator) : generator_(generator) {}

    void run(const std::string& text, const std::vector<Value>& roots)
    {
        const simfil::TreePtr tree = simfil::parse(text);
        simfil::CompileOptions options{.environment = generator_.below(4) == 0 ? next_ : released_,
                                       .mode =
                                           static_cast<simfil::Mode>(generator_.below(6) % 3 * generator_.below(2))};
        const std::string fast = resultsOf(simfil::Query(tree, options), roots);
        options.watched = true;
        const std::string plain = resultsOf(simfil::Query(tree, options), roots);
        if (fast != plain || !tree->diagnostics.empty()) {
            FAIL(text << " on " << toJson(roots.front()) << "\ngives " << fast << "\nand not " << plain);
        }
        const bool fails = plain.find("error at") != std::string::npos;
        failing += fails ? 1 : 0;
        telling += !fails && plain.find('@') != std::string::npos ? 1 : 0;
    }

    std::size_t failing = 0;
    std::size_t telling = 0;

private:
    QueryGenerator& generator_;
    simfil::EnvironmentPtr released_ = environmentOf(simfil::edition07);
    simfil::EnvironmentPtr next_ = environmentOf(simfil::editionNext);
};

auto transcriptOf(const Outcome& outcome) -> std::string
{
    std::string text = outcome.values;
    for (const Diagnostic& message : outcome.messages) {
        text += "\n" + message.message;
    }
    for (const TraceReport& trace : outcome.traces) {
        for (const Value& value : trace.values) {
            text += "\n" + toJson(value);
        }
    }
    return text;
}

} // namespace

TEST_CASE("Batches and scans below a wildcard give the plain results, errors and warnings, in the same order")
{
    QueryGenerator generator(8, true);
    PlainCheck check(generator);
    std::size_t scannable = 0;
    for (int sampleNumber = 0; sampleNumber < scaled(400); ++sampleNumber) {
        // Several roots, so that a scan has neighbours to stay out of; and now and then one longer than a batch.
        const std::string rows = generator.rows(sampleNumber % 40 == 0 ? 300 : 9, ",");
        const std::string before = generator.json(3);
        const SamplePtr sample = sampleOf(format("{}\n[{}]\n{}", before, rows, generator.json(4)));
        const SamplePtr source = sampleNumber % 4 == 1 ? sampleOf(writePack(*sample->pool())) : sample;
        scannable += source->pool()->isInDocumentOrder() ? 1 : 0;
        for (int queryNumber = 0; queryNumber < 100; ++queryNumber) {
            const Value root = source->pool()->root(generator.below(4) == 0 ? 2 : 1);
            const Value shown = generator.below(10) == 0 ? withOverlay(root, {{"$x", Value::integer(1)}}) : root;
            check.run(generator.pipeline(), {shown});
        }
    }
    CHECK(scannable > scaled(300U));
    CHECK((isSanitized || scannable < 400));
    CHECK(check.telling > scaled(1500U));
    CHECK(check.failing > scaled(500U));
}

TEST_CASE("Roots in a batch give what they give one by one")
{
    QueryGenerator generator(9, true);
    PlainCheck check(generator);
    for (int sampleNumber = 0; sampleNumber < scaled(400); ++sampleNumber) {
        const SamplePtr sample = sampleOf(generator.rows(sampleNumber % 40 == 0 ? 300 : 9, "\n"));
        std::vector<Value> roots;
        roots.reserve(sample->rootCount());
        for (std::size_t index = 0; index < sample->rootCount(); ++index) {
            roots.push_back(sample->root(index));
        }
        for (int queryNumber = 0; queryNumber < 100; ++queryNumber) {
            check.run(generator.expression(1 + queryNumber % 3), roots);
        }
    }
    CHECK(check.telling > scaled(1500U));
    CHECK(check.failing > scaled(500U));
}

TEST_CASE("A batch does no work that the plain run would be spared")
{
    const std::string rows = "[1," + repeated("4000000000000000000,", 20) + "0]";
    checkValues(rows, "any(*{count(range(1, _)...) > 0})", "true");
    checkValues(rows, "select(*.(1 / _), 0)", "1");
}

TEST_CASE("A batch with more values than it has room for is run plainly")
{
    const std::string row = "[" + repeated("1,", 9999) + "2]";
    checkValues("[" + repeated(row + ",", 19) + row + "]", "count(*{sum(*) == 10001})", "20");
}

TEST_CASE("A program gives the same on its projection of the data as on the whole")
{
    QueryGenerator plain(10, false);
    QueryGenerator tagged(11, true);
    const auto language = simfil::language(simfil::mapEnvironment());
    std::size_t smaller = 0;
    for (int round = 0; round < scaled(20'000); ++round) {
        QueryGenerator& generator = round % 4 == 0 ? tagged : plain;
        std::string json = generator.rows(3, "\n");
        json += "\n{\"features\": [" + generator.rows(2, ",") + "]}";
        std::string file = generator.pick({"", "", "", "// @mode filter\n", "// @mode search\n", "// @dialect next\n",
                                           "// @host mapget\n", "// @roots *.a\n", "// @const $x = 1\n"});
        file += round % 5 == 0 ? generator.pipeline() : generator.expression(1 + round % 3);
        file += round % 7 == 0 ? "\n" + generator.expression(1) : "";
        const ProgramPtr program = language->parse({.text = file});
        const SamplePtr whole = sampleOf(json);
        const SamplePtr part = parseSample({}, json, {.projection = program->projection({})}).value();
        INFO(file << "\non " << json);
        REQUIRE(transcriptOf(run(*program, {.samples = {.fallback = {part}}})) ==
                transcriptOf(run(*program, {.samples = {.fallback = {whole}}})));
        REQUIRE(part->warnings().size() == whole->warnings().size());
        smaller += part->pool()->members().size() < whole->pool()->members().size() ? 1 : 0;
    }
    CHECK(smaller > scaled(5000U));
}

TEST_CASE("A host's function under a built-in name sees all of the data")
{
    auto environment = std::make_shared<simfil::Environment>(*simfil::Environment::standard());
    simfil::Function count = *environment->function("count");
    count.body = [](simfil::Call& call, Receiver receiver) {
        return call.each(0, [&](const Value& value) { return receiver(Value::string(toJson(value))); });
    };
    environment->addFunction(std::move(count));
    const ProgramPtr program = simfil::language(environment)->parse({.text = "count(a)"});
    const SamplePtr sample =
        parseSample({}, repeated(R"({"a": [1]})", 9), {.projection = program->projection({})}).value();
    CHECK(run(*program, {.samples = {.fallback = {sample}}}).values == repeated("\"[1]\" ", 8) + "\"[1]\"");
}

} // namespace assay::test
