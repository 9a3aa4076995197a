#include "engine/model/table/rows.h"

#include "engine/text/ascii.h"
#include "engine/text/line-index.h"

namespace assay::table {

auto Cell::textIn(std::string_view text) const -> std::string
{
    std::string_view raw = rawIn(text);
    std::string content;
    for (std::size_t quote = 0; isQuoted && (quote = raw.find('"')) != std::string_view::npos;) {
        content += raw.substr(0, quote + 1);
        raw.remove_prefix(quote + 2);
    }
    return content += raw;
}

auto Row::filledCount() const -> std::size_t
{
    return cells.size() - static_cast<std::size_t>(std::ranges::count_if(cells, &Cell::isEmpty));
}

auto RowScanner::next(Row& row) -> bool
{
    for (row.followsBlank = false; offset_ < text_.size(); row.followsBlank = true) {
        scanRow(row);
        if (std::ranges::any_of(row.cells, [](const Cell& cell) { return !cell.span.empty(); })) {
            return true;
        }
    }
    return false;
}

void RowScanner::scanRow(Row& row)
{
    row.cells.clear();
    row.badQuote.reset();
    row.span.begin = offset_;
    row.cells.push_back(scanCell(row));
    while (offset_ < text_.size() && text_[offset_] == separator_) {
        ++offset_;
        row.cells.push_back(scanCell(row));
    }
    row.span.end = offset_;
    offset_ = startOfNextLine(text_, offset_);
}

auto RowScanner::scanCell(Row& row) -> Cell
{
    offset_ = skipPadding(offset_);
    const Offset begin = offset_;
    if (offset_ < text_.size() && text_[offset_] == '"') {
        if (const std::optional<Offset> end = endOfQuoted()) {
            offset_ = skipPadding(*end);
            return {.span = {begin, *end}, .isQuoted = true};
        }
        row.badQuote = row.badQuote.value_or(begin);
    }
    while (!endsCell(offset_)) {
        ++offset_;
    }
    Offset end = offset_;
    while (end > begin && isPadding(end - 1)) {
        --end;
    }
    return {.span = {begin, end}};
}

auto RowScanner::endOfQuoted() const -> std::optional<Offset>
{
    Offset quote = text_.find('"', offset_ + 1);
    while (quote != std::string_view::npos && text_.substr(quote).starts_with("\"\"")) {
        quote = text_.find('"', quote + 2);
    }
    const bool closesCell = quote != std::string_view::npos && endsCell(skipPadding(quote + 1));
    return closesCell ? std::optional(quote + 1) : std::nullopt;
}

auto RowScanner::isPadding(Offset offset) const -> bool
{
    return text_[offset] != separator_ && (text_[offset] == ' ' || text_[offset] == '\t');
}

auto RowScanner::skipPadding(Offset offset) const -> Offset
{
    while (offset < text_.size() && isPadding(offset)) {
        ++offset;
    }
    return offset;
}

auto RowScanner::endsCell(Offset offset) const -> bool
{
    return offset == text_.size() || text_[offset] == separator_ || ascii::isLineBreak(text_[offset]);
}

} // namespace assay::table
