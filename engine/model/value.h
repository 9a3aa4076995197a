#pragma once

#include "engine/model/pool.h"
#include "engine/model/type.h"
#include "engine/text/function-ref.h"

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

namespace assay {

class CustomNode;
class Value;

/// A value that the data model knows nothing about, such as a regex.
class Opaque {
public:
    virtual ~Opaque() = default;
    [[nodiscard]] virtual auto typeName() const -> std::string_view = 0;
    [[nodiscard]] virtual auto toString() const -> std::string = 0;

    /// Whether that string is a JSON number, to be written without quotes.
    [[nodiscard]] virtual auto isNumber() const -> bool { return false; }

    /// Data that stands for it in JSON, in place of that string.
    [[nodiscard]] virtual auto asData() const -> std::optional<Value>;
};

/// The name of a field, which remembers its id in the last pool that it was looked up in.
/// It borrows its text, and one thread uses it at a time.
class Key {
public:
    explicit Key(std::string_view text) : text_(text) {}

    [[nodiscard]] auto text() const -> std::string_view { return text_; }

    [[nodiscard]] auto idIn(const Pool& pool) -> const std::optional<StringId>&
    {
        if (poolSerial_ != pool.serial()) {
            poolSerial_ = pool.serial();
            id_ = pool.strings()->find(text_);
        }
        return id_;
    }

private:
    std::string_view text_;
    std::uint64_t poolSerial_ = 0;
    std::optional<StringId> id_;
};

/// The one view of everything that a program handles: a node of a pool, a host's own node, or a computed value.
/// A value from a pool borrows that pool and costs no allocation; all others own what they need.
/// The `as…` accessors require the matching type.
class Value {
public:
    class Iterator;

    /// Null.
    Value() = default;

    [[nodiscard]] static auto boolean(bool value) -> Value { return {Type::Bool, {.integer = value ? 1 : 0}}; }
    [[nodiscard]] static auto integer(std::int64_t value) -> Value { return {Type::Int, {.integer = value}}; }
    [[nodiscard]] static auto floating(double value) -> Value { return {Type::Float, {.floating = value}}; }

    /// `lease` is released with the last copy of the value. Text of 4 GB or more throws `std::length_error`.
    [[nodiscard]] static auto string(std::string text, std::shared_ptr<const void> lease = nullptr) -> Value;
    [[nodiscard]] static auto bytes(std::string content, std::shared_ptr<const void> lease = nullptr) -> Value;

    /// A string that borrows `text`.
    [[nodiscard]] static auto stringView(std::string_view text) -> Value;

    [[nodiscard]] static auto opaque(std::shared_ptr<const Opaque> object) -> Value;

    /// An array or object of the host's own. `type` says which.
    [[nodiscard]] static auto custom(Type type, std::shared_ptr<const CustomNode> node) -> Value;

    /// `slot` is a member or a root of `pool`, not a copy: a scalar remembers it as its origin.
    [[nodiscard]] static auto stored(const Pool& pool, const Handle& slot) -> Value;

    /// The same type and scalar as this value, with the fields and children of `node`, which must keep this value.
    [[nodiscard]] auto withMembersOf(std::shared_ptr<const CustomNode> node) const -> Value;

    /// Part of a string, without a copy.
    [[nodiscard]] auto substring(std::size_t offset, std::size_t count) const -> Value;

    [[nodiscard]] auto type() const -> Type { return type_; }
    [[nodiscard]] auto is(Type type) const -> bool { return type_ == type; }
    [[nodiscard]] auto isNull() const -> bool { return is(Type::Null); }
    [[nodiscard]] auto isNumber() const -> bool { return is(Type::Int) || is(Type::Float); }
    [[nodiscard]] auto isContainer() const -> bool { return is(Type::Array) || is(Type::Object); }

    [[nodiscard]] auto asBool() const -> bool { return payload_.integer != 0; }
    [[nodiscard]] auto asInt() const -> std::int64_t { return payload_.integer; }
    [[nodiscard]] auto asOpaque() const -> const Opaque& { return *payload_.opaque; }

