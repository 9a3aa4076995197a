#include "engine/simfil/editor/unindented-lines.h"

#include "engine/simfil/analysis/checks.h"
#include "engine/simfil/syntax/parser.h"
#include "engine/text/ascii.h"
#include "engine/text/line-index.h"

namespace assay::simfil::editor {
namespace {

constexpr std::size_t maxJoinedQueries = 16;
constexpr std::string_view rule = "a line in column one starts a new query";

auto isBroken(const Entry& entry) -> bool
{
    return !entry.tree->diagnostics.empty();
}

auto endsTooSoon(const Entry& entry) -> bool
{
    return isBroken(entry) && std::ranges::all_of(entry.tree->diagnostics, [](const Diagnostic& error) {
               return error.code == codes::missingOperand || error.code == codes::unclosedBracket;
           });
}

auto joinedEntry(const QueryFile& file, std::span<const Entry> parts) -> Entry
{
    const Span lines = parts.front().lines.joined(parts.back().lines);
    return {.tree = parse(file.source, lines, Dialect::QueryFile), .settings = parts.front().settings, .lines = lines};
}

auto indentation(std::span<const Entry> parts) -> Fix
{
    Fix fix{.title =
                parts.size() == 2 ? "Indent the line to continue the query" : "Indent the lines to continue the query"};
    for (const Entry& part : parts.subspan(1)) {
        fix.edits.push_back({Span::at(part.lines.begin), "  "});
    }
    return fix;
}

auto blameContinuation(const QueryFile& file, std::span<const Entry> parts) -> SplitQuery
{
    const Offset begin = parts[1].lines.begin;
    const bool isError = std::ranges::any_of(parts, isBroken);
    return {.diagnostic = {{codes::unindentedLine.name, isError ? Severity::Error : Severity::Warning},
                           {begin, std::min(endOfLine(*file.source, begin), parts[1].tree->span.end)},
                           "this seems to continue the query above, but " + std::string(rule),
                           {indentation(parts)}},
            .queryCount = parts.size()};
}

auto hasUnknownFields(const Entry& entry, const Inputs& inputs) -> bool
{
    return !checkFields(Analysis(entry, inputs, nullptr)).empty();
}

/// For a whole query and the one straight below it, which starts with a token that could also go on.
auto readsAsContinuation(const Entry& second, const Entry& joined, const Inputs& inputs) -> bool
{
    const std::string_view text = second.tree->text(second.tree->span);
    if (isBroken(second) || text.starts_with("- ")) {
        return true;
    }
    return (text.starts_with('{') || text.starts_with('[')) && hasUnknownFields(second, inputs) &&
           !hasUnknownFields(joined, inputs);
}

} // namespace

auto findSplitQuery(const QueryFile& file, std::size_t index, const Inputs& inputs) -> std::optional<SplitQuery>
{
    const std::span<const Entry> below = std::span(file.queries).subspan(index);
    if (below.size() < 2) {
        return std::nullopt;
    }
    const Entry& first = below[0];
    const bool adjoins = startOfNextLine(*file.source, first.lines.end) == below[1].lines.begin;
    if (!isBroken(first)) {
        if (!adjoins || std::string_view("{[-*").find((*file.source)[below[1].lines.begin]) == std::string_view::npos) {
            return std::nullopt;
        }
        const Entry joined = joinedEntry(file, below.first(2));
        const bool continues = !isBroken(joined) && readsAsContinuation(below[1], joined, inputs);
        return continues ? std::optional(blameContinuation(file, below.first(2))) : std::nullopt;
    }
    for (std::size_t count = 2; endsTooSoon(first) && count <= std::min(below.size(), maxJoinedQueries); ++count) {
        const std::span<const Entry> parts = below.first(count);
        if (isBroken(joinedEntry(file, parts))) {
            continue;
        }
        if (isBroken(parts.back())) {
            return blameContinuation(file, parts);
        }
        if (!adjoins) {
            break;
        }
        // The first may as well be half typed, so its error stays where it is and the next query stands alone.
        Diagnostic error = first.tree->diagnostics.front();
        error.message += "; if the next line continues it, indent it, as " + std::string(rule);
        error.fixes.insert(error.fixes.begin(), indentation(parts));
        return SplitQuery{.diagnostic = std::move(error), .queryCount = 1};
    }
    return std::nullopt;
}

auto queriesReadForSplit(const Entry& first) -> std::size_t
{
    return endsTooSoon(first) ? maxJoinedQueries : 2;
}

} // namespace assay::simfil::editor
