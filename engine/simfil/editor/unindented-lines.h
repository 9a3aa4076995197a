#pragma once

#include "engine/simfil/file/query-file.h"

namespace assay::simfil::editor {

/// One mistake that spoils several queries: they were meant as one, but later lines start in column one.
struct SplitQuery {
    Diagnostic diagnostic;
    /// It stands for the diagnostics of this many queries, from the first on.
    std::size_t queryCount = 0;
};

/// Looks at the query at `index` and those below it.
[[nodiscard]] auto findSplitQuery(const QueryFile& file, std::size_t index, const Inputs& inputs)
    -> std::optional<SplitQuery>;

/// How many queries that looks at, at most, if it starts at `first`.
[[nodiscard]] auto queriesReadForSplit(const Entry& first) -> std::size_t;

} // namespace assay::simfil::editor
