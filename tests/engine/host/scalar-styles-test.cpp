#include "engine/host/yaml/scalar.h"
#include "tests/support/sheets.h"

#include <random>

namespace assay::test {
namespace {

auto withFilter(std::string_view scalar) -> std::string
{
    return sheetWith("  - geometry: line\n    filter: " + std::string(scalar) + "\n    width: 2\n");
}

auto withLineEnds(std::string_view text, std::string_view lineEnd) -> std::string
{
    std::string changed;
    for (const char c : text) {
        changed += c == '\n' ? std::string(lineEnd) : std::string{c};
    }
    return changed;
}

auto withWordMended(std::string marked) -> std::string
{
    const std::size_t begin = marked.find("«");
    return marked.replace(begin, marked.find("»") + std::string_view("»").size() - begin, "speed");
}

} // namespace

TEST_CASE("A mistake is marked on its exact characters, and mended there, in every style of scalar")
{
    const std::string scalar = GENERATE(
        "properties.«sped» > 1", "properties.«sped» > 1 # properties.sped", "&f !!str properties.«sped» > 1",
        "true and\n      properties.«sped»\n\n      > 1", "\n      properties.«sped» > 1",
        "'properties.class != ''PRIMARY'' and properties.«sped» > 1'", "'true   \n\n      and properties.«sped» > 1'",
        R"("properties.class != \"PRIMARY\" and properties.«sped» > 1")", R"("properties.«\x73p\u0065d» > 1")",
        R"("#'é\u00e9\U0001F600😀\t' > 0 and properties.«sped» > 1")", "\"true \\\n      \\ and properties.«sped» > 1\"",
        "\"properties.«sp\\\n      ed» > 1\"", "|\n      true\n        and properties.«sped» > 1",
        "|- # sped\n      properties.«sped» > 1\n", "|+\n\n      properties.«sped» > 1\n\n",
        "|2\n         properties.«sped» > 1",
        ">\n      true\n      and\n\n        true and\n      properties.«sped» > 1",
        ">-\n      properties.«sped»\n      > 1");
    const std::string lineEnd = GENERATE("\n", "\r\n");
    const std::string sheet = withLineEnds(withFilter(scalar), lineEnd);
    sheets().checkOneMistake(sheet, "unknown-field", withWordMended(sheet));
}

TEST_CASE("A mistake is marked in flow style, through an alias, and in a merged rule, once")
{
    const std::string sheet = sheetWith(
        GENERATE("  - {geometry: line, filter: properties.«sped» > 1}\n",
                 "  - {geometry: line, filter: &f properties.«sped» > 1}\n  - {geometry: line, filter: *f}\n",
                 "  - &r {geometry: line, filter: properties.«sped» > 1}\n  - <<: *r\n    width: 2\n  - *r\n"));
    sheets().checkOneMistake(sheet, "unknown-field", withWordMended(sheet));
}

TEST_CASE("A completion is escaped for the scalar in which it lands")
{
    const auto [typed, completed] = GENERATE(table<std::string, std::string>({
        {R"(properties.name == "It‸")", R"(properties.name == "It's \"A\" 1")"},
        {R"('properties.name == "It‸"')", R"('properties.name == "It''s \"A\" 1"')"},
        {R"("properties.name == \"It‸\"")", R"("properties.name == \"It's \\\"A\\\" 1\"")"},
        {">\n      true and\n      properties.spe‸", ">\n      true and\n      properties.speed"},
        {"showRo‸", "showRoads"},
        {"\"showRo‸", "\"showRoads"},
    }));
    CHECK(sheets().afterAccepting(withFilter(typed)) == withFilter(completed));
}

TEST_CASE("A plain scalar gets quotes once an edit calls for them")
{
    const Probe probe = sheets().on(R"({"typeId": "A", "geometry": {"type": "Point"}, "note": "a: b #c"})");
    CHECK(probe.afterAccepting(sheetWith(R"(  - {geometry: point, filter: note == "a‸"})")) ==
          sheetWith(R"(  - {geometry: point, filter: "note == \"a: b #c\""})"));
    CHECK(probe.afterAccepting(sheetWith("  - geometry: point\n    filter: note == 'a‸' or true # why")) ==
          sheetWith("  - geometry: point\n    filter: \"note == 'a: b #c' or true\" # why"));
}

TEST_CASE("An edit of a region gives the same text as that edit of its file, read again")
{
    const Strings pieces{"a", "b1", " ",   "  ",   "\n   ",   "\n\n   ", "\n     ",
                         "é", "''", "\\n", "\\\"", "\\\n   ", "\\u20ac", "."};
    const Strings insertions{"x", "'", "\"", "\\", "a: b", "a #b", "[x]", "é"};
    const std::vector<std::pair<std::string, std::string>> styles{
        {"", ""}, {"'", "'"}, {"\"", "\""}, {"|-\n   ", ""}, {">-\n   ", ""}};
    std::mt19937 random(18); // NOLINT(cert-msc32-c, cert-msc51-cpp): the cases should repeat
    int tried = 0;
    for (int round = 0; round < 3000; ++round) {
        const auto& [opening, closing] = styles[random() % styles.size()];
        std::string text = "key: " + opening + "s";
        for (std::size_t count = random() % 8; count > 0; --count) {
            text += pieces[random() % pieces.size()];
        }
        text.append("WORD").append(pieces[random() % pieces.size()]).append("e").append(closing).append("\nnext: 1\n");
        const yaml::File file(text);
        if (file.error()) {
            continue;
        }
        INFO(text);
        const Region region = yaml::regionOf(file, file.find(0, "key")->value);
        const Span word{region.text->find("WORD"), region.text->find("WORD") + 4};
        REQUIRE(std::string(region.map.toFile(word).in(text)) == "WORD");
        REQUIRE(region.map.toRegion(text.find("WORD") + 2) == word.begin + 2);
        const std::vector<Edit> edits{{word, insertions[random() % insertions.size()]}};
        const yaml::File edited(applyEdits(text, region.inFile(edits).value()));
        INFO(edited.parsed().source);
        REQUIRE(edited[edited.find(0, "key")->value].text == applyEdits(*region.text, edits));
        ++tried;
    }
    CHECK(tried > 2000);
}

} // namespace assay::test
