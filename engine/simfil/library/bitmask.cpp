#include "engine/simfil/library/bitmask.h"

#include "engine/model/json-writer.h"
#include "engine/model/procedural.h"
#include "engine/simfil/library/library.h"
#include "engine/simfil/library/named-value.h"
#include "engine/text/display.h"
#include "engine/text/format.h"
#include "engine/text/numbers.h"
#include "engine/text/spelling.h"

namespace assay::simfil {
namespace {

constexpr unsigned widestMask = 64;

auto widthOf(const Bitmask& mask) -> unsigned
{
    return mask.declared != nullptr && mask.declared->notes.bitWidth > 0 ? mask.declared->notes.bitWidth : widestMask;
}

auto allBitsOf(const Bitmask& mask) -> std::uint64_t
{
    return ~std::uint64_t{0} >> (widestMask - widthOf(mask));
}

/// The data says which type a mask has, in the keys beside its bits.
auto haveSameType(const Bitmask& one, const Bitmask& other) -> bool
{
    for (std::size_t position = 0; position < one.spelling.size(); ++position) {
        const std::string_view key = one.spelling.keyAt(position);
        if (key != "bits" && toJson(one.spelling.at(position)) != toJson(other.spelling.get(key).value_or(Value()))) {
            return false;
        }
    }
    return true;
}

class MaskValue final : public MetaValue {
public:
    MaskValue(std::shared_ptr<const MetaType> type, Bitmask own) : MetaValue(std::move(type)), mask(std::move(own)) {}

    [[nodiscard]] auto toString() const -> std::string override { return format("{:#018x}", mask.bits); }

    [[nodiscard]] auto asData() const -> std::optional<Value> override
    {
        const auto bits = [text = Value::string(toString())](const Value&) {
            return text;
        };
        return ComputedFields({{"bits", bits}}).addedTo(mask.spelling);
    }

    Bitmask mask;
};

class MaskType final : public MetaType {
public:
    static auto instance() -> const std::shared_ptr<const MaskType>&
    {
        static const auto type = std::make_shared<const MaskType>();
        return type;
    }

    static auto withBits(Bitmask mask, std::uint64_t bits) -> Value
    {
        mask.bits = bits;
        return Value::opaque(std::make_shared<const MaskValue>(instance(), std::move(mask)));
    }

    [[nodiscard]] auto name() const -> std::string_view override { return "bitmask"; }

    [[nodiscard]] auto unary(Operator op, const Value& operand) const -> std::optional<Outcome> override
    {
        const Bitmask& mask = *bitmaskOf(operand);
        if (op == Operator::BitNot) {
            return withBits(mask, ~mask.bits & allBitsOf(mask));
        }
        return op == Operator::Not ? std::optional<Outcome>(Value::boolean(false)) : std::nullopt;
    }

    [[nodiscard]] auto binary(Operator op, const Value& left, const Value& right, Budget& /*budget*/) const
        -> std::optional<Outcome> override
    {
        const bool isLeft = bitmaskOf(left) != nullptr;
        const Bitmask& mask = *bitmaskOf(isLeft ? left : right);
        const Value& other = isLeft ? right : left;
        if (nameOfNamedValue(other)) {
            return std::nullopt;
        }
        const std::optional<std::uint64_t> bits = bitsBeside(mask, other);
        if (isEquality(op) && (bits || other.isNull())) {
            return Value::boolean((bits == mask.bits) == (op == Operator::Equal));
        }
        const bool isShift = op == Operator::ShiftLeft || op == Operator::ShiftRight;
        if (isShift && isLeft && other.is(Type::Int) && bits && *bits < widthOf(mask)) {
            return withBits(mask,
                            (op == Operator::ShiftLeft ? mask.bits << *bits : mask.bits >> *bits) & allBitsOf(mask));
        }
        if (const auto combined = bits && *bits <= allBitsOf(mask) ? combine(op, mask.bits, *bits) : std::nullopt) {
            return withBits(mask, *combined);
        }
        const bool areMasks = bitmaskOf(other) != nullptr;
        return tl::unexpected(
            Failure{codes::badOperands, format("`{}` cannot take a bitmask of {} and {}", infoOf(op).spelling,
                                               counted(widthOf(mask), "bit"),
                                               areMasks && !bits ? "one of another type" : describe(other))});
    }

private:
    static auto bitsBeside(const Bitmask& mask, const Value& other) -> std::optional<std::uint64_t>
    {
        if (const Bitmask* second = bitmaskOf(other)) {
            return haveSameType(mask, *second) ? std::optional(second->bits) : std::nullopt;
        }
        const bool isCount = other.is(Type::Int) && other.asInt() >= 0;
        return isCount ? std::optional(static_cast<std::uint64_t>(other.asInt())) : std::nullopt;
    }

