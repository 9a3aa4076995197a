#include "engine/molang/editor/editor.h"
#include "engine/molang/editor/game-inputs.h"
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

auto describeLack(const StagedRun& run, const GameInputs& gameInputs, NodeId id) -> std::string
{
    constexpr std::size_t mostNamed = 8;
    std::vector<std::string> names =
        run.lacking.empty() ? std::vector<std::string>() : run.lackingOf(gameInputs.of(id));
    std::ranges::transform(names, names.begin(), ticked);
    if (names.size() > mostNamed + 1) {
        names[mostNamed] = format("{} more", names.size() - mostNamed);
        names.resize(mostNamed + 1);
    }
    return names.empty() ? ""
                         : format("this needs {}, which {}", listed(names, "and"),
                                  run.samples.empty() ? "a sample would give" : "the sample lacks");
}

auto subjectAt(const Script& script, Span range) -> NodeId
{
    const SyntaxTree& tree = script.tree;
    const Node& whole = tree[tree.root()];
    // A pack's script that only sets variables has no value of its own, so the statement at the cursor stands for it.
    if (range.empty() && script.embedding && script.embedding->expected.noun.empty() && !whole.children.empty()) {
        const auto next =
            std::ranges::find_if(whole.children, [&](NodeId id) { return tree[id].span.end + 1 >= range.begin; });
        return next != whole.children.end() ? *next : whole.children.back();
    }
    return partAt(tree, range);
}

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
    // In a pack most values rest on what the sample lacks, or are plain to see, and a hint for each would be noise.
    const GameInputs gameInputs(*script, surroundingsOf(inputs));
    const auto isWorthHint = [&](NodeId id) {
        const Node& value =
            tree[tree[id].children.empty() || tree[id].is(Node::Kind::Name) ? id : tree[id].children.back()];
        const bool isPlain = value.is(Node::Kind::Number) || value.is(Node::Kind::String) ||
                             (value.is(Node::Kind::Name) && isResource(value.space)) ||
                             (value.is(Node::Kind::Unary) && tree[value.children.front()].is(Node::Kind::Number));
        return !script->embedding || (!isPlain && outcome->lackingOf(gameInputs.of(id)).empty());
    };
    if (!isWorthHint(tree.root())) {
        summaries.front().result.clear();
    }
    for (const auto& [id, yielded] : outcome->statements) {
        if (const Span span = hintPlace(tree, tree[id]); span.touches(range) && isWorthHint(id)) {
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
    const NodeId part = subjectAt(*script, range);
    Evaluation evaluation{.span = part == tree.root() ? *code : tree[part].span, .keepAlive = script};
    const std::size_t mostValues = inputs.allowance.memory / (4 * sizeof(Value));
    const StagedRun record = watchedRun(*script, tree[part].is(Node::Kind::Return) ? tree[part].children.front() : part,
                                        inputs, [&](const Sighting& seen) {
                                            evaluation.values.push_back(shown(seen.value));
                                            return evaluation.values.size() < mostValues ? Flow::Continue : Flow::Stop;
                                        });
    evaluation.error = record.failure;
    if (evaluation.values.size() >= mostValues) {
        evaluation.error = {codes::cutShort, evaluation.span,
                            "stopped at the memory limit of " + byteSize(inputs.allowance.memory)};
    }
    if (const std::string lack = describeLack(record, GameInputs(*script, surroundingsOf(inputs)), part);
        !lack.empty() && !evaluation.error) {
        evaluation.values.clear();
        evaluation.error = {codes::unsetRead, evaluation.span, lack};
    }
    evaluation.time = record.time;
    evaluation.samples = record.samples;
    return evaluation;
}

} // namespace assay::molang::editor
