#include "engine/ascent/ascent.h"
#include "engine/text/format.h"
#include "tests/support/probe.h"

namespace assay::test {
namespace {

const Probe inRust{.language = ascent::language(), .flags = {{"dialect", {"rust"}}}};

/// As JSON, or else the whole result.
auto valueOf(std::string_view type, std::string_view expression, std::string_view items = "") -> std::string
{
    const std::string result = inRust.result(format("{} relation r({}); r({});", items, type, expression));
    const std::string_view start = R"({"r":[[)";
    return result.starts_with(start) ? result.substr(start.size(), result.size() - start.size() - 3) : result;
}

auto codesIn(const Probe& probe, const std::string& source) -> Strings
{
    Strings codes;
    std::ranges::transform(probe.diagnostics(source), std::back_inserter(codes),
                           [](const Diagnostic& found) { return std::string(found.code.name); });
    return codes;
}

} // namespace

TEST_CASE("Rust's everyday methods give what rustc gives")
{
    const auto [type, expression, expected] = GENERATE(table<std::string, std::string, std::string>({
        {"i32", "(-7i32).rem_euclid(3)", "2"},
        {"u8", "250u8.saturating_add(9)", "255"},
        {"Option<u8>", "3u8.checked_sub(4)", "null"},
        {"u32", "3u32.abs_diff(10)", "7"},
        {"i32", "std::cmp::max(2, i8::MAX as i32)", "127"},
        {"usize", R"("héllo".chars().count())", "5"},
        {"Option<i32>", R"("12".parse::<i32>().ok())", R"({"Some":12})"},
        {"String", R"("a,b,c".split(',').rev().collect::<Vec<_>>().join("-"))", R"("c-b-a")"},
        {"String", R"(format!("{:>4}|{:?}|{:.1}", 7, Some("a"), 2.55f64 * 2.0))", R"("   7|Some(\"a\")|5.1")"},
        {"String", R"x(format!("{:?}", (1e21, 1.5e-7)))x", R"x("(1e21, 1.5e-7)")x"},
        {"Arc<str>", R"(Arc::from("a"))", R"("a")"},
        {"i32", "(1..=4).filter(|n| n % 2 == 0).map(|n| n * n).sum()", "20"},
        {"i32", "Some(3).map(|n| n + 1).unwrap_or(0)", "4"},
        {"Vec<i32>", "[1, 2, 3][1..].to_vec()", "[2,3]"},
        {"i32", "match [1, 2, 3] { [first, .., last] if first < last => last - first, _ => 0 }", "2"},
        {"bool", "matches!('q', 'a'..='z' | '_')", "true"},
        {"i32", "{ let (a, b) = (2, 3); if let 2 = a { a * b } else { 0 } }", "6"},
    }));
    INFO(expression);
    CHECK(valueOf(type, expression) == expected);
}

TEST_CASE("A file's own constants, functions and methods are run")
{
    const std::string items = R"(
        const BASE: i32 = 10;
        struct Point { x: i32, y: i32 }
        impl Point {
            fn at(x: i32) -> Self { Point { x, y: BASE } }
            fn total(&self) -> i32 { self.x + self.y }
        }
        fn twice(n: i32) -> i32 { n * 2 })";
    CHECK(valueOf("i32", "twice(Point::at(1).total())", items) == "22");
    CHECK(valueOf("Point", "Point { x: 3, ..Point::at(1) }", items) == R"({"x":3,"y":10})");
}

TEST_CASE("First tuples can be collected or converted")
{
    CHECK(inRust.result("relation a(u8) = (0..2).map(|n| (n,)).collect(); relation b(u8) = [(7,)].into();") ==
          R"({"a":[[0],[1]],"b":[[7]]})");
}

TEST_CASE("Valid Rust that is not modelled draws one note, and no error")
{
    const std::string expression =
        GENERATE(as<std::string>(), "other::hash(x)", "x.frobnicate::<u8>(|a| a + 1)",
                 "{ let mut n = 0; for i in 0..*x { n += i; } n }", "'outer: loop { break 'outer 1; }",
                 "unsafe { COUNT }", "<u8 as Default>::default().into_other()", "my_macro!{ x => ; @ }",
                 "{ #![allow(unused)] macro_rules! m { () => {} } if true {} &mut x; 1 }");
    const std::string program =
        format("relation a(i32); relation b(i32); relation c(i32); a(1); b({}) <-- a(x), if *x > 0; c(x) <-- b(x);",
               expression);
    INFO(program);
    CHECK(codesIn(inRust, program) == Strings{"not-evaluated"});
    CHECK(inRust.result(program) == R"({"a":[[1]]})");
}

TEST_CASE("A rule with Rust that is not modelled is still checked, and its names are still known")
{
    const std::string start = "relation a(Foreign); relation b(i32);\n";
    inRust.checkOneMistake(start + "b(f::g(x)) <-- «a(x, x)»;", "argument-count");
    inRust.checkOneMistake(start + "b(f::g(«y»)) <-- a(_);", "unbound-variable");
    inRust.checkOneMistake(start + "b(f::g(x)) <-- a(x), «!b(1)»;", "unstratified");
    CHECK(inRust.renamed(start + R"(b(weigh!(x, "{x}")) <-- a(‸x);)", "item") ==
          start + R"(b(weigh!(item, "{item}")) <-- a(item);)");
}

TEST_CASE("A column of an unknown type holds any value, and joins by equality")
{
    CHECK(inRust.on(R"({"a": [[{"id": 1}], ["x"], [2]], "b": [[{"id": 1}], [3]]})")
              .result("relation a(Id); relation b(Id); relation c(Id); c(x) <-- a(x), b(x);")
              .ends_with(R"("c":[[{"id":1}]]})"));
}

TEST_CASE("A variable that is used once draws a warning, unless its name says so")
{
    const Probe graph = inRust.on(R"({"edge": [[1, 2]]})");
    const std::string start = "relation edge(i32, i32); relation from(i32);\n";
    graph.checkOneMistake(start + "from(x) <-- edge(x, «y»);", "used-once", start + "from(x) <-- edge(x, _);");
    CHECK(graph.diagnostics(start + "from(x) <-- edge(x, _y);").empty());
    CHECK(codesIn(graph, start + "from(x) <-- edge(x, y), if check!(y);") == Strings{"not-evaluated"});
}

TEST_CASE("A column's values complete from the facts")
{
    const Probe towns = inRust.on(R"({"road": [["Alba", 1], ["Brae", 2], ["Alba", 3]]})");
    const std::string start = "relation road(String, u8); relation n(u8);\n";
    CHECK(towns.afterAccepting(start + "n(x) <-- road(\"B‸\", x);") == start + "n(x) <-- road(\"Brae\", x);");
    CHECK(towns.labelsAt(start + "n(x) <-- road(\"‸\", x);").size() == 2);
}

TEST_CASE("Rows of objects are facts, whatever the order of their keys")
{
    CHECK(inRust.on(R"({"r": [{"from": 1, "to": 2}, {"to": 4, "from": 3}]})").result("relation r(u8, u8);") ==
          R"({"r":[[1,2],[3,4]]})");
}

} // namespace assay::test
