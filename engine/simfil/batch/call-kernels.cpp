#include "engine/simfil/batch/kernels.h"
#include "engine/simfil/batch/operators.h"

namespace assay::simfil::batch {
namespace {

/// Folds the values of each input into one, from `start` on.
template <class Fold>
auto folding(KernelPtr argument, Item start, Fold fold) -> KernelPtr
{
    return makeKernel(Kernel::Kind::Single,
                      [argument = std::move(argument), start, fold](Batch& batch, Items inputs) -> Items {
                          const Items values = argument->run(batch, inputs);
                          const std::span<Item> totals = batch.allot(inputs.size());
                          for (std::size_t input = 0; input < inputs.size(); ++input) {
                              totals[input] = start.ownedBy(input);
                          }
                          for (const Item& value : values) {
                              totals[value.owner] = fold(batch, totals[value.owner], value).ownedBy(value.owner);
                          }
                          return totals;
                      });
}

auto keysOfEach(Batch& batch, Items values) -> Items
{
    const Pool& pool = batch.pool();
    return batch.gather([&](const auto& add) {
        for (const Item& value : values) {
            if (!value.handle.isIn(Handle::Column::Object)) {
                continue;
            }
            for (const StringId key : pool.keysOf(pool.objects()[value.handle.index()])) {
                add(batch.borrowed(pool.strings()->text(key)).ownedBy(value.owner));
            }
        }
    });
}

} // namespace

auto kernels::call(std::string_view name, KernelPtr argument) -> KernelPtr
{
    if (name == "count") {
        return folding(std::move(argument), smallInteger(0), [](Batch&, const Item& count, const Item& value) {
            return smallInteger(count.handle.signedPayload() + (value.isTrue() ? 1 : 0));
        });
    }
    if (name == "any" || name == "each" || name == "all") {
        const bool deciding = name == "any";
        return folding(std::move(argument), {Handle::boolean(!deciding)},
                       [deciding](Batch&, const Item& verdict, const Item& value) {
                           const int trueOnes = (verdict.isTrue() ? 1 : 0) + (value.isTrue() ? 1 : 0);
                           return Item{Handle::boolean(trueOnes >= (deciding ? 1 : 2))};
                       });
    }
    if (name == "sum") {
        return folding(std::move(argument), smallInteger(0),
                       [add = BinaryOperator(Operator::Add)](Batch& batch, const Item& total, const Item& value) {
                           return total.isNull() ? value : add(batch, total, value);
                       });
    }
    if (name == "keys") {
        return makeKernel(Kernel::Kind::Sequence, [argument = std::move(argument)](Batch& batch, Items inputs) {
            const Items keys = keysOfEach(batch, argument->run(batch, inputs));
            return orNull(batch, keys, inputs.size(), Kernel::Kind::Sequence);
        });
    }
    return nullptr;
}

} // namespace assay::simfil::batch
