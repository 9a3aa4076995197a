#include "engine/language/memo.h"
#include "engine/text/diagnostic.h"
#include "tests/support/fixture.h"

namespace assay::test {

namespace codes = simfil::codes;

TEST_CASE("An unknown field is reported once, at the first name that fails")
{
    checkDiagnostics(R"({"speed": 80})", "«sped» > 50", {codes::unknownField});
    checkDiagnostics(roads, "features.*.«props».lanes.*{width > 1}.x", {codes::unknownField});
    checkDiagnostics(roads, "count(features.*{properties.«sped» > 50}.id)", {codes::unknownField});
    checkDiagnostics(roads, "range(1, «n»)", {codes::unknownField});
    checkDiagnostics(roads, "features[0][«'idd'»]", {codes::unknownField});
    checkDiagnostics(roads, "«sum»(features.*, «$summ» + id)", {codes::originalDiffers, codes::unknownField});
}

TEST_CASE("An unknown field comes with its nearest spelling, or the path where it exists")
{
    checkFixes(roads, "features.*.typeid", {"features.*.typeId"});
    checkFixes(R"({"ID": 1})", "id", {"_.ID"});
    checkFixes(R"({"max speed": 1})", "maxspeed", {"[\"max speed\"]"});
    checkFixes(roads, "features.*.width", {"features.*.properties.lanes.*.width", "features.*.**.width"});
    checkFixes(roads, "features.typeId", {"features.*.typeId", "features.**.typeId"});
    checkFixes(roads, "features.*.typeId == Road", {"features.*.typeId == 'Road'"});
    checkFixes(roads, "features.length", {"#features"});
    CHECK_THAT(checkDiagnostics(roads, "features.*.properties.«typeId»", {codes::unknownField}),
               contains("the sample has it at `features.*.typeId`"));
    CHECK_THAT(checkDiagnostics(roads, "features.*.«colour»", {codes::unknownField}),
               contains("`id`, `typeId` and `properties`"));
}

TEST_CASE("A field behind a branch that never ran is judged by the shape")
{
    checkDiagnostics(roads, "true or features.*.properties.height", {});
    checkDiagnostics(roads, "true or features.*.properties.«hieght»", {codes::unknownField});
    checkDiagnostics(roads, "any(features.*{id == 1 or properties.height})", {});
}

TEST_CASE("Fields of objects keyed by ids are never wrongly called missing")
{
    std::string json = "{";
    for (int id = 0; id < 1000; ++id) {
        json += "\"way" + std::to_string(id) + R"(": {"speed": 1},)";
    }
    json.back() = '}';
    checkDiagnostics(json, "way999.speed", {});
    checkDiagnostics(json, "way999.«sped»", {codes::unknownField});
    checkDiagnostics(json, "«way1000»", {codes::unknownField});
}

TEST_CASE("Calls are checked without data")
{
    checkDiagnostics("", "a and «cuont»(b)", {codes::unknownFunction});
    checkFixes("", "cuont(b)", {"count(b)"});
    checkFixes("", "len(b)", {"#(b)"});
    CHECK_THAT(checkDiagnostics("", "«split»(a)", {codes::argumentCount}), contains("takes 2 or 3 arguments, not 1"));
}

TEST_CASE("A run-time error stands at the operator that failed")
{
    CHECK_THAT(checkDiagnostics(roads, "features.*{typeId «*» 2}", {codes::badOperands}),
               contains("string `\"Road\"` and int `2`"));
    checkDiagnostics("", "1 «/» 0", {codes::divisionByZero});
    checkDiagnostics("", "range(0, 1)...{1 «/» _}", {codes::divisionByZero});
}

TEST_CASE("Without a sample nothing is said about data")
{
    checkDiagnostics("", "features.*{speed == '50'}\nrange(1, lanes)...\nsplit(name, ' ')", {});
}

