#include "engine/simfil/batch/pipeline.h"

#include "engine/model/subtree.h"
#include "engine/simfil/eval/expressions.h"

#include <bitset>

namespace assay::simfil::batch {
namespace {

using Stage = Pipeline::Stage;

/// Takes results that are still items.
using ItemsReceiver = FunctionRef<Flow(const Batch&, Items)>;

/// One run. Nothing waits between stages, so a value or a batch is through all of them before the next starts, and
/// errors come in the plain order.
class PipelineRun {
public:
    PipelineRun(const Pipeline& pipeline, Context& context, Receiver receiver, ItemsReceiver itemsReceiver)
        : pipeline_(pipeline), stages_(pipeline.stages), context_(context), receiver_(receiver),
          itemsReceiver_(itemsReceiver)
    {
    }

    auto on(const Value& current) -> Flow
    {
        const auto enter = [&](const Value& value) {
            return pushValue(0, value);
        };
        Flow flow = pipeline_.start ? pipeline_.start->evaluate(context_, current, enter) : enter(current);
        for (std::size_t number = 0; number < stages_.size() && flow == Flow::Continue; ++number) {
            flow = hasYielded_[number] ? flow : pushValue(number + 1, Value());
        }
        return flow;
    }

private:
    /// Gathers the values of a wildcard into batches.
    class Spreader {
    public:
        Spreader(PipelineRun& run, std::size_t stage, const Pool& pool) : run_(run), stage_(stage), pool_(pool) {}

        auto over(Handle parent) -> Flow
        {
            if (run_.stages_[stage_].kind == Stage::Kind::Children) {
                return addChildren(parent);
            }
            if (!parent.isContainer()) {
                return Flow::Continue;
            }
            const bool hasNext = stage_ + 1 < run_.stages_.size();
            if (hasNext && run_.stages_[stage_ + 1].neededKeys && pool_.isInDocumentOrder()) {
                return addObjects(parent, *run_.stages_[stage_ + 1].neededKeys);
            }
            return addDescendants({parent});
        }

        auto flush() -> Flow
        {
            if (!run_.context_.steps(run_.stages_[stage_].place, count_ + 1)) {
                return Flow::Stop;
            }
            return run_.passOn(stage_, pool_, Items(items_.all.data(), std::exchange(count_, 0)));
        }

    private:
        auto add(Item item, bool isKept) -> Flow
        {
            items_.all[count_] = item;
            count_ += isKept ? 1 : 0;
            return count_ < batchSize ? Flow::Continue : flush();
        }

        [[nodiscard]] auto itemAt(const Handle& member) const -> Item
        {
            return {member, static_cast<std::uint32_t>(&member - pool_.members().data())};
        }

        auto addChildren(Handle parent) -> Flow
        {
            const bool keepsNulls = run_.keepsNulls(stage_);
            for (std::span<const Handle> rest = pool_.membersOf(parent); !rest.empty();) {
                const std::span<const Handle> members = rest.first(std::min(rest.size(), batchSize - count_));
                rest = rest.subspan(members.size());
                std::uint32_t slot = itemAt(members.front()).slot;
                std::size_t count = count_;
                for (const Handle member : members) {
                    items_.all[count] = {member, slot++};
                    count += keepsNulls || member != Handle() ? 1 : 0;
                }
                count_ = count;
                if (count == batchSize && flush() == Flow::Stop) {
                    return Flow::Stop;
                }
            }
            return Flow::Continue;
        }

        auto addDescendants(Item node) -> Flow
        {
            if (add(node, !node.isNull()) == Flow::Stop) {
                return Flow::Stop;
            }
            if (node.handle.isContainer() && !run_.context_.step(run_.stages_[stage_].place)) {
                return Flow::Stop;
            }
            for (const Handle& member : pool_.membersOf(node.handle)) {
                if (addDescendants(itemAt(member)) == Flow::Stop) {
                    return Flow::Stop;
                }
            }
            return Flow::Continue;
        }

        /// Only the objects that may have one of `keys`.
        auto addObjects(Handle parent, std::span<const std::size_t> keys) -> Flow
        {
            run_.hasYielded_[stage_] = true;
            std::uint32_t wanted = 0;
            for (const std::size_t key : keys) {
                const std::optional<StringId>& id = run_.context_.key(key).idIn(pool_);
                wanted |= id ? Pool::maskOf(*id) : 0;
            }
            constexpr std::uint32_t stretch = 4096;
            const Pool::Slice objects = objectsFrom(Value::stored(pool_, parent));
            const std::uint32_t end = wanted != 0 ? objects.first + objects.size : 0;
            for (std::uint32_t object = objects.first; object < end;) {
                const std::uint32_t first = object;
                const std::uint32_t last = first + std::min(stretch, end - first);
                std::size_t count = count_;
                for (; object < last && count < batchSize; ++object) {
                    items_.all[count] = {Handle::container(true, object)};
                    count += (pool_.keyMaskOf(pool_.objects()[object]) & wanted) != 0 ? 1 : 0;
                }
                count_ = count;
                if (!run_.context_.steps(run_.stages_[stage_].place, (object - first) / 16) ||
                    (count == batchSize && flush() == Flow::Stop)) {
                    return Flow::Stop;
                }
            }
            return Flow::Continue;
        }

        /// Not initialised, as most are never used.
        union Buffer {
            Buffer() {} // NOLINT(modernize-use-equals-default): that would delete it
            std::array<Item, batchSize> all;
        };

