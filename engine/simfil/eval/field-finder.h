#pragma once

#include "engine/model/pool.h"

#include <array>

namespace assay::simfil {

/// Finds a field in many objects. Most objects share their list of keys with many others, so it remembers where
/// in a list a key was, and then needs no search and no branch that the processor could guess wrong.
class FieldFinder {
public:
    /// Stands for a key that the pool does not have.
    static constexpr auto absentKey = static_cast<StringId>(std::numeric_limits<std::uint32_t>::max());

    /// Before any search in this pool.
    void lookIn(const Pool& pool)
    {
        if (std::exchange(poolSerial_, pool.serial()) != pool.serial()) {
            known_.fill({});
        }
    }

    /// As `Pool::positionOf`.
    [[nodiscard]] auto positionOf(const Pool& pool, const Pool::Object& object, StringId key) -> std::uint32_t
    {
        Known& known = known_[(object.firstKey + static_cast<std::uint32_t>(key) * 97) % known_.size()];
        if (known.firstKey != object.firstKey || known.size != object.members.size || known.key != key) [[unlikely]] {
            known = {object.firstKey, object.members.size, key, pool.positionOf(object, key)};
        }
        return known.position;
    }

private:
    struct Known {
        std::uint32_t firstKey = 0;
        /// Zero for an unused entry.
        std::uint32_t size = 0;
        StringId key{};
        std::uint32_t position = 0;
    };

    std::uint64_t poolSerial_ = 0;
    std::array<Known, 256> known_;
};

} // namespace assay::simfil
