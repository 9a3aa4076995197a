#include "engine/model/json-writer.h"
#include "engine/text/diagnostic.h"
#include "engine/text/format.h"
#include "tests/support/paths.h"
#include "tests/support/probe.h"

#include <random>

namespace assay::test {
namespace {

auto inDialect(const std::string& dialect, std::string_view json, SchemaPtr schema = nullptr) -> Probe
{
    return {.language = simfil::language(),
            .json = std::string(json),
            .schema = std::move(schema),
            .flags = {{"dialect", {dialect}}}};
}

auto migrated(const Probe& probe, std::string_view source) -> std::string
{
    const Probe::Opened opened = probe.open(source);
    return applyEdits(opened.text, opened.program->migration(opened.inputs).edits);
}

auto hintsIn(const Probe& probe, std::string_view source) -> std::vector<Diagnostic>
{
    const Probe::Opened opened = probe.open(source);
    std::vector<Diagnostic> found = opened.program->diagnose(opened.inputs, Effort::Full).diagnostics;
    std::erase_if(found, [](const Diagnostic& one) { return one.code != simfil::codes::differsInNext; });
    return found;
}

/// Queries that lean on all that the dialects read differently.
class MigrationQueries {
public:
    auto query(int depth) -> std::string
    {
        if (depth == 0 || random_() % 5 == 0) {
            return pick({"x",     "x",     "ID", "KIND", "ROAD",   "kind", "limit", "LIMIT", "Limit",
                         "rows",  "_",     "1",  "null", "'ROAD'", "'x'",  "*.x",   "**.x",  "_.**.x",
                         "_.*.x", "**.ID", "*",  "**",   "unit",   "FAST", "speed"});
        }
        const std::string_view form = pick({"{} == {}", "{} != {}", "{} < {}", "{} and {}", "{} or {}", "not {}",
                                            "({})", "{}.{}", "{}{{{}}}", "{}[{}]", "count({})", "any({})", "each({})",
                                            "arr({}, {})", "sum({})", "typeof {}", "{} + {}", "select({}, 1)", "{}?"});
        const std::string first = query(depth - 1);
        return fmt::format(fmt::runtime(form), first, query(depth - 1));
    }

