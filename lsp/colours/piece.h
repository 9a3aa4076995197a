#pragma once

#include "engine/text/function-ref.h"
#include "lsp/colours/parsed-text.h"

#include <string>

namespace assay::lsp {

/// A stretch of a document that is coloured by itself. It has no place, so it stays good when text moves.
struct Piece {
    /// Its own text, and what was read beyond that to find its end.
    std::string read;
    bool wasReadToEnd = false;
    std::size_t size = 0;
    /// It ends within an item, as that is too long to be parsed whole.
    bool cutsItem = false;
    std::vector<Highlight> highlights;

    /// `rest` goes up to the end of a document.
    [[nodiscard]] auto starts(std::string_view rest) const -> bool
    {
        return wasReadToEnd ? rest == read : rest.starts_with(read);
    }
};

/// The piece that starts `rest`. Where there is a choice, it ends at an offset that `isWelcome`.
[[nodiscard]] auto firstPieceOf(std::string_view rest, const CompiledGrammar& grammar, bool startsInItem,
                                FunctionRef<bool(Offset)> isWelcome) -> Piece;

} // namespace assay::lsp
