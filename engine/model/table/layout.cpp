#include "engine/model/table/layout.h"

#include "engine/model/table/rows.h"
#include "engine/text/ascii.h"
#include "engine/text/line-index.h"

#include <span>

namespace assay::table {
namespace {

constexpr std::size_t rowsToJudge = 100;
constexpr std::size_t mostTitleRows = 20;

auto firstRows(std::string_view text, char separator, Offset start) -> std::vector<Row>
{
    std::vector<Row> rows;
    RowScanner scanner(text, separator, start);
    for (Row row; rows.size() < rowsToJudge && scanner.next(row);) {
        rows.push_back(row);
    }
    return rows;
}

/// How many rows are a title or remarks. In doubt none, as a header can look like one.
auto titleRowCount(std::string_view text, const std::vector<Row>& rows) -> std::size_t
{
    const auto isRemark = [&](const Row& row) {
        return text[row.span.begin] == '#' || text[row.span.begin] == '`';
    };
    const auto mayBeTitle = [&](const Row& row) {
        const bool standsAlone = row.filledCount() == 1 && !row.cells.front().isEmpty();
        return standsAlone || (isRemark(row) && row.cells.size() != rows.back().cells.size());
    };
    const auto header = std::ranges::find_if_not(rows, mayBeTitle);
    const auto count = static_cast<std::size_t>(header - rows.begin());
    if (header == rows.end() || count > mostTitleRows) {
        return 0;
    }
    const auto startsWithDigit = [&](const Cell& cell) {
        return !cell.isEmpty() && ascii::isDigit(cell.rawIn(text).front());
    };
    const bool looksLikeHeader = header->filledCount() > 2 && std::ranges::none_of(header->cells, startsWithDigit);
    return looksLikeHeader || header->followsBlank || isRemark(rows.front()) ? count : 0;
}

struct Candidate {
    Layout layout;
    std::size_t width = 0;

    [[nodiscard]] auto merit() const -> std::pair<std::size_t, std::size_t> { return {layout.fittingRows, width}; }
};

auto judge(std::string_view text, char separator, Offset start) -> Candidate
{
    const std::vector<Row> rows = firstRows(text, separator, start);
    Candidate candidate{{.separator = separator, .header = start}};
    if (rows.empty()) {
        return candidate;
    }
    const std::span<const Row> body = std::span(rows).subspan(titleRowCount(text, rows));
    if (body.size() < rows.size()) {
        candidate.layout.title = rows.front().span.begin;
        candidate.layout.header = body.front().span.begin;
    }
    candidate.width = body.front().cells.size();
    for (const Row& row : body.subspan(1)) {
        const bool quotesFit = separator == '\t' || (!row.badQuote && !body.front().badQuote);
        candidate.layout.fittingRows += candidate.width > 1 && row.cells.size() == candidate.width && quotesFit ? 1 : 0;
    }
    return candidate;
}

} // namespace

auto findLayout(std::string_view text, char usual) -> Layout
{
    // Excel reads and writes this line.
    constexpr std::string_view declaration = "sep=";
    if (ascii::equalIgnoringCase(text.substr(0, declaration.size()), declaration) &&
        endOfLine(text, 0) == declaration.size() + 1) {
        return judge(text, text[declaration.size()], startOfNextLine(text, 0)).layout;
    }
    Candidate best = judge(text, usual, 0);
    for (const char separator : {',', ';', '\t', '|'}) {
        const Candidate candidate = judge(text, separator, 0);
        if (candidate.merit() > best.merit()) {
            best = candidate;
        } else if (candidate.merit() == best.merit() && separator != best.layout.separator && candidate.width > 1) {
            best.layout.rival = separator;
        }
    }
    return best.layout;
}

} // namespace assay::table
