#pragma once

#include "engine/text/span.h"

#include <string_view>
#include <vector>

namespace assay {

/// A place as people count it: from one, and the column in characters.
struct LineColumn {
    std::size_t line = 1;
    std::size_t column = 1;

    auto operator==(const LineColumn&) const -> bool = default;
};

/// The end of the line that holds `offset`, before its line break. Lines end in LF, CRLF or CR.
[[nodiscard]] auto endOfLine(std::string_view text, Offset offset) -> Offset;
[[nodiscard]] auto startOfLine(std::string_view text, Offset offset) -> Offset;

/// The start of the line after the one that holds `offset`, or the end of the text.
[[nodiscard]] auto startOfNextLine(std::string_view text, Offset offset) -> Offset;

/// Without the white space at its ends.
[[nodiscard]] auto trimmedSpan(std::string_view text, Span span) -> Span;

/// Where the lines of a text start. It borrows the text.
class LineIndex {
public:
    explicit LineIndex(std::string_view text);

    [[nodiscard]] auto text() const -> std::string_view { return text_; }
    [[nodiscard]] auto lineCount() const -> std::size_t { return starts_.size(); }

    /// Counts from zero.
    [[nodiscard]] auto lineOf(Offset offset) const -> std::size_t;

    /// The line without its line break.
    [[nodiscard]] auto span(std::size_t line) const -> Span;

    [[nodiscard]] auto lineColumn(Offset offset) const -> LineColumn;

private:
    std::string_view text_;
    std::vector<Offset> starts_;
};

} // namespace assay
