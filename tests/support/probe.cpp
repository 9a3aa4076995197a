#include "tests/support/probe.h"

#include "engine/model/json-writer.h"
#include "engine/text/utf8.h"
#include "grammar/grammars.h"
#include "tests/soundness/soundness.h"
#include "tests/support/paths.h"

namespace assay::test {

auto Probe::open(std::string_view source) const -> Opened
{
    Opened opened{Marked(source)};
    const Source named{.text = opened.text, .fileName = fileNameOf != nullptr ? fileNameOf(opened.text) : ""};
    opened.program =
        host ? Document::open(*host, named, flags).value() : language->parseWithFlags(named, flags).value();
    opened.inputs.schemas.fallback = schema;
    opened.inputs.project = project;
    if (!json.empty()) {
        opened.inputs.samples.fallback = {sampleOf(json)};
    }
    return opened;
}

auto Probe::result(std::string_view source) const -> std::string
{
    const Opened opened = open(source);
    const Outcome outcome = run(*opened.program, opened.inputs);
    for (const Diagnostic& message : outcome.messages) {
        if (message.code.severity == Severity::Error) {
            return std::string(message.code.name) + ": " + message.message;
        }
    }
    return outcome.values;
}

auto Probe::diagnostics(std::string_view source) const -> std::vector<Diagnostic>
{
    const Opened opened = open(source);
    return withoutHints(opened.program->diagnose(opened.inputs, Effort::Full)).diagnostics;
}

auto Probe::checkOneMistake(std::string_view source, std::string_view code, const std::string& fixed) const
    -> std::string
{
    const std::string text = Marked(source).text;
    const std::vector<Diagnostic> found = diagnostics(source);
    std::string messages;
    for (const Diagnostic& diagnostic : found) {
        messages += (messages.empty() ? "" : "\n") + diagnostic.message;
    }
    INFO(std::string(source) << "\n" << messages);
    CHECK(found.size() == 1);
    if (found.size() == 1) {
        CHECK(std::string(found[0].code.name) == std::string(code));
        CHECK(withMarks(text, {found[0].span}) == std::string(source));
        CHECK((found[0].fixes.empty() ? "" : applyEdits(text, found[0].fixes[0].edits)) == fixed);
    }
    return messages;
}

auto Probe::labelsAt(std::string_view source) const -> Strings
{
    const Opened opened = open(source);
    Strings labels;
    for (const CompletionItem& item : opened.program->complete(opened.cursor, opened.inputs).items) {
        labels.push_back(item.label);
    }
    return labels;
}

auto Probe::afterAccepting(std::string_view source) const -> std::string
{
    const Opened opened = open(source);
    const Completions completions = opened.program->complete(opened.cursor, opened.inputs);
    if (completions.items.empty()) {
        return "";
    }
    const CompletionItem& first = completions.items.front();
    std::vector<Edit> edits = first.otherEdits;
    edits.push_back({completions.replaced, first.text + first.beforeCursor + first.afterCursor + first.closing});
    return applyEdits(opened.text, consolidated(std::move(edits)));
}

auto Probe::hoverAt(std::string_view source) const -> std::string
{
    const Opened opened = open(source);
    const std::optional<Hover> hover = opened.program->hover(opened.cursor, opened.inputs);
    return hover ? std::string(hover->span.in(opened.text)) + ": " + hover->content.plainText() : "";
}

auto Probe::signatureAt(std::string_view source) const -> std::string
{
    const Opened opened = open(source);
    const std::optional<SignatureHelp> help = opened.program->signatureHelp(opened.cursor);
    if (!help || help->activeParameter >= help->parameters.size()) {
        return help ? help->label : "";
    }
    return withMarks(help->label, {help->parameters[help->activeParameter].span});
}

auto Probe::withHints(std::string_view source) const -> std::string
{
    const Opened opened = open(source);
    std::vector<Edit> hints;
    for (const ResultSummary& summary : opened.program->results({0, opened.text.size()}, opened.inputs)) {
        if (!summary.result.empty()) {
            hints.push_back({Span::at(summary.span.end), "«" + summary.result + "»"});
        }
    }
    std::ranges::stable_sort(hints, {}, [](const Edit& hint) { return hint.span.begin; });
    return applyEdits(opened.text, hints);
}

auto Probe::withMatches(std::string_view source) const -> std::string
{
    const Opened opened = open(source);
    const Matches matches = opened.program->findMatches(opened.cursor, 100, opened.inputs);
    std::vector<Edit> marks;
    marks.reserve(matches.uses.size() + 1);
    for (const Span use : matches.uses) {
        marks.push_back({use, "«" + std::string(use.in(opened.text)) + "»"});
    }
    if (matches.declaration) {
        marks.push_back({*matches.declaration, "««" + std::string(matches.declaration->in(opened.text)) + "»»"});
    }
    std::ranges::sort(marks, {}, [](const Edit& mark) { return mark.span.begin; });
    return applyEdits(opened.text, marks);
}

auto Probe::renamed(std::string_view source, std::string_view name) const -> std::string
{
    const Opened opened = open(source);
    const auto edits = opened.program->rename(opened.cursor, name);
    return edits ? applyEdits(opened.text, *edits) : edits.error();
}

auto Probe::formatted(std::string_view source) const -> std::string
{
    return applyEdits(source, open(source).program->formatting());
}

void Probe::checkWhileTyping(std::string_view source) const
{
    Inputs inputs = open("").inputs;
    const Probe bare = on("");
    inputs.allowance.steps = 5000;
    for (std::size_t size = 0; size <= source.size(); ++size) {
        const std::string typed(utf8::prefix(source, size));
        if (const std::string fault = faultAt(*bare.open(typed).program, typed.size(), inputs); !fault.empty()) {
            FAIL(typed << "\n" << fault);
        }
    }
    SUCCEED();
}

void Probe::checkSyntaxOfCases() const
{
    for (const InlineCase& testCase : inlineCases(std::string(language->name()))) {
        INFO(testCase.source);
        const Probe probe = on(testCase.json);
        const std::string once = probe.formatted(testCase.source);
        REQUIRE(probe.formatted(once) == once);
        REQUIRE(probe.result(once) == probe.result(testCase.source));
        REQUIRE((!testCase.expected || grammarAccepts(language->name(), testCase.source)));
    }
}

auto inlineCases(const std::string& language) -> std::vector<InlineCase>
{
    static std::map<std::string, SamplePtr> files;
    SamplePtr& file = files[language];
    file = file ? file : loadSample(sourcePath("tests/conformance/" + language + ".jsonl")).value();
    std::vector<InlineCase> cases;
    for (std::size_t index = 0; index < file->rootCount(); ++index) {
        const Value line = file->root(index);
        const std::optional<Value> inputs = line.get("inputs");
        const std::optional<Value> expected = line.get("expect");
        cases.push_back({std::string(line.get("source")->asText()), inputs ? toJson(inputs->at(0)) : "",
                         expected ? std::optional(expected->at(0)) : std::nullopt});
        if (const std::optional<Value> flags = line.get("flags"); flags && flags->at(0).asText() == "--dialect") {
            cases.back().flags["dialect"].emplace_back(flags->at(1).asText());
        }
    }
    return cases;
}

auto grammarAccepts(std::string_view language, const std::string& text) -> bool
{
    const std::shared_ptr<TSParser> parser(ts_parser_new(), ts_parser_delete);
    ts_parser_set_language(parser.get(), std::ranges::find(grammars(), language, &Grammar::name)->language);
    const std::shared_ptr<TSTree> tree(
        ts_parser_parse_string(parser.get(), nullptr, text.data(), static_cast<std::uint32_t>(text.size())),
        ts_tree_delete);
    return !ts_node_has_error(ts_tree_root_node(tree.get()));
}

} // namespace assay::test
