#include "engine/ascent/data/row-set.h"

#include "engine/text/large-pages.h"

#include <stdexcept>

namespace assay::ascent {
namespace {

auto withRoomFor(std::size_t count) -> std::vector<std::uint64_t>
{
    std::vector<std::uint64_t> block;
    block.reserve(count);
    preferLargePages(block.data(), count * sizeof(std::uint64_t));
    return block;
}

} // namespace

auto RowSet::add(const Cell* cells, std::size_t slot, std::uint32_t hash) -> RowId
{
    if (size_ == noRow / 2) {
        throw std::length_error("a relation is past the limit of two billion tuples");
    }
    if (cells_.size() + width_ > cells_.capacity()) {
        std::vector<Cell> larger = withRoomFor(2 * cells_.size() + width_);
        larger.assign(cells_.begin(), cells_.end());
        cells_ = std::move(larger);
    }
    cells_.insert(cells_.end(), cells, cells + width_);
    keyCount_ += slots_[slot] == emptySlot ? 1 : 0;
    slots_[slot] = std::uint64_t{hash} << 32U | size_;
    if (keyCount_ * 3 > slots_.size() * 2) {
        growSlots();
    }
    return size_++;
}

void RowSet::growSlots()
{
    std::vector<std::uint64_t> larger = withRoomFor(slots_.size() * 2);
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
