#include "engine/molang/molang.h"
#include "tests/support/paths.h"
#include "tests/support/probe.h"

namespace assay::test {
namespace {

const Probe wolf{molang::language(), R"({
 "query": {"anim_time": 1.5, "health": 15, "max_health": 0, "get_name": "Rex"},
 "variable": {"Speed": 3, "tail": {"angle": 4, "length": 9}, "list": [1, 2]},
 "context": {"owner": {"query": {"health": 7}, "variable": {"mood": 2}}},
 "array": {"skins": ["texture.red"]}})"};

} // namespace

TEST_CASE("A mistake in Molang's syntax is reported once, with its fix")
{
    wolf.checkOneMistake("v.speed «%» 2 + 1", "foreign-operator", "math.mod(v.speed, 2) + 1");
    wolf.checkOneMistake("2 * v.speed«^»2", "foreign-operator", "2 * math.pow(v.speed, 2)");
    wolf.checkOneMistake("v.speed «*=» 1 + 2;", "foreign-operator", "v.speed = v.speed * (1 + 2);");
    wolf.checkOneMistake("1 «and» 2", "foreign-operator", "1 && 2");
    wolf.checkOneMistake("1 «|» 2", "foreign-operator", "1 || 2");
    wolf.checkOneMistake("1 «//» one", "foreign-operator", "1 # one");
    wolf.checkOneMistake("v.speed == «\"a\"»", "bad-character", "v.speed == 'a'");
    wolf.checkOneMistake("t.a = «'a;»", "unclosed-string", "t.a = 'a';");
    wolf.checkOneMistake("t.a = math.abs«(»1 + 2;\nt.b = 2;", "unclosed-bracket", "t.a = math.abs(1 + 2);\nt.b = 2;");
    wolf.checkOneMistake("loop(2, { t.a = 1; })\n«t».b = 2;", "unexpected-token", "loop(2, { t.a = 1; });\nt.b = 2;");
    wolf.checkOneMistake("1 + 2«)»", "unexpected-token", "1 + 2");
    wolf.checkOneMistake("t.a = 1 «+»;", "missing-operand");
    wolf.checkOneMistake("q«.»", "missing-operand");
    wolf.checkOneMistake("1 «$» 2", "bad-character");
    wolf.checkOneMistake("«loop»(3)", "argument-count");
    CHECK(wolf.diagnostics("t.a = ;\nt.b = 2;\nt.c = * 3;").size() == 2);
    CHECK(wolf.diagnostics("# nothing yet\n").empty());
}

TEST_CASE("Molang's names and targets are checked whatever the data")
{
    wolf.checkOneMistake("«sin»(1)", "unknown-namespace", "math.sin(1)");
    wolf.checkOneMistake("«speed» * 2", "unknown-namespace", "v.speed * 2");
    wolf.checkOneMistake("«var».speed", "unknown-namespace", "variable.speed");
    wolf.checkOneMistake("0 ? math.«clmap»(1, 2, 3)", "unknown-function", "0 ? math.clamp(1, 2, 3)");
    wolf.checkOneMistake("«math.min(1, 2, 3)»", "argument-count");
    wolf.checkOneMistake("«q.health» = 1;", "not-assignable", "q.health == 1;");
    wolf.checkOneMistake("«v.list[0]» = 1;", "not-assignable", "v.list[0] == 1;");
    wolf.checkOneMistake("1 + «'a'»", "string-arithmetic");
    wolf.checkOneMistake("0 ? «break»;", "outside-loop");
    wolf.checkOneMistake("c.owner->«t.a»", "unexpected-token");
    wolf.checkOneMistake("v.speed«(1)»", "unexpected-token");
    wolf.checkOneMistake("t.a = «1»", "missing-semicolon", "t.a = 1;");
    wolf.checkOneMistake("t.a = 1; t.a + «1»", "missing-semicolon", "t.a = 1; return t.a + 1;");
    wolf.checkOneMistake("«c.a» = 1;", "context-write", "t.a = 1;");
    wolf.checkOneMistake("q.«anim_tmie»", "unknown-query", "q.anim_time");
    wolf.checkOneMistake("q.«get_name» == 'Rex'", "deprecated-query");
    wolf.on("").checkOneMistake("q.«is_rising»", "deprecated-query", "q.timer_flag_2");
    wolf.checkOneMistake("«q.in_range(1)»", "query-arguments");
}

