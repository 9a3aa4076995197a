#pragma once

#include "engine/text/span.h"

#include <optional>

namespace assay::table {

/// How a table is written, as far as its first rows show.
struct Layout {
    char separator = ',';
    /// Where the header starts, or blank lines before it.
    Offset header = 0;
    /// The first line above the header that holds something, such as a title.
    std::optional<Offset> title;
    /// Among the first rows, those that have as many cells as a header of two or more.
    std::size_t fittingRows = 0;
    /// Another separator that fits just as well.
    std::optional<char> rival;
};

/// `usual` is the separator that wins a tie, and that of a table with one column.
[[nodiscard]] auto findLayout(std::string_view text, char usual) -> Layout;

} // namespace assay::table
