#include "engine/ascent/data/row-set.h"

#include "engine/text/large-pages.h"

namespace assay::ascent {

auto RowSet::add(const Cell* cells, std::size_t slot, std::uint32_t hash) -> RowId
{
    const RowId row = rows_.append(cells);
    slots_[slot] = std::uint64_t{hash} << 32U | row;
    // Within the cache, what costs is a second probe, as the processor cannot foresee it.
    if (std::size_t{size()} * (outgrowsCache() ? 3 : 8) > slots_.size() * 2) {
        growSlots();
    }
    return row;
}

void RowSet::growSlots()
{
    std::vector<std::uint64_t> larger;
    larger.reserve(slots_.size() * 2);
    preferLargePages(larger.data(), larger.capacity() * sizeof(std::uint64_t));
    larger.assign(slots_.size() * 2, emptySlot);
    const std::size_t mask = larger.size() - 1;
    for (const std::uint64_t entry : slots_) {
        if (entry != emptySlot) {
            std::size_t slot = hashIn(entry) & mask;
            while (larger[slot] != emptySlot) {
                slot = (slot + 1) & mask;
            }
            larger[slot] = entry;
        }
    }
    slots_ = std::move(larger);
}

} // namespace assay::ascent
