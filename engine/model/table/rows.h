#pragma once

#include "engine/text/span.h"

#include <optional>
#include <string>
#include <vector>

namespace assay::table {

struct Cell {
    /// With its quotes, and without the spaces around it.
    Span span;
    bool isQuoted = false;

    /// Within the quotes, where a quote is still doubled.
    [[nodiscard]] auto rawIn(std::string_view text) const -> std::string_view
    {
        return isQuoted ? Span{span.begin + 1, span.end - 1}.in(text) : span.in(text);
    }

    [[nodiscard]] auto textIn(std::string_view text) const -> std::string;
    [[nodiscard]] auto isEmpty() const -> bool { return span.size() == (isQuoted ? 2 : 0); }
};

struct Row {
    Span span;
    std::vector<Cell> cells;
    /// The start of a cell whose quotes do not close at its end. That cell is read as if it had none.
    std::optional<Offset> badQuote;
    bool followsBlank = false;

    [[nodiscard]] auto filledCount() const -> std::size_t;
};

/// Splits CSV as RFC 4180 has it, with any separator and any line ends.
class RowScanner {
public:
    RowScanner(std::string_view text, char separator, Offset start) : text_(text), separator_(separator), offset_(start)
    {
    }

    /// Passes over blank lines and rows of bare separators. False at the end.
    auto next(Row& row) -> bool;

private:
    void scanRow(Row& row);
    auto scanCell(Row& row) -> Cell;
    [[nodiscard]] auto endOfQuoted() const -> std::optional<Offset>;
    [[nodiscard]] auto isPadding(Offset offset) const -> bool;
    [[nodiscard]] auto skipPadding(Offset offset) const -> Offset;
    [[nodiscard]] auto endsCell(Offset offset) const -> bool;

    std::string_view text_;
    char separator_;
    Offset offset_;
};

} // namespace assay::table