    /// An int or a float.
    [[nodiscard]] auto asNumber() const -> double
    {
        return is(Type::Int) ? static_cast<double>(payload_.integer) : payload_.floating;
    }

    /// A string or bytes.
    [[nodiscard]] auto asText() const -> std::string_view { return {payload_.characters, size_}; }

    /// The number of children. A scalar has none.
    [[nodiscard]] auto size() const -> std::size_t;

    /// `position` is less than `size()`. The elements of an array have empty keys.
    [[nodiscard]] auto at(std::size_t position) const -> Value;
    [[nodiscard]] auto keyAt(std::size_t position) const -> std::string_view;

    /// The first field with this key. Nothing is not the same as a field that holds null.
    [[nodiscard]] auto get(Key& key) const -> std::optional<Value>;
    [[nodiscard]] auto get(std::string_view key) const -> std::optional<Value>;

    [[nodiscard]] auto begin() const -> Iterator;
    [[nodiscard]] auto end() const -> Iterator;

    [[nodiscard]] auto isMultimap() const -> bool;

    /// For a container in a pool: that pool, else null; and its index among the pool's arrays or objects.
    [[nodiscard]] auto pool() const -> const Pool* { return ownerAs<Pool>(Owner::Pool); }
    [[nodiscard]] auto poolIndex() const -> std::uint32_t { return static_cast<std::uint32_t>(payload_.integer); }

    /// For a scalar that was read from a pool: its slot there, else null.
    [[nodiscard]] auto slot() const -> const Handle*
    {
        const auto* wide = ownerAs<Pool::WideInteger>(Owner::WideInteger);
        return wide != nullptr ? wide->slot : ownerAs<Handle>(Owner::Slot);
    }

    /// For a float that stands for an integer of a sample: its digits. A pack does not keep them.
    [[nodiscard]] auto exactDigits() const -> std::optional<std::string_view>
    {
        const auto* wide = ownerAs<Pool::WideInteger>(Owner::WideInteger);
        return wide != nullptr ? std::optional(wide->digits) : std::nullopt;
    }

    [[nodiscard]] auto customNode() const -> const CustomNode* { return ownerAs<CustomNode>(Owner::Custom); }

private:
    /// What `owner_` points to.
    enum class Owner : std::uint8_t { Storage, Pool, Slot, WideInteger, Custom };

    union Payload {
        std::int64_t integer;
        double floating;
        const char* characters;
        const Opaque* opaque;
    };

    Value(Type type, Payload payload) : type_(type), payload_(payload) {}

    /// Borrows `owner`: a shared pointer without a control block counts no references.
    Value(Type type, Payload payload, std::size_t size, Owner ownerKind, const void* owner)
        : type_(type), ownerKind_(ownerKind), size_(static_cast<std::uint32_t>(size)), payload_(payload),
          owner_(std::shared_ptr<const void>(), owner)
    {
    }

    template <class Target>
    [[nodiscard]] auto ownerAs(Owner kind) const -> const Target*
    {
        return ownerKind_ == kind ? static_cast<const Target*>(owner_.get()) : nullptr;
    }

    Type type_ = Type::Null;
    Owner ownerKind_ = Owner::Storage;
    /// For a custom node: whether to ask it for a field. Those of a plain array would be searched in vain.
    bool hasFields_ = false;
    /// Bytes of text, or members of a container in a pool.
    std::uint32_t size_ = 0;
    Payload payload_{};
    std::shared_ptr<const void> owner_;
};

/// A host's own array or object. It must be safe to read from several threads, and must not contain itself.
/// A value that it gives can outlive it, so it must not borrow from the node, only from the host's data.
class CustomNode {
public:
    virtual ~CustomNode() = default;
    [[nodiscard]] virtual auto size() const -> std::size_t = 0;
    [[nodiscard]] virtual auto at(std::size_t position) const -> Value = 0;

    /// An array has no need of this.
    [[nodiscard]] virtual auto keyAt(std::size_t /*position*/) const -> std::string_view { return {}; }

    /// By default it goes through the keys one by one.
    [[nodiscard]] virtual auto get(Key& key) const -> std::optional<Value>;

