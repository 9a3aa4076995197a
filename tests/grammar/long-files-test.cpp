#include "engine/text/format.h"
#include "lsp/colours/highlighter.h"
#include "tests/support/catch.h"
#include "tests/support/marked.h"

#include <random>

namespace assay::test {
namespace {

using Highlights = std::vector<lsp::Highlight>;

auto allHighlights(std::string_view language, std::string_view text) -> Highlights
{
    return lsp::Highlighter().highlights(language, text, {0, text.size()});
}

/// A text made of parts, and the colours that each has by itself.
struct Assembled {
    std::string text;
    Highlights highlights;
};

auto assemble(std::string_view language, const Strings& parts) -> Assembled
{
    Assembled whole;
    for (const std::string& part : parts) {
        for (const auto& [span, type] : allHighlights(language, part)) {
            whole.highlights.push_back({{whole.text.size() + span.begin, whole.text.size() + span.end}, type});
        }
        whole.text += part;
    }
    return whole;
}

} // namespace

TEST_CASE("Each item of a long file has the colours that it has alone, through any edits")
{
    // Lines in column one that start no item would each be a wrong place to cut.
    const auto [language, item] = GENERATE(table<std::string, std::string>({
        {"simfil", "f(a.B{\n  c == re'x' // d\n}\n.E)\nand\n  G or "},
        {"ascent", "/* r(0);\nr(1);\nr(2);\n*/\nr(x) <--\ns(x, \"y\nz\"),\nt(x);\nfn f() -> u32 {\ng();\n1 }\n// "},
        {"molang", "v.a = q.b(\n'c\nv.d = 1;\n') ? {\nt.e = 1;\n} : 0;\n# "},
    }));
    std::mt19937 random(3);
    const auto randomItem = [&random, start = item] {
        return format("{}{}{}\n", start, random(), repeated(" + 1", random() % 9));
    };
    Strings parts(2500);
    std::ranges::generate(parts, randomItem);
    lsp::Highlighter highlighter;
    for (int round = 0; round < 4; ++round) {
        INFO(language << " in round " << round);
        const Assembled whole = assemble(language, parts);
        const Span range{whole.highlights[100].span.begin, whole.highlights[199].span.end};
        REQUIRE((highlighter.highlights(language, whole.text, range) ==
                 Highlights(whole.highlights.begin() + 100, whole.highlights.begin() + 200)));
        REQUIRE((highlighter.highlights(language, whole.text, {0, whole.text.size()}) == whole.highlights));
        for (int edit = 0; edit < 3; ++edit) {
            parts[random() % parts.size()] = repeated(randomItem(), random() % 100);
        }
    }
}

TEST_CASE("One long expression has the colours of its parts")
{
    const auto scriptOf = [](std::size_t count) {
        return "let\n" + repeated("a = {key: (b) => f(b/c, 1)},\n-- note\n", count) + "in a";
    };
    const Highlights few = allHighlights("computo", scriptOf(1));
    const Highlights many = allHighlights("computo", scriptOf(1500));
    const std::size_t perPart = few.size() - 3;
    REQUIRE(many.size() == 1500 * perPart + 3);
    for (std::size_t index = 0; index < 1500 * perPart; ++index) {
        REQUIRE(many[index + 1].type == few[index % perPart + 1].type);
    }
}

TEST_CASE("More tokens than tree-sitter holds in one node cost no later query its colours")
{
    const std::string flood = GENERATE(repeated("// c\n", 70'000), repeated("+", 70'000), repeated("(", 70'000),
                                       "arr(" + repeated("a, ", 40'000) + "a)");
    const Highlights found = allHighlights("simfil", flood + "\nf(1)\ng(2)");
    INFO(flood.substr(0, 10));
    REQUIRE(found.size() >= 2);
    CHECK(lsp::tokenTypes.at(found[found.size() - 2].type) == "function");
    CHECK(found.back().span == Span{flood.size() + 8, flood.size() + 9});
}

TEST_CASE("Colouring stops when it is cancelled")
{
    std::stop_source source;
    source.request_stop();
    CHECK(lsp::Highlighter().highlights("simfil", "a", {0, 1}, source.get_token()).empty());
}

} // namespace assay::test
