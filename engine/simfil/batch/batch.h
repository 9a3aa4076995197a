#pragma once

#include "engine/simfil/eval/context.h"

#include <array>

// Evaluation of many values at once. Their waits for memory then overlap, and a step costs one call for all of them.
//
// A batch is evaluated on trial, and has no effects. At anything but an ordinary result, such as an error, a warning
// or too many values, it gives up, and the plain expressions run on the same values instead.
namespace assay::simfil::batch {

inline constexpr std::size_t batchSize = 128;

/// With fewer values, a batch costs more than it saves.
inline constexpr std::size_t smallestBatch = 8;

/// One value of a batch: a node of its pool, a computed number or bool, or an atom that stands for a value in the
/// workspace.
struct Item {
    static constexpr std::uint32_t noSlot = std::numeric_limits<std::uint32_t>::max();

    Handle handle;
    /// Its place among the pool's members.
    std::uint32_t slot = noSlot;
    /// The number of the input that it comes from.
    std::uint32_t owner = 0;

    [[nodiscard]] auto isNull() const -> bool { return handle == Handle(); }
    [[nodiscard]] auto isTrue() const -> bool { return !handle.isNullOrFalse(); }
    [[nodiscard]] auto isSmallInt() const -> bool { return handle.isIn(Handle::Column::SmallInt); }
    [[nodiscard]] auto isSmallNumber() const -> bool { return handle.isFloat() || isSmallInt(); }
    [[nodiscard]] auto isInWorkspace() const -> bool
    {
        return handle.isIn(Handle::Column::Atom) && handle.payload() > static_cast<std::uint64_t>(Handle::Atom::True);
    }

    /// NaN for all but a small number. It has no branch.
    [[nodiscard]] auto asNumber() const -> double
    {
        const std::array choices{handle.asFloat(), static_cast<double>(handle.signedPayload())};
        return choices[isSmallInt() ? 1 : 0];
    }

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
    static constexpr std::size_t mostItems = std::size_t{1} << 16U;
    static constexpr std::size_t mostCharacters = std::size_t{1} << 18U;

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
    [[nodiscard]] auto trial() -> Context&
    {
        if (!isOnTrial_) {
            beginTrial();
        }
        return *space_.trialContext;
    }

    /// They are uninitialised.
    [[nodiscard]] auto allot(std::size_t count) -> std::span<Item>
    {
        if (count >= Workspace::mostItems - space_.items.size()) {
            throw GiveUp();
        }
        return {&space_.items[space_.items.extend(count)], count};
    }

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

    /// False if no item can be in the workspace.
    [[nodiscard]] auto usesWorkspace() const -> bool { return !space_.boxes.empty() || space_.characters.size() > 0; }

    /// Null for an item that has none.
    [[nodiscard]] auto boxOf(const Item& item) const -> const Value*
    {
        const bool isBox = item.isInWorkspace() && item.handle.payload() < firstJoined;
        return isBox ? &space_.boxes[item.handle.payload() - firstBox] : nullptr;
    }

    /// Nothing unless it is a string, of a usual length.
    [[nodiscard]] auto textOf(const Item& item) const -> std::optional<std::string_view>
    {
        if (item.handle.isIn(Handle::Column::ShortText)) {
            return pool_.text(item.handle);
        }
        if (const Value* box = boxOf(item)) {
            return box->is(Type::String) ? std::optional(box->asText()) : std::nullopt;
        }
        if (item.isInWorkspace()) {
            return std::string_view(&space_.characters[item.handle.index()], item.handle.payload() / firstJoined);
        }
        return std::nullopt;
    }

    /// A string that borrows `text`.
    [[nodiscard]] auto borrowed(std::string_view text) -> Item { return boxed(Value::stringView(text)); }

    /// The two are short together. Their string costs no allocation unless it leaves the batch.
    [[nodiscard]] auto joined(std::string_view head, std::string_view tail) -> Item;

private:
    /// From here on, the payload of an atom is a size and an offset among the characters.
    static constexpr std::uint64_t firstJoined = std::uint64_t{1} << 32U;
    static constexpr std::uint64_t firstBox = static_cast<std::uint64_t>(Handle::Atom::True) + 1;

    void beginTrial();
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

[[gnu::always_inline]] inline auto Batch::valueOf(const Item& item) const -> Value
{
    if (item.slot != Item::noSlot) {
        return Value::stored(pool_, pool_.members()[item.slot]);
    }
    if (item.handle.isFloat()) {
        return Value::floating(item.handle.asFloat());
    }
    return item.isSmallInt() ? Value::integer(item.handle.signedPayload()) : computedValueOf(item);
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
