#pragma once

#include "engine/text/span.h"

#include <optional>
#include <vector>

namespace assay {

/// Where the text of a region stands in its file, piece by piece. With no pieces, it is the whole file.
class TextMap {
public:
    /// Each continues the region's text, and lies further on in the file than the one before.
    void addVerbatim(Span inFile);

    /// `size` bytes that the file spells otherwise, as an escape or a folded line break. They are never split.
    void addStandIn(std::size_t size, Span inFile);

    /// What the region needs from anywhere else in the file, such as a definition. It comes before all other pieces,
    /// and no cursor is in it.
    void addContext(Span inFile);

    [[nodiscard]] auto toFile(Span inRegion) const -> Span;

    /// Nothing if the cursor touches no piece.
    [[nodiscard]] auto toRegion(Offset cursor) const -> std::optional<Offset>;

    /// Whether the file holds nothing else between the ends of this span, so that it can be replaced.
    [[nodiscard]] auto isUnbroken(Span inRegion) const -> bool;

private:
    struct Piece {
        Span inRegion;
        Span inFile;
        bool isVerbatim = false;
    };

    [[nodiscard]] auto size() const -> std::size_t { return pieces_.empty() ? 0 : pieces_.back().inRegion.end; }

    /// The first that ends after `offset`, else the last.
    [[nodiscard]] auto pieceAt(Offset offset) const -> const Piece&;

    std::vector<Piece> pieces_;
    std::ptrdiff_t contextCount_ = 0;
};

} // namespace assay
