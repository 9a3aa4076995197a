#include "tests/support/probe.h"

namespace assay::test {

TEST_CASE("Ascent's grammar reads every valid program that is written as in Rust")
{
    std::size_t valid = 0;
    for (const InlineCase& testCase : inlineCases("ascent-rust")) {
        if (testCase.expected) {
            INFO(testCase.source);
            CHECK(grammarAccepts("ascent", testCase.source));
            ++valid;
        }
    }
    CHECK(valid > 30);
}

TEST_CASE("Ascent's grammar reads the Rust that a host puts before a program")
{
    for (const char* context : {
             "pub(crate) const fn f<T: Into<Vec<u8>>>(x: T) -> u8 where T: Clone { 'a: loop { break 'a 1.; } }",
             "impl<'a> fmt::Display for Name<'a> {}",
             "impl Name { pub fn new() -> Self { Self { r#type: b'a', text: b\"x\" } } }",
             "static NAMES: [&str; 2] = [\"a\\\n b\", \"c\"];",
             "struct Pair<const N: usize = 3>(u8, u8);",
             "ascent::ascent_source! { base: relation e(i32); }",
             "ascent_source!(base: relation e(i32); e(1););",
         }) {
        INFO(context);
        CHECK(grammarAccepts("ascent", std::string(context) + "include_source!(base); r(x) <-- e(x);"));
    }
    CHECK_FALSE(grammarAccepts("ascent", "fn f() { ) } r(1);"));
}

} // namespace assay::test
