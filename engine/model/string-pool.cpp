#include "engine/model/string-pool.h"

#include <boost/unordered/unordered_flat_map.hpp>

#include <array>
#include <bit>
#include <limits>
#include <memory_resource>
#include <mutex>
#include <stdexcept>

namespace assay {
namespace {

/// Segment n of the table holds 2^n texts, so the table grows without moving any.
struct TablePlace {
    std::size_t segment;
    std::size_t position;
};

auto placeOf(StringId id) -> TablePlace
{
    const std::size_t number = static_cast<std::size_t>(id) + 1;
    return {.segment = static_cast<std::size_t>(std::bit_width(number)) - 1,
            .position = number - std::bit_floor(number)};
}

} // namespace

struct StringPool::Storage {
    std::mutex mutex;
    std::pmr::monotonic_buffer_resource memory;
    std::array<std::string_view*, 32> segments{};
    boost::unordered_flat_map<std::string_view, StringId, std::hash<std::string_view>> ids;
};

StringPool::StringPool() : storage_(std::make_unique<Storage>()) {}

StringPool::~StringPool() = default;

[[gnu::noinline]] auto StringPool::intern(std::string_view text) -> StringId
{
    const std::scoped_lock lock(storage_->mutex);
    if (const auto found = storage_->ids.find(text); found != storage_->ids.end()) {
        return found->second;
    }
    if (storage_->ids.size() == std::numeric_limits<std::uint32_t>::max()) {
        throw std::length_error("a string pool holds at most 4,294,967,295 strings");
    }
    std::pmr::polymorphic_allocator<> allocator(&storage_->memory);
    const auto id = static_cast<StringId>(storage_->ids.size());
    const auto [segment, position] = placeOf(id);
    if (position == 0) {
        storage_->segments[segment] = allocator.allocate_object<std::string_view>(std::size_t{1} << segment);
    }
    char* characters = allocator.allocate_object<char>(text.size());
    text.copy(characters, text.size());
    storage_->ids.emplace(*std::construct_at(storage_->segments[segment] + position, characters, text.size()), id);
    return id;
}

auto StringPool::find(std::string_view text) const -> std::optional<StringId>
{
    const std::scoped_lock lock(storage_->mutex);
    const auto found = storage_->ids.find(text);
    return found == storage_->ids.end() ? std::nullopt : std::optional(found->second);
}

auto StringPool::text(StringId id) const -> std::string_view
{
    const auto [segment, position] = placeOf(id);
    return storage_->segments[segment][position];
}

auto StringPool::size() const -> std::size_t
{
    const std::scoped_lock lock(storage_->mutex);
    return storage_->ids.size();
}

} // namespace assay
