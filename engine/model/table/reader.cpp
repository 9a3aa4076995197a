#include "engine/model/json-repair.h"
#include "engine/model/table/layout.h"
#include "engine/model/table/rows.h"
#include "engine/model/tree-builder.h"
#include "engine/text/ascii.h"
#include "engine/text/display.h"
#include "engine/text/format.h"

#include <unordered_map>
#include <unordered_set>

namespace assay::table {
namespace {

/// `1,5`, `1 234`, `(12)`, `12-` or `−3`, but no date or code.
auto isNumberInOtherStyle(std::string_view cell) -> bool
{
    const bool hasOnlyTheirCharacters =
        cell.find_first_not_of("0123456789.,-()\u00A0\u202F\u2212") == std::string::npos;
    const bool hasMark = cell.find_first_not_of("0123456789.-") != std::string::npos || cell.ends_with('-');
    return hasOnlyTheirCharacters && hasMark && std::ranges::any_of(cell, ascii::isDigit);
}

/// What the cells of one column are like.
struct Column {
    std::size_t numbers = 0;
    std::size_t numbersInOtherStyle = 0;
    std::size_t texts = 0;
    /// Other than digits with a zero in front, which plainly are a code.
    std::optional<Cell> firstText;
    std::string name;
    /// Nothing for a column with neither a name nor a value, which is left out.
    std::optional<StringId> key;

    [[nodiscard]] auto isNumeric() const -> bool { return numbers > 0 && texts == 0; }

    void tally(const Cell& cell, std::string_view raw)
    {
        if (isJsonNumber(raw)) {
            ++numbers;
        } else if (!raw.empty()) {
            ++texts;
            numbersInOtherStyle += isNumberInOtherStyle(raw) ? 1 : 0;
            if (!firstText && !std::ranges::all_of(raw, ascii::isDigit)) {
                firstText = cell;
            }
        }
    }
};

/// Goes over the rows twice, as a column's type depends on all of them.
class TableReader {
public:
    TableReader(std::string_view text, const ReadOptions& options, NodePlaces* places)
        : text_(text), format_(options.format.value_or(SampleFormat::Csv)),
          layout_(findLayout(text, format_ == SampleFormat::Tsv ? '\t' : ',')), builder_(text, options, places)
    {
    }

