#include "engine/molang/feed-runner.h"

#include "engine/language/feed-run.h"
#include "engine/molang/library/math.h"

namespace assay::molang {
namespace {

auto drawsRandomNumbers(const SyntaxTree& tree) -> bool
{
    return std::ranges::any_of(tree.nodes, [](const Node& node) {
        const MathFunction* function = node.isNameIn(Space::Math) ? mathFunction(node.name) : nullptr;
        return function != nullptr && function->draws;
    });
}

/// The run on one chunk, which does not know yet how many contexts come before it.
struct ChunkRun {
    ChunkRun(const Runner& whole, Budget shared) : budget(std::move(shared)), runner(whole.forPart(budget)) {}

    void runOn(const SamplePtr& chunk, Receiver receiver)
    {
        try {
            forEachRoot({chunk}, [&](const Value& root) {
                if (!isContext(root)) {
                    refusedRoot = root;
                    return Flow::Stop;
                }
                Context context = runner.open(root);
                return receiver(runner.run(context));
            });
        } catch (const Failure&) {
            failure = std::current_exception();
        }
    }

    void addTo(Runner& whole)
    {
        whole.add(runner);
        if (refusedRoot) {
            whole.open(*refusedRoot); // It throws, and names the root by its number.
        }
        if (failure) {
            std::rethrow_exception(failure);
        }
    }

    Budget budget;
    Runner runner;
    std::optional<Value> refusedRoot;
    std::exception_ptr failure;
};

} // namespace

void runOnFeed(Runner& runner, SampleFeed& feed, std::size_t jobs, RunListener& listener)
{
    // A seed gives one sequence of numbers for all contexts, so each chunk goes on where the last has ended.
    const bool draws = drawsRandomNumbers(runner.state().script.tree);
    const Budget budget = runner.state().budget;
    const auto job = [&](const SamplePtr& chunk, Workers /*workers*/, FeedRun::Emit emit) -> FeedRun::InTurn {
        const auto part = std::make_shared<ChunkRun>(runner, budget);
        if (draws) {
            part->runner.state().random = runner.state().random;
        }
        part->runOn(chunk, [&](const Value& result) { return emit(0, result); });
        return [part, &runner] {
            runner.state().random = part->runner.state().random;
            part->addTo(runner);
            return Flow::Continue;
        };
    };
    FeedRun(feed, listener, draws ? 1 : jobs).run(job);
}

} // namespace assay::molang
