#include "engine/simfil/file/query-file.h"
#include "engine/text/ascii.h"
#include "grammar/grammars.h"
#include "lsp/colours/highlighter.h"
#include "tests/support/catch.h"
#include "tests/support/conformance.h"
#include "tests/support/marked.h"
#include "tests/support/random-queries.h"

namespace assay::test {
namespace {

struct Reading {
    bool accepted = false;
    /// Of the queries without an error.
    std::vector<Span> wholeQueries;
};

auto readByEngine(const std::string& text) -> Reading
{
    const simfil::QueryFile file = simfil::parseQueryFile({.text = text}, simfil::Environment::standard());
    Reading reading;
    for (const simfil::Entry& entry : file.queries) {
        if (entry.tree->diagnostics.empty()) {
            reading.wholeQueries.push_back(entry.tree->span);
        }
    }
    const auto isWhole = [](const simfil::Entry& entry) {
        return entry.tree->diagnostics.empty();
    };
    reading.accepted = std::ranges::all_of(file.queries, isWhole) && std::ranges::all_of(file.rootsQueries, isWhole);
    return reading;
}

/// Error recovery can draw a whole query into the error beside it, with its tree and colours intact.
void collectWholeQueries(TSNode node, std::vector<Span>& spans)
{
    if (std::string_view(ts_node_type(node)) == "query" && !ts_node_has_error(node)) {
        spans.push_back({ts_node_start_byte(node), ts_node_end_byte(node)});
        return;
    }
    for (std::uint32_t index = 0; index < ts_node_child_count(node); ++index) {
        collectWholeQueries(ts_node_child(node, index), spans);
    }
}

auto readByGrammar(const std::string& text) -> Reading
{
    const std::shared_ptr<TSParser> parser(ts_parser_new(), ts_parser_delete);
    ts_parser_set_language(parser.get(), std::ranges::find(grammars(), "simfil", &Grammar::name)->language);
    const std::shared_ptr<TSTree> tree(
        ts_parser_parse_string(parser.get(), nullptr, text.data(), static_cast<std::uint32_t>(text.size())),
        ts_tree_delete);
    const TSNode root = ts_tree_root_node(tree.get());
    Reading reading{.accepted = !ts_node_has_error(root)};
    collectWholeQueries(root, reading.wholeQueries);
    return reading;
}

/// Returns whether the text is accepted.
auto checkAgreement(const std::string& text) -> bool
{
    const Reading engine = readByEngine(text);
    Reading grammar = readByGrammar(text);
    // Of a broken query, the grammar may rescue a part as a query.
    if (!engine.accepted) {
        std::erase_if(grammar.wholeQueries, [&](Span span) {
            return std::ranges::none_of(engine.wholeQueries,
                                        [&](Span whole) { return whole.begin < span.end && span.begin < whole.end; });
        });
    }
    INFO(text);
    REQUIRE(grammar.accepted == engine.accepted);
    if (grammar.wholeQueries != engine.wholeQueries) {
        REQUIRE(withMarks(text, grammar.wholeQueries) == withMarks(text, engine.wholeQueries));
    }
    return engine.accepted;
}

auto randomFile(std::mt19937& random) -> std::string
{
    const Strings breaks{"\n",
                         "\n",
                         "\r\n",
                         "\r",
                         "\n\n",
                         "\n  ",
                         " // note\n",
                         "\n// note\n",
                         "\n// @mode filter\n",
                         "\n  // @sample a b\n"};
    std::string text;
    for (std::size_t count = random() % 4 + 2; count > 0; --count) {
        const std::string& query = simfilCases()[random() % simfilCases().size()].source;
        const Strings choices{query, withRandomLayout(query, random), randomTokens(random),
                              query.substr(0, query.rfind('(', random() % (query.size() + 1)) + 1)};
        text += choices[random() % choices.size()] + breaks[random() % breaks.size()];
    }
    return text;
}

auto coloursOf(lsp::Highlighter& highlighter, const std::string& text, Offset from = 0) -> std::vector<lsp::Highlight>
{
    std::vector<lsp::Highlight> colours = highlighter.highlights("simfil", text, {from, text.size()});
    for (lsp::Highlight& colour : colours) {
        colour.span = {colour.span.begin - from, colour.span.end - from};
    }
    return colours;
}

auto freshColoursOf(const std::string& text, Offset from = 0) -> std::vector<lsp::Highlight>
{
    lsp::Highlighter highlighter;
    return coloursOf(highlighter, text, from);
}

} // namespace

TEST_CASE("The grammar and the engine accept and reject the same conformance queries")
{
    std::size_t rejected = 0;
    for (const ConformanceCase& testCase : simfilCases()) {
        rejected += checkAgreement(testCase.source) ? 0 : 1;
        checkAgreement("// @roots " + testCase.source);
    }
    CHECK(rejected > 30);
}

TEST_CASE("The grammar and the engine accept and reject the same random queries")
{
    std::mt19937 random(5);
    std::size_t accepted = 0;
    for (int round = 0; round < scaled(60'000); ++round) {
        accepted += checkAgreement(randomTokens(random)) ? 1 : 0;
    }
    constexpr std::string_view characters = "abrenx019.+-*\\'\" _$(),:\n/";
    for (int round = 0; round < scaled(60'000); ++round) {
        std::string text(random() % 7 + 1, ' ');
        std::ranges::generate(text, [&] { return characters[random() % characters.size()]; });
        accepted += checkAgreement(text) ? 1 : 0;
    }
    CHECK(accepted > scaled(10'000U));
}

TEST_CASE("The grammar and the engine agree on where each query of a file starts and ends")
{
    std::mt19937 random(6);
    for (int round = 0; round < scaled(8000); ++round) {
        checkAgreement(randomFile(random));
    }
}

TEST_CASE("A half-typed query does not discolour the next")
{
    const std::string next = "count(lanes.*{kind == BUS and _.ID > 1})";
    const std::vector<lsp::Highlight> expected = freshColoursOf(next);
    REQUIRE(expected.size() == 11);
    for (const ConformanceCase& testCase : scaledSimfilCases()) {
        for (Offset end = 1; end <= testCase.source.size(); ++end) {
            const std::string above = testCase.source.substr(0, end) + "\n";
            if (ascii::isAscii(testCase.source[end - 1]) && freshColoursOf(above + next, above.size()) != expected) {
                FAIL("below " << above);
            }
        }
    }
    const std::string deep = repeated("f(1 + ", 200) + "\n";
    CHECK((freshColoursOf(deep + next, deep.size()) == expected));
}

TEST_CASE("After any edits, an incremental parse gives a valid file the colours of a fresh one")
{
    std::mt19937 random(7);
    lsp::Highlighter highlighter;
    const std::string valid = "// @roots a.*\n\nb{\n  c == re'x' // d\n}\n.E\nf\n  (G)\n";
    for (int round = 0; round < scaled(2000); ++round) {
        std::string edited = valid;
        edited.replace(random() % valid.size(), random() % 4, random() % 2 == 0 ? randomTokens(random) : "\n");
        const std::vector<lsp::Highlight> whileEdited = coloursOf(highlighter, edited);
        INFO(edited);
        REQUIRE((!readByEngine(edited).accepted || whileEdited == freshColoursOf(edited)));
        REQUIRE((coloursOf(highlighter, valid) == freshColoursOf(valid)));
    }
}

} // namespace assay::test
