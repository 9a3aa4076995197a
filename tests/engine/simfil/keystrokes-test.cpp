#include "engine/language/memo.h"
#include "engine/simfil/editor/verdicts.h"
#include "engine/text/format.h"
#include "engine/text/line-index.h"
#include "tests/support/fixture.h"
#include "tests/support/random-queries.h"

namespace assay::test {
namespace {

auto spelledOut(const Diagnosis& diagnosis) -> std::string
{
    std::string text;
    for (const Diagnostic& found : diagnosis.diagnostics) {
        text += format("\n{}-{} {} {} {}", found.span.begin, found.span.end, found.code.name,
                       static_cast<int>(found.code.severity), found.message);
        for (const Fix& fix : found.fixes) {
            text += " / " + fix.title;
            for (const Edit& edit : fix.edits) {
                text += format(" {}-{} {}", edit.span.begin, edit.span.end, edit.text);
            }
        }
    }
    return text;
}

/// With many that change what is said of the lines around them.
auto randomLine(std::mt19937& random) -> std::string
{
    static const Strings lines{"features.*.typeid",
                               "features.*.properties.class == MOTORWY",
                               "features.*{id > 9}.id",
                               "features.*",
                               "{typeId == 'Sign'}",
                               "- 1",
                               "**.speed / LIMIT",
                               "speed > 50",
                               "count(",
                               "1,",
                               "2)",
                               "id +",
                               "  .id",
                               "and id",
                               "",
                               "// note",
                               "// @sample a.json",
                               "// @sample b.json",
                               "// @schema c.json",
                               "// @roots features.*",
                               "// @roots",
                               "// @mode search",
                               "// @mode serch",
                               "// @dialect next",
                               "// @host mapget",
                               "// @const LIMIT = 0",
                               "// @const LIMIT = 2"};
    return lines[random() % lines.size()] + (random() % 8 == 0 ? "\r\n" : "\n");
}

void editAtRandom(std::string& text, std::mt19937& random)
{
    const Offset offset = random() % (text.size() + 1);
    const Offset line = startOfLine(text, offset);
    switch (random() % 8) {
    case 0:
        text.replace(offset, random() % 3, randomTokens(random));
        break;
    case 1:
    case 2:
        text.erase(line, startOfNextLine(text, offset) - line);
        break;
    case 3:
        text.replace(line, startOfNextLine(text, offset) - line, randomLine(random));
        break;
    default:
        text.insert(line, randomLine(random));
    }
}

auto queryFileOf(const std::string& text) -> simfil::QueryFile
{
    return simfil::parseQueryFile({.text = text}, simfil::Environment::standard());
}

} // namespace

TEST_CASE("After any edits, a file has the diagnostics that it would have if it were opened anew")
{
    std::mt19937 random(21);
    const std::vector<SamplePtr> samples{sampleOf(roads), sampleOf(R"({"speed": "fast", "id": 1})"), nullptr};
    const std::vector<SchemaPtr> schemas{schemaOf(R"({"properties": {"speed": {"type": "string"}}})"), nullptr};
    Inputs fresh{.samples = {.fallback = {samples.front()}}};
    const auto memo = std::make_shared<Memo>();
    std::string text;
    for (int round = 0; round < scaled(3000); ++round) {
        text.resize(round % 60 == 0 ? 0 : text.size());
        for (std::size_t edits = random() % 2 + 1; edits > 0; --edits) {
            editAtRandom(text, random);
        }
        if (random() % 4 == 0) {
            fresh.samples.named[random() % 2 == 0 ? "a.json" : "b.json"] = samples[random() % samples.size()];
            fresh.schemas.named["c.json"] = schemas[random() % schemas.size()];
        }
        Inputs remembering = fresh;
        remembering.memo = memo;
        const std::string expected =
            spelledOut(simfil::language()->parse({.text = text})->diagnose(fresh, Effort::Full));

        const ProgramPtr program = simfil::language()->parse({.text = text});
        const Diagnosis quick = program->diagnose(remembering, Effort::Quick);
        INFO(text);
        REQUIRE(spelledOut(quick.complete ? quick : program->diagnose(remembering, Effort::Full)) == expected);
    }
}

TEST_CASE("An edit anywhere in a long file leaves only its own queries and the one above to be checked")
{
    std::string before;
    for (int number = 0; number < 100; ++number) {
        before += format("**.id or {}\n", number);
    }
    Fixture fixture(roads, before);
    fixture.inputs.memo = std::make_shared<Memo>();
    REQUIRE(fixture.program->diagnose(fixture.inputs, Effort::Full).complete);

    const Offset line = GENERATE_COPY(Offset{0}, before.find("**.id or 50"), before.size());
    const std::string typed = GENERATE("1\n", "1\n2\n3\n", "// note\n");
    const simfil::QueryFile after = queryFileOf(std::string(before).insert(line, typed));
    const simfil::editor::Verdicts verdicts(after, fixture.inputs);
    std::size_t known = 0;
    for (std::size_t index = 0; index < after.queries.size(); ++index) {
        known += verdicts.at(index) != nullptr ? 1 : 0;
    }
    CHECK(known >= 98);
}

TEST_CASE("The memo keeps the runs of queries that were not checked again, and drops those of queries that are gone")
{
    const std::string text = "1\n2\n3\n4\n";
    Fixture fixture(roads, text);
    fixture.inputs.memo = std::make_shared<Memo>();
    REQUIRE(fixture.program->diagnose(fixture.inputs, Effort::Full).complete);
    REQUIRE(Fixture("", "1\n2\n3\n5\n").program->diagnose(fixture.inputs, Effort::Quick).complete);

    const simfil::QueryFile file = queryFileOf(text);
    CHECK(fixture.inputs.memo->find(simfil::memoKeyOf(file.queries.front(), fixture.inputs)) != nullptr);
    CHECK(fixture.inputs.memo->find(simfil::memoKeyOf(file.queries.back(), fixture.inputs)) == nullptr);
}

} // namespace assay::test
