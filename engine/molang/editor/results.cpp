#include "engine/molang/editor/editor.h"
#include "engine/molang/editor/runs.h"
#include "engine/text/display.h"
#include "engine/text/format.h"

namespace assay::molang::editor {
namespace {

/// After the `;`, if one follows.
auto hintPlace(const SyntaxTree& tree, const Node& statement) -> Span
{
    const Token* next = tree.tokenNear(statement.span.end);
    next += next->span.begin < statement.span.end ? 1 : 0;
    return next->kind == TokenKind::Semicolon ? statement.span.joined(next->span) : statement.span;
}

auto effortOf(const Outcome& outcome) -> std::string
{
    if (outcome.failure) {
        return outcome.failureInBrief();
    }
    const std::string data = outcome.samples.empty() ? "no sample" : counted(outcome.contextCount, "context");
    return format("{} · {}", data, duration(outcome.time));
}

} // namespace

auto results(const ScriptPtr& script, Span range, const Inputs& inputs) -> std::vector<ResultSummary>
{
    const SyntaxTree& tree = script->tree;
    const std::optional<Span> code = tree.codeSpan();
    if (!code || !code->touches(range)) {
        return {};
    }
    const auto outcome = script->canRun() ? plainRun(script, inputs, Effort::Full) : nullptr;
    if (!outcome) {
        return {{.span = *code, .effort = script->canRun() ? "cut short" : "has errors"}};
    }
    std::vector<ResultSummary> summaries{{.span = *code, .effort = effortOf(*outcome)}};
    const Node& whole = tree[tree.root()];
    const auto tellsResult = [&](const auto& statement) {
        return statement.first == whole.children.front() || tree[statement.first].is(Node::Kind::Return);
    };
    if (!outcome->failure && whole.delimiters.empty() && std::ranges::none_of(outcome->statements, tellsResult)) {
        summaries.front().result = valuesInBrief(outcome->results);
    }
    for (const auto& [id, yielded] : outcome->statements) {
        if (const Span span = hintPlace(tree, tree[id]); span.touches(range)) {
            summaries.push_back({span, valuesInBrief(yielded) + (outcome->failure ? " (so far)" : "")});
        }
    }
    return summaries;
}

auto evaluate(const ScriptPtr& script, Span range, const Inputs& inputs) -> std::optional<Evaluation>
{
    const SyntaxTree& tree = script->tree;
    const std::optional<Span> code = tree.codeSpan();
    if (!code) {
        return std::nullopt;
    }
    if (!script->canRun()) {
        return Evaluation{.span = *code, .error = firstError(script->problems, script->directives)};
    }
    const Span selected = trimmedSpan(tree.source, range);
    NodeId part = selected.empty() ? tree.root() : 0;
    while (part < tree.root() && (!tree[part].span.covers(selected) || tree.isInOtherEntity(part))) {
        ++part;
    }
    Evaluation evaluation{.span = part == tree.root() ? *code : tree[part].span, .keepAlive = script};
    const std::size_t mostValues = inputs.allowance.memory / (4 * sizeof(Value));
    const RunRecord record = watchedRun(*script, tree[part].is(Node::Kind::Return) ? tree[part].children.front() : part,
                                        inputs, [&](const Sighting& seen) {
                                            evaluation.values.push_back(shown(seen.value));
                                            return evaluation.values.size() < mostValues ? Flow::Continue : Flow::Stop;
                                        });
    evaluation.error = record.failure;
    if (evaluation.values.size() >= mostValues) {
        evaluation.error = {codes::cutShort, evaluation.span,
                            "stopped at the memory limit of " + byteSize(inputs.allowance.memory)};
    }
    evaluation.time = record.time;
    evaluation.samples = record.samples;
    return evaluation;
}

} // namespace assay::molang::editor
