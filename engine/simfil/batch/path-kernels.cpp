#include "engine/simfil/batch/kernels.h"
#include "engine/simfil/eval/expressions.h"
#include "engine/simfil/eval/field-finder.h"

namespace assay::simfil::batch {
namespace {

using Kind = Kernel::Kind;

/// Gives each item the member in its slot. As a pass of its own, after the slots were prefetched.
void loadMembers(const Pool& pool, std::span<Item> items)
{
    static constexpr Handle null;
    const Handle* members = pool.members().data();
    for (Item& item : items) {
        const std::size_t isFound = item.slot != Item::noSlot ? 1 : 0;
        const std::array choices{&null, members + item.slot * isFound};
        item.handle = *choices[isFound];
    }
}

auto withoutNulls(Batch& batch, Items items) -> std::span<Item>
{
    return keepIf(items, batch.allot(items.size()), [](const Item& item) { return !item.isNull(); });
}

/// Finds children by position or by key. The key is mostly the same throughout.
class ChildFinder {
public:
    explicit ChildFinder(Batch& batch) : batch_(batch), pool_(batch.pool()) {}

    auto slotOf(Handle container, const Item& index) -> std::uint32_t
    {
        if (index.handle.isIn(Handle::Column::SmallInt)) {
            const std::span<const Handle> members = pool_.membersOf(container);
            const auto position = static_cast<std::size_t>(index.handle.signedPayload());
            return position < members.size() ? static_cast<std::uint32_t>(&members[position] - pool_.members().data())
                                             : Item::noSlot;
        }
        const std::optional<std::string_view> key = batch_.textOf(index);
        if (!key) {
            throw GiveUp();
        }
        if (std::exchange(lastIndex_, index.handle) != index.handle) {
            lastKey_ = pool_.strings()->find(*key).value_or(FieldFinder::absentKey);
        }
        if (!container.isIn(Handle::Column::Object)) {
            return Item::noSlot;
        }
        const Pool::Object& object = pool_.objects()[container.index()];
        const std::uint32_t position = pool_.positionOf(object, lastKey_);
        return position < object.members.size ? object.members.first + position : Item::noSlot;
    }

private:
    Batch& batch_;
    const Pool& pool_;
    Handle lastIndex_;
    StringId lastKey_{};
};

void checkTrial(Context& trial)
{
    if (trial.ended() || !trial.remarks().empty()) {
        throw GiveUp();
    }
}

} // namespace

auto numbered(Batch& batch, Items items) -> Items
{
    const std::span<Item> copy = batch.allot(items.size());
    for (std::size_t position = 0; position < items.size(); ++position) {
        copy[position] = items[position].ownedBy(position);
    }
    return copy;
}

auto orNull(Batch& batch, Items items, std::size_t count, Kind kind) -> Items
{
    if (kind == Kind::Single && items.size() == count) {
        return items;
    }
    const std::span<Item> filled = batch.allot(kind == Kind::Single ? count : items.size() + count);
    if (kind == Kind::Single) {
        for (std::size_t input = 0; input < count; ++input) {
            filled[input] = Item().ownedBy(input);
        }
        for (const Item& item : items) {
            filled[item.owner] = item;
        }
        return filled;
    }
    std::size_t size = 0;
    std::size_t nextInput = 0;
    const auto fillUpTo = [&](std::size_t input) {
        for (; nextInput < input; ++nextInput) {
            filled[size++] = Item().ownedBy(nextInput);
        }
    };
    for (const Item& item : items) {
        fillUpTo(item.owner);
        filled[size++] = item;
        nextInput = item.owner + std::size_t{1};
    }
    fillUpTo(count);
    return filled.first(size);
}

auto stepInto(Batch& batch, Items parents, const Kernel& step) -> Items
{
    if (step.is(Kind::Lookup)) {
        return withoutNulls(batch, step.run(batch, parents));
    }
    parents = withoutNulls(batch, parents);
    const std::span<Item> results = withoutNulls(batch, step.run(batch, numbered(batch, parents)));
    for (Item& result : results) {
        result.owner = parents[result.owner].owner;
    }
    return results;
}

auto passing(Batch& batch, Items candidates, const Kernel& test) -> Items
{
    const Items verdicts = test.run(batch, numbered(batch, candidates));
    const std::span<Item> passed = batch.allot(verdicts.size());
    std::size_t count = 0;
    for (const Item& verdict : verdicts) {
        passed[count] = candidates[verdict.owner];
        count += verdict.isTrue() ? 1 : 0;
    }
    return passed.first(count);
}

auto subscripted(Batch& batch, Pairs pairs) -> Items
{
    const std::span<Item> children = batch.allot(pairs.left.size());
    std::size_t count = 0;
    ChildFinder finder(batch);
    for (std::size_t pair = 0; pair < pairs.left.size(); ++pair) {
        const Item& target = pairs.left[pair];
        const Item& index = pairs.right[pair];
        if (target.isNull() || index.isNull()) {
            children[count++] = Item().ownedBy(target.owner);
        } else if (!target.handle.isContainer()) {
            expressions::applySubscript(batch.trial(), {}, batch.valueOf(target), batch.valueOf(index),
                                        [&](const Value& part) {
                                            children[count++] = batch.itemOf(part).ownedBy(target.owner);
                                            return Flow::Continue;
                                        });
            checkTrial(batch.trial());
        } else if (const std::uint32_t slot = finder.slotOf(target.handle, index); slot != Item::noSlot) {
            children[count++] = {batch.pool().members()[slot], slot, target.owner};
        }
    }
    return children.first(count);
}

auto kernels::plain(const Expression& expression) -> KernelPtr
{
    return makeKernel(Kind::Plain, [&expression](Batch& batch, Items inputs) {
        Context& trial = batch.trial();
        return batch.gather([&](const auto& add) {
            for (const Item& input : inputs) {
                expression.evaluate(trial, batch.valueOf(input), [&](const Value& value) {
                    add(batch.itemOf(value).ownedBy(input.owner));
                    return Flow::Continue;
                });
                checkTrial(trial);
            }
        });
    });
}

auto kernels::self() -> KernelPtr
{
    return makeKernel(Kind::Lookup, [](Batch& /*batch*/, Items inputs) { return inputs; });
}

auto kernels::field(std::size_t keyIndex) -> KernelPtr
{
    return makeKernel(Kind::Lookup, [keyIndex](Batch& batch, Items inputs) -> Items {
        const Pool& pool = batch.pool();
        const StringId key = batch.context().key(keyIndex).idIn(pool).value_or(FieldFinder::absentKey);
        FieldFinder& finder = batch.context().fieldFinder();
        finder.lookIn(pool);
        const Pool::Object* objects = pool.objects().data();
        const Handle* members = pool.members().data();
        const std::span<Item> fields = batch.allot(inputs.size());
        for (std::size_t position = 0; position < inputs.size(); ++position) {
            const Item& input = inputs[position];
            std::uint32_t slot = Item::noSlot;
            if (input.handle.isIn(Handle::Column::Object)) {
                const Pool::Object& object = objects[input.handle.index()];
                const std::uint32_t place = finder.positionOf(pool, object, key);
                __builtin_prefetch(members + object.members.first + place);
                slot = (object.members.first + place) | (place < object.members.size ? 0 : Item::noSlot);
            }
            fields[position].slot = slot;
            fields[position].owner = input.owner;
        }
        loadMembers(pool, fields);
        return fields;
    });
}

auto kernels::children() -> KernelPtr
{
    return makeKernel(Kind::Sequence, [](Batch& batch, Items inputs) -> Items {
        const Pool& pool = batch.pool();
        std::size_t total = 0;
        for (const Item& input : inputs) {
            const std::span<const Handle> members = pool.membersOf(input.handle);
            __builtin_prefetch(members.data());
            total += std::max<std::size_t>(members.size(), 1);
        }
        const std::span<Item> children = batch.allot(total);
        Item* next = children.data();
        for (const Item& input : inputs) {
            const std::span<const Handle> members = pool.membersOf(input.handle);
            if (members.empty()) {
                *next++ = Item().ownedBy(input.owner);
            }
            for (const Handle& member : members) {
                *next++ = {member, static_cast<std::uint32_t>(&member - pool.members().data()), input.owner};
            }
        }
        return children;
    });
}

auto kernels::path(KernelPtr left, KernelPtr right) -> KernelPtr
{
    if (left->isSingle() && right->is(Kind::Lookup)) {
        const Kind kind = left->is(Kind::Lookup) ? Kind::Lookup : Kind::Single;
        return makeKernel(kind, [left = std::move(left), right = std::move(right)](Batch& batch, Items inputs) {
            return right->run(batch, left->run(batch, inputs));
        });
    }
    const Kind kind = singleIf(left->isSingle() && right->isSingle());
    return makeKernel(kind, [kind, left = std::move(left), right = std::move(right)](Batch& batch, Items inputs) {
        return orNull(batch, stepInto(batch, left->run(batch, inputs), *right), inputs.size(), kind);
    });
}

auto kernels::filter(KernelPtr candidates, KernelPtr test) -> KernelPtr
{
    const Kind kind = singleIf(candidates->isSingle() && test->isSingle());
    return makeKernel(
        kind, [kind, candidates = std::move(candidates), test = std::move(test)](Batch& batch, Items inputs) {
            return orNull(batch, passing(batch, candidates->run(batch, inputs), *test), inputs.size(), kind);
        });
}

auto kernels::subscript(KernelPtr target, KernelPtr index) -> KernelPtr
{
    const Kind kind = singleIf(target->isSingle() && index->isSingle());
    return makeKernel(kind, [kind, target = std::move(target), index = std::move(index)](Batch& batch, Items inputs) {
        return orNull(batch, subscripted(batch, pairsOf(batch, inputs, *target, *index)), inputs.size(), kind);
    });
}

} // namespace assay::simfil::batch
