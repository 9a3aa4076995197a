#pragma once

#include "engine/text/large-pages.h"

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <limits>
#include <new>
#include <span>
#include <stdexcept>
#include <type_traits>
#include <utility>

namespace assay {

/// A flat column with 32-bit indexes. An append leaves an index valid, and a pointer only within what is reserved.
/// Unlike a vector it grows with `realloc`, which remaps a large block instead of holding two copies of it.
template <class Item>
class Arena {
    static_assert(std::is_trivially_copyable_v<Item>);

public:
    Arena() = default;
    Arena(const Arena& other) { append(other.all()); }
    Arena(Arena&& other) noexcept { swap(other); }
    auto operator=(Arena other) noexcept -> Arena&
    {
        swap(other);
        return *this;
    }
    ~Arena()
    {
        if (ownsItems_) {
            std::free(items_);
        }
    }

    /// Makes an empty arena a view of `items`, which must outlive it. It must not change afterwards.
    void borrow(std::span<const Item> items)
    {
        items_ = const_cast<Item*>(items.data());
        size_ = capacity_ = items.size();
        ownsItems_ = false;
    }

    /// Room that is never filled costs only address space.
    void reserve(std::size_t count)
    {
        if (count > capacity_) {
            grow(std::min(count, maxSize));
        }
    }

    void shrinkToFit()
    {
        if (size_ > 0 && size_ < capacity_) {
            reallocate(size_);
        }
    }

    /// Forgets the items from `size` on, and keeps their room.
    void truncate(std::size_t size) { size_ = size; }

    /// Returns the index of the first new item. They are uninitialised.
    auto extend(std::size_t count) -> std::uint32_t
    {
        if (count > capacity_ - size_) {
            grow(size_ + count);
        }
        size_ += count;
        return static_cast<std::uint32_t>(size_ - count);
    }

    auto append(Item item) -> std::uint32_t
    {
        const std::uint32_t index = extend(1);
        items_[index] = item;
        return index;
    }

    /// `items` must not lie in this arena.
    auto append(std::span<const Item> items) -> std::uint32_t
    {
        const std::uint32_t first = extend(items.size());
        std::copy(items.begin(), items.end(), items_ + first);
        return first;
    }

    [[nodiscard]] auto operator[](std::size_t index) -> Item& { return items_[index]; }
    [[nodiscard]] auto operator[](std::size_t index) const -> const Item& { return items_[index]; }
    [[nodiscard]] auto size() const -> std::size_t { return size_; }
    [[nodiscard]] auto bytes() const -> std::size_t { return size_ * sizeof(Item); }
    [[nodiscard]] auto all() const -> std::span<const Item> { return {items_, size_}; }

    [[nodiscard]] auto slice(std::size_t first, std::size_t count) const -> std::span<const Item>
    {
        return {items_ + first, count};
    }

private:
    static constexpr std::size_t maxSize = std::numeric_limits<std::uint32_t>::max();

    void swap(Arena& other) noexcept
    {
        std::swap(items_, other.items_);
        std::swap(size_, other.size_);
        std::swap(capacity_, other.capacity_);
        std::swap(ownsItems_, other.ownsItems_);
    }

    [[gnu::noinline]] void grow(std::size_t needed)
    {
        if (needed > maxSize) {
            throw std::length_error("a column holds at most 4,294,967,295 items");
        }
        reallocate(std::clamp(capacity_ * 2, needed, maxSize));
        preferLargePages(items_, capacity_ * sizeof(Item));
    }

    void reallocate(std::size_t capacity)
    {
        void* grown = std::realloc(items_, capacity * sizeof(Item));
        if (grown == nullptr) {
            throw std::bad_alloc();
        }
        items_ = static_cast<Item*>(grown);
        capacity_ = capacity;
    }

    Item* items_ = nullptr;
    std::size_t size_ = 0;
    std::size_t capacity_ = 0;
    bool ownsItems_ = true;
};

} // namespace assay
