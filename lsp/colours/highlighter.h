#pragma once

#include "engine/text/span.h"

#include <array>
#include <memory>
#include <mutex>
#include <string>
#include <vector>

struct TSTree;

namespace assay::lsp {

/// The legend of semantic tokens. All are standard, so every theme has colours for them.
inline constexpr std::array<std::string_view, 12> tokenTypes{"function",   "property", "string",    "number",
                                                             "regexp",     "keyword",  "operator",  "comment",
                                                             "enumMember", "variable", "namespace", "type"};

struct Highlight {
    Span span;
    /// An index into `tokenTypes`.
    std::uint32_t type = 0;

    auto operator==(const Highlight&) const -> bool = default;
};

/// Colours one document by its grammar's `highlights.scm`, the same that other editors use. It keeps the last
/// tree, and parses only what has changed since. Thread-safe.
class Highlighter {
public:
    /// Those that overlap `range`, in order. None if the language has no grammar, or it would take too long.
    [[nodiscard]] auto highlights(std::string_view language, const std::shared_ptr<const std::string>& text, Span range)
        -> std::vector<Highlight>;

private:
    std::mutex mutex_;
    std::shared_ptr<const std::string> text_;
    std::shared_ptr<TSTree> tree_;
};

} // namespace assay::lsp
