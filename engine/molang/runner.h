#pragma once

#include "engine/molang/jit/formula.h"

namespace assay::molang {

/// Each root of each sample, or with no sample a null, which is an empty context.
auto forEachRoot(const std::vector<SamplePtr>& samples, Receiver receiver) -> Flow;

[[nodiscard]] inline auto isContext(const Value& root) -> bool
{
    return root.is(Type::Object) || root.isNull();
}

/// Runs one script on one context after another, each from a fresh start, and keeps count of what went amiss.
class Runner {
public:
    struct Tally {
        std::uint64_t contexts = 0;
        /// Counts from one.
        std::uint64_t first = 0;
    };

    /// With no `formula`, all runs in the interpreter.
    Runner(const Script& script, Budget& budget, std::uint64_t seed, FormulaPtr formula = nullptr)
        : state_(script, budget, seed), formula_(std::move(formula))
    {
    }

    /// For some of the contexts, perhaps on another thread. Its random numbers start anew.
    [[nodiscard]] auto forPart(Budget& budget) const -> Runner { return {state_.script, budget, 0, formula_}; }

    /// Counts the contexts of `part` as if they had run here, next.
    void add(Runner& part);

    /// Only the interpreter can be watched.
    void watch(Watcher watcher) { state_.watcher = std::move(watcher); }

    [[nodiscard]] auto state() -> RunState& { return state_; }

    /// The next root as a context. Throws `Failure` if it is no object.
    auto open(const Value& root) -> Context;

    /// The result as it is printed. Throws `Failure`.
    auto run(Context& context) -> Value;

    /// Gives the result for each root. Throws `Failure`.
    auto runOn(const std::vector<SamplePtr>& samples, Receiver receiver) -> Flow;

    /// Those of all runs so far, also of one that failed, and the notes on where the game differs.
    /// With no sample, nothing is said of what may only be unset for lack of one.
    [[nodiscard]] auto warnings(bool hasSample) -> std::vector<Diagnostic>;

    /// Without the notes, which are for the editor.
    void reportWarnings(bool hasSample, RunListener& listener);

    [[nodiscard]] auto contextCount() const -> std::uint64_t { return contextCount_; }
    [[nodiscard]] auto compiledRuns() const -> std::uint64_t { return compiledRuns_; }

private:
    void tallyTroubles();
    [[nodiscard]] auto samplePlace() const -> Span;

    RunState state_;
    FormulaPtr formula_;
    std::vector<double> slots_;
    std::uint64_t contextCount_ = 0;
    std::uint64_t compiledRuns_ = 0;
    std::map<std::pair<NodeId, Trouble>, Tally> tallies_;
    std::optional<Diagnostic> ignoredKey_;
};

} // namespace assay::molang
