#include "engine/model/json-locator.h"
#include "engine/model/json-writer.h"
#include "engine/text/diagnostic.h"
#include "tests/support/fixture.h"

namespace assay::test {
namespace {

void checkSummary(std::string_view json, std::string_view source, const std::string& result, const std::string& effort)
{
    const Fixture fixture(json, source);
    const std::vector<ResultSummary> summaries = fixture.program->results({0, fixture.text.size()}, fixture.inputs);
    REQUIRE(summaries.size() == 1);
    CHECK(summaries.front().result == result);
    CHECK_THAT(summaries.front().effort, contains(effort));
}

/// Evaluates the marked span, else at the cursor.
auto evaluated(std::string_view source) -> std::string
{
    const Fixture fixture(roads, source);
    const auto evaluation = fixture.program->evaluate(
        fixture.spans.empty() ? Span::at(fixture.cursor) : fixture.spans.front(), fixture.inputs);
    if (!evaluation) {
        return "nothing";
    }
    std::string text;
    for (const Value& value : evaluation->values) {
        text += toJson(value) + " ";
    }
    return text + (evaluation->error ? std::string(evaluation->error->code.name) : "");
}

/// What is at the cursor matches the marked places of the sample.
void checkMatches(std::string_view markedJson, std::string_view source, std::size_t limit = 10)
{
    const Marked json(markedJson);
    const Fixture fixture(json.text, source);
    const Matches matches = fixture.program->findMatches(fixture.cursor, limit, fixture.inputs);
    std::vector<Span> spans;
    for (const auto& span : locateInJson(json.text, *fixture.inputs.samples.fallback.front()->pool(), matches.values)) {
        spans.push_back(span.value());
    }
    CHECK(withMarks(json.text, spans) == std::string(markedJson));
}

} // namespace

TEST_CASE("Each query has its result in brief, with count and time")
{
    checkSummary(roads, "count(features.*)", "4", "1 result · ");
    checkSummary(roads, "features.*.typeId", R"(4 values: "Road" ×3, "Sign")", "4 results · ");
    checkSummary(roads, "features.*.id > 1", "3 of 4 true", "ms");
    checkSummary(roads, "features.*", "4 objects", "4 results");
    checkSummary(roads, "// @roots features.*\n// @mode search\nSTOP", "1 of 4 true", "4 results");
    checkSummary("", "1 + 2", "3", "1 result");
    checkSummary("", "speed", "", "no sample");
    checkSummary(roads, "count(", "", "syntax error");
    checkSummary(roads, "6 / (features.*.id - 3)", "", "fails after 2 results");
}

TEST_CASE("Evaluation takes the query at the cursor, or the selection as it runs in its place")
{
    CHECK(evaluated("1\nfeatures.*.‸id") == "1 2 3 4 ");
    CHECK(evaluated("// Na‸me\n7") == "7 ");
    CHECK(evaluated("features.*{id > 2 and «id * 2 »> 0}") == "6 8 ");
    CHECK(evaluated("1 + «2 + 3»") == "5 ");
    CHECK(evaluated("// @mode filter\n«features.*.id\n»2") == "true ");
    CHECK(evaluated("6 / (features.*.id - 3)‸") == "-3 -6 division-by-zero");
    CHECK(evaluated("(‸") == "missing-operand");
    CHECK(evaluated("1\n‸\n2") == "nothing");
}

TEST_CASE("An evaluation that would hold too many values is cut short")
{
    Fixture fixture("", "range(1, 9000000000000)...");
    fixture.inputs.allowance.memory = 1U << 20U;
    const auto evaluation = fixture.program->evaluate({}, fixture.inputs);
    CHECK(evaluation->error->code == simfil::codes::cutShort);
    CHECK(evaluation->values.size() > 1000);
}

TEST_CASE("A field leads to its values in the sample's text")
{
    checkMatches(R"({"a": [{"b": 1}, {"b": «2», "c": true}, {"b": «"x"», "c": 1}]})", "a.*{c}.‸b");
    checkMatches(R"({"a": [{"b": «1»}, {"b": 2}]})", "a.*{‸b > 1}", 1);
    checkMatches(R"({"s": "{[", /* { */ "a": «[[1], {}]»})", "‸a");
    checkMatches(R"({"a": [1, [2], «null», 4]})", "a[‸2]");
    checkMatches(R"({"k": 1, "\u006b": «2»})", "‸k");
    checkMatches("{\"a\": «1»}\n{\"a\": «{\"_bytes\": true, \"hex\": \"00\"}»}", "['‸a']");
    checkMatches(R"({"a": «1»})", "true or ‸a");
    checkMatches(R"({"a": 1})", "a ‸+ 1");
}

TEST_CASE("A constant leads to its directive")
{
    const Fixture fixture("", "// @const N = 1\n// @const «N» = 2\n‸N\n// @const N = 3");
    CHECK(fixture.program->findMatches(fixture.cursor, 1, fixture.inputs).declaration == fixture.spans.front());
}

} // namespace assay::test
