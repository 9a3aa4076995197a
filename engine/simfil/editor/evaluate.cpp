#include "engine/simfil/analysis/node-values.h"
#include "engine/simfil/editor/editor.h"
#include "engine/simfil/syntax/parser.h"

namespace assay::simfil::editor {
namespace {

/// A whole query, or one node as it runs inside its query.
struct Target {
    Entry entry;
    std::optional<NodeId> node;
};

/// The query that `range` starts in or just above, as when it starts on the query's comment.
auto entryFor(const QueryFile& file, Span range) -> const Entry*
{
    if (const Entry* entry = file.entryAt(range.begin);
        entry != nullptr && (range.empty() || range.begin < entry->lines.end)) {
        return entry;
    }
    const auto found = std::ranges::find_if(file.queries, [&](const Entry& entry) {
        return entry.lines.end > range.begin && entry.comment.value_or(entry.lines).begin <= range.end;
    });
    return found != file.queries.end() ? &*found : nullptr;
}

auto targetOf(const Entry& entry, Span range) -> Target
{
    const SyntaxTree& tree = *entry.tree;
    std::optional<Span> selected;
    for (const Token& token : tree.tokens) {
        if (!range.empty() && token.span.begin < range.end && range.begin < token.span.end && !token.span.empty()) {
            selected = selected.value_or(token.span).joined(token.span);
        }
    }
    if (!selected || *selected == tree.span) {
        return {entry, std::nullopt};
    }
    const auto node = std::ranges::find(tree.nodes, *selected, &Node::span);
    if (node != tree.nodes.end() && tree.diagnostics.empty()) {
        return {entry, static_cast<NodeId>(node - tree.nodes.begin())};
    }
    return {{.tree = parse(tree.source, *selected, Dialect::QueryFile), .settings = entry.settings}, std::nullopt};
}

/// Keeps values, and counts their memory against a budget.
class Keeper {
public:
    Keeper(std::vector<Value>& values, Budget& budget) : values_(values), budget_(budget) {}

    /// An exhausted budget ends the run at its next step, with the reason.
    auto keep(const Value& value) -> Flow
    {
        constexpr std::size_t valuesPerLease = 1024;
        if (values_.size() % valuesPerLease == 0) {
            leases_.push_back(budget_.lease(2 * valuesPerLease * sizeof(Value))); // A vector grows by doubling.
        }
        values_.push_back(value);
        return Flow::Continue;
    }

private:
    std::vector<Value>& values_;
    Budget& budget_;
    std::vector<MemoryLease> leases_;
};

} // namespace

auto evaluate(const QueryFile& file, Span range, const Inputs& inputs) -> std::optional<Evaluation>
{
    const Entry* found = entryFor(file, range);
    if (found == nullptr) {
        return std::nullopt;
    }
    const auto [entry, node] = targetOf(*found, range);
    const Settings& settings = *entry.settings;
    Evaluation result{.span = node ? (*entry.tree)[*node].span : entry.tree->span,
                      .samples = inputs.samples.resolve(settings.samples),
                      .keepAlive = entry.settings};
    const Query query(entry.tree, settings.compileOptions());
    if (!query.errors().empty()) {
        result.error = query.errors().front();
        return result;
    }
    if (result.samples.empty() && (!settings.samples.empty() || !inputs.samples.fallback.empty())) {
        result.error = {codes::badSample, result.span, "the sample is not loaded"};
        return result;
    }
    Budget budget(inputs.allowance);
    Keeper keeper(result.values, budget);
    const auto keep = [&](const Value& value) {
        return keeper.keep(value);
    };
    const Clock::time_point start = Clock::now();
    NodeRun run;
    if (node) {
        run = streamNode(entry, inputs, *node, budget, keep);
    } else {
        Evaluator evaluator(query, budget);
        run.failure = runOnRoots(evaluator, settings, result.samples, budget, keep);
        run.traces = std::move(evaluator.remarks().traces);
    }
    result.time = Clock::now() - start;
    result.traces = reportsOf(run.traces);
    if (run.failure) {
        result.error = run.failure->error;
    }
    return result;
}

} // namespace assay::simfil::editor
