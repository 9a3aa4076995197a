#include "engine/simfil/batch/kernels.h"
#include "engine/simfil/batch/operators.h"

namespace assay::simfil::batch {
namespace {

template <class Apply>
auto mapping(KernelPtr operand, Apply apply) -> KernelPtr
{
    const Kernel::Kind kind = singleIf(operand->isSingle());
    return makeKernel(kind, [operand = std::move(operand), apply](Batch& batch, Items inputs) -> Items {
        const Items values = operand->run(batch, inputs);
        const std::span<Item> results = batch.allot(values.size());
        std::ranges::transform(values, results.begin(),
                               [&](const Item& value) { return apply(batch, value).ownedBy(value.owner); });
        return results;
    });
}

template <class Apply>
auto pairing(KernelPtr left, KernelPtr right, Apply apply) -> KernelPtr
{
    const Kernel::Kind kind = singleIf(left->isSingle() && right->isSingle());
    return makeKernel(
        kind, [left = std::move(left), right = std::move(right), apply](Batch& batch, Items inputs) -> Items {
            const Pairs pairs = pairsOf(batch, inputs, *left, *right);
            const std::span<Item> results = batch.allot(pairs.left.size());
            std::ranges::transform(pairs.left, pairs.right, results.begin(),
                                   [&](const Item& a, const Item& b) { return apply(batch, a, b).ownedBy(a.owner); });
            return results;
        });
}

/// Calls `visit` with each item of `left` and each of `right` that has the same owner.
template <class Visit>
void forEachPair(Items left, Items right, const Visit& visit)
{
    std::size_t first = 0;
    for (const Item& a : left) {
        while (first < right.size() && right[first].owner < a.owner) {
            ++first;
        }
        for (std::size_t next = first; next < right.size() && right[next].owner == a.owner; ++next) {
            visit(a, right[next]);
        }
    }
}

/// `values`, with the results that have the position of one as their owner in place of that one.
auto replaced(Batch& batch, Items values, Items results) -> Items
{
    return batch.gather([&](const auto& add) {
        auto result = results.begin();
        for (std::size_t position = 0; position < values.size(); ++position) {
            if (result == results.end() || result->owner != position) {
                add(values[position]);
            }
            for (; result != results.end() && result->owner == position; ++result) {
                add(result->ownedBy(values[position].owner));
            }
        }
    });
}

auto applyLogic(Batch& batch, Items inputs, Items values, bool deciding, const Kernel& right) -> Items
{
    const std::span<Item> undecided = batch.allot(values.size());
    const std::span<Item> origins = batch.allot(values.size());
    std::size_t count = 0;
    for (std::size_t position = 0; position < values.size(); ++position) {
        undecided[count] = inputs[values[position].owner].ownedBy(count);
        origins[count].owner = static_cast<std::uint32_t>(position);
        count += values[position].isTrue() != deciding ? 1 : 0;
    }
    if (count == 0) {
        return values;
    }
    const Items answers = right.run(batch, undecided.first(count));
    if (!right.isSingle()) {
        const std::span<Item> placed = batch.allot(answers.size());
        std::ranges::transform(answers, placed.begin(),
                               [&](const Item& answer) { return answer.ownedBy(origins[answer.owner].owner); });
        return replaced(batch, values, placed);
    }
    const std::span<Item> results = batch.allot(values.size());
    std::ranges::copy(values, results.begin());
    for (const Item& answer : answers) {
        Item& result = results[origins[answer.owner].owner];
        result = answer.ownedBy(result.owner);
    }
    return results;
}

} // namespace

auto pairsOf(Batch& batch, Items inputs, const Kernel& left, const Kernel& right) -> Pairs
{
    const Items lefts = left.run(batch, inputs);
    const Items rights = right.run(batch, inputs);
    if (lefts.size() == inputs.size() && rights.size() == inputs.size()) {
        return {lefts, rights};
    }
    const auto side = [&](bool isLeft) {
        return batch.gather([&](const auto& add) {
            forEachPair(lefts, rights, [&](const Item& a, const Item& b) { add(isLeft ? a : b); });
        });
    };
    return {.left = side(true), .right = side(false)};
}

auto kernels::constant(std::vector<Value> values) -> KernelPtr
{
    const Kernel::Kind kind = singleIf(values.size() == 1);
    return makeKernel(kind, [values = std::move(values)](Batch& batch, Items inputs) -> Items {
        const std::span<Item> results = batch.allot(inputs.size() * values.size());
        for (std::size_t nth = 0; nth < values.size(); ++nth) {
            const Item item = batch.itemOf(values[nth]);
            for (std::size_t input = 0; input < inputs.size(); ++input) {
                results[input * values.size() + nth] = item.ownedBy(input);
            }
        }
        return results;
    });
}

auto kernels::unary(Operator op, KernelPtr operand) -> KernelPtr
{
    return mapping(std::move(operand), [op](Batch& batch, const Item& item) { return applyUnary(batch, op, item); });
}

auto kernels::cast(Type type, KernelPtr operand) -> KernelPtr
{
    if (type == Type::Null) {
        return constant({Value()});
    }
    return mapping(std::move(operand), [type](Batch& batch, const Item& item) { return applyCast(batch, type, item); });
}

auto kernels::binary(Operator op, KernelPtr left, KernelPtr right) -> KernelPtr
{
    return pairing(std::move(left), std::move(right), BinaryOperator(op));
}

auto kernels::comparing(KernelPtr operand, ConstantComparison comparison) -> KernelPtr
{
    const Kernel::Kind kind = singleIf(operand->isSingle());
    return makeKernel(
        kind, [operand = std::move(operand), comparison = std::move(comparison)](Batch& batch, Items inputs) -> Items {
            const Items values = operand->run(batch, inputs);
            const std::span<Item> verdicts = batch.allot(values.size());
            comparison.decide(batch.pool(), values, verdicts);
            for (std::size_t position = 0; batch.usesWorkspace() && position < values.size(); ++position) {
                if (const Item& value = values[position]; value.isInWorkspace()) {
                    const Outcome outcome = simfil::applyBinary(comparison.op(), batch.valueOf(value),
                                                                comparison.constant(), batch.trial().budget());
                    verdicts[position] = itemOf(batch, outcome).ownedBy(value.owner);
                }
            }
            return verdicts;
        });
}

auto kernels::logical(Operator op, KernelPtr left, KernelPtr right) -> KernelPtr
{
    const Kernel::Kind kind = singleIf(left->isSingle() && right->isSingle());
    return makeKernel(kind, [op, left = std::move(left), right = std::move(right)](Batch& batch, Items inputs) {
        return applyLogic(batch, inputs, left->run(batch, inputs), op == Operator::Or, *right);
    });
}

auto kernels::word(std::string_view word, KernelPtr left, KernelPtr right) -> KernelPtr
{
    return pairing(std::move(left), std::move(right), [word](Batch& batch, const Item& first, const Item& second) {
        return applyToValues(batch, first, second, [&](const Value& a, const Value& b) {
            return applyWord(word, a, &b, batch.trial().budget());
        });
    });
}

} // namespace assay::simfil::batch
