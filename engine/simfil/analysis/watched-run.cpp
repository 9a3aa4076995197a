#include "engine/simfil/analysis/watched-run.h"

#include "engine/language/memo.h"
#include "engine/simfil/analysis/tree-questions.h"
#include "engine/text/ascii.h"
#include "engine/text/format.h"
#include "engine/text/pattern.h"

namespace assay::simfil {
namespace {

/// A regex, as the values on the other side of its comparison meet it.
struct RegexProbe {
    NodeId regex = noNode;
    Pattern onBytes;
    Pattern onCharacters;

    [[nodiscard]] auto missesForBytes(std::string_view text) const -> bool
    {
        return !std::ranges::all_of(text, ascii::isAscii) && !onBytes.matches(text).value_or(true) &&
               onCharacters.matches(text).value_or(false);
    }
};

auto regexProbeOf(const SyntaxTree& tree, NodeId subject) -> std::optional<RegexProbe>
{
    if (tree[subject].parent == noNode || !isEquality(tree[tree[subject].parent].op)) {
        return std::nullopt;
    }
    const NodeId regex = otherSideOf(tree, subject);
    const std::optional<std::string_view> source = regexSourceOf(tree, regex);
    if (!source) {
        return std::nullopt;
    }
    const auto onBytes = Pattern::compile(*source);
    const auto onCharacters = Pattern::compile(*source, Pattern::Unit::Characters);
    return onBytes && onCharacters ? std::optional(RegexProbe{regex, *onBytes, *onCharacters}) : std::nullopt;
}

class Recorder final : public Observer {
public:
    Recorder(const SyntaxTree& tree, std::vector<NodeRecord>& records) : records_(records), states_(tree.size())
    {
        records_.resize(tree.size());
        for (NodeId id = 0; id < tree.size(); ++id) {
            if (tree[id].is(NodeKind::Name)) {
                states_[id].key.emplace(tree[id].name());
            }
            states_[id].probe = regexProbeOf(tree, id);
        }
    }

    void enter(NodeId node, const Value& current) override
    {
        NodeRecord& record = records_[node];
        State& state = states_[node];
        ++record.runs;
        record.runsOnValue += current.isNull() ? 0 : 1;
        record.runsWithField += state.key && current.get(*state.key) ? 1 : 0;
        state.yieldedTrue = false;
    }

    auto yield(NodeId node, const Value& value) -> Flow override
    {
        records_[node].yielded.add(value);
        if (isTrue(value) && !std::exchange(states_[node].yieldedTrue, true)) {
            ++records_[node].runsWithTrue;
        }
        std::optional<RegexProbe>& probe = states_[node].probe;
        if (probe && value.is(Type::String) && probe->missesForBytes(value.asText())) {
            records_[probe->regex].missedForBytes = value.asText();
            probe.reset();
        }
        return Flow::Continue;
    }

    void leave(NodeId node, Flow flow) override
    {
        records_[node].stoppedEarly = records_[node].stoppedEarly || flow == Flow::Stop;
    }

private:
    struct State {
        std::optional<Key> key;
        std::optional<RegexProbe> probe;
        bool yieldedTrue = false;
    };

