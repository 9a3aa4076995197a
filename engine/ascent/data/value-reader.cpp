#include "engine/ascent/data/value-reader.h"

#include "engine/model/json-writer.h"
#include "engine/model/sample.h"
#include "engine/text/ascii.h"
#include "engine/text/display.h"
#include "engine/text/format.h"
#include "engine/text/limits.h"
#include "engine/text/utf8.h"

#include <cmath>

namespace assay::ascent {

auto ValueReader::refuse(TypeId type, std::string_view wanted) -> std::optional<Cell>
{
    why_ = format("{} takes {}", ticked(cells_.types.nameOf(type)), wanted);
    return std::nullopt;
}

auto ValueReader::read(const Value& entry, TypeId type) -> std::optional<Cell>
{
    using enum TypeInfo::Kind;
    const TypeInfo& info = cells_.types[type];
    switch (info.kind) {
    case Float:
        if (const Cell cell = entry.isNumber() ? Cells::ofFloat(entry.asNumber(), type) : 0;
            entry.isNumber() && std::isfinite(Cells::floating(cell))) {
            return cell;
        }
        return refuse(type, "a number in its range");
    case Bool:
        return entry.is(Type::Bool) ? static_cast<Cell>(entry.asInt()) : refuse(type, "`true` or `false`");
    case Char:
        return entry.is(Type::String) && utf8::length(entry.asText()) == 1 ? utf8::decode(entry.asText(), 0).code
                                                                           : refuse(type, "a string of one character");
    case String:
        return entry.is(Type::String) ? cells_.ofString(entry.asText()) : refuse(type, "a string");
    case Tuple: {
        const auto fields = readFields(entry, type, info.parts);
        return fields ? std::optional(cells_.ofTuple(*fields)) : std::nullopt;
    }
    case Option:
        return readOption(entry, type);
    case Dual:
        return read(entry, info.parts.front());
    case List:
    case Set:
        return readList(entry, type);
    case Data:
        return readData(entry, type);
    case Signed:
    case Unsigned:
        return readInteger(entry, type);
    default:
        return readAny(entry);
    }
}

auto ValueReader::readFromTable(const Value& entry, TypeId type) -> std::optional<Cell>
{
    const TypeInfo& info = cells_.types[type];
    const bool isEmpty = entry.isNull() || (entry.is(Type::String) && entry.asText().empty());
    if (info.is(TypeInfo::Kind::Option)) {
        const std::optional<Cell> content = isEmpty ? std::nullopt : readFromTable(entry, info.parts.front());
        if (content) {
            return cells_.ofSome(*content);
        }
        return isEmpty ? std::optional(noneCell) : std::nullopt;
    }
    if (const std::optional<Cell> cell = read(entry, type)) {
        return cell;
    }
    const std::string why = why_;
    std::optional<Cell> cell;
    if (!entry.is(Type::String)) {
        const std::string text = isEmpty ? "" : std::string(entry.exactDigits().value_or(toJson(entry)));
        cell = read(Value::stringView(text), type);
    } else if (type == TypeId::Bool) {
        const std::string word = ascii::lower(entry.asText());
        cell = word == "true" || word == "false" ? std::optional<Cell>(word == "true" ? 1 : 0) : std::nullopt;
    } else if (const auto json = parseSample({}, std::string(entry.asText()), {.format = SampleFormat::Json});
               json && (*json)->rootCount() == 1) {
        cell = read((*json)->root(0), type);
    }
    why_ = why;
    return cell;
}

auto ValueReader::readFields(const Value& entry, TypeId type, const std::vector<TypeId>& types)
    -> std::optional<std::vector<Cell>>
{
    if (!entry.is(Type::Array) || entry.size() != types.size()) {
        refuse(type, "an array of " + counted(types.size(), "value"));
        return std::nullopt;
    }
    meter_.charge(types.size());
    std::vector<Cell> fields;
    for (const TypeId field : types) {
        const std::optional<Cell> cell = read(entry.at(fields.size()), field);
        if (!cell) {
            return std::nullopt;
        }
        fields.push_back(*cell);
    }
    return fields;
}

auto ValueReader::readList(const Value& entry, TypeId type) -> std::optional<Cell>
{
    const TypeInfo& info = cells_.types[type];
    if (info.tag == 0 && !entry.is(Type::Array)) {
        return refuse(type, "an array");
    }
    const std::size_t length = info.tag > 0 ? info.tag - 1 : entry.size();
    if (length != entry.size()) {
        return refuse(type, "an array of " + counted(length, "value"));
    }
    auto elements = readFields(entry, type, std::vector(length, info.parts.front()));
    if (!elements) {
        return std::nullopt;
    }
    return info.is(TypeInfo::Kind::Set) ? cells_.ofSet(std::move(*elements), info.parts.front())
                                        : cells_.ofList(*elements);
}

auto ValueReader::readOption(const Value& entry, TypeId type) -> std::optional<Cell>
{
    if (entry.isNull()) {
        return noneCell;
    }
    if (!entry.is(Type::Object) || entry.size() != 1 || entry.keyAt(0) != "Some") {
        return refuse(type, R"(`null` or `{"Some": …}`)");
    }
    const std::optional<Cell> content = read(entry.at(0), cells_.types[type].parts.front());
    return content ? std::optional(cells_.ofSome(*content)) : std::nullopt;
}

auto ValueReader::readData(const Value& entry, TypeId type) -> std::optional<Cell>
{
    constexpr std::size_t mostShown = 5;
    const Definition& definition = cells_.types[cells_.types[type].definition()];
    if (!definition.isEnum) {
        return readVariant(entry, type, 0);
    }
    const bool hasContent = entry.is(Type::Object) && entry.size() == 1;
    const std::string_view bare = entry.is(Type::String) ? entry.asText() : "";
    const std::string_view name = hasContent ? entry.keyAt(0) : bare;
    std::vector<std::string> forms;
    for (std::size_t index = 0; index < definition.variants.size(); ++index) {
        const Variant& variant = definition.variants[index];
        if (variant.name == name && hasContent == (variant.form != Variant::Form::Unit)) {
            return readVariant(hasContent ? entry.at(0) : Value(), type, index);
        }
    }
    for (const Variant& variant :
         std::span(definition.variants).first(std::min(definition.variants.size(), mostShown))) {
        forms.push_back(ticked(variant.form == Variant::Form::Unit ? format("\"{}\"", variant.name)
                                                                   : format("{{\"{}\": …}}", variant.name)));
    }
    if (definition.variants.size() > mostShown) {
        forms.emplace_back("another of its variants");
    }
    return refuse(type, forms.empty() ? "nothing" : listed(std::move(forms), "or"));
}

auto ValueReader::readVariant(const Value& content, TypeId type, std::size_t variant) -> std::optional<Cell>
{
    const Variant& written = cells_.types[cells_.types[type].definition()].variants[variant];
    const std::vector<TypeId>& types = cells_.types[type].fields[variant];
    if (written.form == Variant::Form::Numbered && types.size() != 1) {
        const auto fields = readFields(content, type, types);
        return fields ? std::optional(cells_.ofVariant(variant, *fields, type)) : std::nullopt;
    }
    const bool isNamed = written.form == Variant::Form::Named;
    if (written.form == Variant::Form::Unit && !content.isNull()) {
        return refuse(type, "`null`");
    }
    std::vector<Cell> fields;
    for (const TypeId field : types) {
        const std::optional<Value> entry = isNamed ? content.get(written.fieldNames[fields.size()]) : content;
        if (!entry) {
            return refuse(type, "an object with the key " + ticked(written.fieldNames[fields.size()]));
        }
        // A struct whose one field leads back to it has no values.
        if (++depth_ > 2 * limits::sampleDepth) {
            throw OutOfBudget{format("{} is nested without end", ticked(cells_.types.nameOf(type)))};
        }
        const std::optional<Cell> cell = read(*entry, field);
        --depth_;
        if (!cell) {
            return std::nullopt;
        }
        fields.push_back(*cell);
    }
    return cells_.ofVariant(variant, fields, type);
}

auto ValueReader::readAnyNumber(const Value& entry) -> Cell
{
    for (const TypeId type : {TypeId::I128, TypeId::U128}) {
        if (const std::optional<Cell> whole = readInteger(entry, type)) {
            return cells_.ofAny(*whole, type);
        }
    }
    return cells_.ofAny(Cells::ofFloat(entry.asNumber(), TypeId::F64), TypeId::F64);
}

auto ValueReader::readAny(const Value& entry) -> Cell
{
    meter_.charge(1);
    const auto ofText = [this](std::string_view text) {
        return cells_.ofAny(cells_.ofString(text), TypeId::String);
    };
    std::vector<Cell> parts;
    switch (entry.type()) {
    case Type::Null:
        return cells_.ofAny(0, TypeId::Unknown);
    case Type::Bool:
        return cells_.ofAny(entry.asBool() ? 1 : 0, TypeId::Bool);
    case Type::Int:
    case Type::Float:
        return readAnyNumber(entry);
    case Type::String:
        return ofText(entry.asText());
    case Type::Array:
        for (const Value element : entry) {
            parts.push_back(readAny(element));
        }
        return cells_.ofAny(cells_.ofList(parts), TypeId::AnyArray);
    case Type::Object: {
        std::map<std::string_view, Cell> members;
        for (std::size_t position = 0; position < entry.size(); ++position) {
            members.emplace(entry.keyAt(position), readAny(entry.at(position)));
        }
        for (const auto& [key, member] : members) {
            parts.insert(parts.end(), {ofText(key), member});
        }
        return cells_.ofAny(cells_.ofList(parts), TypeId::AnyObject);
    }
    default:
        return ofText(toJson(entry));
    }
}

auto ValueReader::readInteger(const Value& entry, TypeId type) -> std::optional<Cell>
{
    constexpr double largestExactFloat = 0x1p53;
    const bool isNegative = entry.isNumber() && entry.asNumber() < 0;
    std::optional<Wide> magnitude;
    if (entry.is(Type::Int)) {
        magnitude = isNegative ? -static_cast<Wide>(entry.asInt()) : static_cast<Wide>(entry.asInt());
    } else if (const std::optional<std::string_view> digits = entry.exactDigits()) {
        magnitude = readDigits(digits->substr(isNegative ? 1 : 0), 10);
    } else if (entry.is(Type::Float) && std::fabs(entry.asNumber()) > largestExactFloat) {
        return refuse(type, "a number this large only as plain digits, and not from a pack");
    } else if (entry.is(Type::Float) && entry.asNumber() == std::trunc(entry.asNumber())) {
        magnitude = static_cast<Wide>(std::fabs(entry.asNumber()));
    }
    if (!magnitude || !fitsInteger(isNegative, *magnitude, cells_.types[type])) {
        return refuse(type, "a whole number from " + rangeOf(cells_.types[type]));
    }
    return cells_.ofInteger(isNegative ? -*magnitude : *magnitude, type);
}

} // namespace assay::ascent