TEST_CASE("Molang warns of what goes amiss on the sample")
{
    wolf.checkOneMistake("«v.sped» + 1", "unset-read", "v.Speed + 1");
    wolf.checkOneMistake("«v.none.a.b» + 1", "unset-read", "(v.none.a.b ?? 0) + 1");
    wolf.checkOneMistake("«q.health / q.max_health»", "not-finite");
    wolf.checkOneMistake("«math.sqrt(-q.health)»", "not-finite");
    wolf.checkOneMistake("«c.nobody»->v.a.b", "not-an-entity");
    wolf.checkOneMistake("«v.speed»->v.a = 1;", "not-an-entity");
    wolf.checkOneMistake("for_each(t.a, «v.speed», 1);", "not-an-array");
    CHECK(wolf.diagnostics("(v.none + c.nobody->q.health) ?? 1").empty());
    CHECK_THAT(wolf.on(R"({"variables": {}})").checkOneMistake("«1»", "ignored-sample-key"),
               contains("did you mean `variable`"));
    CHECK_THAT(wolf.on(R"({"this": 1} {} {"this": 2})").checkOneMistake("«1 / this»", "not-finite"),
               contains("in 1 of 3 contexts, first in number 2"));

    CHECK(wolf.on("")
              .diagnostics("t.a = q.max_health; return q.health / t.a + t.b + c.owner->v.mood + math.ln(this);")
              .empty());
    wolf.on("").checkOneMistake("«q.health / 0»", "not-finite");
}

TEST_CASE("Molang notes where the game would differ")
{
    for (const char* source :
         {"«[1, [2]]»[0]", "«16777217» + 16777216", "«1e39»", "return 1; «t.a = 2; 3»;", "loop(«1025», 1);",
          "«'a'» ? 1", "!«v.list»", "array.skins[0] «??» 1", "for_each(t.a, «v.list», 1);"}) {
        wolf.checkOneMistake(source, "game-differs");
    }
}

TEST_CASE("Molang completes namespaces, functions, queries and variables")
{
    CHECK(wolf.labelsAt("v.other = 1; t.a = V.‸") == Strings{"Speed", "tail", "list", "other"});
    CHECK(wolf.labelsAt("t.a = v.‸\nt.b = 2;") == Strings{"Speed", "tail", "list"});
    CHECK(wolf.labelsAt("t.p = v.tail; 0 ? t.p.more = 1; t.p.‸") == Strings{"angle", "length", "more"});
    CHECK(wolf.labelsAt("0 ? v.tail.a‸") == Strings{"angle"});
    CHECK(wolf.labelsAt("v.list.‸") == Strings{"length"});
    CHECK(wolf.labelsAt("c.owner->‸") == Strings{"v", "variable", "q", "query"});
    CHECK(wolf.labelsAt("c.owner->v.‸") == Strings{"mood"});
    CHECK(wolf.labelsAt("array.‸") == Strings{"skins"});
    CHECK(wolf.labelsAt("math.‸").size() == 61);
    CHECK(wolf.on("").labelsAt("query.‸").size() == 316);
    CHECK(wolf.labelsAt("q.‸").at(1) == "health");
    const Strings operands = wolf.labelsAt("1 + ‸");
    for (const std::string name : {"q", "query", "math", "texture", "loop"}) {
        CHECK(std::ranges::count(operands, name) == 1);
    }
    CHECK(wolf.afterAccepting("Math.CLA‸") == "Math.clamp()");
    CHECK(wolf.afterAccepting("math.cl‸(1)") == "math.clamp(1)");
    CHECK(wolf.afterAccepting("return hermite‸") == "return math.hermite_blend()");
    CHECK(wolf.afterAccepting("vari‸.speed") == "variable.speed");
    for (const char* source : {"1.‸", "'v.‸'", "1 # v.‸", "v.speed ‸"}) {
        CHECK(wolf.labelsAt(source).empty());
    }
}

