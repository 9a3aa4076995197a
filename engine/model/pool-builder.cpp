#include "engine/model/pool-builder.h"

#include "engine/text/numbers.h"

namespace assay {
namespace {

using Column = Handle::Column;

constexpr unsigned keyListHashBits = 12;

/// Members can move until the pool is finished. So long, a wide integer is an atom from this one on.
constexpr std::uint64_t firstWideAtom = static_cast<std::uint64_t>(Handle::Atom::True) + 1;

auto hashOf(std::span<const StringId> keys) -> std::size_t
{
    constexpr std::uint64_t goldenRatio = 0x9E37'79B9'7F4A'7C15;
    std::uint64_t hash = 0;
    for (const StringId key : keys) {
        hash = (hash + static_cast<std::uint64_t>(key) + 1) * goldenRatio;
    }
    return hash >> (64 - keyListHashBits);
}

/// Most containers have so few members that a call of `memmove` would cost more than the copy.
auto appendMembers(Arena<Handle>& arena, std::span<const Handle> members) -> Pool::Slice
{
    const auto size = static_cast<std::uint32_t>(members.size());
    if (size == 0 || size > 4) {
        return {arena.append(members), size};
    }
    const std::uint32_t first = arena.extend(size);
    for (const std::uint32_t position : {0U, (size - 1) / 2, size / 2, size - 1}) {
        arena[first + position] = members[position];
    }
    return {first, size};
}

/// Copies `slice` to the end of `arena`, with room for `capacity` items. Returns where it starts now.
template <class Item>
auto moveToEnd(Arena<Item>& arena, Pool::Slice slice, std::size_t capacity) -> std::uint32_t
{
    const std::uint32_t first = arena.extend(capacity);
    for (std::size_t position = 0; position < capacity; ++position) {
        arena[first + position] = position < slice.size ? arena[slice.first + position] : Item{};
    }
    return first;
}

} // namespace

PoolBuilder::PoolBuilder(std::shared_ptr<StringPool> strings)
    : pool_(std::make_shared<Pool>(strings ? std::move(strings) : std::make_shared<StringPool>())),
      recentKeyLists_(std::size_t{1} << keyListHashBits)
{
}

auto PoolBuilder::integer(std::int64_t value) -> Handle
{
    const Handle small(Column::SmallInt, static_cast<std::uint64_t>(value));
    return small.signedPayload() == value ? small : Handle(Column::LargeInt, pool_->largeInts_.append(value));
}

auto PoolBuilder::storeText(std::string_view text) -> Pool::Slice
{
    return {.first = pool_->characters_.append(std::span(text)), .size = static_cast<std::uint32_t>(text.size())};
}

auto PoolBuilder::string(std::string_view value) -> Handle
{
    const Pool::Slice slice = storeText(value);
    if (slice.size <= Handle::longestShortText) {
        return {Column::ShortText, (std::uint64_t{slice.size} << 32U) | slice.first};
    }
    return {Column::LongText, pool_->texts_.append(slice)};
}

auto PoolBuilder::bytes(std::string_view value) -> Handle
{
    return {Column::Bytes, pool_->texts_.append(storeText(value))};
}

auto PoolBuilder::wideInteger(std::string_view digits) -> Handle
{
    wideDigits_.push_back(storeText(digits));
    return {Column::Atom, firstWideAtom + wideDigits_.size() - 1};
}

void PoolBuilder::settleWideIntegers(Arena<Handle>& slots)
{
    for (std::size_t position = 0; position < slots.size(); ++position) {
        Handle& slot = slots[position];
        if (slot.isIn(Column::Atom) && slot.payload() >= firstWideAtom) {
            const Pool::Slice stored = wideDigits_[slot.payload() - firstWideAtom];
            const std::string_view digits(&pool_->characters_[stored.first], stored.size);
            slot = floating(parseFloat(digits));
            pool_->wideIntegers_.push_back({&slot, digits});
        }
    }
}

auto PoolBuilder::newArray() -> Handle
{
    return {Column::Array, pool_->arrays_.append(Pool::Slice{})};
}

auto PoolBuilder::newObject() -> Handle
{
    return {Column::Object, pool_->objects_.append(Pool::Object{})};
}

auto PoolBuilder::newMultimap() -> Handle
{
    const Handle object = newObject();
    makeMultimap(object);
    return object;
}

void PoolBuilder::makeMultimap(Handle object)
{
    if (objectOf(object).members.size != 0) {
        throw std::invalid_argument("only an empty object can become a multimap");
    }
    pool_->markMultimap(object.index());
}

auto PoolBuilder::arrayOf(Handle handle) -> Pool::Slice&
{
    if (!handle.isIn(Column::Array) || handle.index() >= pool_->arrays_.size()) {
        throw std::invalid_argument("the handle is no array of this pool");
    }
    return pool_->arrays_[handle.index()];
}

auto PoolBuilder::objectOf(Handle handle) -> Pool::Object&
{
    if (!handle.isIn(Column::Object) || handle.index() >= pool_->objects_.size()) {
        throw std::invalid_argument("the handle is no object of this pool");
    }
    return pool_->objects_[handle.index()];
}

auto PoolBuilder::reserveOneMore(Pool::Slice& members) -> std::size_t
{
    hasGrownPiecemeal_ = true;
    const auto reserved = members.size == 0 ? capacities_.end() : capacities_.find(members.first);
    if (reserved != capacities_.end()) {
        if (members.size < reserved->second) {
            return 0;
        }
        capacities_.erase(reserved);
    }
    // Doubling keeps the total linear, even when many containers grow in turn.
    const std::size_t capacity = std::max<std::size_t>(4, std::size_t{members.size} * 2);
    members.first = moveToEnd(pool_->members_, members, capacity);
    capacities_.emplace(members.first, capacity);
    return capacity;
}

void PoolBuilder::append(Handle array, Handle element)
{
    Pool::Slice& members = arrayOf(array);
    reserveOneMore(members);
    pool_->members_[members.first + members.size++] = element;
}

void PoolBuilder::addField(Handle object, std::string_view key, Handle value)
{
    addField(object, pool_->strings_->intern(key), value);
}

[[gnu::noinline]] void PoolBuilder::addField(Handle object, StringId key, Handle value)
{
    Pool::Object& record = objectOf(object);
    Pool::Slice& members = record.members;
    const std::uint32_t existing = pool_->positionOf(record, key);
    if (existing < members.size && !pool_->isMultimap(object.index())) {
        pool_->members_[members.first + existing] = value;
        return;
    }
    // Keys move with the members, so a growing object never writes to a shared list.
    const std::size_t newCapacity = reserveOneMore(members);
    if (newCapacity != 0) {
        record.firstKey = moveToEnd(pool_->keys_, {record.firstKey, members.size}, newCapacity);
    }
    const std::uint32_t added = members.size++;
    pool_->keys_[record.firstKey + added] = key;
    pool_->members_[members.first + added] = value;
    if (members.size > Pool::widestUnindexed) {
        const bool isIndexed = newCapacity == 0 && added > Pool::widestUnindexed;
        for (std::uint32_t position = isIndexed ? added : 0; position <= added; ++position) {
            pool_->indexKey(record.firstKey, position);
        }
    }
}

void PoolBuilder::extend(Handle object, Handle source)
{
    // By index, as adding a field can move the arenas.
    const Pool::Object fields = objectOf(source);
    for (std::uint32_t position = 0; position < fields.members.size; ++position) {
        addField(object, pool_->keys_[fields.firstKey + position], pool_->members_[fields.members.first + position]);
    }
}

void PoolBuilder::addRoot(Handle root)
{
    pool_->roots_.append(root);
}

void PoolBuilder::reserveFor(std::size_t jsonBytes)
{
    pool_->members_.reserve(jsonBytes / 8);
    pool_->arrays_.reserve(jsonBytes / 32);
    pool_->objects_.reserve(jsonBytes / 48);
    pool_->characters_.reserve(jsonBytes / 4);
}

void PoolBuilder::setElements(Handle array, std::span<const Handle> elements)
{
    arrayOf(array) = appendMembers(pool_->members_, elements);
}

auto PoolBuilder::sharedKeys(std::span<const StringId> keys, Handle object) -> std::optional<std::uint32_t>
{
    Pool::Slice& recent = recentKeyLists_[hashOf(keys)];
    const std::span<const StringId> known = pool_->keys_.slice(recent.first, recent.size);
    // With a predicate this stays a loop, which for a few keys beats a call of memcmp.
    if (keys.empty() || std::equal(keys.begin(), keys.end(), known.begin(), known.end(), std::equal_to())) {
        return keys.empty() ? 0 : recent.first;
    }
    const Pool::Slice stored{pool_->keys_.append(keys), static_cast<std::uint32_t>(keys.size())};
    if (pool_->describeKeys(stored)) {
        recent = stored;
    } else if (!pool_->isMultimap(object.index())) {
        return std::nullopt;
    }
    return stored.first;
}

void PoolBuilder::setFields(Handle object, std::span<const StringId> keys, std::span<const Handle> values)
{
    if (keys.size() != values.size()) {
        throw std::invalid_argument("an object needs one value for each key");
    }
    if (const auto firstKey = sharedKeys(keys, object)) {
        const Pool::Slice members = appendMembers(pool_->members_, values);
        objectOf(object) = {.members = members, .firstKey = *firstKey};
        return;
    }
    for (std::size_t position = 0; position < keys.size(); ++position) {
        addField(object, keys[position], values[position]);
    }
}

void PoolBuilder::discard(Handle container)
{
    Pool::Slice& members = container.isIn(Column::Array) ? arrayOf(container) : objectOf(container).members;
    for (std::size_t position = 0; position < members.size; ++position) {
        pool_->members_[members.first + position] = null();
    }
    members.size = 0;
}

auto PoolBuilder::finishInDocumentOrder() && -> std::shared_ptr<const Pool>
{
    pool_->isInDocumentOrder_ = !hasGrownPiecemeal_;
    return std::move(*this).finish();
}

auto PoolBuilder::finish() && -> std::shared_ptr<const Pool>
{
    pool_->members_.shrinkToFit();
    pool_->arrays_.shrinkToFit();
    pool_->objects_.shrinkToFit();
    pool_->characters_.shrinkToFit();
    if (!wideDigits_.empty()) {
        settleWideIntegers(pool_->members_);
        settleWideIntegers(pool_->roots_);
        std::ranges::sort(pool_->wideIntegers_, {}, &Pool::WideInteger::slot);
    }
    return std::move(pool_);
}

} // namespace assay
