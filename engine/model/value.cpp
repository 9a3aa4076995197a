#include "engine/model/value.h"

#include <limits>
#include <stdexcept>

namespace assay {
namespace {

struct OwnedText {
    std::string text;
    std::shared_ptr<const void> lease;
};

} // namespace

auto Value::stringView(std::string_view text) -> Value
{
    if (text.size() > std::numeric_limits<std::uint32_t>::max()) {
        throw std::length_error("a string must be shorter than 4 GB");
    }
    return {Type::String, {.characters = text.data()}, text.size(), Owner::Storage, nullptr};
}

auto Value::string(std::string text, std::shared_ptr<const void> lease) -> Value
{
    auto owned = std::make_shared<const OwnedText>(OwnedText{std::move(text), std::move(lease)});
    Value value = stringView(owned->text);
    value.owner_ = std::move(owned);
    return value;
}

auto Value::bytes(std::string content, std::shared_ptr<const void> lease) -> Value
{
    Value value = string(std::move(content), std::move(lease));
    value.type_ = Type::Bytes;
    return value;
}

auto Value::opaque(std::shared_ptr<const Opaque> object) -> Value
{
    Value value(Type::Opaque, {.opaque = object.get()});
    value.owner_ = std::move(object);
    return value;
}

auto Value::custom(Type type, std::shared_ptr<const CustomNode> node) -> Value
{
    if (type != Type::Array && type != Type::Object) {
        throw std::invalid_argument("a custom node is an array or an object");
    }
    Value value = Value(type, {}).withMembersOf(std::move(node));
    value.hasFields_ = type == Type::Object;
    return value;
}

auto Value::withMembersOf(std::shared_ptr<const CustomNode> node) const -> Value
{
    Value value = *this;
    value.ownerKind_ = Owner::Custom;
    value.hasFields_ = true;
    value.owner_ = std::move(node);
    return value;
}

auto Value::substring(std::size_t offset, std::size_t count) const -> Value
{
    Value value = stringView(asText().substr(offset, count));
    value.owner_ = owner_;
    return value;
}

auto Value::keyAt(std::size_t position) const -> std::string_view
{
    if (const Pool* source = pool(); source != nullptr && is(Type::Object)) {
        return source->strings()->text(source->keysOf(source->objects()[poolIndex()])[position]);
    }
    const CustomNode* node = customNode();
    return node != nullptr ? node->keyAt(position) : std::string_view();
}

auto Value::get(std::string_view key) const -> std::optional<Value>
{
    Key lookup(key);
    return get(lookup);
}

auto Value::isMultimap() const -> bool
{
    if (const Pool* source = pool()) {
        return is(Type::Object) && source->isMultimap(poolIndex());
    }
    const CustomNode* node = customNode();
    return node != nullptr && node->isMultimap();
}

auto Opaque::asData() const -> std::optional<Value>
{
    return std::nullopt;
}

auto CustomNode::get(Key& key) const -> std::optional<Value>
{
    for (std::size_t position = 0, count = size(); position < count; ++position) {
        if (keyAt(position) == key.text()) {
            return at(position);
        }
    }
    return std::nullopt;
}

} // namespace assay
