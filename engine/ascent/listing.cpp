#include "engine/ascent/listing.h"

#include "engine/text/ascii.h"
#include "engine/text/display.h"
#include "engine/text/format.h"
#include "engine/text/utf8.h"

namespace assay::ascent {
namespace {

auto withoutSpaces(std::string text) -> std::string
{
    std::erase_if(text, ascii::isSpace);
    return text;
}

/// Any other text stays as it is.
auto inDecimal(const std::string& entry) -> std::string
{
    const std::string sign = entry.starts_with('-') ? "-" : "";
    const std::string_view digits = ascii::trimmed(std::string_view(entry).substr(sign.size()));
    const bool isNumber = !digits.empty() && ascii::isDigit(digits.front());
    const std::optional<Wide> number = isNumber ? readNumber(digits).value_or(NumberLiteral()).integer : std::nullopt;
    return number ? sign + decimalOf(*number, false) : entry;
}

auto matchesEntry(const std::string& entry, const Cells& cells, Cell cell, TypeId type) -> bool
{
    const TypeInfo& info = cells.types[type];
    if (entry == "_" || (info.is(TypeInfo::Kind::Dual) && matchesEntry(entry, cells, cell, info.parts.front()))) {
        return true;
    }
    if (!info.is(TypeInfo::Kind::String) && !info.is(TypeInfo::Kind::Char)) {
        const std::string text = withoutSpaces(toText(cells, cell, type));
        return text == (info.isInteger() ? inDecimal(entry) : withoutSpaces(entry)) ||
               (info.is(TypeInfo::Kind::Float) && text == entry + ".0");
    }
    std::string content(info.is(TypeInfo::Kind::String) ? cells.string(cell) : "");
    if (info.is(TypeInfo::Kind::Char)) {
        utf8::append(content, static_cast<char32_t>(cell));
    }
    const bool isQuoted =
        entry.size() > 1 && entry.front() == entry.back() && (entry.front() == '"' || entry.front() == '\'');
    return content == (isQuoted ? readQuoted(entry, {0, entry.size()}).value_or(entry) : entry);
}

} // namespace

auto tupleCount(std::size_t count) -> std::string
{
    return format("{} tuple{}", count, count == 1 ? "" : "s");
}

auto listTuples(const Database& database, RelationId relation, const std::vector<std::string>& filter) -> std::string
{
    const Table& table = database.tables[relation];
    std::string lines;
    std::size_t count = 0;
    const SortedTuples& tuples = database.orderOf(relation);
    for (std::size_t position = 0; position < tuples.size(); ++position) {
        const std::vector<Cell> row = tuples[position];
        std::vector<std::string> fields;
        for (std::size_t column = 0; column < row.size(); ++column) {
            if (column < filter.size() &&
                !matchesEntry(filter[column], *database.cells, row[column], table.columns()[column])) {
                break;
            }
            fields.push_back(toText(*database.cells, row[column], table.columns()[column]));
        }
        if (fields.size() == row.size()) {
            lines += format("  ({})\n", joined(fields, ", "));
            ++count;
        }
    }
    return format("{} ({}):\n{}", database.ruleset->relations[relation].name, tupleCount(count), lines);
}

auto parseFilter(std::string_view bracketed) -> tl::expected<std::vector<std::string>, std::string>
{
    std::vector<std::string> entries;
    std::size_t depth = 0;
    Offset start = 0;
    const std::vector<Token> tokens = lex(bracketed).tokens;
    for (const Token& token : tokens) {
        depth -= token.isCloser() && depth > 0 ? 1 : 0;
        const bool closes = depth == 0 && token.kind == TokenKind::CloseParen;
        if (closes || (depth == 1 && token.kind == TokenKind::Comma)) {
            entries.emplace_back(ascii::trimmed(Span{start, token.span.begin}.in(bracketed)));
            start = token.span.end;
        }
        if (closes && token.span.end == bracketed.size()) {
            entries.resize(entries.size() - (entries.back().empty() ? 1 : 0));
            return entries;
        }
        start = token.isOpener() && depth++ == 0 ? token.span.end : start;
    }
    return tl::unexpected(ticked(bracketed) + R"( is no filter; one looks like `(1, _, "a")`)");
}

} // namespace assay::ascent
