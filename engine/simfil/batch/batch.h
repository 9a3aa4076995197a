#pragma once

#include "engine/simfil/eval/context.h"

// Evaluation of many values at once. Their waits for memory then overlap, and a step costs one call for all of them.
//
// A batch is evaluated on trial, and has no effects. At anything but an ordinary result, such as an error, a warning
// or too many values, it gives up, and the plain expressions run on the same values instead.
namespace assay::simfil::batch {

inline constexpr std::size_t batchSize = 128;

/// With fewer values, a batch costs more than it saves.
inline constexpr std::size_t smallestBatch = 8;

/// One value of a batch: a node of its pool, a computed number or bool, or an atom that stands for a *box*.
struct Item {
    static constexpr std::uint32_t noSlot = std::numeric_limits<std::uint32_t>::max();

    Handle handle;
    /// Its place among the pool's members.
    std::uint32_t slot = noSlot;
    /// The number of the input that it comes from.
    std::uint32_t owner = 0;

    [[nodiscard]] auto isNull() const -> bool { return handle == Handle(); }
    [[nodiscard]] auto isTrue() const -> bool { return !handle.isNullOrFalse(); }
    [[nodiscard]] auto ownedBy(std::size_t input) const -> Item
    {
        return {handle, slot, static_cast<std::uint32_t>(input)};
    }
};

using Items = std::span<const Item>;

/// Thrown within `Batch::attempt`.
struct GiveUp {};

/// The memory of one thread's batches, which nest like a stack.
struct Workspace {
    Workspace();

    /// These two never move.
    Arena<Item> items;
    Arena<char> characters;
    /// Scalars and meta values that no handle can hold.
    std::vector<Value> boxes;
    Budget trialBudget;
    std::optional<Context> trialContext;
};

/// What is made through it lasts as long as it does.
class Batch {
public:
    Batch(Context& context, const Pool& pool);
    Batch(const Batch&) = delete;
    auto operator=(const Batch&) -> Batch& = delete;
    ~Batch();

    /// Nothing if `work` gave up, or the budget has run out.
    [[nodiscard]] auto attempt(FunctionRef<Items()> work) -> std::optional<Items>;

    [[nodiscard]] auto pool() const -> const Pool& { return pool_; }
    [[nodiscard]] auto context() const -> Context& { return context_; }

    /// Where errors and warnings do no harm, and only so many steps are allowed.
    [[nodiscard]] auto trial() -> Context&;

    /// They are uninitialised.
    [[nodiscard]] auto allot(std::size_t count) -> std::span<Item>;

    /// All items that `produce` passes to `add`. It must allot none itself.
    template <class Produce>
    [[nodiscard]] auto gather(const Produce& produce) -> Items
    {
        const std::size_t first = space_.items.size();
        produce([&](const Item& item) { allot(1).front() = item; });
        return space_.items.all().subspan(first);
    }

    [[nodiscard]] auto itemOf(const Value& value) -> Item;

    /// It can outlive the batch.
    [[nodiscard]] auto valueOf(const Item& item) const -> Value;

    [[nodiscard]] auto hasBoxes() const -> bool { return !space_.boxes.empty(); }

    /// Null for an item that is none.
    [[nodiscard]] auto boxOf(const Item& item) const -> const Value*
    {
        const bool isBox = item.handle.isIn(Handle::Column::Atom) && item.handle.payload() >= firstBox;
        return isBox ? &space_.boxes[item.handle.payload() - firstBox] : nullptr;
    }

    /// Nothing unless it is a string, of a usual length.
    [[nodiscard]] auto textOf(const Item& item) const -> std::optional<std::string_view>
    {
        if (item.handle.isIn(Handle::Column::ShortText)) {
            return pool_.text(item.handle);
        }
        const Value* box = boxOf(item);
        return box != nullptr && box->is(Type::String) ? std::optional(box->asText()) : std::nullopt;
    }

    /// A string that borrows `text`.
    [[nodiscard]] auto borrowed(std::string_view text) -> Item { return boxed(Value::stringView(text)); }

    /// The string of the two, which costs no allocation unless it leaves the batch.
    [[nodiscard]] auto joined(std::string_view head, std::string_view tail) -> Item;

private:
    static constexpr std::uint64_t firstBox = static_cast<std::uint64_t>(Handle::Atom::True) + 1;

    [[nodiscard]] auto boxed(Value value) -> Item;
    [[nodiscard]] auto computedValueOf(const Item& item) const -> Value;

    Context& context_;
    const Pool& pool_;
    Workspace& space_;
    std::size_t itemsBefore_;
    std::size_t charactersBefore_;
    std::size_t boxesBefore_;
    bool isOnTrial_ = false;
};

inline auto Batch::valueOf(const Item& item) const -> Value
{
    return item.slot != Item::noSlot ? Value::stored(pool_, pool_.members()[item.slot]) : computedValueOf(item);
}

/// Moves the items that `keeps` to the front of `kept`, by arithmetic: data is hard to predict.
template <class Keeps>
[[nodiscard]] auto keepIf(Items items, std::span<Item> kept, const Keeps& keeps) -> std::span<Item>
{
    std::size_t count = 0;
    for (const Item item : items) {
        kept[count] = item;
        count += keeps(item) ? 1 : 0;
    }
    return kept.first(count);
}

} // namespace assay::simfil::batch