    auto pick(std::initializer_list<const char*> choices) -> const char*
    {
        return *(choices.begin() + random_() % choices.size());
    }

private:
    std::mt19937 random_{17};
};

} // namespace

TEST_CASE("The conformance cases of the next dialect hold")
{
    const SamplePtr cases = loadSample(sourcePath("tests/conformance/simfil-next.jsonl")).value();
    REQUIRE(cases->rootCount() >= 80);
    for (std::size_t index = 0; index < cases->rootCount(); ++index) {
        const Value line = cases->root(index);
        const Probe::Opened opened =
            inDialect("next", toJson(line.get("inputs")->at(0))).open(line.get("source")->asText());
        const Outcome outcome = run(*opened.program, opened.inputs);
        std::string expected;
        for (const Value values = line.get("expect").value_or(Value()); const Value value : values) {
            expected += (expected.empty() ? "" : " ") + toJson(value);
        }
        INFO(opened.text);
        CHECK(outcome.succeeded == line.get("expect").has_value());
        CHECK((!outcome.succeeded || outcome.values == expected));
    }
}

TEST_CASE("A directive chooses the dialect from there on, over the setting and under the flag")
{
    const std::string text = "ID\n// @dialect 0.7\nID\n// @dialect next\nID";
    const Inputs inputs{.samples = {.fallback = {sampleOf(R"({"ID": 7})")}}};
    CHECK(run(*simfil::language()->parse({.text = text}), inputs).values == R"("ID" "ID" 7)");
    CHECK(run(*simfil::language()->parse({.text = text, .dialect = "next"}), inputs).values == R"(7 "ID" 7)");
    CHECK(inDialect("next", R"({"ID": 7})").result(text) == "7 7 7");
    checkDiagnostics("", "// @dialect «nxt»", {codes::badDirective});
    checkFixes("", "// @dialect nxt", {"// @dialect next"});
    CHECK_THAT(
        checkDiagnostics("", "// @dialect next\nmin(1)\n// @dialect 0.7\n«min»(1)", {simfil::codes::unknownFunction}),
        contains("@dialect next"));
}

TEST_CASE("In next, a constant is found in any letter case, but not after a dot")
{
    const Probe next = inDialect("next", R"({"limit": 1, "a": {"limit": 2}})");
    CHECK(next.result("// @const LIMIT = 9\narr(limit, LIMIT, _.limit, a.limit)") == "9 9 1 2");
    CHECK(next.withMatches("// @const LIMIT = 9\n‸limit + Limit") == "// @const ««LIMIT»» = 9\n«limit» + «Limit»");
}

TEST_CASE("A host's own min stays, whatever the dialect")
{
    simfil::Environment environment = *simfil::Environment::standard();
    environment.addFunction({.name = "min", .help = "ours"});
    environment.setEdition(simfil::editionNext);
    CHECK(environment.function("max") != nullptr);
    environment.setEdition(simfil::edition07);
    CHECK(environment.function("max") == nullptr);
    CHECK(environment.function("min")->help == "ours");
}

TEST_CASE("In next, the editor catches what was meant as in 0.7")
{
    const Probe next = inDialect("next", roads);
    next.checkOneMistake("features.*.properties.class == «MOTORWAY»", "unknown-field",
                         R"(features.*.properties.class == "MOTORWAY")");
    next.on("").checkOneMistake("class == «MOTORWAY»", "former-symbol", R"(class == "MOTORWAY")");
    next.checkOneMistake("// @mode search\n«'STOP'»", "constant-search", "// @mode search\n** == 'STOP'");
    CHECK(next.afterAccepting("features.*.properties.class == MO‸") == R"(features.*.properties.class == "MOTORWAY")");
    CHECK(next.on(R"({"ID": 1})").afterAccepting("1 + I‸") == "1 + ID");
    CHECK(next.diagnostics("sum(features.*.id, $sum + $val)").empty());
}

TEST_CASE("In 0.7, a query that next reads otherwise gets one hint, whose fix is the migration")
{
    const auto [before, after] = GENERATE(table<std::string, std::string>({
        {"a == ROAD or b[ID] == X_1", "a == 'ROAD' or b['ID'] == 'X_1'"},
        {"each(**.x)", "each(**.x._)"},
        {"*.x != 1", "*.x._ != 1"},
        {"// @mode search\nROAD // why", "// @mode search\n** == 'ROAD' // why"},
        {"// @mode search\n1 + 2", "// @mode search\n** == (1 + 2)"},
        {"// @const Top = 1\ntop + Top", "// @const Top = 1\n_.top + Top"},
        {"// @roots *{a == B}\n1", "// @roots *{a == 'B'}\n1"},
    }));
    const Probe old{.language = simfil::language()};
    const std::vector<Diagnostic> hints = hintsIn(old, before);
    REQUIRE(hints.size() == 1);
    CHECK(applyEdits(before, hints[0].fixes.at(0).edits) == after);
    CHECK(migrated(old, before) == after);
    CHECK(hintsIn(old, after).empty());
}

TEST_CASE("What means the same in both dialects draws no hint")
{
    const std::string source =
        GENERATE("a.ID == 'X' AND NOT COUNT(b)", "count(**.x > 1) + any(*.x)", "**.x.y", "a{*.x}",
                 "// @mode filter\n**.x == 1", "// @const TOP = 1\nTOP", "// @dialect next\nID");
    CHECK(hintsIn({.language = simfil::language()}, source).empty());
}

TEST_CASE("Seeded queries mean in both dialects, once migrated, what they meant in 0.7")
{
    constexpr std::string_view json =
        R"({"x": null, "ID": 7, "KIND": "ROAD", "ROAD": 1, "kind": "ROAD", "limit": 2, "unit": 3,
        "a": {"x": null, "speed": 5, "ID": null}, "rows": [{"x": 1, "ID": 2, "kind": "FAST"}, {"x": null},
          {"x": false}]})";
    const SchemaPtr schema =
        GENERATE(SchemaPtr(), schemaOf(R"({"properties": {"x": {}, "kind": {"enum": ["ROAD", "unit"]},
        "a": {"properties": {"speed": {"type": "integer", "x-mapget": {"namedValues": [{"name": "FAST", "value": 5}]}}},
              "x-mapget": {"attributeTypeCode": "rows"}}}})"));
    const Probe old = inDialect("0.7", json, schema);
    const Probe next = inDialect("next", json, schema);
    const auto meaning = [](const Probe& probe, const std::string& source) {
        const Probe::Opened opened = probe.open(source);
        const Outcome outcome = run(*opened.program, opened.inputs);
        return std::pair(outcome.succeeded, outcome.values);
    };
    MigrationQueries queries;
    int differing = 0;
    const int rounds = scaled(4000);
    for (int round = 0; round < rounds; ++round) {
        const std::string mode = queries.pick({"values", "values", "filter", "search"});
        const std::string before = format("// @const Limit = 4\n// @mode {}\n{}", mode, queries.query(3));
        const std::string after = migrated(old, before);
        INFO(before << "\n" << after);
        REQUIRE(meaning(old, after) == meaning(old, before));
        REQUIRE(meaning(next, after) == meaning(old, before));
        REQUIRE(migrated(old, after) == after);
        differing += meaning(next, before) != meaning(old, before) ? 1 : 0;
    }
    CHECK(differing > rounds / 10);
}

} // namespace assay::test