TEST_CASE("A comparison that cannot hold on this data is explained")
{
    checkDiagnostics(roads, "features.*{«properties.speed == '50'»}", {codes::typeMismatch});
    checkFixes(roads, "**.speed == '50'", {"**.speed == 50"});
    checkFixes(roads, "**.oneway == 'true'", {"**.oneway == true"});
    checkFixes(R"({"ref": "7"})", "ref == 7", {"ref == '7'"});
    checkFixes(R"({"ref": "7"})", "ref > 5", {"ref as float > 5"});
    checkFixes(R"({"tags": ["a"]})", "tags == 'a'", {"tags.* == 'a'"});
    checkDiagnostics(roads, "«**.speed == re'5.'»", {codes::typeMismatch});
    CHECK_THAT(checkDiagnostics(roads, "«1 < **.speed < 90»", {codes::typeMismatch}), contains("do not chain"));
    checkDiagnostics(roads,
                     "**.speed == null\n**.speed > 2.5\n**.speed == range(1, 90)\n**.class == re'P.*'\n** == 130", {});
}

TEST_CASE("A value that a field never holds comes with the nearest that it does")
{
    checkDiagnostics(roads, "features.*{properties.class == «MOTORWY»}", {codes::unknownValue});
    checkFixes(roads, "**.class != MOTORWY", {"**.class != MOTORWAY"});
    checkFixes(roads, "**.typeId == ROAD", {"**.typeId == 'Road'"});
    checkFixes(roads, "**.class == arr(STOP, 'primary')", {"**.class == arr(STOP, 'PRIMARY')"});
    checkFixes("", "typeof a == 'object'", {"typeof a == 'model'"});
    CHECK_THAT(checkDiagnostics(roads, "**.class == «FOOTWAY»", {codes::unknownValue}), contains("MOTORWAY"));
    checkDiagnostics(R"({"name": "Mill Road"})", "name == 'Harbour Street'", {});
}

TEST_CASE("A filter that nothing passes says where the last values dropped out")
{
    CHECK_THAT(
        checkDiagnostics(roads, "features.*«{typeId == 'Road' and properties.speed > 200}».properties{oneway}",
                         {codes::emptyFilter}),
        contains("none of 4 values passes this filter: 3 pass `typeId == 'Road'`, but not `properties.speed > 200`; "
                 "`properties.speed` ranges from 50 to 130"));
    checkDiagnostics(roads, "features.*{properties.lanes.*«{width > 9}»}", {codes::emptyFilter});
    checkDiagnostics(roads, "features.*{properties.lanes.*{width > 3.6}}", {});
    checkDiagnostics(roads, "features.*{typeId == 'Sign'}.properties.«lanes»", {codes::fieldNotReached});
    checkDiagnostics(roads, "features.*{typeId == 'Sign' and not properties.lanes}.id", {});
}

TEST_CASE("The language's traps are pointed out, with fixes")
{
    checkDiagnostics(R"({"ID": {"x": 1}})", "«ID».x", {codes::symbolHidesField});
    checkFixes(R"({"ID": 7})", "ID == 7", {"_.ID == 7", "'ID' == 7"});
    checkDiagnostics(R"({"ID": 7, "kind": "ID"})", "_.ID\n[ID]\nkind == ID", {});

    checkDiagnostics("", "a or b «and» c", {codes::mixedLogic});
    checkFixes("", "a or b and c and d", {"a or (b and c and d)", "(a or b) and c and d"});
    checkDiagnostics("", "a and b or c\n(a or b) and c", {});

    checkDiagnostics("", "x == r«...» and y", {codes::swallowedOperands});
    checkFixes("", "2 * r... + 1", {"2 * (r...) + 1", "2 * (r... + 1)"});
    checkDiagnostics("", "r... + 1\n2 + r... * 3\na and b? and c\n2 * r...{_ > 1}", {});

    checkDiagnostics(roads, "«not features[0].id» == 2", {codes::notBindsTighter});
    checkFixes("", "not a == b", {"not (a == b)"});
}

