#include "engine/host/text-map.h"

namespace assay {

void TextMap::addVerbatim(Span inFile)
{
    if (std::ssize(pieces_) > contextCount_ && pieces_.back().isVerbatim && pieces_.back().inFile.end == inFile.begin) {
        pieces_.back().inRegion.end += inFile.size();
        pieces_.back().inFile.end = inFile.end;
    } else {
        pieces_.push_back({{size(), size() + inFile.size()}, inFile, true});
    }
}

void TextMap::addStandIn(std::size_t size, Span inFile)
{
    pieces_.push_back({{this->size(), this->size() + size}, inFile, false});
}

void TextMap::addContext(Span inFile)
{
    addVerbatim(inFile);
    ++contextCount_;
}

auto TextMap::pieceAt(Offset offset) const -> const Piece&
{
    const auto found =
        std::ranges::upper_bound(pieces_, offset, {}, [](const Piece& piece) { return piece.inRegion.end; });
    return found != pieces_.end() ? *found : pieces_.back();
}

auto TextMap::toFile(Span inRegion) const -> Span
{
    if (pieces_.empty()) {
        return inRegion;
    }
    const auto within = [](const Piece& piece, Offset offset) {
        return std::min(piece.inFile.begin + offset - piece.inRegion.begin, piece.inFile.end);
    };
    const Piece& first = pieceAt(inRegion.begin);
    const Offset begin = first.isVerbatim ? within(first, inRegion.begin) : first.inFile.begin;
    if (inRegion.end == 0) {
        return Span::at(begin);
    }
    const Piece& last = pieceAt(inRegion.end - 1);
    const Offset end = last.isVerbatim ? within(last, inRegion.end) : last.inFile.end;
    return {inRegion.empty() ? end : begin, end};
}

auto TextMap::toRegion(Offset cursor) const -> std::optional<Offset>
{
    if (pieces_.empty()) {
        return cursor;
    }
    const auto first = pieces_.begin() + contextCount_;
    const auto next = std::ranges::upper_bound(first, pieces_.end(), cursor, {},
                                               [](const Piece& piece) { return piece.inFile.begin; });
    if (next == first || !std::prev(next)->inFile.touches(cursor)) {
        return std::nullopt;
    }
    const Piece& piece = *std::prev(next);
    if (piece.isVerbatim) {
        return piece.inRegion.begin + cursor - piece.inFile.begin;
    }
    return cursor == piece.inFile.begin ? piece.inRegion.begin : piece.inRegion.end;
}

auto TextMap::isUnbroken(Span inRegion) const -> bool
{
    if (pieces_.empty() || inRegion.empty()) {
        return true;
    }
    const Piece* end = &pieceAt(inRegion.end - 1) + 1;
    const auto leavesGap = [](const Piece& left, const Piece& right) {
        return left.inFile.end != right.inFile.begin;
    };
    return std::adjacent_find(&pieceAt(inRegion.begin), end, leavesGap) == end;
}

} // namespace assay
