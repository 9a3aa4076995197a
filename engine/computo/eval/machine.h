#pragma once

#include "engine/computo/eval/evaluate.h"
#include "engine/computo/values/heap.h"
#include "engine/text/growing-stack.h"

namespace assay::computo {

/// One thing in a script whose values someone wants to see.
struct Watch {
    enum class Target {
        Nothing,
        Result,
        Base,    ///< What a variable, an input or `get` holds before its pointer is followed.
        Binding, ///< `id` is that of a binder.
    };

    Target target = Target::Nothing;
    std::uint32_t id = noId;
    /// `Stop` ends the run, as if its budget had run out.
    std::function<Flow(const Value&)> receiver;
};

/// One run of a script.
class Machine {
public:
    /// `inputs` is an array. The script and the budget must outlive the machine.
    Machine(const Script& script, Value inputs, Budget& budget, Watch watch = {});

    /// A watched run ignores syntax errors, and takes a hole for null.
    auto run() -> RunResult;

    [[nodiscard]] auto warnings() const -> std::vector<Diagnostic>;

    // For `Call`. These throw a `Failure`, and leave the machine as it was then, for the error's path.
    [[nodiscard]] auto script() const -> const Script& { return script_; }
    [[nodiscard]] auto heap() -> Heap& { return heap_; }
    auto evaluate(ExpressionId id) -> Value;
    auto apply(const Expression& lambda, std::size_t position, std::initializer_list<Value> values) -> Value;
    void warn(std::string_view subject, FunctionRef<Diagnostic()> make);

private:
    /// A function at work for one element.
    struct Application {
        ExpressionId call;
        std::size_t position;
    };

    auto evaluateWithTail(ExpressionId id) -> Value;
    auto evaluateOnFreshStack(ExpressionId id) -> Value;
    auto evaluateLast(ExpressionId id) -> Value;
    auto evaluateObject(const Expression& object) -> Value;
    auto evaluateVariable(ExpressionId id) -> Value;
    auto followFrom(Value value, ExpressionId id) -> Value;
    auto difference(const Value& result) -> Value;
    void bindAll(const Expression& let);
    void bind(BinderId binder, Value value);
    void unbindDownTo(std::size_t count);
    void show(Watch::Target target, std::uint32_t id, const Value& value) const;
    [[nodiscard]] auto errorOf(Failure failure) const -> RunError;

    const Script& script_;
    Value inputs_;
    Heap heap_;
    Watch watch_;
    std::vector<Key> keys_;
    /// By symbol. Scope is dynamic, so a name has one value at a time; `shadowed_` has those that it had before.
    std::vector<std::optional<Value>> variables_;
    std::vector<std::pair<SymbolId, std::optional<Value>>> shadowed_;
    std::vector<Application> applications_;
    ExpressionId active_ = 0;
    GrowingStack stack_;
    std::size_t stackCount_ = 1;
    std::map<std::string, Diagnostic, std::less<>> warnings_;
};

} // namespace assay::computo