    auto read() && -> JsonData
    {
        builder_.open(false, {0, text_.size()});
        RowScanner rows(text_, layout_.separator, layout_.header);
        if (rows.next(header_)) {
            checkHeader();
            survey(rows);
            nameColumns();
            std::ranges::for_each(columns_, [&](const Column& column) { explainType(column); });
            for (Row row; rows.next(row);) {
                addRow(row);
            }
        }
        builder_.close();
        return std::move(builder_).finish(format_);
    }

private:
    void checkQuotes(const Row& row) const
    {
        // Most programs that write tabs know no quoting.
        if (row.badQuote && layout_.separator != '\t') {
            builder_.fail(*row.badQuote,
                          R"(this cell's quotes do not close at its end; within them, write `"` as `""`)");
        }
    }

    void checkHeader()
    {
        checkQuotes(header_);
        if (layout_.title) {
            const std::size_t line = LineIndex(text_.substr(0, header_.span.begin)).lineCount();
            builder_.warn(codes::irregularTable, *layout_.title,
                          format("line {} was taken as the header, and what stands above it was skipped", line),
                          "title");
        }
        if (layout_.rival) {
            builder_.warn(codes::irregularTable, header_.span.begin,
                          format("cells were split at {0}, but {1} fits as well; a first line `sep={2}` chooses it",
                                 ticked({&layout_.separator, 1}), ticked({&*layout_.rival, 1}),
                                 printable({&*layout_.rival, 1})),
                          "separator");
        }
        if (std::ranges::all_of(header_.cells, [&](const Cell& cell) { return isJsonNumber(cell.rawIn(text_)); })) {
            builder_.warn(codes::irregularTable, header_.span.begin,
                          "this row holds only numbers, but was taken as the header", "header");
        }
    }

    void survey(RowScanner rows)
    {
        columns_.resize(header_.cells.size());
        std::optional<Cell> lastLabel;
        for (Row row; rows.next(row);) {
            checkQuotes(row);
            for (std::size_t index = 0; index < row.cells.size(); ++index) {
                const Cell& cell = row.cells[index];
                if (index < columns_.size()) {
                    columns_[index].tally(cell, cell.rawIn(text_));
                } else if (!cell.isEmpty()) {
                    builder_.fail(cell.span.begin,
                                  format("this row has {}, but the header has {}; a cell that holds {} needs quotes",
                                         counted(row.cells.size(), "cell"), columns_.size(),
                                         ticked({&layout_.separator, 1})));
                }
            }
            lastLabel = row.cells.front();
        }
        const std::string label = lastLabel ? ascii::lower(lastLabel->rawIn(text_)) : "";
        if (label == "total" || label == "totals" || label == "grand total" || label == "sum") {
            builder_.warn(codes::readAsWritten, lastLabel->span.begin,
                          "this looks like a row of totals, and was read as a row like the others", "totals");
        }
    }

    void nameColumns()
    {
        std::unordered_set<std::string> taken;
        for (const Cell& cell : header_.cells) {
            taken.insert(cell.textIn(text_));
        }
        std::unordered_map<std::string, std::size_t> uses;
        for (std::size_t index = 0; index < columns_.size(); ++index) {
            Column& column = columns_[index];
            const Cell& heading = header_.cells[index];
            if (heading.isEmpty() && column.numbers + column.texts == 0) {
                continue;
            }
            const std::string written = heading.textIn(text_);
            column.name = written;
            if (std::size_t& count = ++uses[written]; count > 1 || written.empty()) {
                column.name = written.empty() ? format("column{}", index + 1) : format("{}_{}", written, count);
                while (!taken.insert(column.name).second) {
                    column.name += '_';
                }
                builder_.warn(codes::irregularTable, heading.span.begin,
                              format("{}, so its key is {}",
                                     written.empty() ? "this column has no name" : "an earlier column has this name",
                                     ticked(column.name)),
                              written.empty() ? "unnamed" : "repeated");
            }
            column.key = builder_.keyOf(column.name);
        }
    }

    void explainType(const Column& column)
    {
        const bool seemsNumeric = 2 * (column.numbers + column.numbersInOtherStyle) >= column.numbers + column.texts;
        if (column.firstText && seemsNumeric) {
            builder_.warn(codes::readAsWritten, column.firstText->span.begin,
                          format("{} is no number such as `-1234.5`, so all of the column {} is text",
                                 ticked(column.firstText->rawIn(text_)), ticked(column.name)),
                          "text");
        }
    }

    void addRow(const Row& row)
    {
        builder_.open(true, row.span);
        for (std::size_t index = 0; index < columns_.size(); ++index) {
            const Column& column = columns_[index];
            if (!column.key) {
                continue;
            }
            builder_.addKey(*column.key);
            if (index < row.cells.size()) {
                builder_.add(valueOf(row.cells[index], column), row.cells[index].span);
            } else {
                addMissingCell(row);
            }
        }
        builder_.close();
    }

    void addMissingCell(const Row& row)
    {
        // A wide header over many short rows would otherwise take memory out of all proportion.
        constexpr std::size_t freeCells = 1'000'000;
        if (++missingCells_ > freeCells + text_.size()) {
            builder_.fail(row.span.begin, "far more cells are missing from the rows than are there");
        }
        if (missingCells_ == 1) {
            builder_.warn(codes::irregularTable, row.span.end,
                          format("this row has {}, but the header has {}; missing cells were read as null",
                                 counted(row.cells.size(), "cell"), columns_.size()),
                          "short");
        }
        builder_.add(PoolBuilder::null(), Span::at(row.span.end));
    }

    auto valueOf(const Cell& cell, const Column& column) -> Handle
    {
        if (!column.isNumeric()) {
            return cell.isQuoted ? builder_.scalars().string(cell.textIn(text_))
                                 : builder_.scalars().string(cell.rawIn(text_));
        }
        return cell.isEmpty() ? PoolBuilder::null() : builder_.numbers().read(cell.rawIn(text_), cell.span.begin);
    }

    std::string_view text_;
    SampleFormat format_;
    Layout layout_;
    TreeBuilder builder_;
    Row header_;
    std::vector<Column> columns_;
    std::size_t missingCells_ = 0;
};

} // namespace
} // namespace assay::table

auto assay::readTable(std::string_view text, const ReadOptions& options, NodePlaces* places) -> ReadResult
{
    return table::TableReader(text, options, places).read();
}
