#include "engine/text/diagnostic.h"
#include "tests/support/eval-on.h"

#include <nlohmann/json.hpp>

// What a newcomer types first, through the real binary: the finding, and what its fixes then give.
namespace assay::test {
namespace {

struct Checked {
    int status = 0;
    nlohmann::json findings;
};

auto checkOn(std::string_view json, const std::string& query) -> Checked
{
    TempFolder folder;
    if (!json.empty()) {
        folder.write("q.json", json);
    }
    const Finished finished = runAssay({"check", "--format", "json", folder.write("q.simfil", query)});
    nlohmann::json findings = nlohmann::json::array();
    for (const auto& finding : nlohmann::json::parse(finished.output)) {
        if (finding["severity"] != "hint") {
            findings.push_back(finding);
        }
    }
    return {finished.status, findings};
}

/// The query is one line of ASCII.
auto withFix(const std::string& query, const nlohmann::json& fix) -> std::string
{
    std::vector<Edit> edits;
    for (const auto& edit : fix["edits"]) {
        edits.push_back({{edit["column"].get<Offset>() - 1, edit["endColumn"].get<Offset>() - 1}, edit["text"]});
    }
    return applyEdits(query, edits);
}

/// It has one finding, with this code. Each of its fixes makes the query give `output`, and leaves no finding.
void checkMended(std::string_view json, const std::string& query, const std::string& code, const std::string& output)
{
    const nlohmann::json findings = checkOn(json, query).findings;
    INFO(query << "\n" << findings.dump(1));
    REQUIRE(findings.size() == 1);
    CHECK(findings[0]["code"] == code);
    CHECK_FALSE(findings[0]["fixes"].empty());
    for (const auto& fix : findings[0]["fixes"]) {
        CHECK(evalOn("a.json", json, withFix(query, fix)).output == output + "\n");
        CHECK(checkOn(json, withFix(query, fix)).findings.empty());
    }
}

/// Its one finding is a note with this code, and `check` passes.
void checkNoted(std::string_view json, const std::string& query, const std::string& code, const std::string& words)
{
    const Checked checked = checkOn(json, query);
    INFO(query << "\n" << checked.findings.dump(1));
    CHECK(checked.status == 0);
    REQUIRE(checked.findings.size() == 1);
    CHECK(checked.findings[0]["code"] == code);
    CHECK_THAT(checked.findings[0]["message"].get<std::string>(), contains(words));
}

void checkQuiet(std::string_view json, const std::string& query)
{
    INFO(query);
    CHECK(checkOn(json, query).findings.dump() == "[]");
}

constexpr std::string_view film =
    R"({"rating": "PG-13", "a": "R", "name": "a.b's", "n": 3, "tags": ["x", "y"], "scores": [1, 2], "v": "1.2.3",
        "flags": [false, false], "rows": [{"id": 8}], "p": {"1": 5, "#text": 6, "@id": 7, "2nd": 9}})";

} // namespace

TEST_CASE("Other languages' operators and functions get simfil's way as a fix")
{
    checkMended(film, "a in ['R', 'G']", "unexpected-token", "true");
    checkMended(film, "a in ('R')", "stray-word", "true");
    checkMended(film, "n > 1 and a not in ['R', 'G'] or 4", "unexpected-token", "4");
    checkMended(film, "a == ['G', 'R']", "unexpected-token", "true");
    checkMended(film, "'y' in tags", "stray-word", "true");
    checkMended(film, "n between 1 and 5", "stray-word", "true");
    checkMended(film, "{name contains '.b\\''}.n", "stray-word", "3");
    checkMended(film, "not name contains 'z'", "stray-word", "true");
    checkMended(film, "tags contains 'y'", "stray-word", "true");
    checkMended(film, "{name.startsWith('a.')}.n", "unknown-function", "3");
    checkMended(film, "{name like 'a_b%'}.n", "stray-word", "3");
    checkMended(film, "avg(scores.*)", "unknown-function", "1.5");
    checkMended(film, "3 / mean(scores)", "unknown-function", "2.0");
    checkMended(film, "sum(scores)", "bad-operands", "3");
    CHECK_THAT(evalOn("a.json", film, "a in ['R', 'G']").errors, contains("write `any(a == arr('R', 'G'))`"));
}

TEST_CASE("A key or value that is written as the data has it gets its brackets or quotes")
{
    checkMended(film, "p.1", "unexpected-token", "5");
    checkMended(film, "p.#text", "unknown-field", "6");
    checkMended(film, "p.@id", "bad-character", "7");
    checkMended(film, "p{@id == 7}.count(*)", "bad-character", "4");
    checkMended(film, "p.2nd", "bad-number", "9");
    checkMended(film, "tags.1", "unexpected-token", "\"y\"");
    checkMended(film, "rows.0.id", "bad-number", "8");
    checkMended(film, "rating == PG-13", "bad-operands", "true");
    checkMended(film, "v == 1.2.3", "bad-number", "true");
}

