#include "engine/host/region.h"

#include "engine/text/ascii.h"
#include "engine/text/line-index.h"

#include <utility>

namespace assay {
namespace {

/// All that edits to a region call for in its file, besides their own text.
struct Surround {
    Spelling spelling;
    /// Where the quotes go, if there are any.
    Span quoted;
    /// Of what the region already holds, once it is in quotes.
    std::vector<Edit> escapes;

    [[nodiscard]] auto escaped(std::string_view text) const -> std::optional<std::string>
    {
        return spelling.escaped != nullptr ? spelling.escaped(text) : std::string(text);
    }
};

auto surroundOf(const Region& region, const std::vector<Edit>& edits, Span editedInFile) -> Surround
{
    const std::string& text = *region.text;
    Surround surround{.quoted = editedInFile};
    if (region.spellingOf != nullptr) {
        surround.spelling = region.spellingOf(applyEdits(text, edits));
    }
    if (surround.spelling.quote.empty() || region.isBlank()) {
        return surround;
    }
    surround.quoted = editedInFile.joined(region.map.toFile(trimmedSpan(text, {0, text.size()})));
    for (Offset offset = 0; offset < text.size(); ++offset) {
        const Span character{offset, offset + 1};
        const auto isReplaced = [&](const Edit& edit) {
            return edit.span.covers(character);
        };
        const bool mayNeedEscape = ascii::isAscii(text[offset]) && !ascii::isSpace(text[offset]);
        std::optional<std::string> escape = mayNeedEscape ? surround.escaped(character.in(text)) : std::nullopt;
        if (escape && escape != character.in(text) && std::ranges::none_of(edits, isReplaced)) {
            surround.escapes.push_back({region.map.toFile(character), std::move(*escape)});
        }
    }
    return surround;
}

/// False if the item cannot be written there.
auto placeItem(CompletionItem& item, const Region& region, Span replaced, Span replacedInFile) -> bool
{
    Surround surround =
        surroundOf(region, {{replaced, item.text + item.beforeCursor + item.afterCursor}}, replacedInFile);
    for (std::string* part : {&item.text, &item.beforeCursor, &item.afterCursor}) {
        const std::optional<std::string> escaped = surround.escaped(*part);
        if (!escaped) {
            return false;
        }
        *part = *escaped;
    }
    const std::string quote(surround.spelling.quote);
    if (quote.empty()) {
        item.filterText = surround.escaped(item.filterText).value_or(item.filterText);
        return true;
    }
    // An editor takes no other edit at the very place of the main one.
    if (surround.quoted.begin == replacedInFile.begin) {
        item.text.insert(0, quote);
    } else {
        surround.escapes.insert(surround.escapes.begin(), {Span::at(surround.quoted.begin), quote});
    }
    if (surround.quoted.end == replacedInFile.end) {
        item.closing = quote;
    } else {
        surround.escapes.push_back({Span::at(surround.quoted.end), quote});
    }
    item.otherEdits = consolidated(std::move(surround.escapes));
    return true;
}

} // namespace

auto Region::isBlank() const -> bool
{
    return ascii::trimmed(*text).empty();
}

auto Region::inFile(const std::vector<Edit>& edits) const -> std::optional<std::vector<Edit>>
{
    if (edits.empty()) {
        return edits;
    }
    const Surround surround =
        surroundOf(*this, edits, map.toFile(edits.front().span).joined(map.toFile(edits.back().span)));
    std::vector<Edit> placed;
    for (const Edit& edit : edits) {
        std::optional<std::string> escaped = surround.escaped(edit.text);
        if (!escaped || !map.isUnbroken(edit.span)) {
            return std::nullopt;
        }
        placed.push_back({map.toFile(edit.span), std::move(*escaped)});
    }
    const std::string quote(surround.spelling.quote);
    if (quote.empty()) {
        return placed;
    }
    placed.insert(placed.begin(), {Span::at(surround.quoted.begin), quote});
    placed.insert(placed.end(), surround.escapes.begin(), surround.escapes.end());
    placed.push_back({Span::at(surround.quoted.end), quote});
    return consolidated(std::move(placed));
}

auto Region::inFile(Diagnostic diagnostic) const -> Diagnostic
{
    diagnostic.span = map.toFile(diagnostic.span);
    for (Related& related : diagnostic.related) {
        related.span = map.toFile(related.span);
    }
    for (Fix& fix : std::exchange(diagnostic.fixes, {})) {
        if (std::optional<std::vector<Edit>> edits = inFile(fix.edits)) {
            diagnostic.fixes.push_back({std::move(fix.title), std::move(*edits)});
        }
    }
    return diagnostic;
}

auto Region::inFile(Completions completions, Offset cursor) const -> Completions
{
    Span replaced = completions.replaced;
    completions.replaced = map.toFile(replaced);
    if (completions.items.empty()) {
        return completions;
    }
    // The cursor is within a folded line break, or the word goes on beyond one.
    const bool isAway = !completions.replaced.touches(cursor);
    if (isAway || !map.isUnbroken(replaced)) {
        replaced = Span::at(map.toRegion(cursor).value_or(replaced.begin));
        completions.replaced = Span::at(cursor);
    }
    for (CompletionItem& item : std::exchange(completions.items, {})) {
        if (placeItem(item, *this, replaced, completions.replaced)) {
            completions.items.push_back(std::move(item));
        }
    }
    return completions;
}

auto consolidated(std::vector<Edit> edits) -> std::vector<Edit>
{
    std::ranges::stable_sort(edits, {}, [](const Edit& edit) { return std::pair(edit.span.begin, edit.span.end); });
    std::vector<Edit> merged;
    for (Edit& edit : edits) {
        if (!merged.empty() && merged.back().span.end == edit.span.begin) {
            merged.back().span.end = edit.span.end;
            merged.back().text += edit.text;
        } else {
            merged.push_back(std::move(edit));
        }
    }
    return merged;
}

} // namespace assay
