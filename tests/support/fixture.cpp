#include "tests/support/fixture.h"

#include "engine/model/json-writer.h"
#include "engine/simfil/geometry/geometry.h"

namespace assay::test {
namespace {

class Recorder final : public RunListener {
public:
    explicit Recorder(Outcome& outcome) : outcome_(outcome) {}

    void onSection(const Section& /*section*/) override {}
    void onTrace(const TraceReport& trace) override { outcome_.traces.push_back(trace); }

    void onMessage(const Diagnostic& message, const std::optional<OtherSource>& /*source*/) override
    {
        outcome_.messages.push_back(message);
    }

    auto onValue(const Value& value) -> Flow override
    {
        outcome_.values += (outcome_.values.empty() ? "" : " ") + toJson(value);
        return Flow::Continue;
    }

private:
    Outcome& outcome_;
};

auto inputsFor(std::string_view json) -> Inputs
{
    return json.empty() ? Inputs() : Inputs{.samples = {.fallback = {sampleOf(json)}}};
}

auto messagesOf(const std::vector<Diagnostic>& diagnostics) -> std::string
{
    std::string messages;
    for (const Diagnostic& diagnostic : diagnostics) {
        messages += diagnostic.message + "\n";
    }
    return messages;
}

void checkPlaced(const Marked& source, const std::vector<Diagnostic>& diagnostics, const std::vector<Code>& codes)
{
    Strings expected;
    std::ranges::transform(codes, std::back_inserter(expected), [](Code code) { return std::string(code.name); });
    Strings found;
    std::vector<Span> spans;
    for (const Diagnostic& diagnostic : diagnostics) {
        found.emplace_back(diagnostic.code.name);
        spans.push_back(diagnostic.span);
    }
    INFO(source.text.substr(0, 300) << "\n" << messagesOf(diagnostics));
    CHECK(found == expected);
    CHECK(withMarks(source.text, spans) == withMarks(source.text, source.spans));
}

} // namespace

auto sampleOf(std::string_view json) -> SamplePtr
{
    const auto sample = parseSample("sample.json", std::string(json));
    if (!sample) {
        FAIL(sample.error().describe("the fixture"));
    }
    return *sample;
}

Fixture::Fixture(std::string_view json, std::string_view source)
    : Marked(source), program(simfil::language(simfil::mapEnvironment())->parse({.text = text})),
      inputs(inputsFor(json))
{
}

auto run(const Program& program, const Inputs& inputs) -> Outcome
{
    Outcome outcome;
    Recorder recorder(outcome);
    outcome.succeeded = program.run(inputs, recorder);
    return outcome;
}

auto run(std::string_view json, std::string_view query) -> Outcome
{
    return run(
        *simfil::language(simfil::mapEnvironment())->parse({.text = std::string(query), .form = Source::Form::Inline}),
        inputsFor(json));
}

auto outcomeOf(const simfil::Query& query, const Value& root, Allowance allowance) -> std::string
{
    const auto values = simfil::evaluate(query, root, std::move(allowance));
    if (!values) {
        return std::string(values.error().code.name) + ": " + values.error().message;
    }
    std::string text;
    for (const Value& value : *values) {
        text += (text.empty() ? "" : " ") + toJson(value);
    }
    return text;
}

void checkValues(std::string_view json, std::string_view query, std::string_view values)
{
    const Outcome outcome = run(json, query);
    INFO(std::string(query.substr(0, 300)) << "\n" << messagesOf(outcome.messages));
    CHECK(outcome.succeeded);
    CHECK(outcome.values == std::string(values));
}

void checkFailure(std::string_view json, std::string_view markedQuery, Code code)
{
    const Marked query(markedQuery);
    const Outcome outcome = run(json, query.text);
    CHECK_FALSE(outcome.succeeded);
    checkPlaced(query, outcome.messages, {code});
}

auto withoutHints(Diagnosis diagnosis) -> Diagnosis
{
    std::erase_if(diagnosis.diagnostics, [](const Diagnostic& found) { return found.code.severity == Severity::Hint; });
    return diagnosis;
}

auto schemaOf(std::string_view json) -> SchemaPtr
{
    const auto refuse = [](const std::filesystem::path&) -> tl::expected<SamplePtr, ReadError> {
        return tl::unexpected(ReadError{.message = "does not exist"});
    };
    return Schema::read(sampleOf(json), refuse).value();
}

auto checkDiagnostics(std::string_view json, std::string_view markedFile, const std::vector<Code>& codes) -> std::string
{
    const Fixture fixture(json, markedFile);
    const Diagnosis diagnosis = withoutHints(fixture.program->diagnose(fixture.inputs, Effort::Full));
    checkPlaced(fixture, diagnosis.diagnostics, codes);
    return messagesOf(diagnosis.diagnostics);
}

void checkFixes(std::string_view json, std::string_view file, const Strings& fixedTexts)
{
    const Fixture fixture(json, file);
    const Diagnosis diagnosis = withoutHints(fixture.program->diagnose(fixture.inputs, Effort::Full));
    INFO(fixture.text << "\n" << messagesOf(diagnosis.diagnostics));
    REQUIRE_FALSE(diagnosis.diagnostics.empty());
    Strings fixed;
    for (const Fix& fix : diagnosis.diagnostics.front().fixes) {
        fixed.push_back(applyEdits(fixture.text, fix.edits));
    }
    CHECK(fixed == fixedTexts);
}

} // namespace assay::test