TEST_CASE("Habits from other query languages are caught")
{
    checkDiagnostics(roads, "features«[typeId == 'Road']»", {codes::wrongBrackets});
    checkFixes(roads, "features[id > 1]", {"features.*{id > 1}"});
    checkFixes(roads, "features[*].id", {"features.*.id"});
    checkFixes("", "tags.addr:city", {"tags.[\"addr:city\"]"});
    checkFixes(roads, "**{class == STOP or PRIMARY}", {"**{class == STOP or class == PRIMARY}"});
    checkDiagnostics(roads, "**.class == STOP or 'other'", {});
    checkFixes(R"({"limit": {"unit": "KMH", "value": 50}})", "limit > 30", {"limit.value > 30"});
    CHECK_THAT(checkDiagnostics(roads, "features«[4]».id", {codes::emptySubscript}), contains("has 4 elements"));
    checkDiagnostics(roads, "features«[-1]»", {codes::emptySubscript});
    CHECK_THAT(checkDiagnostics(roads, "**«{class == re'MOTOR'}»", {codes::emptyFilter}), contains("the whole string"));
}

TEST_CASE("A fix mends the whole mistake, or is not offered")
{
    checkFixes(roads, "**{class == STOP or PRIMARY or MOTORWAY}",
               {"**{class == STOP or class == PRIMARY or class == MOTORWAY}"});
    checkFixes(roads, "**{id == 1 or id == 2 or 3}", {"**{id == 1 or id == 2 or id == 3}"});
    checkFixes(roads, "// @mode filter\n**.id != 1 and 2", {"// @mode filter\n**.id != 1 and **.id != 2"});
    checkFixes("", "a[1:3]", {});
    checkFixes("", "a.size()", {});
    checkFixes("", "a is not null", {"a != null"});
    checkFixes("", "a == 1 b", {"a == 1 and b"});
    checkFixes("", "a{b == 'c\"}", {"a{b == 'c'}"});
    checkFixes("", "a{b].c", {"a{b}.c"});
    checkFixes("", "a as double", {"a as float"});
    checkFixes("", "a =~ 'x'", {"a == re('.*(?:x).*')"});
    checkFixes("", "a.\"b c\"", {"a.[\"b c\"]"});
    checkFixes(roads, "features[0][id]", {"features[0][\"id\"]"});
    checkFixes(R"({"a": {"max-speed": 1}})", "a.max-speed > 2", {"a.[\"max-speed\"] > 2"});
    checkFixes(roads, "// @mode search\nMOTORWY", {"// @mode search\nMOTORWAY"});
}

TEST_CASE("One mistake gives one diagnostic")
{
    checkDiagnostics(R"({"a": {"max-speed": 1}})", "a.«max-speed» > 2", {codes::unknownField});
    checkDiagnostics(roads, "features.*{id == 1«]».id", {codes::unexpectedToken});
    checkDiagnostics(roads, "**{class == «`A b`»}", {codes::badCharacter});
    checkDiagnostics(roads, "**{class == Mill «Lane»}", {codes::strayWord});
    checkDiagnostics(roads, "**{class «=~» 'A'}", {codes::foreignOperator});
    checkDiagnostics(roads, "**.id == «-»**.class", {codes::badOperands});
    checkDiagnostics(roads, "// @const «K = foo»\n**{id == K}", {codes::badDirective});
    checkDiagnostics(roads, "// «@root» features.*\nid", {codes::unknownDirective});
    checkDiagnostics(roads, "// @example foo\n// @cost 3\nfeatures", {});
}

TEST_CASE("Operators of other languages are translated")
{
    checkDiagnostics("", "a «&&» b «||» «!»c",
                     {codes::foreignOperator, codes::foreignOperator, codes::foreignOperator});
    checkFixes("", "a&&b", {"a and b"});
    checkFixes("", "a || b", {"a or b"});
    checkFixes("", "{!x}", {"{not x}"});
    checkFixes("", "a === b", {"a == b"});
}