        PipelineRun& run_;
        std::size_t stage_;
        const Pool& pool_;
        std::size_t count_ = 0;
        Buffer items_;
    };

    [[nodiscard]] auto keepsNulls(std::size_t stage) const -> bool { return stage == 0 && !pipeline_.start; }

    auto pushValue(std::size_t number, const Value& value) -> Flow
    {
        if (number == stages_.size()) {
            return receiver_(value);
        }
        const Stage& stage = stages_[number];
        if (stage.isWildcard() && value.pool() != nullptr &&
            (stage.kind == Stage::Kind::Descendants || value.size() >= smallestBatch)) {
            const Item parent{Handle::container(value.is(Type::Object), value.poolIndex())};
            return spread(number, *value.pool(), {&parent, 1});
        }
        const auto yield = [&](const Value& result) {
            hasYielded_[number] = true;
            return pushValue(number + 1, result);
        };
        if (stage.kind == Stage::Kind::Filter) {
            return stage.plain->evaluate(
                context_, value, [&](const Value& verdict) { return isTrue(verdict) ? yield(value) : Flow::Continue; });
        }
        if (stage.kind == Stage::Kind::Subscript) {
            return stage.plain->evaluate(context_, value, [&](const Value& index) {
                return context_.guard(stage.place, [&] {
                    return expressions::applySubscript(context_, stage.place, value, index, yield);
                });
            });
        }
        if (keepsNulls(number)) {
            return stage.plain->evaluate(context_, value, yield);
        }
        return value.isNull() ? Flow::Continue : stage.plain->evaluate(context_, value, [&](const Value& result) {
            return result.isNull() ? Flow::Continue : yield(result);
        });
    }

    [[gnu::noinline]] auto spread(std::size_t number, const Pool& pool, Items parents) -> Flow
    {
        Spreader spreader(*this, number, pool);
        for (const Item& parent : parents) {
            __builtin_prefetch(pool.membersOf(parent.handle).data());
        }
        for (const Item& parent : parents) {
            if (spreader.over(parent.handle) == Flow::Stop) {
                return Flow::Stop;
            }
        }
        return spreader.flush();
    }

    /// Takes the results of a stage to the next.
    auto passOn(std::size_t number, const Pool& pool, Items items) -> Flow
    {
        if (items.empty()) {
            return Flow::Continue;
        }
        hasYielded_[number++] = true;
        if (number < stages_.size() && stages_[number].isWildcard()) {
            return spread(number, pool, items);
        }
        Batch batch(context_, pool);
        if (number == stages_.size()) {
            return itemsReceiver_(batch, items);
        }
        if (const std::optional<Items> results = batch.attempt([&] { return apply(stages_[number], batch, items); })) {
            return passOn(number, pool, *results);
        }
        for (const Item& item : items) {
            if (pushValue(number, batch.valueOf(item)) == Flow::Stop) {
                return Flow::Stop;
            }
        }
        return Flow::Continue;
    }

    static auto apply(const Stage& stage, Batch& batch, Items items) -> Items
    {
        if (stage.kind == Stage::Kind::Subscript) {
            return subscripted(batch, {items, stage.kernel->run(batch, numbered(batch, items))});
        }
        return stage.kind == Stage::Kind::Filter ? passing(batch, items, *stage.kernel)
                                                 : stepInto(batch, items, *stage.kernel);
    }

    const Pipeline& pipeline_;
    std::span<const Stage> stages_;
    Context& context_;
    Receiver receiver_;
    ItemsReceiver itemsReceiver_;
    /// A stage that has not yields a null at the end.
    std::bitset<Pipeline::mostStages> hasYielded_;
};

class PipelineExpression final : public Expression {
public:
    explicit PipelineExpression(Pipeline pipeline)
        : Expression(pipeline.stages.back().place), pipeline_(std::move(pipeline))
    {
    }

    auto evaluate(Context& context, const Value& current, Receiver receiver) const -> Flow override
    {
        return run(context, current, receiver, [&](const Batch& batch, Items items) {
            const auto goesOn = [&](const Item& item) {
                return receiver(batch.valueOf(item)) == Flow::Continue;
            };
            return std::ranges::all_of(items, goesOn) ? Flow::Continue : Flow::Stop;
        });
    }

    auto countTrue(Context& context, const Value& current, std::uint64_t limit) const -> std::uint64_t override
    {
        std::uint64_t count = 0;
        const auto add = [&](std::ptrdiff_t more) {
            count += static_cast<std::uint64_t>(more);
            return count < limit ? Flow::Continue : Flow::Stop;
        };
        run(
            context, current, [&](const Value& value) { return add(isTrue(value) ? 1 : 0); },
            [&](const Batch& /*batch*/, Items items) { return add(std::ranges::count_if(items, &Item::isTrue)); });
        return std::min(count, limit);
    }

private:
    auto run(Context& context, const Value& current, Receiver receiver, ItemsReceiver itemsReceiver) const -> Flow
    {
        if (!context.step(place())) {
            return Flow::Stop;
        }
        return context.guard(place(),
                             [&] { return PipelineRun(pipeline_, context, receiver, itemsReceiver).on(current); });
    }

    Pipeline pipeline_;
};

} // namespace

auto expressionOf(Pipeline pipeline) -> ExpressionPtr
{
    return std::make_unique<const PipelineExpression>(std::move(pipeline));
}

} // namespace assay::simfil::batch
