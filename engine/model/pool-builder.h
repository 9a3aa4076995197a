#pragma once

#include "engine/model/pool.h"

#include <unordered_map>
#include <vector>

namespace assay {

/// Fills a pool, on one thread. A container can grow at any time, and its handle stays the same.
/// A handle of the wrong kind throws `std::invalid_argument`.
class PoolBuilder {
public:
    /// Without `strings`, the pool gets a string pool of its own.
    explicit PoolBuilder(std::shared_ptr<StringPool> strings = nullptr);

    [[nodiscard]] static auto null() -> Handle { return {}; }
    [[nodiscard]] static auto boolean(bool value) -> Handle { return Handle::boolean(value); }
    [[nodiscard]] static auto floating(double value) -> Handle { return Handle::floating(value); }
    [[nodiscard]] auto integer(std::int64_t value) -> Handle;
    [[nodiscard]] auto string(std::string_view value) -> Handle;
    [[nodiscard]] auto bytes(std::string_view value) -> Handle;

    [[nodiscard]] auto newArray() -> Handle;
    [[nodiscard]] auto newObject() -> Handle;

    /// An object that may hold a key more than once.
    [[nodiscard]] auto newMultimap() -> Handle;

    void append(Handle array, Handle element);

    /// In a plain object, a key that is already there keeps its place and takes the new value.
    void addField(Handle object, std::string_view key, Handle value);

    /// Adds each field of `source` to `object`, as `addField` would. Arrays and objects in them are shared, not copied.
    void extend(Handle object, Handle source);

    void addRoot(Handle root);

    /// For readers: makes room for what this much JSON usually holds.
    void reserveFor(std::size_t jsonBytes);

    /// For readers: an integer past the range of an int. Once the pool is finished, it is the nearest float and
    /// remembers these decimal digits.
    [[nodiscard]] auto wideInteger(std::string_view digits) -> Handle;

    /// For readers: fills an empty container at once, which is faster and leaves no gaps in the arenas.
    void setElements(Handle array, std::span<const Handle> elements);
    void setFields(Handle object, std::span<const StringId> keys, std::span<const Handle> values);

    /// For readers that learn only at its end that an empty object is a multimap.
    void makeMultimap(Handle object);

    /// For readers: empties a container that turned out to be no part of the data, so that no scan meets its members.
    void discard(Handle container);

    /// What has been built so far. Views of it last until the next change.
    [[nodiscard]] auto pool() const -> const Pool& { return *pool_; }

    [[nodiscard]] auto finish() && -> std::shared_ptr<const Pool>;

    /// For readers that create each container before its children and fill it right after them, and use it once.
    /// Unless a container also grew piecemeal, the pool can then be scanned.
    [[nodiscard]] auto finishInDocumentOrder() && -> std::shared_ptr<const Pool>;

private:
    [[nodiscard]] auto storeText(std::string_view text) -> Pool::Slice;
    [[nodiscard]] auto arrayOf(Handle handle) -> Pool::Slice&;
    [[nodiscard]] auto objectOf(Handle handle) -> Pool::Object&;

    void addField(Handle object, StringId key, Handle value);

    /// Makes room for one more member. Returns the new capacity if the members had to move, else zero.
    auto reserveOneMore(Pool::Slice& members) -> std::size_t;

    /// Where an equal list of keys starts, stored now or before. Nothing if a plain object repeats a key.
    [[nodiscard]] auto sharedKeys(std::span<const StringId> keys, Handle object) -> std::optional<std::uint32_t>;

    void settleWideIntegers(Arena<Handle>& slots);

    std::shared_ptr<Pool> pool_;
    std::vector<Pool::Slice> wideDigits_;
    /// For members that were moved to grow: from their start to the slots reserved there.
    std::unordered_map<std::uint32_t, std::size_t> capacities_;
    /// Lists of keys by hash. A collision only costs a second copy of a list.
    std::vector<Pool::Slice> recentKeyLists_;
    bool hasGrownPiecemeal_ = false;
};

} // namespace assay