TEST_CASE("An array that is counted as one value is a note")
{
    checkMended(film, "count(tags)", "whole-container", "2");
    checkNoted(film, "count(tags)", "whole-container", "`#tags`");
    checkMended(film, "any(flags)", "whole-container", "false");
    checkQuiet(film, "count(rows.*)\ncount(n)\nany(tags)");
}

TEST_CASE("A box that is swapped or crosses the antimeridian is a note, if the other reading is borne out")
{
    const std::string munich = R"({"type": "Point", "coordinates": [11.5, 48.1]})";
    checkNoted(munich, "geo() within bbox(48, 11, 49, 12)", "swapped-coordinates", "swapped");
    checkMended(munich, "bbox(point(48, 11), point(49, 12)) contains geo()", "swapped-coordinates", "true");
    checkQuiet(munich,
               "geo() within bbox(11, 48, 12, 49)\ngeo() within bbox(1, 2, 3, 4)\ngeo() within bbox(12, 49, -3, 48)");

    const std::string fiji = R"({"type": "Point", "coordinates": [-179.5, -17]})";
    checkNoted("", "geo() within bbox(179, -18, -179, -16)", "antimeridian", "antimeridian");
    checkMended(fiji, "geo() within bbox(179, -18, -179, -16)", "antimeridian", "true");
    checkMended(fiji, "geo() intersects bbox(179, -18, 181, -16)", "antimeridian", "true");
}

TEST_CASE("An empty geometry is null, with no warning")
{
    for (const std::string type : {"Point", "LineString", "Polygon", "MultiPolygon"}) {
        const std::string json = R"({"type": ")" + type + R"(", "coordinates": []})";
        checkRead(evalOn("a.json", json, "geo()"), "null\n");
        checkQuiet(json, "geo()");
    }
    CHECK_THAT(evalOn("a.json", R"({"type": "Point", "coordinates": [1]})", "geo()").errors,
               contains("bad coordinates"));
}

TEST_CASE("A regex that misses because it works on bytes is a note")
{
    const std::string json = R"({"name": "é"})";
    checkNoted(json, "name == re'.'", "regex-on-bytes", "`'é'`");
    checkNoted(json, "name == re('\\\\w')", "regex-on-bytes", "bytes");
    checkMended(json, "name == re'\\u00e9+'", "regex-on-bytes", "\"é\"");
    checkQuiet(json, "name == re'.*'\nname == re'x'");
}

TEST_CASE("What the original runs differently keeps its value and gets a note")
{
    for (const char* pattern : {".*{id}.*", "a{,2}", "[a-ü]"}) {
        checkNoted("", "a == re'" + std::string(pattern) + "'", "original-differs", "refuses");
    }
    checkMended(R"({"a": "x{id}"})", "a == re'.*{id}.*'", "original-differs", "\"x{id}\"");
    checkNoted("", "'aa' == re'a++a'", "original-differs", "possessive");
    CHECK_THAT(checkOn("", "re'a**'").findings.dump(), contains("bad-regex") && contains("accepts this regex"));

    checkNoted("", "// @const MIN_WIDTH = 3\nwidth < MIN_WIDTH", "original-differs", "`'MIN_WIDTH'`");
    checkNoted("", "// @const limit = 3\nLimit", "original-differs", "the constant `limit`");
    checkQuiet("", "// @const minWidth = 3\nwidth < minWidth and a.MINWIDTH");

    const std::string json = R"({"x": 48.500624, "a": [1], "empty": ""})";
    for (const char* query : {"x >= 48.500624", "x == arr(1.5, 48.500624)"}) {
        checkNoted(json, query, "original-differs", "off by one bit");
    }
    for (const char* query : {"select(a.*, 7)", "split(empty, ',')", "keys(x)"}) {
        checkNoted(json, query, "original-differs", "nothing to yield");
    }
    checkQuiet(json, "x > 48.1\nselect(a.*, 0)");
}

TEST_CASE("A fix that fails on the sample is not offered")
{
    CHECK(checkOn(R"({"a": "abc"})", "len(a)").findings[0]["fixes"].size() == 1);
    CHECK(checkOn(R"({"a": true})", "len(a)").findings[0]["fixes"].empty());
    CHECK(checkOn(R"({"a": [{}, {}]})", "avg(a.*)").findings[0]["fixes"].empty());
}

} // namespace assay::test
