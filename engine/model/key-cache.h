#pragma once

#include "engine/model/padded-text.h"
#include "engine/model/string-pool.h"

namespace assay {

/// Spares the string pool's lock and hash for the few keys that make up most of a file.
class KeyCache {
public:
    explicit KeyCache(StringPool& strings) : strings_(strings) { entries_.fill({"", strings.intern("")}); }

    /// `key` is followed by padding.
    auto idOf(std::string_view key) -> StringId
    {
        constexpr std::uint64_t goldenRatio = 0x9E37'79B9'7F4A'7C15;
        const std::size_t size = key.size();
        const std::uint64_t start = padded::startOf(key);
        const std::uint64_t end = size > 8 ? padded::wordAt(key.data() + size - 8) : 0;
        Entry& entry = entries_[((start + end * 31 + size) * goldenRatio) >> 54U];
        if (entry.start != start || entry.text.size() != size || !padded::areEqualPastStart(entry.text, key)) {
            const StringId id = strings_.intern(key);
            entry = {strings_.text(id), id, start};
        }
        return entry.id;
    }

private:
    struct Entry {
        std::string_view text;
        StringId id{};
        std::uint64_t start = 0;
    };

    StringPool& strings_;
    std::array<Entry, 1024> entries_;
};

} // namespace assay
