#pragma once

#include "engine/model/arena.h"
#include "engine/model/handle.h"
#include "engine/model/string-pool.h"

#include <memory>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

namespace assay {

class Value;

/// Data in columns. `PoolBuilder` makes one; from then on it is immutable, and threads share it freely.
/// Most code reads it through `Value`.
class Pool {
public:
    /// A run of items in an arena.
    struct Slice {
        std::uint32_t first = 0;
        std::uint32_t size = 0;
    };

    struct Object {
        Slice members;
        /// Where the keys start, one for each member. Objects with the same keys mostly share them.
        std::uint32_t firstKey = 0;
    };

    /// An integer past the range of an int. Its slot holds the nearest float.
    struct WideInteger {
        const Handle* slot = nullptr;
        std::string_view digits;
    };

    explicit Pool(std::shared_ptr<StringPool> strings);
    Pool(const Pool&) = delete;
    auto operator=(const Pool&) -> Pool& = delete;
    ~Pool();

    [[nodiscard]] auto rootCount() const -> std::size_t { return roots_.size(); }
    [[nodiscard]] auto root(std::size_t index) const -> Value;

    [[nodiscard]] auto strings() const -> const std::shared_ptr<StringPool>& { return strings_; }

    /// Tells pools apart where an address could have been reused. Never zero.
    [[nodiscard]] auto serial() const -> std::uint64_t { return serial_; }

    /// Containers are numbered as they were created, which for JSON is document order.
    [[nodiscard]] auto arrays() const -> std::span<const Slice> { return arrays_.all(); }
    [[nodiscard]] auto objects() const -> std::span<const Object> { return objects_.all(); }
    [[nodiscard]] auto members() const -> std::span<const Handle> { return members_.all(); }
    [[nodiscard]] auto characters() const -> std::span<const char> { return characters_.all(); }

    /// Whether containers were filled as a reader of a tree fills them, which `subtree.h` relies on.
    [[nodiscard]] auto isInDocumentOrder() const -> bool { return isInDocumentOrder_; }

    /// None for a scalar.
    [[nodiscard]] auto membersOf(Handle node) const -> std::span<const Handle>
    {
        if (!node.isContainer()) {
            return {};
        }
        const Slice slice = node.isIn(Handle::Column::Array) ? arrays_[node.index()] : objects_[node.index()].members;
        return members_.slice(slice.first, slice.size);
    }

    [[nodiscard]] static constexpr auto maskOf(StringId key) -> std::uint32_t
    {
        return 1U << (static_cast<std::uint32_t>(key) % 32);
    }

    /// In document order: has at least the masks of all the object's keys, so it rules most others out at a glance.
    [[nodiscard]] auto keyMaskOf(const Object& object) const -> std::uint32_t { return keyMasks_[object.firstKey]; }

    [[nodiscard]] auto keysOf(const Object& object) const -> std::span<const StringId>
    {
        return keys_.slice(object.firstKey, object.members.size);
    }

    /// The position of the first member with this key, or the object's size.
    [[nodiscard]] auto positionOf(const Object& object, StringId key) const -> std::uint32_t
    {
        if (object.members.size > widestUnindexed) {
            return indexedPositionOf(object, key);
        }
        std::uint32_t position = 0;
        while (position < object.members.size && keys_[object.firstKey + position] != key) {
            ++position;
        }
        return position;
    }

    [[nodiscard]] auto isMultimap(std::uint32_t object) const -> bool;

    [[nodiscard]] auto largeInt(Handle handle) const -> std::int64_t { return largeInts_[handle.index()]; }

    /// Null unless this member or root is one.
    [[nodiscard]] auto wideIntegerAt(const Handle& slot) const -> const WideInteger*
    {
        return wideIntegers_.empty() ? nullptr : findWideInteger(slot);
    }

    /// The content of a string or of bytes.
    [[nodiscard]] auto text(Handle handle) const -> std::string_view
    {
        const Slice slice = handle.column() == Handle::Column::ShortText
                                ? Slice{handle.index(), static_cast<std::uint32_t>(handle.payload() >> 32U)}
                                : texts_[handle.index()];
        return {characters_.all().data() + slice.first, slice.size};
    }

private:
    friend class PoolBuilder;
    friend class PackReader;
    friend class PackWriter;

    /// Up to this many keys are scanned; more get a hash index.
    static constexpr std::uint32_t widestUnindexed = 32;

    struct Indexes;

    [[nodiscard]] auto indexedPositionOf(const Object& object, StringId key) const -> std::uint32_t;

    [[nodiscard, gnu::pure]] auto findWideInteger(const Handle& slot) const -> const WideInteger*;

    /// Makes the key at `position` findable, unless an earlier one is the same. False in that case.
    auto indexKey(std::uint32_t firstKey, std::uint32_t position) -> bool;

    /// Derives the mask of a list of keys, and its index if it is wide. False if a key is repeated.
    auto describeKeys(Slice keys) -> bool;
    void markMultimap(std::uint32_t object);

    std::shared_ptr<StringPool> strings_;
    std::uint64_t serial_;
    Arena<Handle> roots_;
    Arena<Handle> members_;
    Arena<StringId> keys_;
    Arena<Slice> arrays_;
    Arena<Object> objects_;
    Arena<std::int64_t> largeInts_;
    Arena<Slice> texts_;
    Arena<char> characters_;
    /// In the order of their slots' addresses.
    std::vector<WideInteger> wideIntegers_;
    /// At the start of each list of keys.
    std::vector<std::uint32_t> keyMasks_{0};
    bool isInDocumentOrder_ = false;
    /// What the arenas borrow from, if they do.
    std::shared_ptr<const void> storage_;
    std::unique_ptr<Indexes> indexes_;
};

} // namespace assay
