#include "engine/model/json-writer.h"
#include "engine/model/overlay.h"
#include "engine/simfil/eval/operators.h"
#include "engine/text/ascii.h"
#include "engine/text/format.h"
#include "engine/text/numbers.h"

#include <charconv>
#include <cmath>

namespace assay::simfil {
namespace {

constexpr std::size_t intBytes = 8;

/// `text` from where its number would start: past white space and a plus sign.
auto numberStart(std::string_view text) -> std::string_view
{
    text = ascii::trimmed(text);
    return text.starts_with('+') && !text.starts_with("+-") ? text.substr(1) : text;
}

auto leadingInt(std::string_view text) -> std::int64_t
{
    text = numberStart(text);
    std::int64_t number = 0;
    std::from_chars(text.data(), text.data() + text.size(), number);
    return number;
}

auto truncated(double number) -> std::int64_t
{
    constexpr double limit = 0x1p63;
    if (std::isnan(number)) {
        return 0;
    }
    return number >= limit ? std::numeric_limits<std::int64_t>::max()
                           : static_cast<std::int64_t>(std::max(number, -limit));
}

auto intOf(const Value& value) -> std::int64_t
{
    switch (value.type()) {
    case Type::Bool:
        return value.asBool() ? 1 : 0;
    case Type::Int:
        return value.asInt();
    case Type::Float:
        return truncated(value.asNumber());
    case Type::String:
        return leadingInt(value.asText());
    case Type::Bytes:
        return bigEndianInt(value.asText()).value_or(0);
    default:
        return 0;
    }
}

auto floatOf(const Value& value) -> double
{
    if (value.isNumber()) {
        return value.asNumber();
    }
    return value.is(Type::String) ? leadingFloat(value.asText()) : static_cast<double>(intOf(value));
}

auto bytesOf(const Value& value) -> std::string
{
    if (!value.is(Type::Bool) && !value.is(Type::Int)) {
        return stringOf(value);
    }
    std::string bytes(value.is(Type::Bool) ? 1 : intBytes, '\0');
    auto bits = static_cast<std::uint64_t>(intOf(value));
    for (auto byte = bytes.rbegin(); byte != bytes.rend(); ++byte, bits >>= 8U) {
        *byte = static_cast<char>(bits);
    }
    return bytes;
}

} // namespace

auto leadingFloat(std::string_view text) -> double
{
    if (text.empty() || !ascii::isDigit(text.front())) {
        text = numberStart(text);
        const std::size_t sign = text.starts_with('-') ? 1 : 0;
        text = decimalLength(text.substr(sign)) > 0 ? text : "0";
    }
    return parseFloat(text);
}

auto bigEndianInt(std::string_view bytes) -> std::optional<std::int64_t>
{
    if (bytes.find_first_not_of('\0', intBytes) != std::string_view::npos) {
        return std::nullopt;
    }
    std::uint64_t bits = 0;
    for (const char byte : bytes.substr(0, intBytes)) {
        bits = (bits << 8U) | static_cast<unsigned char>(byte);
    }
    return static_cast<std::int64_t>(bits);
}

auto stringOf(const Value& value) -> std::string
{
    switch (value.type()) {
    case Type::Float:
        return format("{:f}", value.asNumber());
    case Type::String:
    case Type::Bytes:
        return std::string(value.asText());
    case Type::Array:
    case Type::Object:
        return "";
    case Type::Opaque:
        return value.asOpaque().toString();
    default:
        return toJson(value);
    }
}

auto applyCast(Type type, const Value& operand) -> Outcome
{
    if (operand.is(type)) {
        return withoutOverlay(operand);
    }
    if (type == Type::Null) {
        return Value();
    }
    if (type == Type::Bool) {
        return Value::boolean(isTrue(operand));
    }
    if (type == Type::String) {
        return Value::string(stringOf(operand));
    }
    if (!operand.is(Type::Opaque)) {
        if (type == Type::Int) {
            return Value::integer(intOf(operand));
        }
        if (type == Type::Float && !operand.is(Type::Bytes)) {
            return Value::floating(floatOf(operand));
        }
        if (type == Type::Bytes && !operand.is(Type::Float)) {
            return Value::bytes(bytesOf(operand));
        }
    }
    return tl::unexpected(
        Failure{codes::badOperands, format("`as {}` cannot take {}", nameOf(type), describe(operand))});
}

} // namespace assay::simfil
