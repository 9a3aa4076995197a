#include "engine/computo/syntax/tree.h"
#include "tests/support/computo.h"

#include <random>

namespace assay::test {
namespace {

/// Returns whether both accept it.
auto checkSugarAgreement(const std::string& text) -> bool
{
    const bool isAccepted = computo::parse(text, {.notation = computo::Notation::Sugar}).errors.empty();
    INFO(text);
    // The grammar is the more lenient of the two, which costs no colour.
    REQUIRE((!isAccepted || grammarAccepts("computo", text)));
    return isAccepted;
}

} // namespace

TEST_CASE("Computo's grammar reads all sugar that the engine does")
{
    std::size_t accepted = 0;
    for (const ComputoCase& testCase : computoCases()) {
        const std::optional<Conversion> other = testCase.parse(testCase.source, testCase.isSugar())->conversion();
        accepted += checkSugarAgreement(testCase.isSugar() || !other ? testCase.source : other->text) ? 1 : 0;
    }
    CHECK(accepted > 450);
    const Strings pieces{
        "a", "f(", "x/0",    "$input", "/b",   " / ",      "(",     ")",          "[",      "]",    "{k:",
        "}", ",",  "(p) =>", "()=>",   "let ", "v =",      " in ",  "if 1 then ", " else ", "not ", " and ",
        "-", "<",  "==",     "1",      ".5e1", R"("s\n")", "--c\n", "\n",         " ",      "null", "permuto.apply("};
    std::mt19937 random(13);
    accepted = 0;
    for (int round = 0; round < scaled(60'000); ++round) {
        std::string text;
        for (std::size_t count = random() % 6 + 1; count > 0; --count) {
            text += pieces[random() % pieces.size()];
        }
        accepted += checkSugarAgreement(text) ? 1 : 0;
    }
    CHECK(accepted > scaled(2000U));
}

} // namespace assay::test
