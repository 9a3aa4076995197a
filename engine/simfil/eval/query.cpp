#include "engine/simfil/eval/query.h"

#include "engine/simfil/batch/kernels.h"
#include "engine/simfil/syntax/parser.h"

#include <utility>

namespace assay::simfil {

auto modeNamed(std::string_view name) -> std::optional<Mode>
{
    const auto* found = std::ranges::find(modeNames, name);
    return found != modeNames.end() ? std::optional(static_cast<Mode>(found - modeNames.begin())) : std::nullopt;
}

auto compile(std::string_view text, CompileOptions options) -> tl::expected<Query, std::vector<Diagnostic>>
{
    Query query(parse(text), std::move(options));
    if (!query.errors().empty()) {
        return tl::unexpected(query.errors());
    }
    return query;
}

Evaluator::Evaluator(Query query, Budget& budget, Listeners listeners)
    : query_(std::move(query)), context_(budget, query_.plan_->keys, listeners.observer), log_(listeners.log)
{
}

auto Evaluator::run(const Value& root, Receiver receiver) -> RunResult
{
    context_.begin();
    const Flow flow = query_.plan_->root->evaluate(context_, root, [&](const Value& value) {
        return context_.guard(query_.tree().span, [&] { return receiver(value); });
    });
    if (log_ != nullptr && !remarks().empty()) {
        log_->add(std::exchange(remarks(), {}));
    }
    if (const auto& error = context_.error()) {
        return tl::unexpected(*error);
    }
    return flow;
}

auto Evaluator::runEach(std::span<const Value> roots, Receiver receiver, std::size_t& count) -> RunResult
{
    RunResult result = Flow::Continue;
    while (!roots.empty() && result == Flow::Continue) {
        const std::span<const Value> part = roots.first(std::min(roots.size(), batch::batchSize));
        roots = roots.subspan(part.size());
        if (std::optional<RunResult> batched = runBatch(part, receiver, count)) {
            result = std::move(*batched);
            continue;
        }
        for (auto root = part.begin(); root != part.end() && result == Flow::Continue; ++root, ++count) {
            result = run(*root, receiver);
        }
    }
    return result;
}

auto Evaluator::runBatch(std::span<const Value> roots, Receiver receiver, std::size_t& count)
    -> std::optional<RunResult>
{
    const batch::Kernel* kernel = query_.plan_->kernel.get();
    if (kernel == nullptr || roots.size() < batch::smallestBatch || roots.front().pool() == nullptr) {
        return std::nullopt;
    }
    context_.begin();
    batch::Batch batch(context_, *roots.front().pool());
    const std::optional<batch::Items> results = batch.attempt([&] {
        const std::span<batch::Item> inputs = batch.allot(roots.size());
        for (std::size_t position = 0; position < roots.size(); ++position) {
            inputs[position] = batch.itemOf(roots[position]).ownedBy(position);
        }
        return kernel->run(batch, inputs);
    });
    if (!results) {
        return std::nullopt;
    }
    for (const batch::Item& item : *results) {
        if (context_.guard(query_.tree().span, [&] { return receiver(batch.valueOf(item)); }) == Flow::Stop) {
            count += item.owner + std::size_t{1};
            return context_.error() ? RunResult(tl::unexpected(*context_.error())) : Flow::Stop;
        }
    }
    count += roots.size();
    return Flow::Continue;
}

auto evaluate(const Query& query, const Value& root, Budget& budget, Receiver receiver) -> RunResult
{
    return Evaluator(query, budget).run(root, receiver);
}

auto evaluate(const Query& query, const Value& root, Allowance allowance, Listeners listeners)
    -> tl::expected<std::vector<Value>, Diagnostic>
{
    Budget budget(std::move(allowance));
    std::vector<Value> values;
    MemoryLease lease;
    const RunResult result = Evaluator(query, budget, listeners).run(root, [&](const Value& value) {
        if (values.size() == values.capacity()) {
            const std::size_t capacity = std::max<std::size_t>(1, values.size() * 2);
            lease = budget.lease(capacity * sizeof(Value));
            if (!lease) {
                return Flow::Stop;
            }
            values.reserve(capacity);
        }
        values.push_back(value);
        return Flow::Continue;
    });
    if (result == Flow::Stop && budget.exhausted() != Exhausted::Nothing) {
        return tl::unexpected(Diagnostic{codes::cutShort, query.tree().span, "the query was " + budget.explain()});
    }
    return result.map([&](Flow) { return std::move(values); });
}

} // namespace assay::simfil
