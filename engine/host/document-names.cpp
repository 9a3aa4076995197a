#include "engine/host/document.h"
#include "engine/host/question.h"
#include "engine/text/ascii.h"
#include "engine/text/display.h"
#include "engine/text/format.h"

// Definitions, references and renaming: within one region, or of what the file declares for all of them.
namespace assay {

auto Document::mentions() const -> std::vector<Mention>
{
    std::vector<Mention> all;
    for (const Part& part : parts_) {
        for (Mention& mention : part.program->mentions()) {
            mention.span = part.region.map.toFile(mention.span);
            all.push_back(std::move(mention));
        }
    }
    std::ranges::stable_sort(all, {}, [](const Mention& mention) { return mention.span.begin; });
    return all;
}

auto Document::sharedNameAt(Offset cursor) const -> std::optional<Mention>
{
    const std::vector<Mention> all = isPlain() ? std::vector<Mention>() : mentions();
    const auto here = std::ranges::find_if(all, [&](const Mention& mention) { return mention.span.touches(cursor); });
    const auto declaresIt = [&](const Mention& mention) {
        return mention.declares && mention.name == here->name;
    };
    return here != all.end() && std::ranges::any_of(all, declaresIt) ? std::optional(*here) : std::nullopt;
}

auto Document::occurrences(Offset cursor, const Inputs& inputs) const -> std::vector<Occurrence>
{
    return file_.occurrences ? file_.occurrences(cursor, inputs) : std::vector<Occurrence>();
}

auto Document::renaming(Offset cursor, std::string_view newName, const Inputs& inputs) const
    -> tl::expected<Renaming, std::string>
{
    return file_.renaming(cursor, newName, inputs);
}

auto Document::findMatches(Offset cursor, std::size_t limit, const Inputs& inputs) const -> Matches
{
    Matches matches;
    if (const std::optional<Mention> shared = sharedNameAt(cursor)) {
        for (const Mention& mention : mentions()) {
            if (mention.name == shared->name && mention.declares && !matches.declaration) {
                matches.declaration = mention.span;
            } else if (mention.name == shared->name) {
                matches.uses.push_back(mention.span);
            }
        }
        return matches;
    }
    const auto [part, within] = placeOf(cursor);
    matches = part.program->findMatches(within, limit, Question(*this, inputs).bind(part).inputs);
    if (matches.declaration) {
        matches.declaration = part.region.map.toFile(*matches.declaration);
    }
    for (Span& use : matches.uses) {
        use = part.region.map.toFile(use);
    }
    matches.samples = withSources(matches.samples);
    return matches;
}

auto Document::renamable(Offset cursor) const -> std::optional<Span>
{
    if (const std::optional<Mention> shared = sharedNameAt(cursor)) {
        return shared->span;
    }
    const auto [part, within] = placeOf(cursor);
    const std::optional<Span> name = part.program->renamable(within);
    return name ? std::optional(part.region.map.toFile(*name)) : std::nullopt;
}

auto Document::rename(Offset cursor, std::string_view newName) const -> tl::expected<std::vector<Edit>, std::string>
{
    const tl::unexpected unwritable(format("{} cannot be written here", ticked(newName)));
    const std::optional<Mention> shared = sharedNameAt(cursor);
    if (!shared) {
        const auto [part, within] = placeOf(cursor);
        auto edits = part.program->rename(within, newName);
        std::optional<std::vector<Edit>> placed = edits ? part.region.inFile(*edits) : std::nullopt;
        if (!placed) {
            return edits ? unwritable : tl::unexpected(edits.error());
        }
        return std::move(*placed);
    }
    if (file_.isName != nullptr && !file_.isName(newName)) {
        return tl::unexpected(format("{} would not be read as one name", ticked(newName)));
    }
    std::vector<Edit> all;
    for (const Part& part : parts_) {
        std::vector<Edit> edits;
        for (const Mention& mention : part.program->mentions()) {
            if (mention.name == shared->name) {
                edits.push_back({mention.span, std::string(newName)});
            } else if (ascii::equalIgnoringCase(mention.name, newName)) {
                return tl::unexpected(format("{} already means something else in this file", ticked(mention.name)));
            }
        }
        std::ranges::sort(edits, {}, [](const Edit& edit) { return edit.span.begin; });
        std::optional<std::vector<Edit>> placed = part.region.inFile(edits);
        if (!placed) {
            return unwritable;
        }
        std::ranges::move(*placed, std::back_inserter(all));
    }
    return consolidated(std::move(all));
}

} // namespace assay