    [[nodiscard]] virtual auto isMultimap() const -> bool { return false; }

    /// If it only adds to another value, as an overlay does: that value.
    [[nodiscard]] virtual auto underlying() const -> const Value* { return nullptr; }

    /// A node with many members can write itself faster: just what `writeJson` would in the default style. False if it
    /// does not.
    virtual auto appendJson(std::string& /*output*/) const -> bool { return false; }
};

/// Goes over the children of a value, which must outlive it.
class Value::Iterator {
public:
    Iterator(const Value& parent, std::size_t position) : parent_(&parent), position_(position) {}

    auto operator*() const -> Value { return parent_->at(position_); }
    auto operator==(const Iterator&) const -> bool = default;

    auto operator++() -> Iterator&
    {
        ++position_;
        return *this;
    }

private:
    const Value* parent_;
    std::size_t position_;
};

/// What a receiver of a stream of values answers.
enum class Flow : bool { Continue, Stop };
using Receiver = FunctionRef<Flow(const Value&)>;

[[gnu::always_inline]] inline auto Value::stored(const Pool& pool, const Handle& slot) -> Value
{
    const auto scalar = [&](Type type, Payload payload, std::size_t size = 0) {
        return Value(type, payload, size, Owner::Slot, &slot);
    };
    const auto text = [&](Type type) {
        const std::string_view content = pool.text(slot);
        return scalar(type, {.characters = content.data()}, content.size());
    };
    if (slot.isFloat()) {
        if (const Pool::WideInteger* wide = pool.wideIntegerAt(slot)) [[unlikely]] {
            return {Type::Float, {.floating = slot.asFloat()}, 0, Owner::WideInteger, wide};
        }
        return scalar(Type::Float, {.floating = slot.asFloat()});
    }
    switch (slot.column()) {
    case Handle::Column::Atom:
        return scalar(slot == Handle() ? Type::Null : Type::Bool, {.integer = slot == Handle::boolean(true) ? 1 : 0});
    case Handle::Column::SmallInt:
        return scalar(Type::Int, {.integer = slot.signedPayload()});
    case Handle::Column::LargeInt:
        return scalar(Type::Int, {.integer = pool.largeInt(slot)});
    case Handle::Column::ShortText:
    case Handle::Column::LongText:
        return text(Type::String);
    case Handle::Column::Bytes:
        return text(Type::Bytes);
    case Handle::Column::Array:
        return {Type::Array, {.integer = slot.index()}, pool.arrays()[slot.index()].size, Owner::Pool, &pool};
    case Handle::Column::Object:
        break;
    }
    return {Type::Object, {.integer = slot.index()}, pool.objects()[slot.index()].members.size, Owner::Pool, &pool};
}

inline auto Value::size() const -> std::size_t
{
    if (ownerKind_ == Owner::Pool) {
        return size_;
    }
    const CustomNode* node = customNode();
    return node != nullptr ? node->size() : 0;
}

inline auto Value::at(std::size_t position) const -> Value
{
    if (const Pool* source = pool()) {
        const Pool::Slice members =
            is(Type::Array) ? source->arrays()[poolIndex()] : source->objects()[poolIndex()].members;
        return stored(*source, source->members()[members.first + position]);
    }
    const CustomNode* node = customNode();
    return node != nullptr ? node->at(position) : Value();
}

inline auto Value::get(Key& key) const -> std::optional<Value>
{
    if (const Pool* source = pool(); source != nullptr && is(Type::Object)) {
        const std::optional<StringId>& id = key.idIn(*source);
        const Pool::Object& object = source->objects()[poolIndex()];
        const std::uint32_t position = id ? source->positionOf(object, *id) : size_;
        if (position == size_) {
            return std::nullopt;
        }
        return stored(*source, source->members()[object.members.first + position]);
    }
    const CustomNode* node = customNode();
    return node != nullptr && hasFields_ ? node->get(key) : std::nullopt;
}

inline auto Value::begin() const -> Iterator
{
    return {*this, 0};
}

inline auto Value::end() const -> Iterator
{
    return {*this, size()};
}

} // namespace assay
