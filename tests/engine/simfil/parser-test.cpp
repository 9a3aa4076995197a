#include "engine/simfil/syntax/bracketed.h"
#include "engine/simfil/syntax/parser.h"
#include "engine/text/diagnostic.h"
#include "tests/support/fixture.h"

namespace assay::test {
namespace {

namespace codes = simfil::codes;

void checkTree(std::string_view query, const std::string& expected)
{
    const simfil::TreePtr tree = simfil::parse(query);
    CHECK(bracketed(*tree, tree->root()) == expected);
}

} // namespace

TEST_CASE("Operators bind as the language has it")
{
    checkTree("a or b and c", "((a or b) and c)");
    checkTree("not a == b", "((not a) == b)");
    checkTree("-a.b[0]{c} as int * 2", "(((-(((a.b)[0]){c})) as int) * 2)");
    checkTree("1 << 2 + 3 & 4 < 5", "(((1 << (2 + 3)) & 4) < 5)");
    checkTree("a.-b.c", "(a.(-(b.c)))");
    checkTree("a within b + 1", "((a within b) + 1)");
    checkTree("* * *", "(* * *)");
}

TEST_CASE("A postfix operator takes all that follows into its operand")
{
    checkTree("2 * r... + 1", "(2 * ((r...) + 1))");
    checkTree("x == r... and y", "(x == ((r...) and y))");
    checkTree("2 * (r...) + 1", "((2 * ((r...))) + 1)");
}

TEST_CASE("Broken text gives a tree with holes")
{
    checkTree("", "□");
    checkTree("a. and b", "((a.□) and b)");
    checkTree("count(a{b ==", "count((a{(b ==□))");
    checkTree("f(a, , c)", "f(a,□ , c)");
    checkTree("f(a{b) + 1", "(f((a{b)) + 1)");
}

TEST_CASE("Each syntax error is reported once, at its place")
{
    checkDiagnostics("", "count«(»a", {codes::unclosedBracket});
    checkDiagnostics("", "count(a{b«[»0", {codes::unclosedBracket});
    checkDiagnostics("", "count(a{b «==»", {codes::missingOperand});
    checkDiagnostics("", "a{b == «'x}»", {codes::unclosedString});
    checkDiagnostics("", "arr(1 «+», 2 «*», 3«,»)",
                     {codes::missingOperand, codes::missingOperand, codes::missingOperand});
    checkDiagnostics("", "a«)» + «12abc»", {codes::unexpectedToken, codes::badNumber});
    checkDiagnostics("", "a «1» + 2", {codes::unexpectedToken});
    checkDiagnostics("", "«§»", {codes::badCharacter});
    checkDiagnostics("", "b'«\\x»4'", {codes::badEscape});
    checkDiagnostics("", "a as «integer»", {codes::unknownType});
    checkDiagnostics("", "a == «re'('»", {codes::badRegex});
    checkDiagnostics("", "«9223372036854775808»", {codes::badNumber});
}

TEST_CASE("Syntax errors carry their fix")
{
    checkFixes("", "count(a{b[0", {"count(a{b[0]})"});
    checkFixes("", "a{b == 'x}", {"a{b == 'x'}"});
    checkFixes("", "a.größe", {"a.[\"größe\"]"});
    checkFixes("", "a.0", {"a[0]"});
    checkFixes("", "a.and", {"a.[\"and\"]"});
    checkFixes("", "a as INT", {"a as int"});
    checkFixes("", "a == “x y”", {"a == 'x y'"});
}

TEST_CASE("Nesting past the limit is refused, and nesting up to it runs")
{
    checkValues("", repeated("(", 1000) + "1" + repeated(")", 1000), "1");
    checkValues(R"({"a": 1})", "a" + repeated("+a", 1000), "1001");
    for (const std::string& query : {repeated("(", 50'000), "a" + repeated("+a", 1001), repeated("-", 50'000) + "1"}) {
        const simfil::TreePtr tree = simfil::parse(query);
        REQUIRE(tree->diagnostics.size() == 1);
        CHECK(tree->diagnostics.front().code == codes::tooDeep);
    }
}

} // namespace assay::test
