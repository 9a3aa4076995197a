#pragma once

#include "engine/ascent/data/table.h"
#include "engine/model/value.h"

namespace assay::ascent {

using CellsPtr = std::shared_ptr<const Cells>;

/// As a sample would hold it. The value keeps `cells`, and strings borrow from them.
[[nodiscard]] auto toValue(const CellsPtr& cells, Cell cell, TypeId type) -> Value;

/// As a program would write it: `Some("a")`. Past about `maxBytes`, it ends in an ellipsis.
[[nodiscard]] auto toText(const Cells& cells, Cell cell, TypeId type, std::size_t maxBytes = SIZE_MAX) -> std::string;

/// As Rust's `{:?}` writes it, which leaves out the name of an enum.
[[nodiscard]] auto toDebugText(const Cells& cells, Cell cell, TypeId type, std::size_t maxBytes) -> std::string;

/// As Rust's `{}` writes a number, a bool, a char or a string.
[[nodiscard]] auto toDisplayText(const Cells& cells, Cell cell, TypeId type) -> std::string;

/// About the length of any of these. It counts no further than `enough`.
[[nodiscard]] auto textSize(const Cells& cells, Cell cell, TypeId type, std::size_t enough) -> std::size_t;

/// As JSON: an array with an array for each of these rows.
void appendRows(std::string& output, const CellsPtr& cells, const Table& table, std::span<const RowId> rows);

} // namespace assay::ascent
