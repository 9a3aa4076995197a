#pragma once

#include "engine/simfil/eval/run-log.h"
#include "engine/simfil/syntax/tree.h"
#include "engine/text/stack.h"

namespace assay::simfil {

/// Watches the nodes of a query that was compiled with `watched`. Calls nest: a node yields between its
/// `enter` and its `leave`, and what consumes a value runs before the next is yielded.
class Observer {
public:
    virtual ~Observer() = default;

    virtual void enter(NodeId node, const Value& current) = 0;

    /// Answering `Stop` ends the whole run.
    virtual auto yield(NodeId node, const Value& value) -> Flow = 0;

    /// `flow` is `Stop` if the node did not get to yield all its values.
    virtual void leave(NodeId node, Flow flow) = 0;
};

class FieldFinder;

namespace batch {
struct Workspace;
}

/// The state of one thread's evaluation.
class Context {
public:
    Context(Budget& budget, std::vector<Key> keys, Observer* observer);
    Context(Context&& other) noexcept;
    ~Context();

    /// Another for the same query, with no observer.
    [[nodiscard]] auto withBudget(Budget& budget) const -> Context { return {budget, keys_, nullptr}; }

    /// Starts a run, from a frame near the bottom of the stack that it may use.
    void begin();

    [[nodiscard]] auto budget() const -> Budget& { return budget_; }
    [[nodiscard]] auto observer() const -> Observer* { return observer_; }
    [[nodiscard]] auto key(std::size_t index) -> Key& { return keys_[index]; }
    [[nodiscard]] auto remarks() -> Remarks& { return remarks_; }
    [[nodiscard]] auto fieldFinder() -> FieldFinder&;
    [[nodiscard]] auto workspace() -> batch::Workspace&;

    /// Accounts for a step of the node at `place`. False if the run must end, with the reason recorded.
    [[nodiscard]] auto step(Span place) -> bool { return steps(place, 1); }

    [[nodiscard, gnu::always_inline]] auto steps(Span place, std::size_t count) -> bool
    {
        // Receivers nest, so the stack grows with the size of a query and not only with its depth.
        return (stack_.hasRoom() && budget_.steps(count)) || failStep(place);
    }

    /// Ends the run. Only the first failure is kept.
    auto fail(Code code, Span place, std::string message) -> Flow;

    /// Does `work`. An exception from it, which only a host's code should raise, fails the run at `place`.
    template <class Work>
    [[gnu::always_inline]] auto guard(Span place, const Work& work) -> Flow
    {
        try {
            return work();
        } catch (...) {
            return failWithException(place);
        }
    }

    /// Ends the run without an error.
    auto halt() -> Flow;

    /// Whether the run is over. A function that stops an argument early must check this before it yields.
    [[nodiscard]] auto ended() const -> bool { return ended_; }
    [[nodiscard]] auto error() const -> const std::optional<Diagnostic>& { return error_; }

private:
    auto failStep(Span place) -> bool;
    auto failWithException(Span place) -> Flow;

    Budget& budget_;
    std::vector<Key> keys_;
    Observer* observer_;
    StackLimit stack_;
    bool ended_ = false;
    std::optional<Diagnostic> error_;
    Remarks remarks_;
    std::unique_ptr<FieldFinder> fieldFinder_;
    std::unique_ptr<batch::Workspace> workspace_;
};

/// In a handler: the exception that it caught, as an error at `place`.
[[nodiscard]] auto errorOfException(Span place) -> Diagnostic;

/// A node of a compiled query. It is immutable, so threads share it.
class Expression {
public:
    explicit Expression(Span place) : place_(place) {}
    virtual ~Expression() = default;

    /// Yields at least one value, unless it fails. Returns `Stop` if the receiver said so or the run has ended.
    virtual auto evaluate(Context& context, const Value& current, Receiver receiver) const -> Flow = 0;

    /// How many of its values are true, up to `limit`. Some expressions know without yielding each.
    virtual auto countTrue(Context& context, const Value& current, std::uint64_t limit) const -> std::uint64_t;

    /// Where its errors point.
    [[nodiscard]] auto place() const -> Span { return place_; }

private:
    Span place_;
};

using ExpressionPtr = std::unique_ptr<const Expression>;

/// Runs `produce` with a receiver that passes values on, and yields a null if it got none.
template <class Produce>
auto orNull(Receiver receiver, const Produce& produce) -> Flow
{
    bool yielded = false;
    const Flow flow = produce([&](const Value& value) {
        yielded = true;
        return receiver(value);
    });
    return yielded || flow == Flow::Stop ? flow : receiver(Value());
}

} // namespace assay::simfil
