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

/// An object with one member.
class TaggedNode final : public CustomNode {
public:
    TaggedNode(std::string tag, Value content) : tag_(std::move(tag)), content_(std::move(content)) {}

    [[nodiscard]] auto size() const -> std::size_t override { return 1; }
    [[nodiscard]] auto at(std::size_t /*position*/) const -> Value override { return content_; }
    [[nodiscard]] auto keyAt(std::size_t /*position*/) const -> std::string_view override { return tag_; }

private:
    std::string tag_;
    Value content_;
};

auto tagged(std::string tag, Value content) -> Value
{
    return Value::custom(Type::Object, std::make_shared<const TaggedNode>(std::move(tag), std::move(content)));
}

auto variantOf(const Cells& cells, Cell cell, TypeId type) -> const Variant&
{
    return cells.types[cells.types[type].definition()].variants[cells.variantOf(cell)];
}

auto partValue(const CellsPtr& cells, Cell cell, TypeId type, std::size_t position) -> Value
{
    const auto [part, partType] = cells->part(cell, type, position);
    return toValue(cells, part, partType);
}

/// Named fields, or an object in a value of an unknown type.
class MembersNode final : public CustomNode {
public:
    MembersNode(CellsPtr cells, Cell cell, TypeId type)
        : cells_(std::move(cells)), cell_(cell), type_(type), stride_(type == TypeId::AnyObject ? 2 : 1)
    {
    }

    [[nodiscard]] auto size() const -> std::size_t override { return cells_->partCount(cell_, type_) / stride_; }
    [[nodiscard]] auto at(std::size_t position) const -> Value override
    {
        return partValue(cells_, cell_, type_, (position + 1) * stride_ - 1);
    }
    [[nodiscard]] auto keyAt(std::size_t position) const -> std::string_view override
    {
        if (type_ == TypeId::AnyObject) {
            return partValue(cells_, cell_, type_, position * stride_).asText();
        }
        return variantOf(*cells_, cell_, type_).fieldNames[position];
    }

private:
    CellsPtr cells_;
    Cell cell_;
    TypeId type_;
    std::size_t stride_;
};

auto partsAsValue(const CellsPtr& cells, Cell cell, TypeId type, bool haveNames) -> Value
{
    if (haveNames) {
        return Value::custom(Type::Object, std::make_shared<const MembersNode>(cells, cell, type));
    }
    return computedArray(cells->partCount(cell, type),
                         [cells, cell, type](std::size_t position) { return partValue(cells, cell, type, position); });
}

/// As serde writes it by default.
auto dataAsValue(const CellsPtr& cells, Cell cell, TypeId type) -> Value
{
    const Variant& variant = variantOf(*cells, cell, type);
    const bool isEnum = cells->types[cells->types[type].definition()].isEnum;
    if (variant.form == Variant::Form::Unit) {
        return isEnum ? Value::stringView(variant.name) : Value();
    }
    const bool isWrapper = variant.form == Variant::Form::Numbered && variant.fields.size() == 1;
    Value content = isWrapper ? partValue(cells, cell, type, 0)
                              : partsAsValue(cells, cell, type, variant.form == Variant::Form::Named);
    return isEnum ? tagged(variant.name, std::move(content)) : content;
}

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

/// An exponent has no `+` and no leading zero.
auto rustFloatText(double number) -> std::string
{
    const std::string text = floatText(number);
    const std::size_t mark = text.find('e');
    return mark == std::string::npos ? text : format("{}e{}", text.substr(0, mark), std::stoi(text.substr(mark + 1)));
}

class TextWriter {
public:
    TextWriter(const Cells& cells, std::size_t maxBytes, bool namesEnums)
        : cells_(cells), maxBytes_(maxBytes), namesEnums_(namesEnums)
    {
    }

    auto run(Cell cell, TypeId type) && -> std::string
    {
        write(cell, type);
        return text_.size() > maxBytes_ && cells_.types[type].kind > Kind::String ? abbreviated(text_, maxBytes_)
                                                                                  : std::move(text_);
    }

private:
    void write(Cell cell, TypeId type)
    {
        const TypeInfo& info = cells_.types[type];
        switch (info.kind) {
        case Kind::Float:
            text_ += std::isfinite(Cells::floating(cell)) ? rustFloatText(shortFloat(cell, type))
                                                          : nonFiniteText(Cells::floating(cell));
            break;
        case Kind::Char:
            text_ += quotedLiteral(characterOf(cell), '\'');
            break;
        case Kind::String:
            text_ += quotedLiteral(abbreviated(cells_.string(cell), maxBytes_), '"');
            break;
        case Kind::Tuple:
            return writeParts(cell, type, "(", info.parts.size() == 1 ? ",)" : ")");
        case Kind::Option:
            return writeParts(cell, type, cell == noneCell ? "None" : "Some(", cell == noneCell ? "" : ")");
        case Kind::Dual:
            return writeParts(cell, type, "Dual(", ")");
        case Kind::List:
            return writeParts(cell, type, "[", "]");
        case Kind::Set:
            return writeParts(cell, type, "{", "}");
        case Kind::Data:
            return writeData(cell, type);
        case Kind::Any:
            writeJson(text_, toValue(CellsPtr(CellsPtr(), &cells_), cell, type),
                      {.spaced = true, .maxBytes = maxBytes_});
            break;
        default:
            text_ += toDisplayText(cells_, cell, type);
        }
    }

