#pragma once

#include "lsp/colours/highlight.h"

#include <map>
#include <memory>
#include <mutex>
#include <stop_token>
#include <vector>

namespace assay::lsp {

struct Piece;

/// Colours one document by its grammar's `highlights.scm`, the same that other editors use. It parses a piece at a
/// time, and keeps the colours of each for as long as its text stays. Thread-safe, and no call waits for a parse of
/// another.
class Highlighter {
public:
    /// Those that overlap `range`, in order. None if the language has no grammar, and only the first if there are too
    /// many or they take too long. The next call goes on from where one has stopped.
    [[nodiscard]] auto highlights(std::string_view language, std::string_view text, Span range,
                                  const std::stop_token& stop = {}) -> std::vector<Highlight>;

private:
    /// By where they start.
    using Pieces = std::map<Offset, std::shared_ptr<const Piece>>;

    /// Those of the last text that `text` still has.
    [[nodiscard]] auto piecesLeftIn(std::string_view text) -> Pieces;

    std::mutex mutex_;
    Pieces pieces_;
    std::size_t textSize_ = 0;
};

} // namespace assay::lsp
