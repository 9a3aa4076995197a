#include "engine/computo/values/compare.h"

#include <cmath>

namespace assay::computo {
namespace {

/// By `Type`. The order of types differs between the elements themselves and what lies inside them.
constexpr std::array<int, allTypes.size()> outerRanks{0, 3, 1, 1, 2, 6, 4, 5, 7};
constexpr std::array<int, allTypes.size()> innerRanks{0, 1, 2, 2, 3, 6, 5, 4, 7};

constexpr std::size_t bytesPerStep = 64;

auto orderBy(const std::array<int, allTypes.size()>& ranks, const Value& left, const Value& right, Heap& heap)
    -> std::weak_ordering;

auto orderOfBools(bool left, bool right) -> std::weak_ordering
{
    return static_cast<int>(left) <=> static_cast<int>(right);
}

/// NaN comes first.
auto orderOfNumbers(const Value& left, const Value& right) -> std::weak_ordering
{
    const std::partial_ordering order = compareNumbers(left, right);
    if (order == std::partial_ordering::unordered) {
        return orderOfBools(std::isnan(right.asNumber()), std::isnan(left.asNumber()));
    }
    return orderOfBools(std::is_gt(order), std::is_lt(order));
}

auto orderOfArrays(const Value& left, const Value& right, Heap& heap) -> std::weak_ordering
{
    for (std::size_t position = 0; position < std::min(left.size(), right.size()); ++position) {
        if (const auto order = orderBy(innerRanks, left.at(position), right.at(position), heap); std::is_neq(order)) {
            return order;
        }
    }
    return left.size() <=> right.size();
}

auto orderOfObjects(const Value& left, const Value& right, Heap& heap) -> std::weak_ordering
{
    heap.step(left.size() + right.size());
    const std::vector<Field> leftFields = fieldsOf(left);
    const std::vector<Field> rightFields = fieldsOf(right);
    return std::lexicographical_compare_three_way(
        leftFields.begin(), leftFields.end(), rightFields.begin(), rightFields.end(),
        [&](const Field& a, const Field& b) {
            const std::weak_ordering order = a.key.asText() <=> b.key.asText();
            return std::is_neq(order) ? order : orderBy(innerRanks, a.value, b.value, heap);
        });
}

auto orderBy(const std::array<int, allTypes.size()>& ranks, const Value& left, const Value& right, Heap& heap)
    -> std::weak_ordering
{
    heap.step();
    const auto rankOf = [&](const Value& value) {
        return ranks.at(static_cast<std::size_t>(value.type()));
    };
    if (rankOf(left) != rankOf(right)) {
        return rankOf(left) <=> rankOf(right);
    }
    switch (left.type()) {
    case Type::Null:
    case Type::Bool:
        return orderOfBools(left.asBool(), right.asBool());
    case Type::Int:
    case Type::Float:
        return orderOfNumbers(left, right);
    case Type::String:
    case Type::Bytes:
        heap.step(std::min(left.asText().size(), right.asText().size()) / bytesPerStep);
        return left.asText() <=> right.asText();
    case Type::Array:
        return orderOfArrays(left, right, heap);
    case Type::Object:
        return orderOfObjects(left, right, heap);
    case Type::Opaque:
        break;
    }
    return left.asOpaque().toString() <=> right.asOpaque().toString();
}

} // namespace

auto isTruthy(const Value& value) -> bool
{
    switch (value.type()) {
    case Type::Null:
        return false;
    case Type::Bool:
        return value.asBool();
    case Type::Int:
    case Type::Float:
        return value.asNumber() != 0;
    case Type::String:
    case Type::Bytes:
        return !value.asText().empty();
    case Type::Array:
    case Type::Object:
        return value.size() > 0;
    case Type::Opaque:
        break;
    }
    return true;
}

auto compareNumbers(const Value& left, const Value& right) -> std::partial_ordering
{
    if (left.is(Type::Int) && right.is(Type::Int)) {
        return left.asInt() <=> right.asInt();
    }
    const std::partial_ordering asFloats = left.asNumber() <=> right.asNumber();
    if (asFloats != std::partial_ordering::equivalent || left.type() == right.type()) {
        return asFloats;
    }
    // The integer may have been rounded to the float, which is then whole.
    __extension__ using Whole = __int128;
    const auto exact = [](const Value& number) {
        return number.is(Type::Int) ? Whole{number.asInt()} : static_cast<Whole>(number.asNumber());
    };
    return exact(left) <=> exact(right);
}

auto areEqual(const Value& left, const Value& right, Heap& heap) -> bool
{
    const bool mayDifferInSize = left.isMultimap() || right.isMultimap();
    return (left.size() == right.size() || mayDifferInSize) && std::is_eq(orderBy(innerRanks, left, right, heap));
}

auto hashOf(const Value& value, Heap& heap) -> std::size_t
{
    constexpr std::size_t mixer = 0x9E37'79B9'7F4A'7C15;
    heap.step();
    if (value.isNumber()) {
        return std::isnan(value.asNumber()) ? 1 : std::hash<double>()(value.asNumber());
    }
    if (value.is(Type::String)) {
        heap.step(value.asText().size() / bytesPerStep);
        return std::hash<std::string_view>()(value.asText());
    }
    std::size_t hash = static_cast<std::size_t>(value.type()) + (isTruthy(value) ? mixer : 0);
    if (value.is(Type::Object)) {
        for (const Field& field : fieldsOf(value)) {
            hash = (hash * mixer + hashOf(field.key, heap)) * mixer + hashOf(field.value, heap);
        }
        return hash;
    }
    for (const Value element : value) {
        hash = hash * mixer + hashOf(element, heap);
    }
    return hash;
}

auto sortOrder(const Value& left, const Value& right, Heap& heap) -> std::weak_ordering
{
    return orderBy(outerRanks, left, right, heap);
}

} // namespace assay::computo
