#include "tests/support/computo.h"

#include "engine/computo/values/text.h"
#include "engine/model/json-writer.h"
#include "tests/support/paths.h"

namespace assay::test {
namespace {

auto caseOf(const Value& line) -> ComputoCase
{
    ComputoCase testCase{.source = std::string(line.get("source")->asText()), .expected = "error"};
    for (const Value flags = line.get("flags").value_or(Value()); const Value flag : flags) {
        const std::string_view text = flag.asText().substr(2);
        const std::size_t equals = std::min(text.find('='), text.size());
        testCase.flags[std::string(text.substr(0, equals))] = {
            std::string(text.substr(std::min(equals + 1, text.size())))};
    }
    for (const Value inputs = line.get("inputs").value_or(Value()); const Value input : inputs) {
        testCase.inputs.samples.fallback.push_back(sampleOf(toJson(input)));
    }
    if (const std::optional<Value> expected = line.get("expect")) {
        Budget budget;
        computo::Heap heap(budget);
        testCase.expected = toJson(computo::presented(expected->at(0), heap));
    }
    return testCase;
}

} // namespace

auto ComputoCase::parse(const std::string& text, bool asSugar) const -> ProgramPtr
{
    FlagValues changed = flags;
    changed["sugar"].resize(asSugar ? 1 : 0);
    return computo::language()->parseWithFlags({.text = text, .form = Source::Form::Inline}, changed).value();
}

auto computoCases() -> const std::vector<ComputoCase>&
{
    static const std::vector<ComputoCase> cases = [] {
        const SamplePtr file = loadSample(sourcePath("tests/conformance/computo.jsonl")).value();
        std::vector<ComputoCase> all;
        for (std::size_t index = 0; index < file->rootCount(); ++index) {
            all.push_back(caseOf(file->root(index)));
        }
        return all;
    }();
    return cases;
}

auto resultOf(const Program& program, const Inputs& inputs) -> std::string
{
    const Outcome outcome = run(program, inputs);
    return outcome.succeeded ? outcome.values : "error";
}

auto computoProbe() -> const Probe&
{
    static const Probe probe{computo::language(), std::string(users), [](std::string_view text) -> std::string {
                                 return text.starts_with("[\"") ? "a.computo.json" : "a.computo";
                             }};
    return probe;
}

} // namespace assay::test
