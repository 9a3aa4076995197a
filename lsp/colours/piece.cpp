#include "lsp/colours/piece.h"

#include <optional>

namespace assay::lsp {
namespace {

/// How many tokens are parsed for a piece, and how many of them it can have. Close to where a parse is cut off, it
/// reads the text wrongly.
struct Window {
    std::size_t parsed = 0;
    std::size_t kept = 0;
};

/// A few milliseconds of parsing, which is what a keystroke costs.
constexpr Window usual{4000, 3000};
constexpr Window widest{mostTokensParsed, mostTokensParsed - 1000};

/// Within an item the parser is always recovering, which takes the square of the length.
constexpr Window withinItem{400, 350};

/// The last of `ends` that `fits`, and if possible one that `isWelcome`.
auto chooseEnd(const std::vector<Offset>& ends, FunctionRef<bool(Offset)> isWelcome,
               FunctionRef<bool(std::size_t)> fits) -> std::optional<Offset>
{
    for (const bool mustBeWelcome : {true, false}) {
        for (std::size_t index = ends.size(); index-- > 0;) {
            if (ends[index] > 0 && (!mustBeWelcome || isWelcome(ends[index])) && fits(index)) {
                return ends[index];
            }
        }
    }
    return std::nullopt;
}

class PieceCutter {
public:
    PieceCutter(std::string_view rest, const CompiledGrammar& grammar, FunctionRef<bool(Offset)> isWelcome)
        : rest_(rest), grammar_(grammar), isWelcome_(isWelcome)
    {
    }

    [[nodiscard]] auto cut(bool startsInItem) const -> Piece
    {
        if (startsInItem) {
            const ParsedText parsed = parse(withinItem);
            std::optional<Piece> piece = wholeItems(parsed, withinItem);
            return piece ? std::move(*piece) : partOfItem(parsed, withinItem, parsed.text());
        }
        const ParsedText first = parse(usual);
        if (std::optional<Piece> piece = wholeItems(first, usual)) {
            return std::move(*piece);
        }
        const ParsedText second = parse(widest);
        std::optional<Piece> piece = wholeItems(second, widest);
        return piece ? std::move(*piece) : partOfItem(first, usual, second.text());
    }

private:
    [[nodiscard]] auto parse(Window window) const -> ParsedText
    {
        return {grammar_, firstTokens(rest_, window.parsed)};
    }

    [[nodiscard]] auto wholeItems(const ParsedText& parsed, Window window) const -> std::optional<Piece>
    {
        if (parsed.isUsable() && parsed.text().size() == rest_.size()) {
            return pieceOf(parsed, rest_.size(), rest_);
        }
        std::vector<Offset> starts = parsed.itemStarts();
        starts.erase(std::ranges::upper_bound(starts, firstTokens(rest_, window.kept).size()), starts.end());
        // The parts of an item that is cut off can look like items, but they do not parse by themselves.
        const auto followsItem = [&](std::size_t index) {
            return index > 0 && ParsedText(grammar_, Span{starts[index - 1], starts[index]}.in(rest_)).isFaultless();
        };
        const std::optional<Offset> end = chooseEnd(starts, isWelcome_, followsItem);
        return end ? std::optional(pieceOf(parsed, *end, parsed.text())) : std::nullopt;
    }

    /// It ends between two tokens, and the parser's recovery has to make sense of what follows.
    [[nodiscard]] auto partOfItem(const ParsedText& parsed, Window window, std::string_view read) const -> Piece
    {
        const Offset lastEnd = firstTokens(rest_, window.kept).size();
        std::vector<Offset> starts;
        for (const Highlight& highlight : parsed.highlightsBefore(lastEnd)) {
            starts.push_back(highlight.span.begin);
        }
        const Offset end = chooseEnd(starts, isWelcome_, [](std::size_t) { return true; }).value_or(lastEnd);
        Piece piece = pieceOf(parsed, end, read);
        piece.cutsItem = true;
        return piece;
    }

    [[nodiscard]] auto pieceOf(const ParsedText& parsed, Offset end, std::string_view read) const -> Piece
    {
        return {.read = std::string(read),
                .wasReadToEnd = read.size() == rest_.size(),
                .size = end,
                .highlights = parsed.highlightsBefore(end)};
    }

    std::string_view rest_;
    const CompiledGrammar& grammar_;
    FunctionRef<bool(Offset)> isWelcome_;
};

} // namespace

auto firstPieceOf(std::string_view rest, const CompiledGrammar& grammar, bool startsInItem,
                  FunctionRef<bool(Offset)> isWelcome) -> Piece
{
    return PieceCutter(rest, grammar, isWelcome).cut(startsInItem);
}

} // namespace assay::lsp
