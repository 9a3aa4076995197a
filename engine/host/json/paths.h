#pragma once

#include "engine/host/json/file.h"
#include "engine/text/function-ref.h"

#include <bitset>

namespace assay::json {

/// Whether `key` fits `glob`, which is in lower case, and in which one `*` stands for anything.
[[nodiscard]] auto fitsGlob(std::string_view glob, std::string_view key) -> bool;

/// Steps between slashes. Each is `**` for any depth, or globs between bars; the key of an element is empty.
class Path {
public:
    /// It borrows `text`.
    explicit Path(std::string_view text);

    /// Calls `visit` for what it leads to from `start`.
    void forEach(const File& file, NodeId start, FunctionRef<void(NodeId)> visit) const { walk(file, start, 0, visit); }

private:
    void walk(const File& file, NodeId node, std::size_t step, FunctionRef<void(NodeId)> visit) const;

    struct Step {
        std::vector<std::string_view> globs;
        /// Those in which a key can end, in either case. Most keys fail here.
        std::bitset<256> lastLetters;
    };

    std::vector<Step> steps_;
};

/// Without the empty parts.
[[nodiscard]] auto splitAt(char separator, std::string_view text) -> std::vector<std::string_view>;

} // namespace assay::json