TEST_CASE("A stray word is not taken for an operator silently")
{
    checkDiagnostics(roads, "features.*{id > 1 «adn» id < 4}", {codes::strayWord});
    checkFixes("", "a adn b", {"a and b"});
    checkFixes("", "a b", {"a.b", "a and b"});
}

TEST_CASE("A line that was meant to continue the query above gets one diagnostic")
{
    checkDiagnostics(roads, "features.*{\n«id > 1»\n}", {codes::unindentedLine});
    checkFixes(roads, "features.*{\nid > 1 and\nid < 4\n}", {"features.*{\n  id > 1 and\n  id < 4\n}"});
    checkFixes(roads, "features.*\n{id > 1}", {"features.*\n  {id > 1}"});
    checkFixes(roads, "#features\n- 1", {"#features\n  - 1"});
    checkFixes(roads, "#features > 1 and\n#features < 9", {"#features > 1 and\n  #features < 9"});
    checkDiagnostics(roads, "#features\n['features']\n*\n-1", {});
    checkDiagnostics(roads, "count«(»\n«featurs»", {codes::unclosedBracket, codes::unknownField});
}

TEST_CASE("What the original library would run differently is noted")
{
    const std::vector<Code> differs{codes::originalDiffers};
    checkDiagnostics(roads, "«sum»(features.*.id, $sum + $val)", differs);
    checkDiagnostics("", "false and (1 «/» 0) + 1", differs);
    checkDiagnostics("", "«split»('', ',')", differs);
    checkDiagnostics(roads, "«keys»(features)", differs);
    checkDiagnostics(roads, "features.*.«select»(*, 0)", differs);
    checkDiagnostics("", "x == «48.500624»", differs);
    checkDiagnostics("", "1 «<<» 64", differs);
    checkDiagnostics(roads, "features «as float»", differs);
    checkDiagnostics("", "a == «re'(?i)x'»", differs);
    checkFixes("", "1e+3", {"1000.0"});
    checkFixes("", "1e0", {"1.0"});
    checkFixes("", "ANY(a)", {"any(a)"});
    checkDiagnostics(
        roads, "sum(features.*.id)\nsum(range(1, 3)..., $sum * $val)\n**.height == 2.5\n**.width > 3.1\nCOUNT(*)", {});
}

TEST_CASE("A run that was cut short says so, and blames no field or filter")
{
    Fixture fixture(roads, "count(range(1, 9000000000000)...{_ < 0}) or features.*.properties.height");
    fixture.inputs.allowance.time = Seconds(0.01);
    const Diagnosis diagnosis = fixture.program->diagnose(fixture.inputs, Effort::Full);
    REQUIRE(diagnosis.diagnostics.size() == 1);
    CHECK(diagnosis.diagnostics.front().code == codes::cutShort);
}

TEST_CASE("A quick look reports all but the slow runs, and reuses runs that an edit did not touch")
{
    const std::string slow = "count(range(1, 200000)...) / 0\n";
    Fixture fixture(roads, slow + "1 / 0\nfeaturs\n(");
    fixture.inputs.memo = std::make_shared<Memo>();
    const Diagnosis quick = fixture.program->diagnose(fixture.inputs, Effort::Quick);
    CHECK_FALSE(quick.complete);
    CHECK(quick.diagnostics.size() == 2);
    CHECK(fixture.program->diagnose(fixture.inputs, Effort::Quick).diagnostics.size() == 3);
    CHECK(fixture.program->diagnose(fixture.inputs, Effort::Full).diagnostics.size() == 4);

    const Fixture edited("", "// moved\ncount(range(1, 200000)...) «/» 0\n2");
    const Diagnosis again = edited.program->diagnose(fixture.inputs, Effort::Quick);
    CHECK(again.complete);
    CHECK(again.diagnostics.at(0).span == edited.spans.at(0));
}

} // namespace assay::test