    std::vector<NodeRecord>& records_;
    std::vector<State> states_;
};

void runUnwatched(const Entry& entry, Budget& budget, WatchedRun& run)
{
    const Settings& settings = *entry.settings;
    Evaluator evaluator(Query(entry.tree, settings.compileOptions()), budget);
    const Clock::time_point start = Clock::now();
    run.failure = runOnRoots(evaluator, settings, run.samples, budget, [&](const Value& value) {
        run.results.add(value);
        return Flow::Continue;
    });
    run.time = Clock::now() - start;
    const auto unplace = [start = entry.tree->span.begin](Diagnostic& diagnostic) {
        diagnostic.span = {diagnostic.span.begin - start, diagnostic.span.end - start};
    };
    if (run.failure && !run.failure->inRoots) {
        unplace(run.failure->error);
    }
    run.warnings = evaluator.remarks().warningDiagnostics();
    std::ranges::for_each(run.warnings, unplace);
}

auto placedIn(const SyntaxTree& tree, Span span) -> Span
{
    return {tree.span.begin + span.begin, tree.span.begin + span.end};
}

void runWatched(const Entry& entry, Budget& budget, WatchedRun& run)
{
    const Settings& settings = *entry.settings;
    Recorder recorder(*entry.tree, run.nodes);
    const Query query(entry.tree, settings.compileOptions(true));
    Evaluator evaluator(query, budget, {.observer = &recorder});
    const auto failure =
        runOnRoots(evaluator, settings, run.samples, budget, [](const Value&) { return Flow::Continue; });
    if (failure && failure->error.code == codes::cutShort) {
        run.watchingCutShort = true;
    }
}

auto emptyRun(const Entry& entry, const Inputs& inputs) -> std::shared_ptr<WatchedRun>
{
    return std::make_shared<WatchedRun>(
        WatchedRun{.samples = inputs.samples.resolve(entry.settings->samples), .settings = entry.settings});
}

auto fullRun(const Entry& entry, const Inputs& inputs) -> WatchedRunPtr
{
    const std::shared_ptr<WatchedRun> run = emptyRun(entry, inputs);
    Budget budget(inputs.allowance);
    runUnwatched(entry, budget, *run);
    // Watching gets the time that is left, or after a runaway enough for a hover to show some values.
    Allowance rest = inputs.allowance;
    if (rest.time) {
        rest.time = std::max(*rest.time - run->time, *rest.time / 20);
    }
    Budget watchingBudget(rest);
    runWatched(entry, watchingBudget, *run);
    return inputs.allowance.stop.stop_requested() ? nullptr : run;
}

} // namespace

auto WatchedRun::errorIn(const SyntaxTree& tree) const -> std::optional<Diagnostic>
{
    if (!failure || (failure->inRoots && !wasCutShort())) {
        return std::nullopt;
    }
    const Diagnostic& error = failure->error;
    return Diagnostic{error.code, wasCutShort() ? tree.span : placedIn(tree, error.span), error.message};
}

auto WatchedRun::warningsIn(const SyntaxTree& tree) const -> std::vector<Diagnostic>
{
    std::vector<Diagnostic> placed = warnings;
    for (Diagnostic& warning : placed) {
        warning.span = placedIn(tree, warning.span);
    }
    return placed;
}

auto WatchedRun::sawEverything(const SyntaxTree& tree, NodeId node) const -> bool
{
    for (; node != noNode; node = tree[node].parent) {
        if (nodes[node].stoppedEarly) {
            return false;
        }
    }
    return !failure && !watchingCutShort;
}

auto memoKeyOf(const Settings& settings, const Inputs& inputs) -> std::string
{
    const Allowance& allowance = inputs.allowance;
    std::string key = format("run {} {} {} {} {} {} {}", static_cast<int>(settings.mode), settings.edition().name,
                             static_cast<int>(settings.host), settings.schema ? settings.schema->schema->serial() : 0,
                             settings.areOfRoots, allowance.time.value_or(Seconds::max()).count(), allowance.memory);
    for (const SamplePtr& sample : inputs.samples.resolve(settings.samples)) {
        key += format(" #{}", sample->serial());
    }
    for (const HostValuePtr& hostValue : settings.hostValues) {
        key += format("\n{}={}", hostValue->name, hostValue->json);
    }
    const std::string_view roots = settings.roots ? settings.roots->text(settings.roots->span) : "";
    return format("{}\n@{}", key, roots);
}

auto memoKeyOf(const Entry& entry, const Inputs& inputs) -> std::string
{
    return format("{}\n{}", memoKeyOf(*entry.settings, inputs), entry.tree->text(entry.tree->span));
}

auto watchedRun(const Entry& entry, const Inputs& inputs) -> WatchedRunPtr
{
    const auto compute = [&] {
        return fullRun(entry, inputs);
    };
    if (!inputs.memo) {
        return compute();
    }
    return std::static_pointer_cast<const WatchedRun>(
        inputs.memo->get(memoKeyOf(entry, inputs), inputs.allowance.stop, compute));
}

auto quickWatchedRun(const Entry& entry, const Inputs& inputs, std::uint64_t& stepsLeft) -> WatchedRunPtr
{
    const std::string key = memoKeyOf(entry, inputs);
    if (const Memo::Result known = inputs.memo ? inputs.memo->find(key) : nullptr) {
        return std::static_pointer_cast<const WatchedRun>(known);
    }
    if (stepsLeft == 0 || (inputs.memo && inputs.memo->isSlow(key))) {
        return nullptr;
    }
    Allowance allowance = inputs.allowance;
    allowance.steps = stepsLeft;
    Budget budget(allowance);
    const std::shared_ptr<WatchedRun> run = emptyRun(entry, inputs);
    runUnwatched(entry, budget, *run);
    runWatched(entry, budget, *run);
    stepsLeft -= std::min(stepsLeft, budget.stepsUsed());
    if (budget.exhausted() != Exhausted::Nothing) {
        if (inputs.memo) {
            inputs.memo->markSlow(key);
        }
        return nullptr;
    }
    return inputs.memo ? std::static_pointer_cast<const WatchedRun>(inputs.memo->put(key, run)) : run;
}

} // namespace assay::simfil
