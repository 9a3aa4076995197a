#pragma once

#include <algorithm>
#include <cstdint>
#include <functional>
#include <span>
#include <vector>

namespace assay::ascent {

/// One value of any type. Two values of a type are equal exactly if their cells are.
using Cell = std::uint64_t;

using RowId = std::uint32_t;
inline constexpr RowId noRow = UINT32_MAX;

/// Rows of one width, side by side in one block and numbered as they came. A hash table finds one by its key, which
/// is its first cells.
class RowSet {
public:
    RowSet(std::size_t width, std::size_t keyWidth) : width_(width), keyWidth_(keyWidth) {}
    explicit RowSet(std::size_t width) : RowSet(width, width) {}

    [[nodiscard]] auto size() const -> RowId { return size_; }
    [[nodiscard]] auto bytes() const -> std::size_t { return (cells_.capacity() + slots_.capacity()) * sizeof(Cell); }

    /// It lasts until the next row is added.
    [[nodiscard]] auto operator[](RowId row) const -> std::span<const Cell>
    {
        return {cells_.data() + row * width_, width_};
    }

    /// `noRow` if there is none.
    [[nodiscard]] auto find(const Cell* key) const -> RowId { return rowIn(slots_[slotFor(key, hashOf(key))]); }

    /// The row with this key, and whether it was added now. `cells` must not lie in this set.
    auto insert(const Cell* cells) -> std::pair<RowId, bool>
    {
        const std::uint32_t hash = hashOf(cells);
        const std::size_t slot = slotFor(cells, hash);
        if (slots_[slot] != emptySlot) {
            return {rowIn(slots_[slot]), false};
        }
        return {add(cells, slot, hash), true};
    }

    /// Adds a row whose key is there already. From now on that key finds the new row.
    auto supersede(const Cell* cells) -> RowId { return add(cells, slotFor(cells, hashOf(cells)), hashOf(cells)); }

    /// For a cell that is no part of the key.
    void setLast(RowId row, Cell cell) { cells_[row * width_ + width_ - 1] = cell; }

private:
    /// A slot holds a key's hash above its row, so that few probes look at a row, and growing looks at none.
    static constexpr std::uint64_t emptySlot = noRow;

    static auto rowIn(std::uint64_t slot) -> RowId { return static_cast<RowId>(slot); }
    static auto hashIn(std::uint64_t slot) -> std::uint32_t { return static_cast<std::uint32_t>(slot >> 32U); }

    [[nodiscard]] auto hashOf(const Cell* key) const -> std::uint32_t
    {
        constexpr std::uint64_t goldenRatio = 0x9E37'79B9'7F4A'7C15;
        std::uint64_t hash = 0;
        for (std::size_t column = 0; column < keyWidth_; ++column) {
            hash = (hash ^ key[column]) * goldenRatio;
            hash ^= hash >> 32U;
        }
        return hashIn(hash * goldenRatio);
    }

    /// The slot of this key, or else the empty one that it would take.
    [[nodiscard]] auto slotFor(const Cell* key, std::uint32_t hash) const -> std::size_t
    {
        const std::size_t mask = slots_.size() - 1;
        for (std::size_t slot = hash & mask;; slot = (slot + 1) & mask) {
            const std::uint64_t entry = slots_[slot];
            // With a predicate this stays a loop, which for a few cells beats a call of memcmp.
            if (entry == emptySlot ||
                (hashIn(entry) == hash &&
                 std::equal(key, key + keyWidth_, (*this)[rowIn(entry)].data(), std::equal_to()))) {
                return slot;
            }
        }
    }

    auto add(const Cell* cells, std::size_t slot, std::uint32_t hash) -> RowId;
    void growSlots();

    std::size_t width_;
    std::size_t keyWidth_;
    RowId size_ = 0;
    std::size_t keyCount_ = 0;
    std::vector<Cell> cells_;
    std::vector<std::uint64_t> slots_{emptySlot, emptySlot};
};

} // namespace assay::ascent
