#include "lsp/colours/highlighter.h"

#include "engine/text/budget.h"
#include "engine/text/limits.h"
#include "lsp/colours/piece.h"

namespace assay::lsp {
namespace {

constexpr std::chrono::seconds timeForRequest(10);

/// A reply takes about 150 bytes for each while it is written.
constexpr std::size_t mostHighlights = 1'000'000;

void appendOverlapping(std::vector<Highlight>& found, const Piece& piece, Offset begin, Span range)
{
    if (!range.overlaps({begin, begin + piece.size})) {
        return;
    }
    for (const Highlight& highlight : piece.highlights) {
        const Span span{begin + highlight.span.begin, begin + highlight.span.end};
        if (span.overlaps(range) && found.size() < mostHighlights) {
            found.push_back({span, highlight.type});
        }
    }
}

} // namespace

auto Highlighter::highlights(std::string_view language, std::string_view text, Span range, const std::stop_token& stop)
    -> std::vector<Highlight>
{
    const CompiledGrammar* grammar = grammarOf(language);
    if (grammar == nullptr || text.size() > limits::sourceBytes) {
        return {};
    }
    const Clock::time_point deadline = Clock::now() + timeForRequest;
    Pieces pieces = piecesLeftIn(text);
    std::vector<Highlight> found;
    Offset begin = 0;
    bool isInItem = false;
    while (begin < std::min(range.end, text.size()) && found.size() < mostHighlights && !stop.stop_requested() &&
           Clock::now() < deadline) {
        std::shared_ptr<const Piece>& piece = pieces[begin];
        if (!piece) {
            // If it ends where a known piece starts, an edit changes no more than this one.
            const auto leadsToKnown = [&](Offset size) {
                return pieces.contains(begin + size);
            };
            piece = std::make_shared<const Piece>(firstPieceOf(text.substr(begin), *grammar, isInItem, leadsToKnown));
        }
        appendOverlapping(found, *piece, begin, range);
        pieces.erase(pieces.upper_bound(begin), pieces.lower_bound(begin + piece->size));
        begin += piece->size;
        isInItem = piece->cutsItem;
    }
    const std::scoped_lock lock(mutex_);
    pieces_.swap(pieces);
    textSize_ = text.size();
    return found;
}

auto Highlighter::piecesLeftIn(std::string_view text) -> Pieces
{
    const std::scoped_lock lock(mutex_);
    Pieces left;
    for (const auto& [former, piece] : pieces_) {
        // Above an edit a piece is as far from the start as it was, and below it as far from the end.
        const std::size_t fromEnd = textSize_ - former;
        if (former < text.size() && piece->starts(text.substr(former))) {
            left.emplace(former, piece);
        } else if (fromEnd <= text.size() && piece->starts(text.substr(text.size() - fromEnd))) {
            left.emplace(text.size() - fromEnd, piece);
        }
    }
    return left;
}

} // namespace assay::lsp
