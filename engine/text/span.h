#pragma once

#include <algorithm>
#include <cstddef>
#include <string_view>

namespace assay {

/// A position in UTF-8 text, in bytes.
using Offset = std::size_t;

/// The bytes from `begin` up to, but not including, `end`.
struct Span {
    Offset begin = 0;
    Offset end = 0;

    [[nodiscard]] static constexpr auto at(Offset offset) -> Span { return {offset, offset}; }

    [[nodiscard]] constexpr auto size() const -> std::size_t { return end - begin; }
    [[nodiscard]] constexpr auto empty() const -> bool { return begin == end; }
    [[nodiscard]] constexpr auto contains(Offset offset) const -> bool { return begin <= offset && offset < end; }
    [[nodiscard]] constexpr auto covers(Span other) const -> bool { return begin <= other.begin && other.end <= end; }
    [[nodiscard]] constexpr auto overlaps(Span other) const -> bool { return begin < other.end && other.begin < end; }

    /// A cursor touches a span from just before its first byte to just after its last.
    [[nodiscard]] constexpr auto touches(Offset cursor) const -> bool { return begin <= cursor && cursor <= end; }
    [[nodiscard]] constexpr auto touches(Span other) const -> bool { return begin <= other.end && other.begin <= end; }

    [[nodiscard]] constexpr auto joined(Span other) const -> Span
    {
        return {std::min(begin, other.begin), std::max(end, other.end)};
    }

    [[nodiscard]] constexpr auto in(std::string_view text) const -> std::string_view
    {
        return text.substr(begin, size());
    }

    constexpr auto operator==(const Span&) const -> bool = default;
};

} // namespace assay