    void writeData(Cell cell, TypeId type)
    {
        const TypeInfo& info = cells_.types[type];
        const Definition& definition = cells_.types[info.definition()];
        const Variant& variant = variantOf(cells_, cell, type);
        if (info.isRange()) {
            write(cells_.member(cell, 0), info.parts.front());
            text_ += info.is(DefinitionId::Range) ? ".." : "..=";
            return write(cells_.member(cell, 1), info.parts.front());
        }
        if (namesEnums_ && definition.isEnum && !info.is(DefinitionId::Result)) {
            text_.append(definition.name).append("::");
        }
        text_ += variant.name;
        if (variant.form == Variant::Form::Named) {
            writeParts(cell, type, " { ", " }", variant.fieldNames);
        } else if (variant.form == Variant::Form::Numbered) {
            writeParts(cell, type, "(", ")");
        }
    }

    void writeParts(Cell cell, TypeId type, std::string_view opener, std::string_view closer,
                    const std::vector<std::string>& names = {})
    {
        text_ += opener;
        const std::size_t count = cells_.partCount(cell, type);
        for (std::size_t position = 0; position < count && text_.size() <= maxBytes_; ++position) {
            text_ += position > 0 ? ", " : "";
            if (!names.empty()) {
                text_.append(names[position]).append(": ");
            }
            const auto [part, partType] = cells_.part(cell, type, position);
            write(part, partType);
        }
        text_ += closer;
    }

    const Cells& cells_;
    std::size_t maxBytes_;
    bool namesEnums_;
    std::string text_;
};

/// With no exponent, and no `.0`.
auto plainDecimal(double number) -> std::string
{
    std::string text = format("{}", std::fabs(number));
    if (const std::size_t mark = text.find('e'); mark != std::string::npos) {
        const std::size_t exponent = parseCount(text.substr(mark + 2)).value_or(0);
        const bool isSmall = text[mark + 1] == '-';
        text.resize(mark);
        std::erase(text, '.');
        if (isSmall) {
            text = format("0.{}{}", std::string(exponent - 1, '0'), text);
        } else {
            text.resize(exponent + 1, '0');
        }
    }
    return std::signbit(number) ? "-" + text : text;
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
    case Kind::List:
    case Kind::Set:
        return partsAsValue(cells, cell, type, type == TypeId::AnyObject);
    case Kind::Option:
        return cell == noneCell ? Value() : tagged("Some", partValue(cells, cell, type, 0));
    case Kind::Dual:
    case Kind::Any:
        return partValue(cells, cell, type, 0);
    case Kind::Data:
        return dataAsValue(cells, cell, type);
    default:
        return {};
    }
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
    return TextWriter(cells, maxBytes, true).run(cell, type);
}

auto toDebugText(const Cells& cells, Cell cell, TypeId type, std::size_t maxBytes) -> std::string
{
    return TextWriter(cells, maxBytes, false).run(cell, type);
}

auto toDisplayText(const Cells& cells, Cell cell, TypeId type) -> std::string
{
    const TypeInfo& info = cells.types[type];
    switch (info.kind) {
    case Kind::Float:
        return std::isfinite(Cells::floating(cell)) ? plainDecimal(shortFloat(cell, type))
                                                    : nonFiniteText(Cells::floating(cell));
    case Kind::Bool:
        return cell != 0 ? "true" : "false";
    case Kind::Char:
        return characterOf(cell);
    case Kind::String:
        return std::string(cells.string(cell));
    default:
        return decimalOf(cells.integer(cell, type), info.is(Kind::Signed));
    }
}

auto textSize(const Cells& cells, Cell cell, TypeId type, std::size_t enough) -> std::size_t
{
    constexpr std::size_t usual = 8;
    std::size_t size = usual + (type == TypeId::String ? cells.string(cell).size() : 0);
    const std::size_t count = cells.partCount(cell, type);
    for (std::size_t position = 0; position < count && size <= enough; ++position) {
        const auto [part, partType] = cells.part(cell, type, position);
        size += textSize(cells, part, partType, enough - size);
    }
    return size;
}

} // namespace assay::ascent
