#pragma once

#include "engine/ascent/data/cells.h"

namespace assay::ascent {

/// How `format!` writes one value: what follows the colon in `{:>5.2}`. It fits a cell.
struct Placeholder {
    static constexpr std::uint8_t noPrecision = UINT8_MAX;

    std::uint16_t width = 0;
    std::uint8_t precision = noPrecision;
    char fill = ' ';
    /// `<`, `^` or `>`; `0` for zeros after the sign; or a space, if the type decides.
    char alignment = ' ';
    /// `?`, `x`, `X`, `b` or `o`, or a space.
    char style = ' ';
    std::uint16_t unused = 0;

    /// Nothing if it asks for more than this can hold.
    [[nodiscard]] static auto read(std::string_view text) -> std::optional<Placeholder>;

    [[nodiscard]] auto takes(const TypeTable& types, TypeId type) const -> bool;
    [[nodiscard]] auto write(const Cells& cells, Cell cell, TypeId type) const -> std::string;
};

} // namespace assay::ascent
