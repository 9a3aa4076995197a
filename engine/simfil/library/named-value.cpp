#include "engine/simfil/library/named-value.h"

#include "engine/simfil/eval/meta-type.h"
#include "engine/simfil/library/bitmask.h"
#include "engine/text/display.h"
#include "engine/text/format.h"

namespace assay::simfil {
namespace {

class TypedScalar final : public CustomNode {
public:
    TypedScalar(Value scalar, const Declaration& type) : declared(type), scalar_(std::move(scalar)) {}

    [[nodiscard]] auto size() const -> std::size_t override { return 0; }
    [[nodiscard]] auto at(std::size_t /*position*/) const -> Value override { return {}; }
    [[nodiscard]] auto underlying() const -> const Value* override { return &scalar_; }

    const Declaration& declared;

private:
    Value scalar_;
};

auto declaredTypeOf(const Value& value) -> const Declaration*
{
    if (const Bitmask* mask = bitmaskOf(value)) {
        return mask->declared;
    }
    if (const auto* typed = dynamic_cast<const TypedScalar*>(value.customNode())) {
        return &typed->declared;
    }
    const Value* below = value.customNode() != nullptr ? value.customNode()->underlying() : nullptr;
    return below != nullptr ? declaredTypeOf(*below) : nullptr;
}

class NamedValueType final : public TypedMetaType<std::string> {
public:
    [[nodiscard]] auto name() const -> std::string_view override { return "named value"; }
    [[nodiscard]] auto toString(const std::string& payload) const -> std::string override { return payload; }

    [[nodiscard]] auto binary(Operator op, const Value& left, const Value& right, Budget& /*budget*/) const
        -> std::optional<Outcome> override
    {
        const bool isRight = payloadOf(right) != nullptr;
        const std::string& word = *payloadOf(isRight ? right : left);
        const Value& other = isRight ? left : right;
        if (other.isNull()) {
            return Value::boolean(op == Operator::NotEqual);
        }
        const auto refuse = [&](std::string_view reason) {
            return tl::unexpected(Failure{codes::badOperands, format("{} cannot be compared with {}: {}", ticked(word),
                                                                     describe(other), reason)});
        };
        const Declaration* declared = declaredTypeOf(other);
        const NamedValue* named = declared != nullptr ? declared->notes.valueNamed(word) : nullptr;
        if (named == nullptr) {
            return refuse(declared != nullptr ? "its type has no value of that name"
                                              : "it is computed, or its type gives no names to values");
        }
        if (const Bitmask* mask = bitmaskOf(other)) {
            if (!isEquality(op)) {
                return refuse("a bitmask has only `==` and `!=`");
            }
            return Value::boolean((mask->bits == static_cast<std::uint64_t>(named->number)) == (op == Operator::Equal));
        }
        const Value number = Value::integer(named->number);
        return Value::boolean(isRight ? compare(op, other, number) : compare(op, number, other));
    }
};

} // namespace

auto namedValue(std::string name) -> Value
{
    static const auto type = std::make_shared<const NamedValueType>();
    return type->make(std::move(name));
}

auto nameOfNamedValue(const Value& value) -> std::optional<std::string_view>
{
    const bool isNamed = dynamic_cast<const NamedValueType*>(metaTypeOf(value)) != nullptr;
    return isNamed ? std::optional<std::string_view>(*NamedValueType::payloadOf(value)) : std::nullopt;
}

auto withDeclaredType(const Value& scalar, const Declaration& declared) -> Value
{
    return scalar.withMembersOf(std::make_shared<const TypedScalar>(scalar, declared));
}

} // namespace assay::simfil
