#include "engine/ascent/ascent.h"
#include "tests/support/paths.h"
#include "tests/support/probe.h"

namespace assay::test {
namespace {

const Probe graph{ascent::language(), R"({"edge": [[1, 2], [2, 3], [3, 4]]})"};

const std::string declarations = "// From and to.\nrelation edge(i32, i32);\nrelation path(i32, i32);\n";
const std::string closure = declarations + "path(x, y) <-- edge(x, y);\n";

auto mistakeIn(const std::string& rules, std::string_view code, const std::string& fixed = "") -> std::string
{
    return graph.checkOneMistake(declarations + rules, code, fixed.empty() ? "" : declarations + fixed);
}

} // namespace

TEST_CASE("A mistake in Ascent's syntax is reported once, with its fix")
{
    mistakeIn("path(x, y) «:-» edge(x, y);", "foreign-operator", "path(x, y) <-- edge(x, y);");
    mistakeIn("path(x, y) «<-» edge(x, y);", "foreign-operator", "path(x, y) <-- edge(x, y);");
    mistakeIn("path(x, y) <-- edge«(»x, y;", "unclosed-bracket", "path(x, y) <-- edge(x, y);");
    mistakeIn("path(x, y) <-- edge(x, y), if 1 < x «<» y;", "unexpected-token");
    mistakeIn("path(x, y) <-- «both»!(x, y);", "unsupported");
    mistakeIn("path(x, y) <-- edge(x, y), «not» edge(y, x);", "foreign-operator",
              "path(x, y) <-- edge(x, y), !edge(y, x);");
    mistakeIn("path(x, y) <-- edge(x, _), «y» = x;", "unexpected-token", "path(x, y) <-- edge(x, _), let y = x;");
    CHECK_THAT(mistakeIn("path(x, y) <-- edge(x, y), (if x < 0 | «edge»(y, x));", "unexpected-token"),
               contains("parentheses"));
    mistakeIn("«rel» r(i32); r(1);", "unexpected-token", "relation r(i32); r(1);");
    mistakeIn("«ascent!» { edge(1, 1); }", "unsupported", " edge(1, 1); ");
    mistakeIn("relation s(String); s(\"«\\q»\");", "bad-escape", R"(relation s(String); s("\\q");)");
}

TEST_CASE("Ascent's static errors stand at their cause")
{
    mistakeIn("path(x, y) <-- «egde»(x, y);", "unknown-relation", "path(x, y) <-- edge(x, y);");
    mistakeIn("«label»(x, \"a\") <-- edge(x, _);", "unknown-relation",
              "relation label(i32, String);\nlabel(x, \"a\") <-- edge(x, _);");
    mistakeIn("edge(x, x) <-- «label»(x, y), if y == 'a';", "unknown-relation",
              "relation label(i32, char);\nedge(x, x) <-- label(x, y), if y == 'a';");
    mistakeIn("«path(x)» <-- edge(x, _);", "argument-count");
    mistakeIn("relation «path»(i32);", "conflicting-declaration");
    mistakeIn("path(x, «_») <-- edge(x, _);", "misplaced-wildcard");
    mistakeIn("path(x, x) <-- edge(x, _), !edge(«y», x);", "unbound-variable",
              "path(x, x) <-- edge(x, _), !edge(_, x);");
    CHECK_THAT(mistakeIn("path(x, x) <-- if «x» > 0, edge(x, _);", "unbound-variable"), contains("left to right"));
    CHECK_THAT(mistakeIn("path(x, «y») <-- (edge(x, y) | edge(x, _));", "unbound-variable"),
               contains("every alternative"));
    mistakeIn("path(x, y) <-- edge(x, y), let «y» = 1;", "rebound-variable");
    mistakeIn("relation o(Option<i32>); path(x, x) <-- o(«Some(x)»);", "unmarked-pattern",
              "relation o(Option<i32>); path(x, x) <-- o(?Some(x));");
    mistakeIn("relation s(«string»);", "unknown-type", "relation s(String);");
    mistakeIn("path(1.«mxa»(2), 1);", "unknown-method", "path(1.max(2), 1);");
    mistakeIn("path(m, 1) <-- agg m = «avg»(x) in edge(x, _);", "unknown-aggregator",
              "path(m, 1) <-- agg m = mean(x) in edge(x, _);");
    mistakeIn("path(1, «2147483648»);", "out-of-range");
    mistakeIn("path(1, «\"a\"»);", "wrong-type");
    mistakeIn("path(x, x) <-- edge(x, _), agg n = count() in edge(_, _), if x < «n»;", "wrong-type",
              "path(x, x) <-- edge(x, _), agg n = count() in edge(_, _), if x < n as i32;");
    mistakeIn("lattice l(Dual<i32>); l(«x») <-- edge(x, _);", "wrong-type",
              "lattice l(Dual<i32>); l(Dual(x)) <-- edge(x, _);");
}

TEST_CASE("A cycle through negation comes with its rules")
{
    const Marked source("relation a(); relation b(); relation c(); a() <-- «!c()»; b() <-- «a()»; c() <-- «b()»;");
    const std::vector<Diagnostic> found = graph.on("").diagnostics(source.text);
    REQUIRE(found.size() == 1);
    CHECK(found[0].code.name == "unstratified");
    CHECK(found[0].span == source.spans[0]);
    for (const Span link : std::span(source.spans).subspan(1)) {
        CHECK(std::ranges::any_of(found[0].related, [&](const auto& related) { return related.span.covers(link); }));
    }
}

TEST_CASE("A sample that does not fit is reported at the declaration")
{
    CHECK_THAT(graph.checkOneMistake("relation edge(i32, «String»);", "bad-tuple"),
               contains("`edge[0]` is `[1, 2]`") && contains("2 more"));
    graph.checkOneMistake("«relation» a();", "bad-tuple", "relation a();\nrelation edge(i32, i32);");
}

TEST_CASE("A rule that never fires is marked at the item that stops it")
{
    CHECK_THAT(mistakeIn("path(x, y) <-- edge(x, y), «edge(y, x)», if x > 0;", "never-fires"),
               contains("no tuple of `edge` matches for the 3 bindings"));
    CHECK_THAT(mistakeIn("path(x, y) <-- edge(x, y), if x > 2, «if y < 4»;", "never-fires"),
               contains("the one binding"));
    CHECK_THAT(mistakeIn("edge(x, y) <-- «path(x, y)»;", "never-fires"), contains("`path` is empty"));
    mistakeIn("path(x, y) <-- edge(x, y), «!edge(x, _)»;", "never-fires");
    mistakeIn("«path(x / 0, y)» <-- edge(x, y);", "never-fires");
    CHECK(graph.diagnostics(closure + "path(x, y) <-- (edge(x, y) | edge(x, y), if x > 9);").empty());
    CHECK(graph.on("").diagnostics(closure).empty());
}

TEST_CASE("Ascent completes what can stand at the cursor")
{
    CHECK(graph.labelsAt(closure + "‸") == Strings{"edge", "path", "relation", "lattice"});
    CHECK(graph.afterAccepting(closure + "path(x, y) <-- ed‸") == closure + "path(x, y) <-- edge()");
    CHECK(graph.labelsAt(closure + "path(a, b) <-- edge(a, b), !‸") == Strings{"edge", "path"});
    CHECK(graph.labelsAt(closure + "path(v‸, 1) <-- let va = \"\", edge(vb, _), agg vc = min(vd) in edge(vd, _);") ==
          Strings{"vb", "vc", "va"});
    CHECK(graph.labelsAt(closure + "path(1, 1) <-- edge(va, _), if v‸, edge(vb, _);") == Strings{"va"});
    CHECK(graph.labelsAt(closure + "path(1, 1) <-- agg n = m‸") == Strings{"min", "max", "mean"});
    CHECK(graph.afterAccepting("relation r(i32, Opt‸);") == "relation r(i32, Option<>);");
    CHECK(graph.afterAccepting(closure + "path(x.ab‸, 1) <-- edge(x, _);") ==
          closure + "path(x.abs(), 1) <-- edge(x, _);");
    CHECK(graph.labelsAt(closure + "path(1, 1) <-- (edge(va, vb) | edge(vc, va)), if v‸") == Strings{"va"});
    CHECK(graph.labelsAt(closure + "path(1, 1) <-- agg n = sum(v) ‸") == Strings{"in"});
    CHECK(graph.labelsAt(closure + "path(1, 1) <-- let s = \"\", if s.trim‸") ==
          Strings{"trim", "trim_end", "trim_start"});
    CHECK(graph.labelsAt(closure + "path(1, 1) <-- edge(x, _), if x.trim‸").empty());
    CHECK(graph.labelsAt(closure + "path(1, 1) <-- for i in 0.‸").empty());
    const Probe::Opened opened = graph.open(closure + "ed‸");
    CHECK(opened.program->complete(opened.cursor, opened.inputs).items.at(0).detail == "edge(i32, i32)");
    CHECK(graph.labelsAt(closure + "// ed‸").empty());
    CHECK(graph.labelsAt(closure + "path(\"ed‸\", 1);").empty());
}

TEST_CASE("Hover shows a relation's tuples and a variable's values")
{
    CHECK_THAT(graph.hoverAt(closure + "path(x, z) <-- path(x, y), ed‸ge(y, z);"),
               contains("relation edge(i32, i32)") && contains("From and to.") && contains("3 tuples"));
    CHECK_THAT(graph.hoverAt(closure + "path(x, z) <-- path(x, y), edge(y, ‸z);"),
               contains("z: i32") && contains("2 values") && contains("3, 4"));
    CHECK_THAT(graph.hoverAt(closure + "path(x, x) <-- edge(‸x, _), if x > 9;"),
               contains("1, 2, 3") && contains("none gets through"));
    CHECK_THAT(graph.hoverAt(closure + "path(s, 0) <-- agg s = sum(‸y) in edge(_, y);"), contains("2, 3, 4"));
    CHECK_THAT(graph.hoverAt(closure + "pa‸th(x, y) <-- nothing(x, y);"), contains("3 tuples") && contains("left out"));
    CHECK_THAT(graph.hoverAt(closure + "path(n, 0) <-- agg n = cou‸nt() in edge(_, _);"), contains("count()"));
}

TEST_CASE("Ascent's hints give sizes and what each rule derived")
{
    CHECK(graph.withHints(closure + "path(x, z) <-- path(x, y), edge(y, z);\npath(1, 2);") ==
          "// From and to.\nrelation edge(i32, i32);«3 tuples»\nrelation path(i32, i32);«6 tuples»\n"
          "path(x, y) <-- edge(x, y);«derives 3 tuples»\npath(x, z) <-- path(x, y), edge(y, z);«derives 3 "
          "tuples»\npath(1, 2);");
}

TEST_CASE("Ascent's relations and variables are found and renamed, each in its own scope")
{
    CHECK(graph.withMatches("r(r) <-- ‸r(r); relation r(i32);") == "«r»(r) <-- «r»(r); relation ««r»»(i32);");
    CHECK(graph.withMatches("r(‸x) <-- agg y = min(x) in r(x), r(x), if x > y; r(x);") ==
          "r(«x») <-- agg y = min(x) in r(x), r(««x»»), if «x» > y; r(x);");
    CHECK(graph.renamed("relation r(i32); r(r) <-- r(‸r);", "é") == "relation r(i32); r(é) <-- r(é);");
    CHECK_THAT(graph.renamed("r(‸x) <-- r(x), r(y);", "y"), contains("already has a variable"));
    CHECK_THAT(graph.renamed("relation ‸r(); relation s();", "s"), contains("already has a relation"));
    CHECK_THAT(graph.renamed("r(‸x) <-- r(x);", "None"), contains("cannot be the name"));
    CHECK(graph.open(closure + "edge(1, 1);").program->sections().size() == 3);
}

TEST_CASE("Ascent's signature help follows the cursor")
{
    CHECK(graph.signatureAt(declarations + "path(x, y) <-- edge((1, 2), ‸") == "edge(i32, «i32»)");
    CHECK(graph.signatureAt(declarations + "path(x, y) <-- agg n = sum(‸) in edge(_, _);") == "sum(«x»)");
    CHECK(graph.signatureAt(declarations + "path(x, y) <-- ‸edge(x, y);").empty());
}

TEST_CASE("Formatting Ascent changes only white space")
{
    CHECK(graph.formatted("relation r ( Option < & 'static str > ,i32 );\nr(x,- 1)<--\nr(?Some(y),_),! r(x,* z) "
                          ",//why\nfor i in 0 ..= 3;") == "relation r(Option<&'static str>, i32);\nr(x, -1) <--\n    "
                                                          "r(?Some(y), _), !r(x, *z), //why\n    for i in 0..=3;\n");
    const std::string laidOut = "q(/* a */ x /* b */),\nq(y) <--\n    e(x, y),\n    if x > 0\n        && y > 0,\n    "
                                "(\n        e(x, _)\n        | e(_, x)\n    );\n";
    CHECK(graph.formatted(laidOut) == laidOut);
    graph.checkSyntaxOfCases();
}

TEST_CASE("Ascent's answers are sound while a program is typed")
{
    graph.on("").checkWhileTyping(
        contentOf(sourcePath("examples/ferries.ascent")) +
        "#[a] relation r(Option<(char,)>); {r(Some(('é',)))} <-- (r(?n @ None | n) | for _ in [1.0 as u8]);");
}

} // namespace assay::test
