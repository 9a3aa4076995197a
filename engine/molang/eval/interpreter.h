#pragma once

#include "engine/molang/eval/context.h"
#include "engine/molang/eval/script.h"
#include "engine/molang/eval/troubles.h"
#include "engine/molang/library/random.h"

namespace assay::molang {

/// Thrown to end a run.
struct Failure {
    Diagnostic diagnostic;
};

/// Sees what each node gives, and what each target is given. `passes` count from one, the outermost loop first.
using Watcher = std::function<void(NodeId node, const Value& value, std::span<const std::size_t> passes)>;

/// Is shown each name of the script's own entity with the value that was read for it, and may put another in its place.
using Supplier = std::function<void(NodeId name, Value& value)>;

/// What lasts from one context to the next.
struct RunState {
    RunState(const Script& running, Budget& limits, std::uint64_t seed)
        : script(running), budget(limits), random(seed), troubles(running.tree.nodes.size())
    {
    }

    const Script& script;
    Budget& budget;
    Random random;
    Troubles troubles;
    Watcher watcher;
    Supplier supplier;
    /// It rounds each number to 32 bits, as the game does.
    bool isNarrow = false;
};

/// Walks the tree. It also runs a broken script, in which whatever is wrong gives null.
class Interpreter {
public:
    Interpreter(RunState& state, Context& context) : state_(state), tree_(state.script.tree), context_(context) {}

    /// The script's result. Throws `Failure`.
    auto run() -> Value;

    /// What a name or a member holds, with no warning if it is unset.
    auto read(NodeId id) -> Value;

private:
    /// While one is under way, nothing more is evaluated.
    enum class Jump { None, Break, Continue, Return };

    /// Where a target's chain of members starts. There are no `members` for a `->` on what is no entity.
    struct Place {
        Members* members = nullptr;
        Value entity;
    };

    auto evaluate(NodeId id) -> Value;
    auto compute(NodeId id) -> Value;
    auto test(NodeId id) -> bool;
    auto evaluateAll(const std::vector<NodeId>& ids) -> std::vector<Value>;

    auto readOrWarn(NodeId id) -> Value;
    auto readName(NodeId id, const Value* entity) -> Value;
    [[nodiscard]] auto supplied(NodeId id, Value value) const -> Value;
    auto readEntry(const Node& node, const Value* entity) -> Value;
    auto readMember(const Node& member) -> Value;
    auto readElement(const Node& index) -> Value;
    auto entityOf(const Node& arrow) -> std::optional<Value>;
    auto call(NodeId id) -> Value;
    auto unary(const Node& node) -> Value;
    auto binary(NodeId id) -> Value;
    auto arithmetic(NodeId id, double left, double right) -> Value;
    auto finite(NodeId id, double number) -> Value;
    auto array(const Node& node) -> Value;
    auto block(const Node& node) -> Value;
    auto jump(const Node& node) -> Value;

    auto assign(const Node& node) -> Value;
    auto placeOf(NodeId target) -> Place;
    void store(NodeId target, const Place& place, Value value);

    auto loop(const Node& node) -> Value;
    auto forEach(const Node& node) -> Value;

    /// False if the loop is over.
    auto runPass(NodeId body) -> bool;

    void note(NodeId id, Trouble trouble);
    void observe(NodeId id, const Value& value);
    void spend(std::size_t steps, Span place);

    /// For work that grows with the keys of an object or the length of a string.
    void spendOn(const Value& value, Span place);

    auto lease(std::size_t memberCount, Span place) -> MemoryLease;
    [[nodiscard]] static auto withinDepth(Value value, Span place) -> Value;

    RunState& state_;
    const SyntaxTree& tree_;
    Context& context_;
    Jump jump_ = Jump::None;
    Value returned_;
    /// The last read was a `->` on what is no entity.
    bool isEntityMissing_ = false;
    std::vector<std::size_t> passes_;
};

} // namespace assay::molang
