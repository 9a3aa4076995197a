#include "engine/model/pool.h"

#include "engine/model/serial.h"
#include "engine/model/value.h"

#include <boost/unordered/unordered_flat_map.hpp>
#include <boost/unordered/unordered_flat_set.hpp>

#include <cmath>

namespace assay {

struct Pool::Indexes {
    /// From a list of keys, named by its start, and a key in it, to that key's position.
    boost::unordered_flat_map<std::pair<std::uint32_t, StringId>, std::uint32_t> positions;
    boost::unordered_flat_set<std::uint32_t> multimaps;
};

Pool::Pool(std::shared_ptr<StringPool> strings)
    : strings_(std::move(strings)), serial_(nextSerial()), indexes_(std::make_unique<Indexes>())
{
}

Pool::~Pool() = default;

auto Pool::root(std::size_t index) const -> Value
{
    return Value::stored(*this, roots_[index]);
}

auto Pool::isMultimap(std::uint32_t object) const -> bool
{
    return indexes_->multimaps.contains(object);
}

auto Pool::indexedPositionOf(const Object& object, StringId key) const -> std::uint32_t
{
    const auto found = indexes_->positions.find({object.firstKey, key});
    return found == indexes_->positions.end() ? object.members.size : found->second;
}

auto Pool::findWideInteger(const Handle& slot) const -> const WideInteger*
{
    if (std::fabs(slot.asFloat()) < 0x1p63) {
        return nullptr;
    }
    const auto found = std::ranges::lower_bound(wideIntegers_, &slot, {}, &WideInteger::slot);
    return found != wideIntegers_.end() && found->slot == &slot ? &*found : nullptr;
}

auto Pool::indexKey(std::uint32_t firstKey, std::uint32_t position) -> bool
{
    return indexes_->positions.try_emplace({firstKey, keys_[firstKey + position]}, position).second;
}

[[gnu::noinline]] auto Pool::describeKeys(Slice keys) -> bool
{
    keyMasks_.resize(std::max<std::size_t>(keyMasks_.size(), keys.first + std::size_t{1}));
    const Object object{.members = {.size = keys.size}, .firstKey = keys.first};
    if (keys.size > widestUnindexed && indexes_->positions.size() < keys.size) {
        indexes_->positions.reserve(indexes_->positions.size() + keys.size);
    }
    bool areDistinct = true;
    for (std::uint32_t position = 0; position < keys.size; ++position) {
        const StringId key = keys_[keys.first + position];
        keyMasks_[keys.first] |= maskOf(key);
        const bool isFirst =
            keys.size > widestUnindexed ? indexKey(keys.first, position) : positionOf(object, key) == position;
        areDistinct = areDistinct && isFirst;
    }
    return areDistinct;
}

void Pool::markMultimap(std::uint32_t object)
{
    indexes_->multimaps.insert(object);
}

} // namespace assay
