#include "engine/rust/rust.h"
#include "tests/support/probe.h"

namespace assay::test {
namespace {

const Probe rustFile{.host = rust::host()};

} // namespace

TEST_CASE("Each macro of a Rust file is a program, with any bracket and at any depth")
{
    CHECK(rustFile.result(R"x(
        // ascent! { relation comment(u8); }
        const TEXT: &str = r#"ascent! { relation text(u8); }"#;
        ascent::ascent! { relation a(u8); a(1); }
        mod tests {
            fn f<'a>(brace: &'a char) -> bool { *brace == '}' }
            #[test] fn g() { let run = ascent_run_par!( relation b(u8); b(2); ); }
        }
        ascent_par![ struct P<T> where T: Clone + Eq; relation c(T); ];)x") == R"({"a":[[1]]} {"b":[[2]]} {"c":[]})");
}

TEST_CASE("A program sees the nearest items of its file, and the pieces that it includes")
{
    CHECK(rustFile.result(R"(
        const LIMIT: u8 = 1;
        mod shapes { #[derive(Clone, PartialEq, Eq, Hash)] pub enum Shape { Dot, Square(u8) } }
        ascent_source! { base: relation r(shapes::Shape); }
        fn main() {
            use shapes::Shape::*;
            const LIMIT: u8 = 2;
            ascent! { include_source!(base); r(Dot); r(Square(LIMIT)); }
        })") == R"({"r":[["Dot"],[{"Square":2}]]})");
}

TEST_CASE("Only the forms that run at once see the variables around them")
{
    rustFile.checkOneMistake("ascent! { relation r(u8); r(«limit») <-- r(_); }", "unbound-variable");
    rustFile.checkOneMistake("ascent_run! { relation r(u8); r(«limit») <-- r(_); }", "not-evaluated");
}

TEST_CASE("With no sample, a note names the relations that have no facts, and no rule is blamed")
{
    const std::string file = "ascent! { relation edge(u8, u8); relation from(u8); from(a) <-- edge(a, _); }";
    const std::vector<Diagnostic> found = rustFile.diagnostics(file);
    REQUIRE(found.size() == 1);
    CHECK(found[0].code.name == "no-facts");
    CHECK_THAT(found[0].message, contains("`edge`"));
    CHECK(rustFile.on(R"({"edge": [[1, 2]]})").diagnostics(file).empty());
}

TEST_CASE("The editor's features work in a macro, and leave the Rust around it alone")
{
    const std::string before = "enum Kind { Road, Rail }\nfn edge( ) { edge }\nascent! { relation ";
    CHECK(rustFile.renamed(before + "edge(Kind); ‸edge(Kind::Road); }", "link") ==
          before + "link(Kind); link(Kind::Road); }");
    CHECK(rustFile.labelsAt(before + "edge(Kind); edge(Kind::‸); }") == Strings{"Road", "Rail"});
    CHECK(rustFile.labelsAt("fn f() { ed‸ }\nascent! { relation edge(u8); }").empty());
    CHECK_THAT(rustFile.formatted(before + "edge(Kind); }"), contains("fn edge( ) { edge }"));
    rustFile.checkOneMistake(before + "edge(Kind); edge(Kind::«Rood»); }", "unknown-type",
                             before + "edge(Kind); edge(Kind::Road); }");
}

TEST_CASE("A Rust file is answered soundly while it is typed")
{
    rustFile.checkWhileTyping(R"(use E::*; enum E { A(u8) }
fn f() { ascent_run! { macro m($x: expr) { r($x) } relation r(E) = vec![(A(1),)]; m!(A(n + 1)) <-- r(?A(n)), if *n < 3; } })");
}

} // namespace assay::test