    static auto combine(Operator op, std::uint64_t left, std::uint64_t right) -> std::optional<std::uint64_t>
    {
        switch (op) {
        case Operator::BitAnd:
            return left & right;
        case Operator::BitOr:
            return left | right;
        case Operator::BitXor:
            return left ^ right;
        default:
            return std::nullopt;
        }
    }
};

/// The body of a function that takes one mask with a known type, and one string.
auto onMaskAndText(Outcome (*compute)(const Bitmask&, std::string_view)) -> std::function<Flow(Call&, Receiver)>
{
    return [compute](Call& call, Receiver receiver) {
        std::optional<Value> given;
        call.each(0, [&](const Value& value) {
            if (given || bitmaskOf(value) == nullptr) {
                return call.failAt(
                    0, {codes::badArgument, format("`mask` of `{}` must be one bitmask, but this yields {}",
                                                   call.function().name, given ? "several values" : describe(value))});
            }
            given = value;
            return Flow::Continue;
        });
        const std::optional<Value> text = call.context().ended() ? std::nullopt : call.single(1, Type::String);
        if (!text || !given) {
            return Flow::Stop;
        }
        const Bitmask& mask = *bitmaskOf(*given);
        if (mask.declared == nullptr) {
            return call.failAt(0, {codes::badArgument, "no schema declares this bitmask, so its flags are not known"});
        }
        Outcome result = compute(mask, text->asText());
        return result ? receiver(*result) : call.failAt(1, std::move(result.error()));
    };
}

auto hasFlag(const Bitmask& mask, std::string_view name) -> Outcome
{
    const Annotations& notes = mask.declared->notes;
    if (const NamedValue* flag = notes.valueNamed(name)) {
        return Value::boolean(mask.has(*flag));
    }
    const std::optional<std::string> meant = nearestSpelling(name, notes.namedValues, &NamedValue::name);
    return tl::unexpected(Failure{codes::badArgument, format("this bitmask has no flag {}{}", ticked(name),
                                                             meant ? "; did you mean " + ticked(*meant) + "?" : "")});
}

auto maskLike(const Bitmask& mask, std::string_view digits) -> Outcome
{
    if (const std::optional<std::uint64_t> bits = parseUnsigned(digits); bits && *bits <= allBitsOf(mask)) {
        return MaskType::withBits(mask, *bits);
    }
    return tl::unexpected(Failure{codes::badArgument, format("{} is no decimal or `0x` number that fits in {}",
                                                             ticked(digits), counted(widthOf(mask), "bit"))});
}

} // namespace

auto bitmaskOf(const Value& value) -> const Bitmask*
{
    const auto* held = value.is(Type::Opaque) ? dynamic_cast<const MaskValue*>(&value.asOpaque()) : nullptr;
    return held != nullptr ? &held->mask : nullptr;
}

auto asBitmask(const Value& value, const Declaration* declared) -> std::optional<Value>
{
    if (const Bitmask* known = bitmaskOf(value)) {
        return MaskType::withBits({.declared = declared, .spelling = known->spelling}, known->bits);
    }
    // The fourth key, which names the type, has changed between mapget's versions.
    if (!value.is(Type::Object) || value.size() != 4 || !value.get("schema")) {
        return std::nullopt;
    }
    const Value tag = value.get(bitmaskTag).value_or(Value());
    const Value digits = value.get("bits").value_or(Value());
    const auto bits =
        tag.is(Type::Bool) && tag.asBool() && digits.is(Type::String) ? parseUnsigned(digits.asText()) : std::nullopt;
    return bits ? std::optional(MaskType::withBits({.declared = declared, .spelling = value}, *bits)) : std::nullopt;
}

void addBitmaskType(Environment& environment)
{
    environment.addType(MaskType::instance());
    environment.addFunction({.name = "hasFlag",
                             .parameters = {{.name = "mask", .help = "A bitmask that a schema declares."},
                                            {.name = "flag", .help = "The name of one of its flags."}},
                             .help = "Whether all bits of that flag are set. For a flag of 0, whether the mask is 0.",
                             .yields = TypeSet{Type::Bool},
                             .pure = true,
                             .body = onMaskAndText(hasFlag)});
    environment.addFunction({.name = "bitmask",
                             .parameters = {{.name = "mask", .help = "A bitmask that a schema declares."},
                                            {.name = "bits", .help = "A number as a string, decimal or after `0x`."}},
                             .help = "A bitmask of the same type with these bits.",
                             .yields = TypeSet{Type::Opaque},
                             .pure = true,
                             .body = onMaskAndText(maskLike)});
}

} // namespace assay::simfil
