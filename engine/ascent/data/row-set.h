#pragma once

#include "engine/ascent/data/row-list.h"

#include <functional>
#include <vector>

namespace assay::ascent {

/// Rows, and a hash table that finds one by its key, which is its first cells.
class RowSet {
public:
    RowSet(std::size_t width, std::size_t keyWidth) : rows_(width), keyWidth_(keyWidth) {}
    explicit RowSet(std::size_t width) : RowSet(width, width) {}

    [[nodiscard]] auto size() const -> RowId { return rows_.size(); }
    [[nodiscard]] auto bytes() const -> std::size_t { return rows_.bytes() + slots_.size() * sizeof(Cell); }

    [[nodiscard]] auto rows() const -> const RowList& { return rows_; }

    /// It lasts until the next row is added.
    [[nodiscard]] auto operator[](RowId row) const -> std::span<const Cell> { return rows_[row]; }

    /// For a cell that is no part of the key.
    [[nodiscard]] auto lastOf(RowId row) -> Cell& { return rows_.lastOf(row); }

    /// `noRow` if there is none.
    [[nodiscard]] auto find(const Cell* key) const -> RowId
    {
        const std::span cells(key, keyWidth_);
        return rowIn(slots_[slotFor(cells, hashOf(cells))]);
    }

    /// The row with this key, and whether it was added now. `cells` must not lie in this set.
    auto insert(const Cell* cells) -> std::pair<RowId, bool> { return insert(std::span(cells, keyWidth_)); }

    /// Likewise; the rest of the row follows `key`. With an extent that is fixed, the loops over it are unrolled.
    template <std::size_t Extent>
    auto insert(std::span<const Cell, Extent> key) -> std::pair<RowId, bool>
    {
        const std::uint32_t hash = hashOf(key);
        const std::size_t slot = slotFor(key, hash);
        if (slots_[slot] != emptySlot) {
            return {rowIn(slots_[slot]), false};
        }
        return {add(key.data(), slot, hash), true};
    }

    [[nodiscard]] auto outgrowsCache() const -> bool { return slots_.size() > (1U << 16U); }

    /// Asks for the memory in which this key will be looked up.
    void prefetch(const Cell* key) const
    {
        __builtin_prefetch(&slots_[hashOf(std::span(key, keyWidth_)) & (slots_.size() - 1)]);
    }

private:
    /// A slot holds a key's hash above its row, so that few probes look at a row, and growing looks at none.
    static constexpr std::uint64_t emptySlot = noRow;

    static auto rowIn(std::uint64_t slot) -> RowId { return static_cast<RowId>(slot); }
    static auto hashIn(std::uint64_t slot) -> std::uint32_t { return static_cast<std::uint32_t>(slot >> 32U); }

    template <std::size_t Extent>
    [[nodiscard]] static auto hashOf(std::span<const Cell, Extent> key) -> std::uint32_t
    {
        constexpr std::uint64_t goldenRatio = 0x9E37'79B9'7F4A'7C15;
        std::uint64_t hash = 0;
        for (const Cell cell : key) {
            hash = (hash ^ cell) * goldenRatio;
            hash ^= hash >> 32U;
        }
        return hashIn(hash * goldenRatio);
    }

    /// The slot of this key, or else the empty one that it would take.
    template <std::size_t Extent>
    [[nodiscard]] auto slotFor(std::span<const Cell, Extent> key, std::uint32_t hash) const -> std::size_t
    {
        const std::size_t mask = slots_.size() - 1;
        for (std::size_t slot = hash & mask;; slot = (slot + 1) & mask) {
            const std::uint64_t entry = slots_[slot];
            // With a predicate of our own this stays a loop, which for a few cells beats a call of memcmp.
            if (entry == emptySlot ||
                (hashIn(entry) == hash && std::equal(key.begin(), key.end(), (*this)[rowIn(entry)].data(),
                                                     [](Cell left, Cell right) { return left == right; }))) {
                return slot;
            }
        }
    }

    auto add(const Cell* cells, std::size_t slot, std::uint32_t hash) -> RowId;
    void growSlots();

    RowList rows_;
    std::size_t keyWidth_;
    std::vector<std::uint64_t> slots_{emptySlot, emptySlot};
};

} // namespace assay::ascent
