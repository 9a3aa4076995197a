#include "engine/model/json-repair.h"
#include "engine/model/json-writer.h"
#include "engine/model/preview.h"
#include "engine/model/projection.h"
#include "tests/support/fixture.h"

#include <random>

namespace assay::test {
namespace {

/// The roots as JSON, or the error.
auto reread(std::string text) -> std::string
{
    const auto data = readJson(std::move(text));
    if (!data) {
        return data.error().describe("f");
    }
    std::string roots;
    for (std::size_t index = 0; index < data->pool->rootCount(); ++index) {
        roots += (index > 0 ? " " : "") + toJson(data->pool->root(index));
    }
    return roots;
}

/// The error, or else the warnings.
auto complaintsAbout(std::string text, const Projection& wanted) -> std::string
{
    const auto data = readJson(std::move(text), {.projection = std::make_shared<const Projection>(wanted)});
    std::string complaints = data ? "" : data.error().describe("f");
    for (const ReadWarning& warning : data ? data->warnings : ReadWarnings()) {
        complaints += warning.detail.describe("f");
    }
    return complaints;
}

} // namespace

TEST_CASE("Keys keep file order, and the last of repeated ones wins")
{
    CHECK(reread(R"({"b": 1, "a": 2, "b": 3})") == R"({"b":3,"a":2})");
}

TEST_CASE("Each top-level value is a root")
{
    CHECK(reread("{\"a\":1}\r\n\r\n[2]\n") == R"({"a":1} [2])");
    CHECK(reread(R"({}{} 1 "x" null -2.5 true)") == R"({} {} 1 "x" null -2.5 true)");
    CHECK(reread("7") == "7");
}

TEST_CASE("Numbers past the int range keep their digits, and NaN and Infinity are floats")
{
    CHECK(reread("[9223372036854775807, 9223372036854775808, -9223372036854775809, 123456789012345678901234567890]") ==
          "[9223372036854775807,9223372036854775808,-9223372036854775809,123456789012345678901234567890]");
    CHECK(reread("[NaN, Infinity, -Infinity, 1e999, 1.0]") == R"(["NaN","Infinity","-Infinity","Infinity",1.0])");
}

TEST_CASE("Tagged objects are bytes and multimaps")
{
    CHECK(reread(R"({"hex": "00Ff", "_bytes": true})") == R"({"_bytes":true,"hex":"00ff"})");
    CHECK(reread(R"({"k": [1, [2]], "_multimap": true, "j": 3})") == R"({"_multimap":true,"k":[1,[2]],"j":[3]})");
    CHECK(reread(R"({"_bytes": false, "hex": "zz"})") == R"({"_bytes":false,"hex":"zz"})");
    CHECK_THAT(reread(R"([1, {"_bytes": true, "hex": "0"}])"), contains("f:1:5: a `_bytes` object needs `hex`"));
}

TEST_CASE("Files as people save them give what the clean file gives")
{
    const std::string clean = R"({"größe":[1,2]})";
    CHECK(reread("\xEF\xBB\xBF" + clean) == clean);
    CHECK(reread(encodeText(clean, {Encoding::Utf16BigEndian, true})) == clean);
    CHECK(reread(encodeText(clean, {Encoding::Windows1252})) == clean);
    CHECK(reread("// a \"note\n{\"größe\": /* two */ [1, 2,],}") == clean);
}

TEST_CASE("A file that cannot be read says why and where")
{
    CHECK(reread("{\n  \"ö\": 1 2}") == "f:2:10: expected `,` or `}` but found `2`");
    CHECK_THAT(reread("{\"a\":1}\n{\"a\":"), contains("f:2:6: the text ends"));
    CHECK_THAT(reread("{'a': 1}"), contains("double quotes"));
    CHECK_THAT(reread(R"(["\q"])"), contains("f:1:3: `\\q` starts no valid escape"));
    CHECK_THAT(reread(" \n"), contains("empty"));
    CHECK_THAT(reread(std::string("\x89PNG\0\0", 6)), contains("binary"));
    CHECK_THAT(reread(repeated("[", 1001) + repeated("]", 1001)), contains("limit of 1,000"));
    CHECK(reread(repeated("[", 1000) + repeated("]", 1000)).size() == 2000);
}

TEST_CASE("The fast reader and the explaining one accept the same texts")
{
    const Strings pieces{"{",  "}",    "[",   "]",    ",", ":",  "\"a\"", "\"",  "1",       "-",   "0",  ".5",
                         "e3", "true", "nul", "null", " ", "\n", "\\",    "NaN", "{\"k\":", "[1]", "{}", "ö"};
    std::mt19937 random(1);
    std::size_t accepted = 0;
    for (int round = 0; round < scaled(60'000); ++round) {
        std::string text;
        for (std::size_t count = random() % 7 + 1; count > 0; --count) {
            text += pieces[random() % pieces.size()];
        }
        std::string repaired = text;
        ReadWarnings warnings;
        const bool isGood = !repairJson(repaired, warnings);
        const auto data = readJson(text);
        INFO(text);
        REQUIRE(data.has_value() == isGood);
        accepted += isGood ? 1 : 0;
    }
    CHECK(accepted > scaled(1000U));
}

TEST_CASE("What a projection leaves out is checked all the same")
{
    const std::string good = R"({"k": [1, -0.5, 12345678.123456789, 1e3, true, false, null], "_id": {"a\n": "\u00f6"},)"
                             R"( "b": [{"_bytes": true, "hex": "00"}, [], {}], "k2": "ö,"})";
    const std::string untagged = good.substr(0, good.find(R"(, "b")")) + "}";
    const Strings pieces{"",
                         "{",
                         "}",
                         "[",
                         "]",
                         ",",
                         ":",
                         "\"",
                         "0",
                         "-",
                         ".",
                         "e",
                         "e999",
                         "x",
                         " ",
                         "\n",
                         "\\",
                         "\f",
                         "\xFF",
                         "99999999999999999999",
                         std::string(1, '\0')};
    const std::array projections{Projection(), Projection::ofField("k", {}), Projection::ofEachMember({})};
    std::mt19937 random(2);
    std::size_t refused = 0;
    for (int round = 0; round < scaled(30'000); ++round) {
        std::string text = round % 4 == 0 ? good : untagged;
        const std::size_t place = random() % text.size();
        const std::size_t removed = random() % 2;
        text.replace(place, removed, pieces[random() % pieces.size()]);
        const std::string expected = complaintsAbout(text, Projection::whole());
        INFO(text);
        REQUIRE(complaintsAbout(text, projections.at(random() % projections.size())) == expected);
        REQUIRE_THAT(expected, !contains("does not fit in memory"));
        refused += expected.empty() ? 0 : 1;
    }
    CHECK(refused > scaled(10'000U));
    CHECK(refused < scaled(29'000U));
    CHECK_THAT(complaintsAbout(repeated("[", 1001) + repeated("]", 1001), {}), contains("limit of 1,000"));
}

TEST_CASE("A long text reads the same wherever its commas, quotes and escapes fall")
{
    const Strings parts{",", ",", R"(,\")", R"(\\)", "ö", "x", R"(\n)", "[", " "};
    std::mt19937 random(3);
    for (int round = 0; round < scaled(100); ++round) {
        std::string text = "[";
        while (text.size() < 150'000) {
            text += '"';
            for (std::size_t count = random() % (round % 10 == 0 ? 60'000 : 30); count > 0; --count) {
                text += parts[random() % parts.size()];
            }
            text += random() % 2 == 0 ? R"(",)" : R"(",{"k":[1.5,null]},)";
        }
        REQUIRE((reread(text + "0]") == text + "0]"));
        REQUIRE_THAT(complaintsAbout(text + ",0]", {}), contains("expected a JSON value but found `,`"));
        REQUIRE_THAT(complaintsAbout(text, {}), contains("the text ends"));
    }
}

TEST_CASE("A million distinct keys and strings load, and each is found")
{
    constexpr int count = 1'000'000;
    std::string json = "{";
    for (int number = 0; number < count; ++number) {
        json +=
            "\"k" + std::to_string(number) + "\":\"v" + std::to_string(number) + (number + 1 < count ? "\"," : "\"}");
    }
    checkValues(json, "arr(#_, k999999, count(['k' + (range(0, 999999)...)]))", R"(1000000 "v999999" 1000000)");
}

TEST_CASE("Output is valid JSON that a terminal shows as text")
{
    CHECK(toJson(Value::string("\x1b[0m\"\\\n\xFF\x7F")) == R"("\u001b[0m\"\\\n�\u007f")");
    const SamplePtr sample = sampleOf(R"({"a": [1, {}], "b": "öööö"})");
    CHECK(toJson(sample->root(0), {.indent = 1}) == "{\n \"a\": [\n  1,\n  {}\n ],\n \"b\": \"öööö\"\n}");
    CHECK(preview(sample->root(0), 29) == R"({"a": […], "b": "öööö"})");
    CHECK(preview(sample->root(0), 22) == R"({"a": […], "b": "ö…)");
}

} // namespace assay::test
