#pragma once

#include "engine/model/arena.h"

namespace assay::ascent {

/// One value of any type. Two values of a type are equal exactly if their cells are.
using Cell = std::uint64_t;

using RowId = std::uint32_t;
inline constexpr RowId noRow = UINT32_MAX;

/// Rows of one width, side by side in one block and numbered as they came.
class RowList {
public:
    explicit RowList(std::size_t width) : width_(width) {}

    [[nodiscard]] auto width() const -> std::size_t { return width_; }
    [[nodiscard]] auto size() const -> RowId { return size_; }
    [[nodiscard]] auto bytes() const -> std::size_t { return cells_.bytes(); }

    /// It lasts until the next row is added.
    [[nodiscard]] auto operator[](RowId row) const -> std::span<const Cell>
    {
        return cells_.slice(row * width_, width_);
    }
    [[nodiscard]] auto lastOf(RowId row) -> Cell& { return cells_[row * width_ + width_ - 1]; }

    /// `cells` must not lie in this list.
    auto append(const Cell* cells) -> RowId
    {
        if (size_ == noRow / 2) {
            throw std::length_error("a relation is past the limit of two billion tuples");
        }
        // For a few cells, a loop beats a call of memmove.
        for (const Cell cell : std::span(cells, width_)) {
            cells_.append(cell);
        }
        return size_++;
    }

private:
    std::size_t width_;
    RowId size_ = 0;
    Arena<Cell> cells_;
};

} // namespace assay::ascent
