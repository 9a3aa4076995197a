#pragma once

#include "engine/simfil/eval/operators.h"

#include <memory>
#include <optional>
#include <typeinfo>
#include <vector>

namespace assay::simfil {

/// A type that an extension adds, with its operators. Threads share it, so it holds no state that changes.
/// An operator that returns nothing falls back to simfil's own rules: a comparison is false, most else an error.
class MetaType : public std::enable_shared_from_this<MetaType> {
public:
    struct WordOperator {
        std::string word;
        std::string help;
    };

    virtual ~MetaType() = default;

    /// What `typeof` gives.
    [[nodiscard]] virtual auto name() const -> std::string_view = 0;

    /// The words that `word` understands, so that an editor can tell them from stray ones.
    [[nodiscard]] virtual auto wordOperators() const -> std::vector<WordOperator> { return {}; }

    [[nodiscard]] virtual auto unary(Operator /*op*/, const Value& /*operand*/) const -> std::optional<Outcome>
    {
        return std::nullopt;
    }

    /// At least one of the operands is of this type.
    [[nodiscard]] virtual auto binary(Operator /*op*/, const Value& /*left*/, const Value& /*right*/,
                                      Budget& /*budget*/) const -> std::optional<Outcome>
    {
        return std::nullopt;
    }

    /// `right` is null for a postfix word.
    [[nodiscard]] virtual auto word(std::string_view /*word*/, const Value& /*left*/, const Value* /*right*/,
                                    Budget& /*budget*/) const -> std::optional<Outcome>
    {
        return std::nullopt;
    }

    /// Yields the parts of `value` for `...`. Nothing if the type has no parts.
    [[nodiscard]] virtual auto unpack(const Value& /*value*/, Receiver /*receiver*/) const -> std::optional<Flow>
    {
        return std::nullopt;
    }
};

/// A value of a meta type, which it keeps alive.
class MetaValue : public Opaque {
public:
    explicit MetaValue(std::shared_ptr<const MetaType> type) : type_(std::move(type)) {}

    [[nodiscard]] auto type() const -> const MetaType& { return *type_; }
    [[nodiscard]] auto typeName() const -> std::string_view final { return type_->name(); }

private:
    std::shared_ptr<const MetaType> type_;
};

/// Null unless `value` is a meta value.
[[nodiscard]] inline auto metaTypeOf(const Value& value) -> const MetaType*
{
    if (!value.is(Type::Opaque)) {
        return nullptr;
    }
    // A `dynamic_cast` takes longer than most operators, and the class is mostly that of the last value.
    thread_local const std::type_info* lastMetaClass = nullptr;
    const Opaque& object = value.asOpaque();
    if (&typeid(object) != lastMetaClass && dynamic_cast<const MetaValue*>(&object) == nullptr) {
        return nullptr;
    }
    lastMetaClass = &typeid(object);
    return &static_cast<const MetaValue&>(object).type();
}

/// A meta type whose values each hold a `Payload`. It must be owned by a `shared_ptr`.
template <class Payload>
class TypedMetaType : public MetaType {
public:
    [[nodiscard]] auto make(Payload payload) const -> Value
    {
        return Value::opaque(std::make_shared<const Box>(shared_from_this(), std::move(payload)));
    }

    /// Null if `value` is of another type.
    [[nodiscard]] static auto payloadOf(const Value& value) -> const Payload*
    {
        const Opaque* object = value.is(Type::Opaque) ? &value.asOpaque() : nullptr;
        const bool isBox = object != nullptr && typeid(*object) == typeid(Box);
        return isBox ? &static_cast<const Box*>(object)->payload() : nullptr;
    }

    /// What `as string` gives.
    [[nodiscard]] virtual auto toString(const Payload& payload) const -> std::string = 0;

private:
    class Box final : public MetaValue {
    public:
        Box(std::shared_ptr<const MetaType> type, Payload payload)
            : MetaValue(std::move(type)), payload_(std::move(payload))
        {
        }

        [[nodiscard]] auto payload() const -> const Payload& { return payload_; }

        [[nodiscard]] auto toString() const -> std::string override
        {
            return static_cast<const TypedMetaType&>(type()).toString(payload_);
        }

    private:
        Payload payload_;
    };
};

} // namespace assay::simfil
