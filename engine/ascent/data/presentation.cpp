#include "engine/ascent/data/presentation.h"

#include "engine/model/json-writer.h"
#include "engine/model/procedural.h"
#include "engine/text/display.h"
#include "engine/text/format.h"
#include "engine/text/numbers.h"
#include "engine/text/utf8.h"

#include <fmt/format.h>

#include <charconv>
#include <cmath>

namespace assay::ascent {
namespace {

using Kind = TypeInfo::Kind;

/// An integer that no `Value` can hold.
class LargeInteger final : public Opaque {
public:
    explicit LargeInteger(std::string digits) : digits_(std::move(digits)) {}

    [[nodiscard]] auto typeName() const -> std::string_view override { return "int"; }
    [[nodiscard]] auto toString() const -> std::string override { return digits_; }
    [[nodiscard]] auto isNumber() const -> bool override { return true; }

private:
    std::string digits_;
};

class SomeNode final : public CustomNode {
public:
    explicit SomeNode(Value content) : content_(std::move(content)) {}

    [[nodiscard]] auto size() const -> std::size_t override { return 1; }
    [[nodiscard]] auto at(std::size_t /*position*/) const -> Value override { return content_; }
    [[nodiscard]] auto keyAt(std::size_t /*position*/) const -> std::string_view override { return "Some"; }

private:
    Value content_;
};

/// For an `f32`, the `f64` that prints with as few digits.
auto shortFloat(Cell cell, TypeId type) -> double
{
    const double number = Cells::floating(cell);
    return type == TypeId::F32 && std::isfinite(number) ? parseFloat(format("{}", static_cast<float>(number))) : number;
}

auto nonFiniteText(double number) -> std::string
{
    const char* infinity = number < 0 ? "-inf" : "inf";
    return std::isnan(number) ? "NaN" : infinity;
}

auto characterOf(Cell cell) -> std::string
{
    std::string text;
    utf8::append(text, static_cast<char32_t>(cell));
    return text;
}

auto integerValue(Wide number, bool isSigned) -> Value
{
    const auto narrow = static_cast<std::int64_t>(number);
    if (static_cast<Wide>(narrow) == number && (isSigned || narrow >= 0)) {
        return Value::integer(narrow);
    }
    return Value::opaque(std::make_shared<const LargeInteger>(decimalOf(number, isSigned)));
}

void appendCell(fmt::memory_buffer& text, const CellsPtr& cells, Cell cell, TypeId type)
{
    const TypeInfo& info = cells->types[type];
    if (!info.isInteger() || info.bits > 64) {
        text.append(toJson(toValue(cells, cell, type)));
        return;
    }
    constexpr std::size_t mostDigits = 20;
    text.resize(text.size() + mostDigits);
    char* first = text.end() - mostDigits;
    const char* end = info.is(Kind::Signed) ? std::to_chars(first, text.end(), static_cast<std::int64_t>(cell)).ptr
                                            : std::to_chars(first, text.end(), cell).ptr;
    text.resize(static_cast<std::size_t>(end - text.begin()));
}

} // namespace

auto toValue(const CellsPtr& cells, Cell cell, TypeId type) -> Value
{
    const TypeInfo& info = cells->types[type];
    switch (info.kind) {
    case Kind::Signed:
    case Kind::Unsigned:
        return integerValue(cells->integer(cell, type), info.is(Kind::Signed));
    case Kind::Float:
        return std::isfinite(Cells::floating(cell)) ? Value::floating(shortFloat(cell, type))
                                                    : Value::string(nonFiniteText(Cells::floating(cell)));
    case Kind::Bool:
        return Value::boolean(cell != 0);
    case Kind::Char:
        return Value::string(characterOf(cell));
    case Kind::String:
        return Value::stringView(cells->string(cell));
    case Kind::Tuple:
        return computedArray(info.parts.size(), [cells, cell, &info](std::size_t position) {
            return toValue(cells, cells->field(cell, info.parts.size(), position), info.parts[position]);
        });
    case Kind::Option:
        if (cell != noneCell) {
            return Value::custom(Type::Object, std::make_shared<const SomeNode>(
                                                   toValue(cells, cells->content(cell), info.parts.front())));
        }
        break;
    case Kind::Dual:
        return toValue(cells, cell, info.parts.front());
    case Kind::Unknown:
        break;
    }
    return {};
}

void appendRows(std::string& output, const CellsPtr& cells, const Table& table, std::span<const RowId> rows)
{
    constexpr std::size_t lookAhead = 16;
    constexpr std::size_t chunkBytes = 4096;
    const std::vector<TypeId>& columns = table.columns();
    // Room that stays empty costs nothing, and growing would copy all.
    output.reserve(output.size() + rows.size() * (3 + 8 * columns.size()));
    preferLargePages(output.data(), output.capacity());
    output += '[';
    fmt::memory_buffer text;
    for (std::size_t index = 0; index < rows.size(); ++index) {
        __builtin_prefetch(table.rows()[rows[std::min(index + lookAhead, rows.size() - 1)]].data());
        text.push_back('[');
        for (std::size_t column = 0; column < columns.size(); ++column) {
            if (column > 0) {
                text.push_back(',');
            }
            appendCell(text, cells, table.rows()[rows[index]][column], columns[column]);
        }
        text.push_back(']');
        text.push_back(',');
        if (text.size() > chunkBytes || index + 1 == rows.size()) {
            output.append(text.data(), text.size());
            text.clear();
        }
    }
    output.resize(output.size() - (rows.empty() ? 0 : 1));
    output += ']';
}

auto toText(const Cells& cells, Cell cell, TypeId type, std::size_t maxBytes) -> std::string
{
    const TypeInfo& info = cells.types[type];
    switch (info.kind) {
    case Kind::Float:
        return std::isfinite(Cells::floating(cell)) ? floatText(shortFloat(cell, type))
                                                    : nonFiniteText(Cells::floating(cell));
    case Kind::Bool:
        return cell != 0 ? "true" : "false";
    case Kind::Char:
        return quotedLiteral(characterOf(cell), '\'');
    case Kind::String:
        return quotedLiteral(abbreviated(cells.string(cell), maxBytes), '"');
    case Kind::Tuple: {
        std::vector<std::string> fields;
        for (std::size_t used = 0; fields.size() < info.parts.size() && used <= maxBytes;
             used += fields.back().size() + 2) {
            fields.push_back(toText(cells, cells.field(cell, info.parts.size(), fields.size()),
                                    info.parts[fields.size()], maxBytes));
        }
        return abbreviated(tupleOf(fields), maxBytes);
    }
    case Kind::Option:
        return cell == noneCell ? "None"
                                : format("Some({})", toText(cells, cells.content(cell), info.parts.front(), maxBytes));
    case Kind::Dual:
        return format("Dual({})", toText(cells, cell, info.parts.front(), maxBytes));
    default:
        return decimalOf(cells.integer(cell, type), info.is(Kind::Signed));
    }
}

auto textSize(const Cells& cells, Cell cell, TypeId type) -> std::size_t
{
    constexpr std::size_t usual = 8;
    const TypeInfo& info = cells.types[type];
    std::size_t size = usual + (info.is(Kind::String) ? cells.string(cell).size() : 0);
    if (info.is(Kind::Dual) || (info.is(Kind::Option) && cell != noneCell)) {
        return size + textSize(cells, info.is(Kind::Dual) ? cell : cells.content(cell), info.parts.front());
    }
    for (std::size_t position = 0; info.is(Kind::Tuple) && position < info.parts.size(); ++position) {
        size += textSize(cells, cells.field(cell, info.parts.size(), position), info.parts[position]);
    }
    return size;
}

} // namespace assay::ascent
