#include "engine/molang/runner.h"

#include "engine/molang/eval/input-flow.h"
#include "engine/text/ascii.h"
#include "engine/text/diagnostic.h"
#include "engine/text/display.h"
#include "engine/text/format.h"

namespace assay::molang {
namespace {

constexpr std::size_t mostWarnings = 200;

auto describeIgnored(std::string_view key) -> std::string
{
    constexpr std::array<std::string_view, 6> keys{"query", "variable", "context", "temp", "array", "this"};
    const std::string lower = ascii::lower(key);
    const std::string start = format("the sample's key {} is ignored", ticked(key));
    if (std::ranges::count(keys, lower) > 0) {
        return format("{}, as it holds no {}", start, lower == "this" ? "number" : "object");
    }
    const Space aliased = spaceNamed(key);
    const std::optional<std::string> meant =
        isSampled(aliased) ? std::string(namespaceOf(aliased).name) : nearestSpelling(lower, keys);
    return meant ? format("{}; did you mean `{}`?", start, *meant)
                 : start + "; a context has `query`, `variable`, `context`, `temp`, `array` and `this`";
}

} // namespace

auto forEachRoot(const std::vector<SamplePtr>& samples, Receiver receiver) -> Flow
{
    for (const SamplePtr& sample : samples) {
        for (std::size_t index = 0; index < sample->rootCount(); ++index) {
            if (receiver(sample->root(index)) == Flow::Stop) {
                return Flow::Stop;
            }
        }
    }
    return samples.empty() ? receiver(Value()) : Flow::Continue;
}

auto Runner::samplePlace() const -> Span
{
    const std::vector<SampleReference>& references = state_.script.directives.samples;
    return references.empty() ? state_.script.tree.tokens.front().span : references.front().span;
}

auto Runner::open(const Value& root) -> Context
{
    ++contextCount_;
    if (!isContext(root)) {
        throw Failure{{codes::badSample, samplePlace(),
                       format("context {} of the sample is of type {}; a context is an object such as `{}`",
                              grouped(contextCount_), nameOf(root.type()), R"({"query": {"anim_time": 1}})")}};
    }
    Context context(root);
    if (context.ignoredKey() && !ignoredKey_) {
        ignoredKey_ = {codes::ignoredSampleKey, samplePlace(), describeIgnored(*context.ignoredKey())};
    }
    return context;
}

auto Runner::run(Context& context) -> Value
{
    Interpreter interpreter(state_, context);
    Value result;
    // Where the budget has run out, the interpreter says so.
    if (formula_ && state_.budget.step() && formula_->fill(slots_, interpreter)) {
        result = Value::floating((*formula_)(slots_.data(), state_.random, state_.troubles));
        ++compiledRuns_;
    } else {
        result = interpreter.run();
    }
    tallyTroubles();
    return printed(result);
}

auto Runner::runOn(const std::vector<SamplePtr>& samples, Receiver receiver) -> Flow
{
    return forEachRoot(samples, [&](const Value& root) {
        Context context = open(root);
        return receiver(run(context));
    });
}

void Runner::add(Runner& part)
{
    part.tallyTroubles();
    for (const auto& [met, theirs] : part.tallies_) {
        Tally& tally = tallies_[met];
        tally.first = tally.contexts == 0 ? contextCount_ + theirs.first : tally.first;
        tally.contexts += theirs.contexts;
    }
    contextCount_ += part.contextCount_;
    compiledRuns_ += part.compiledRuns_;
    ignoredKey_ = ignoredKey_ ? ignoredKey_ : part.ignoredKey_;
}

void Runner::reportWarnings(bool hasSample, RunListener& listener)
{
    for (const Diagnostic& message : warnings(hasSample)) {
        if (message.code.severity != Severity::Note) {
            listener.onMessage(message, std::nullopt);
        }
    }
}

void Runner::tallyTroubles()
{
    constexpr std::size_t nodesPerStep = 32;
    static_cast<void>(state_.budget.steps(state_.script.tree.nodes.size() / nodesPerStep));
    for (const auto& met : state_.troubles.take()) {
        Tally& tally = tallies_[met];
        tally.first = tally.contexts++ == 0 ? contextCount_ : tally.first;
    }
}

auto Runner::warnings(bool hasSample) -> std::vector<Diagnostic>
{
    tallyTroubles();
    const SyntaxTree& tree = state_.script.tree;
    const auto isFromOutside = [](const Node& node) {
        return node.is(Node::Kind::This) ||
               (node.is(Node::Kind::Name) && isSampled(node.space) && node.space != Space::Temp);
    };
    const bool lacksInput = !hasSample && std::ranges::any_of(tree.nodes, isFromOutside);
    const std::vector<bool> followsFromSample = lacksInput ? dependsOnSample(tree) : std::vector<bool>();
    std::vector<Diagnostic> found;
    for (const auto& [met, tally] : tallies_) {
        const auto [id, trouble] = met;
        const NodeId cause = trouble == Trouble::DivisionByZero ? tree[id].children.back() : id;
        const bool isForLackOfSample = trouble == Trouble::Unset
                                           ? !hasSample
                                           : lacksInput && trouble <= Trouble::NotAnArray && followsFromSample[cause];
        if (found.size() == mostWarnings || isForLackOfSample) {
            continue;
        }
        found.push_back(describeTrouble(tree, id, trouble));
        if (tally.contexts < contextCount_) {
            found.back().message += format(" (in {} of {} contexts, first in number {})", grouped(tally.contexts),
                                           grouped(contextCount_), grouped(tally.first));
        }
    }
    if (ignoredKey_) {
        found.push_back(*ignoredKey_);
    }
    sortByPosition(found);
    return found;
}

} // namespace assay::molang