TEST_CASE("Molang's hover shows a value, or one for each pass and context")
{
    CHECK(wolf.hoverAt("v.speed ‸* 2") == "v.speed * 2: 6");
    CHECK(wolf.hoverAt("t.‸a = 2; t.a = 3;") == "t.a: 2");
    CHECK(wolf.hoverAt("v.no‸ne") == "v.none: Not set, so it counts as 0");
    CHECK(wolf.hoverAt("0 ? v.spe‸ed") == "v.speed: The run never gets here.");
    CHECK(wolf.hoverAt("c.owner->v.mo‸od") == "c.owner->v.mood: 2");
    CHECK_THAT(wolf.hoverAt("math.a‸bs(-2)"), contains("math.abs(-2): 2\n\nmath.abs(x)"));
    CHECK(wolf.hoverAt("loop(2, { loop(2, { t.‸n = t.n + 0.5; }); });") ==
          "t.n: 4 values · from 0.5 to 2\n\npass   value\n1 › 1  0.5\n1 › 2  1\n2 › 1  1.5\n2 › 2  2");
    CHECK_THAT(wolf.hoverAt("loop(1000, t.n = t.n ‸+ 1);"), contains("\n16    16\n…     …\n1000  1000"));
    CHECK(wolf.on(R"({"this": 1} {"this": 5})").hoverAt("this ‸+ 1") ==
          "this + 1: 2 values · from 2 to 6\n\ncontext  value\n1        2\n2        6");
    CHECK(wolf.hoverAt("math.ran‸dom(0, 1)") == wolf.hoverAt("math.ran‸dom(0, 1)"));
    CHECK_THAT(wolf.on("").hoverAt("q.hea‸lth"), contains("There is no sample"));
    CHECK_THAT(wolf.hoverAt("t.a = v.sp‸eed + ;"), contains("v.speed: 3"));

    const Probe::Opened hostile = wolf.open("loop(2, t.‸a = '|`<b>[x](y)');");
    CHECK_THAT(hostile.program->hover(hostile.cursor, hostile.inputs)->content.markdown(),
               contains(R"x(| "\|\`\<b\>\[x\](y)" |)x"));
}

TEST_CASE("Molang shows what each assignment stores, and the result")
{
    CHECK(wolf.withHints("t.a = 1 / 3;\nloop(3, { t.n = t.n + 1; });\n0 ? t.b = 1;\nreturn [t.a];") ==
          "t.a = 1 / 3;«0.333333»\nloop(3, { t.n = t.n + 1;«3 values: 1, 2, 3» });\n0 ? t.b = 1;\nreturn [t.a];«1»");
    CHECK(wolf.withHints("v.speed * 2 # twice") == "v.speed * 2«6» # twice");
    const Probe::Opened opened = wolf.open("loop(3, { t.n = «t.n + 2»; }); return t.n;");
    CHECK(opened.program->evaluate(opened.spans[0], opened.inputs)->values.size() == 3);
    CHECK(opened.program->evaluate({}, opened.inputs)->values.at(0).asInt() == 6);
}

TEST_CASE("Molang's variables are found and renamed under every spelling")
{
    const std::string script = "t.a = v.‸x; Variable.X.y = 1; t.x = c.owner->v.x + v.x;";
    CHECK(wolf.withMatches(script) == "t.a = v.«x»; Variable.««X»».y = 1; t.x = c.owner->v.x + v.«x»;");
    CHECK(wolf.renamed(script, "v.far") == "t.a = v.far; Variable.far.y = 1; t.x = c.owner->v.x + v.far;");
    CHECK_THAT(wolf.renamed("t.‸a = t.b;", "B"), contains("already uses `temp.B`"));
    CHECK_THAT(wolf.renamed("t.‸a = 1;", "1x"), contains("is no name"));
    CHECK_THAT(wolf.renamed("q.hea‸lth", "x"), contains("can be renamed"));
    const Probe::Opened opened = wolf.open("t.a = 1; t.a = 2; v.b.c = v.spe‸ed;");
    CHECK(opened.program->findMatches(opened.cursor, 5, opened.inputs).values.size() == 1);
    CHECK(opened.program->sections().size() == 2);
}

TEST_CASE("A fix for Molang keeps or repairs the result")
{
    wolf.checkOneMistake("«c.x» = 1; return Context.X;", "context-write", "t.x = 1; return temp.X;");
    wolf.checkOneMistake("t.x = 5; «c.x» = 1; return t.x;", "context-write");
    wolf.checkOneMistake("«c.x» = c.x ?? 1;", "context-write");
    wolf.checkOneMistake("t.a = 1; t.a ? 2 : «3»", "missing-semicolon", "t.a = 1; return t.a ? 2 : 3;");
    wolf.checkOneMistake("1 «=<» 2", "foreign-operator", "1 <= 2");
    wolf.checkOneMistake("1«\f»", "bad-character");
}

TEST_CASE("With no sample, Molang still warns of what the script alone causes")
{
    wolf.on("").checkOneMistake("v.a = 0; return q.health + «1 / v.a»;", "not-finite");
    CHECK(wolf.on("").diagnostics("v.a = 0; q.is_baby ? v.a = 1; v.b = v.b ?? 0; return 1 / v.a + 1 / v.b;").empty());
}

TEST_CASE("Molang's editor shows values as the script sees them")
{
    CHECK_THAT(wolf.hoverAt("c.owner->v.mood = 9; return c.ow‸ner;"), contains(R"("mood": 9)"));
    CHECK(wolf.labelsAt("c.owner->v.fresh = 1; c.owner->v.‸") == Strings{"fresh", "mood"});
    CHECK(wolf.labelsAt("v.tail.‸\nt.a = 1;") == Strings{"angle", "length"});
    CHECK(wolf.afterAccepting("t.a = 1\nret‸") == "t.a = 1\nreturn");
    CHECK_THAT(wolf.hoverAt("math.s‸in(1, 2)"), contains("has an error"));
    CHECK(wolf.withHints("t.a = t.b = [1 > 0, 1 / 3, 1234567.89];") ==
          "t.a = t.b = [1 > 0, 1 / 3, 1234567.89];«[1, 0.333333, 1234567.9]»");
    CHECK(wolf.on(R"({"array": {"a": [{"b": "Texture.C"}]}})").result("array.a[0].b == texture.c") == "1");
    const Probe::Opened opened = wolf.open("array.sk‸ins[0]");
    CHECK(opened.program->findMatches(opened.cursor, 5, opened.inputs).values.size() == 1);
}

TEST_CASE("Molang's signature help follows the cursor")
{
    CHECK(wolf.signatureAt("math.clamp(1, math.abs(2), ‸") == "math.clamp(x, low, «high»)");
    CHECK(wolf.signatureAt("math.clamp(1, [2, ‸3], 4)") == "math.clamp(x, «low», high)");
    CHECK(wolf.signatureAt("q.any(1, 2, 3, 4, ‸)") == "query.any(arg1, arg2, arg3, «…»)");
    CHECK(wolf.signatureAt("for_each(t.a, ‸") == "for_each(variable, «array», body)");
    CHECK(wolf.signatureAt("loop(2, { t.a = ‸1; });").empty());
}

TEST_CASE("Formatting Molang changes only white space")
{
    CHECK(wolf.formatted("t.a=-1+ +2 ;loop (2,{\nt.b=! c.o -> v . x [ 0 ]?1:\n2;#why\n\n\n} ) ;1 .x") ==
          "t.a = -1 + +2; loop(2, {\n  t.b = !c.o->v.x[0] ? 1 :\n    2; #why\n\n}); 1 .x\n");
    CHECK(wolf.formatted("1?{\nt.a=1;\n}\n:{\nt.a=2;\n};") == "1 ? {\n  t.a = 1;\n}\n: {\n  t.a = 2;\n};\n");
    CHECK(wolf.formatted("t.a=(1") == "t.a=(1");
    wolf.checkSyntaxOfCases();
}

TEST_CASE("Molang's answers are sound while a script is typed")
{
    wolf.checkWhileTyping(contentOf(sourcePath("examples/wolf.molang")) +
                          "for_each(c.owner->v.a, ['é', v.list[0]], 1 ? break);");
}

TEST_CASE("A note says where the game's 32-bit floats give a visibly different result")
{
    const Probe aged{molang::language(), R"({"query": {"life_time": 16777216}})"};
    CHECK_THAT(aged.checkOneMistake("«q.life_time + 0.1»", "game-differs"), contains("16777216, not 16777216.1"));
    aged.checkOneMistake("«0.1 + 0.2 == 0.3» ? 5 : 6", "game-differs");
    CHECK(aged.diagnostics("0.1 + 0.2 + math.sin(33.3)").empty());
    CHECK(aged.diagnostics("(q.life_time + 0.1) * 0").empty());
    CHECK(aged.result("Texture.a.B") == R"("texture.a.b")");
}

} // namespace assay::test
